using Gqa.Language;

namespace Gqa.Analyzers.Values;

/// <summary>What an unknown in a width stands for.</summary>
internal enum Quantity
{
    Integer,
    Inputs,
    Outputs,
}

/// <summary>
/// The unknowns in widths. Each parameter has a slot, and a nested function's slots follow those of the function around it.
/// A function's last slot is for its other unknowns, which are told apart by where they are first read.
/// </summary>
internal sealed record Unknown(string Name, Quantity Quantity, int Slot, int Position) : WidthUnknown(Name)
{
    /// <summary>Whether it is a width of a diagram, and so a count whatever the code has tested.</summary>
    public bool IsOfDiagram => Quantity != Quantity.Integer;

    public static IEnumerable<Unknown> In(Width? width) => (width?.Unknowns ?? []).Cast<Unknown>();

    /// <summary>The width that is one quantity of a variable, named as C# spells it.</summary>
    public static Width WidthOf(string variable, Quantity quantity, int slot, int position = 0)
    {
        string name = quantity switch
        {
            Quantity.Inputs => variable + ".Inputs",
            Quantity.Outputs => variable + ".Outputs",
            _ => variable,
        };
        return Width.Of(new Unknown(name, quantity, slot, position));
    }

    // The name settles the quantity. Namesakes are rare, and are ordered by the digits of their slots and positions.
    public override int CompareWith(WidthUnknown other)
    {
        int byName = base.CompareWith(other);
        return byName != 0 || Equals(other) ? byName : string.CompareOrdinal(Digits(), ((Unknown)other).Digits());
    }

    private string Digits() => FormattableString.Invariant($"{Slot}@{Position}");
}

/// <summary>The slots of one function's parameters.</summary>
internal readonly record struct SlotRange(int First, int Count)
{
    /// <summary>Whether the width is known, and mentions no more than the <c>int</c> parameters in these slots.</summary>
    public bool Expresses(Width? width) => width is not null && Unknown.In(width).All(HasInteger);

    private bool HasInteger(Unknown unknown) => !unknown.IsOfDiagram && unknown.Slot >= First && unknown.Slot < First + Count;
}
