using System.Globalization;

namespace Gqa.Resources;

internal static class Plural
{
    /// <summary>A count with its noun, as in "1 row" and "3 rows".</summary>
    public static string Count(long count, string noun) => $"{count.ToString(CultureInfo.InvariantCulture)} {Of(noun, isOne: count == 1)}";

    public static string Of(string noun, bool isOne) => isOne ? noun : noun + "s";
}
