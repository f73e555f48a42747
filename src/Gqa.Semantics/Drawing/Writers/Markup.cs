using System.Globalization;
using System.Text;

namespace Gqa.Drawing;

/// <summary>Text and numbers for SVG, HTML and TeX.</summary>
internal static class Markup
{
    /// <summary>Escapes text for an element or a quoted attribute of XML or HTML.</summary>
    public static string Escape(string text) => string.Concat(Printable(text).Select(rune => rune.Value switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        _ => rune.ToString(),
    }));

    /// <summary>The characters of a text, with U+FFFD for each that is unsafe to show.</summary>
    public static IEnumerable<Rune> Printable(string text) =>
        text.EnumerateRunes().Select(rune => IsSafe(rune) ? rune : Rune.ReplacementChar);

    /// <summary>Two decimals at most, and no negative zero.</summary>
    public static string Number(double value) => (Math.Round(value, 2) + 0.0).ToString("0.##", CultureInfo.InvariantCulture);

    private static bool IsSafe(Rune rune)
    {
        bool controlsTerminal = Rune.IsControl(rune) && rune.Value is not ('\n' or '\t');
        bool isForbiddenInXml = rune.Value is 0xFFFE or 0xFFFF;
        bool turnsTextAround = rune.Value is 0x061C or 0x200E or 0x200F or (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069);
        return !(controlsTerminal || isForbiddenInXml || turnsTextAround);
    }
}
