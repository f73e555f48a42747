using Gqa.Models;
using Gqa.Testing.Checking;

namespace Gqa.Testing;

/// <summary>An input and an output at which the two sides of a law cost differently. A null cost is infinite.</summary>
/// <param name="Input">The values on the input wires.</param>
/// <param name="Output">The values on the output wires.</param>
/// <param name="Left">The cost of the left side: in QuadRel, through L for Gaussian maps, and 0 or infinite in AffRel.</param>
/// <param name="Right">The cost of the right side.</param>
public sealed record CostPoint(IReadOnlyList<Number> Input, IReadOnlyList<Number> Output, Number? Left, Number? Right)
{
    /// <summary>The point and the costs, as a sentence.</summary>
    public override string ToString()
    {
        string place = string.Join(", ", new[] { ("x", Input), ("y", Output) }.Where(part => part.Item2.Count > 0).Select(part => $"{part.Item1} = {MeaningText.Tuple(part.Item2)}"));
        return $"{(place.Length > 0 ? $"at {place} " : "")}the left side costs {Left?.ToString() ?? "∞"} and the right side {Right?.ToString() ?? "∞"}";
    }

    /// <summary>A point that refutes <c>left = right</c>, or <c>left &lt;= right</c>; null when there is none.</summary>
    internal static CostPoint? Refuting(QuadRel left, QuadRel right, bool isInequality) =>
        (isInequality ? CostComparison.FindCheaperPoint(left, right) : CostComparison.FindDifference(left, right)) is { } joint
            ? new CostPoint(joint[..left.Inputs], joint[left.Inputs..], left.CostAt(joint), right.CostAt(joint))
            : null;
}

/// <summary>An instance of a law that fails. It was evaluated a second time before it was reported.</summary>
public sealed class Counterexample
{
    private readonly string law;
    private readonly string? model;

    internal Counterexample(string law, string? model, Instance instance, CostPoint? point, string leftMeaning, string rightMeaning)
    {
        (this.law, this.model, Point, LeftMeaning, RightMeaning) = (law, model, point, leftMeaning, rightMeaning);
        (Left, Right, IsInequality) = (instance.Claim!.Left, instance.Claim.Right, instance.Claim.IsInequality);
        var bindings = new OrderedDictionary<string, string>();
        foreach ((Laws.Variable variable, object value) in instance.Bindings.OrderBy(binding => binding.Variable.Rank))
        {
            // Nested lambdas may use one name twice.
            for (string name = variable.Name; !bindings.TryAdd(name, value.ToString()!);)
                name += "'";
        }

        Bindings = bindings;
    }

    /// <summary>The value of each variable, as text. That of a number, an angle or a diagram parses back.</summary>
    public IReadOnlyDictionary<string, string> Bindings { get; }

    /// <summary>The left side, with the values filled in.</summary>
    public Diagram Left { get; }

    /// <summary>The right side, with the values filled in.</summary>
    public Diagram Right { get; }

    /// <summary>What the left side means, such as <c>N(0, 2)</c>.</summary>
    public string LeftMeaning { get; }

    /// <summary>What the right side means.</summary>
    public string RightMeaning { get; }

    /// <summary>Where the costs differ. Null only in a user's model whose meanings are of a type of its own.</summary>
    public CostPoint? Point { get; }

    /// <summary>Whether the law is an inequality.</summary>
    public bool IsInequality { get; }

    /// <summary>Whether <see cref="ToRule()"/> is short enough for a report.</summary>
    internal bool IsSmall => Left.Size + Right.Size <= 200;

    internal string BindingsText => string.Join(", ", Bindings.Select(binding => $"{binding.Key} = {binding.Value}"));

    /// <summary>A rule without parameters that is refuted in the same way, to paste into a theory file.</summary>
    public string ToRule() => ToRule(model is null ? [] : [model]);

    /// <summary>The bindings, both meanings and the point, a line each.</summary>
    public override string ToString() =>
        $"{(Bindings.Count > 0 ? $"with   {BindingsText}\n" : "")}left   {LeftMeaning}\nright  {RightMeaning}{(Point is null ? "" : $"\n{Point}")}";

    internal string ToRule(IReadOnlyList<string> models) =>
        $"rule {string.Concat(law.Select((c, i) => char.IsAsciiLetter(c) || (i > 0 && char.IsAsciiDigit(c)) ? c : '_'))}_counterexample"
        + $" : {Left} {(IsInequality ? "<=" : "=")} {Right}{(models.Count > 0 ? " in " + string.Join(", ", models) : "")}";
}
