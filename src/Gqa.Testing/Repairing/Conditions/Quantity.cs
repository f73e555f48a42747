using Gqa.Testing.Proving.Cases;

namespace Gqa.Testing.Repairing;

/// <summary>Two expressions in the parameters that a condition may compare.</summary>
/// <param name="Left">The text of the first.</param>
/// <param name="Right">The text of the second.</param>
/// <param name="Difference">Left less right, given the coordinates. For angles it is only zero or not.</param>
/// <param name="Place">The first coordinate that it mentions, which orders the comparisons of a condition.</param>
internal sealed record Quantity(string Left, string Right, Func<Func<int, Number>, Number> Difference, int Place)
{
    public static IReadOnlyList<Signs> Equalities { get; } = [Signs.Zero, Signs.NonZero];

    public static IReadOnlyList<Signs> Orders { get; } =
        [Signs.Positive, Signs.Negative, Signs.Positive | Signs.Zero, Signs.Negative | Signs.Zero];

    /// <summary>The comparisons that a person would make of it, the plainest first.</summary>
    public IReadOnlyList<Signs> Relations { get; init; } = [.. Equalities, .. Orders];

    /// <summary>Whether it compares a parameter with a constant.</summary>
    public bool IsBound { get; init; }

    /// <summary>Two expressions that have no order.</summary>
    public static Quantity Equation(string left, string right, int place, Func<Func<int, Number>, bool> holds) =>
        new(left, right, valueOf => holds(valueOf) ? 0 : 1, place) { Relations = Equalities };
}

/// <summary>One comparison of a condition.</summary>
internal sealed class Literal(Quantity quantity, Signs signs)
{
    public Quantity Quantity => quantity;

    public Signs Signs => signs;

    /// <summary>How much there is to read. A bound on one parameter reads best, however long its constant.</summary>
    public int Weight => quantity.IsBound ? 1 : quantity.Left.Length + quantity.Right.Length;

    public bool HoldsAt(Func<int, Number> valueOf)
    {
        Number difference = quantity.Difference(valueOf);
        bool needsSign = signs is not (Signs.Zero or Signs.NonZero);
        return needsSign ? signs.HasFlag(SignRules.Of(difference.Sign)) : difference.IsZero == (signs == Signs.Zero);
    }

    public bool IsWeakerThan(Literal other) => ReferenceEquals(quantity, other.Quantity) && signs != other.Signs && signs.HasFlag(other.Signs);

    public override string ToString() => $"{quantity.Left} {RegionText.Relation(signs)} {quantity.Right}";
}
