using System.Globalization;
using Gqa.Language;

namespace Gqa.Analyzers.Values;

/// <summary>What an unknown in a width stands for.</summary>
internal enum Quantity
{
    Integer = 'n',
    Inputs = 'i',
    Outputs = 'o',
}

/// <summary>
/// The unknowns in widths. Each parameter has a slot, and a nested function's slots follow those of the function around it.
/// A function's last slot is for its other unknowns, which are told apart by where they are first read.
/// </summary>
internal readonly record struct Unknown(Quantity Quantity, int Slot)
{
    /// <summary>Matches the part of a name that messages leave out.</summary>
    public const string Tag = @"#[nio]\d+@\d+";

    public static Unknown Parse(string name)
    {
        int tag = name.LastIndexOf('#'), slot = 0;
        for (int i = tag + 2; name[i] != '@'; i++)
            slot = (10 * slot) + name[i] - '0';
        return new Unknown((Quantity)name[tag + 1], slot);
    }

    public static IEnumerable<Unknown> In(Width? width) => (width?.Unknowns ?? []).Select(unknown => Parse(unknown.Name));

    public Width Named(string variable, int position = 0) => Width.Unknown(string.Concat(
        variable,
        Quantity switch { Quantity.Inputs => ".Inputs#i", Quantity.Outputs => ".Outputs#o", _ => "#n" },
        Slot.ToString(CultureInfo.InvariantCulture),
        "@" + position.ToString(CultureInfo.InvariantCulture)));
}
