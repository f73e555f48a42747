using System.Collections.Immutable;

namespace Gqa.Language;

/// <summary>
/// An unknown number of wires, such as a law's <c>nat</c> parameter. A derived record may tell apart unknowns of one name.
/// </summary>
internal record WidthUnknown(string Name)
{
    /// <summary>A total order that is zero for equal unknowns only. It is the order in which they print.</summary>
    public virtual int CompareWith(WidthUnknown other) => string.CompareOrdinal(Name, other.Name);
}

/// <summary>A multiple of a product of unknowns. They are in order, each as often as its power.</summary>
internal readonly record struct WidthTerm(ImmutableArray<WidthUnknown> Unknowns, long Coefficient)
{
    private const int HighestDegree = 1000;

    public static IComparer<WidthTerm> ByUnknowns { get; } = Comparer<WidthTerm>.Create(CompareUnknowns);

    /// <exception cref="OverflowException">The coefficient or the degree is absurdly large.</exception>
    public static WidthTerm operator *(WidthTerm a, WidthTerm b)
    {
        List<WidthUnknown> unknowns = [.. a.Unknowns, .. b.Unknowns];
        if (unknowns.Count > HighestDegree)
            throw new OverflowException();
        unknowns.Sort((x, y) => x.CompareWith(y));
        return new WidthTerm([.. unknowns], checked(a.Coefficient * b.Coefficient));
    }

    public WidthTerm Plus(long coefficient) => this with { Coefficient = checked(Coefficient + coefficient) };

    public bool Equals(WidthTerm other) => Coefficient == other.Coefficient && CompareUnknowns(this, other) == 0;

    public override int GetHashCode() =>
        Unknowns.Aggregate(Coefficient.GetHashCode(), (hash, unknown) => unchecked((hash * 31) + unknown.GetHashCode()));

    private static int CompareUnknowns(WidthTerm a, WidthTerm b)
    {
        for (int i = 0; i < a.Unknowns.Length && i < b.Unknowns.Length; i++)
        {
            if (a.Unknowns[i].CompareWith(b.Unknowns[i]) is var order and not 0)
                return order;
        }

        return a.Unknowns.Length - b.Unknowns.Length;
    }
}
