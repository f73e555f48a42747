using System.Globalization;
using System.Text;

namespace Gqa.Drawing;

/// <summary>
/// The room that text needs. The reader's font is unknown, so these widths are a little above those of Computer Modern and Times.
/// </summary>
internal static class Metrics
{
    public const double FontSize = 14;
    public const double ScriptScale = 0.72;
    public const double LineHeight = 18;

    public static double Width(Formula formula, double size = FontSize) =>
        size * formula.Runs.Sum(run => run.Text.EnumerateRunes().Sum(Ems) * (run.Level == 0 ? 1 : ScriptScale + 0.06));

    private static double Ems(Rune rune) => rune.Value switch
    {
        ' ' or '.' or ',' or ':' or ';' or '\'' or '!' or '|' or '[' or ']' or 'i' or 'l' or '·' => 0.33,
        '(' or ')' or '-' or 'f' or 'j' or 't' or 'I' => 0.42,
        'c' or 'e' or 'r' or 's' or 'z' => 0.48,
        'm' => 0.88,
        'w' or '_' => 0.76,
        'M' or 'W' or '…' or '→' or '∞' or '—' => 1.05,
        >= '0' and <= '9' or '/' or '*' => 0.55,
        >= 'a' and <= 'z' => 0.57,
        < 0x2E80 when Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark => 0,
        < 0x400 when Rune.IsLower(rune) => 0.68,
        < 0x400 or (>= 0x2000 and < 0x2E80) => 0.84,
        < 0x530 => Rune.IsLower(rune) ? 0.74 : 0.95,
        _ => 1.05,
    };
}
