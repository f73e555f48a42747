using Gqa.Testing.Claims;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Repairing;

/// <summary>One alternative of a condition.</summary>
/// <param name="Text">Its comparisons, with commas between.</param>
/// <param name="ImpliesOldCondition">Whether the law's own condition holds wherever it does.</param>
/// <param name="HasEquation">Whether it ties the parameters down.</param>
internal sealed record Conjunction(string Text, bool ImpliesOldCondition, bool HasEquation);

/// <summary>The condition under which a law holds. Where the law claims nothing, the condition says whatever is shortest.</summary>
internal sealed class ExactCondition
{
    private readonly TruthMap map;
    private readonly Area[] holding;

    private ExactCondition(TruthMap map, Area[] holding, List<Literal[]> formula)
    {
        this.map = map;
        this.holding = holding;
        Area[] excluded = Area.Of(map, map.Where(Outcome.Excluded));
        Alternatives = [.. formula.Select(InReadingOrder).OrderBy(literals => literals.Length).ThenBy(literals => literals[0].Quantity.Place)
            .ThenBy(literals => literals[0].Quantity.Right.Length)
            .Select(literals => new Conjunction(
                TextOf(literals), excluded.All(area => area.Avoids(literals)), literals.Any(literal => literal.Signs == Signs.Zero)))];
    }

    public IReadOnlyList<Conjunction> Alternatives { get; }

    /// <summary>Whether it admits no open set of values.</summary>
    public bool IsThin => Alternatives.All(alternative => alternative.HasEquation);

    /// <summary>
    /// The shortest condition; and then, lest that leave the law defined on a sliver, one that also keeps out the values at which it is
    /// undefined. None if the law holds nowhere, or fails nowhere.
    /// </summary>
    public static IEnumerable<ExactCondition> Of(TruthMap map)
    {
        Area[] holding = Area.Of(map, map.Where(Outcome.Holds));
        Area[] failing = holding.Length == 0 ? [] : Area.Of(map, map.Where(Outcome.Fails));
        if (failing.Length == 0)
            yield break;
        if (Parting(failing) is { } shortest)
            yield return shortest;
        if (Area.Of(map, map.Where(Outcome.Undefined)) is [_, ..] undefined && Parting([.. failing, .. undefined]) is { } defined)
            yield return defined;

        ExactCondition? Parting(Area[] forbidden)
        {
            Literal[] vocabulary = new Vocabulary(map.Coordinates).AtomsOf([.. holding, .. forbidden], map.Differences);
            List<Literal[]>? formula = new FormulaSearch(vocabulary, holding, forbidden).Find();
            return formula is null ? null : new ExactCondition(map, holding, formula);
        }
    }

    /// <summary>
    /// Whether the mended law's own conditions admit every value at which the old law holds. This checks the search and the printing;
    /// that they admit no more is for the prover to show.
    /// </summary>
    public bool LosesNothingIn(Law mended)
    {
        var trial = new Trial(mended, Judge.BuiltIn.First(judge => judge.Kind == ModelKinds.QuadRel), new HashSet<string>());
        return Array.TrueForAll(holding, area => map.Search(area.Region, IsShutOut).Finding is Finding.Empty);

        bool IsShutOut(Func<int, Number> valueOf) => map.Choosers(valueOf).All(choose => trial.Suppose(choose) is null);
    }

    public override string ToString() => string.Join(" or ", Alternatives.Select(alternative => alternative.Text));

    private static Literal[] InReadingOrder(Literal[] literals) =>
        [.. literals.OrderBy(literal => literal.Quantity.Place).ThenBy(literal => literal.Weight).ThenBy(literal => !IsLowerBound(literal))];

    private static bool IsLowerBound(Literal literal) => literal.Quantity.IsBound && (literal.Signs & Signs.NonZero) == Signs.Positive;

    private static bool IsUpperBound(Literal literal) => literal.Quantity.IsBound && (literal.Signs & Signs.NonZero) == Signs.Negative;

    /// <summary>A lower and an upper bound on one parameter make a chain, as in <c>0 &lt; k &lt;= 1</c>.</summary>
    private static string TextOf(Literal[] literals)
    {
        List<Literal> rest = [.. literals];
        List<string> parts = [];
        while (rest is [var literal, ..])
        {
            Literal? upper = rest.Find(other => IsLowerBound(literal) && IsUpperBound(other) && other.Quantity.Left == literal.Quantity.Left);
            string below = literal.Signs.HasFlag(Signs.Zero) ? "<=" : "<";
            parts.Add(upper is null ? literal.ToString() : $"{literal.Quantity.Right} {below} {upper}");
            rest.RemoveAll(other => other == literal || other == upper);
        }

        return string.Join(", ", parts);
    }
}
