using Gqa.Language;

namespace Gqa.Analyzers.Values;

/// <summary>What an unknown in a width stands for.</summary>
internal enum Quantity
{
    Integer,
    Inputs,
    Outputs,

    /// <summary>The length of a collection, or the passes of a loop.</summary>
    Length,
}

/// <summary>
/// The unknowns in widths. Each parameter has a slot, and a nested function's slots follow those of the member around it.
/// The other unknowns have none, and are numbered in the order in which they are met.
/// </summary>
internal sealed record Unknown(string Name, Quantity Quantity, int Slot, int Serial) : WidthUnknown(Name)
{
    public const int NoSlot = int.MaxValue;

    /// <summary>Whether it is a count whatever the code has tested.</summary>
    public bool IsCount => Quantity != Quantity.Integer;

    public static IEnumerable<Unknown> In(Width? width) => width is { IsConstant: false } open ? open.Unknowns.Cast<Unknown>() : [];

    /// <summary>The width that is an <c>int</c> parameter.</summary>
    public static Width OfParameter(string name, int slot) => Width.Of(new Unknown(name, Quantity.Integer, slot, 0));

    // The name settles the quantity. Namesakes are rare, and are ordered by the digits of their slots and serial numbers.
    public override int CompareWith(WidthUnknown other)
    {
        int byName = base.CompareWith(other);
        return byName != 0 || Equals(other) ? byName : string.CompareOrdinal(Digits(), ((Unknown)other).Digits());
    }

    public override int GetHashCode() => unchecked((((Slot * 31) + Serial) * 4) + (int)Quantity);

    private string Digits() => FormattableString.Invariant($"{Slot}@{Serial}");
}

/// <summary>The slots of one function's parameters.</summary>
internal readonly record struct SlotRange(int First, int Count)
{
    /// <summary>Whether the width is known, and mentions no more than the <c>int</c> parameters in these slots.</summary>
    public bool Expresses(Width? width) => width is not null && Unknown.In(width).All(HasInteger);

    private bool HasInteger(Unknown unknown) => !unknown.IsCount && unknown.Slot >= First && unknown.Slot < First + Count;
}
