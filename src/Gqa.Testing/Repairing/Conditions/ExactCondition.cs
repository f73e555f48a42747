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

    private ExactCondition(TruthMap map, Area[] holding, List<Atom[]> formula)
    {
        this.map = map;
        this.holding = holding;
        Area[] excluded = Area.Of(map, map.Where(Outcome.Excluded));
        Alternatives = [.. formula.Select(InReadingOrder).OrderBy(atoms => atoms.Length).ThenBy(atoms => atoms[0].Quantity.Place)
            .ThenBy(atoms => atoms[0].Quantity.Right.Length)
            .Select(atoms => new Conjunction(
                TextOf(atoms), excluded.All(area => area.Avoids(atoms)), atoms.Any(atom => atom.Signs == Signs.Zero)))];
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
            Atom[] vocabulary = new Vocabulary(map.Coordinates).AtomsOf([.. holding, .. forbidden], map.Differences);
            List<Atom[]>? formula = new FormulaSearch(vocabulary, holding, forbidden).Find();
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

    private static Atom[] InReadingOrder(Atom[] atoms) =>
        [.. atoms.OrderBy(atom => atom.Quantity.Place).ThenBy(atom => atom.Weight).ThenBy(atom => !IsLowerBound(atom))];

    private static bool IsLowerBound(Atom atom) => atom.Quantity.IsBound && (atom.Signs & Signs.NonZero) == Signs.Positive;

    private static bool IsUpperBound(Atom atom) => atom.Quantity.IsBound && (atom.Signs & Signs.NonZero) == Signs.Negative;

    /// <summary>A lower and an upper bound on one parameter make a chain, as in <c>0 &lt; k &lt;= 1</c>.</summary>
    private static string TextOf(Atom[] atoms)
    {
        List<Atom> rest = [.. atoms];
        List<string> parts = [];
        while (rest is [var atom, ..])
        {
            Atom? upper = rest.Find(other => IsLowerBound(atom) && IsUpperBound(other) && other.Quantity.Left == atom.Quantity.Left);
            string below = atom.Signs.HasFlag(Signs.Zero) ? "<=" : "<";
            parts.Add(upper is null ? atom.ToString() : $"{atom.Quantity.Right} {below} {upper}");
            rest.RemoveAll(other => other == atom || other == upper);
        }

        return string.Join(", ", parts);
    }
}
