using Gqa.Models;

namespace Gqa.Testing;

/// <summary>An input and an output at which the two sides of a law cost differently. A null cost is infinite.</summary>
/// <param name="Input">The values on the input wires.</param>
/// <param name="Output">The values on the output wires.</param>
/// <param name="Left">The cost of the left side: in QuadRel, through L for Gaussian maps, and 0 or infinite in AffRel.</param>
/// <param name="Right">The cost of the right side.</param>
public sealed record CostPoint(IReadOnlyList<Number> Input, IReadOnlyList<Number> Output, Number? Left, Number? Right)
{
    internal WireNames Names { get; init; } = WireNames.Usual;

    /// <summary>The point and the costs, as a sentence.</summary>
    public override string ToString()
    {
        (string Name, IReadOnlyList<Number> Values)[] sides = [(Names.Input, Input), (Names.Output, Output)];
        var withWires = sides.Where(side => side.Values.Count > 0);
        string place = string.Join(", ", withWires.Select(side => $"{side.Name} = {MeaningText.Tuple(side.Values)}"));
        string opening = place.Length > 0 ? $"at {place} " : "";
        return $"{opening}the left side costs {Left?.ToString() ?? "∞"} and the right side {Right?.ToString() ?? "∞"}";
    }

    /// <summary>A point that refutes <c>left = right</c>, or <c>left &lt;= right</c>; null when there is none.</summary>
    internal static CostPoint? Refuting(QuadRel left, QuadRel right, bool isInequality)
    {
        var joint = isInequality ? CostComparison.FindCheaperPoint(left, right) : CostComparison.FindDifference(left, right);
        return joint is null ? null : new CostPoint(joint[..left.Inputs], joint[left.Inputs..], left.CostAt(joint), right.CostAt(joint));
    }
}
