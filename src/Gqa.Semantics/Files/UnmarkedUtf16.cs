using System.Text;

namespace Gqa.Files;

/// <summary>Tells UTF-16 without a byte-order mark from text that merely holds a stray NUL.</summary>
internal static class UnmarkedUtf16
{
    private const int BytesToFirstZero = 64;

    // Every keyword, and every table, has this many ASCII characters in a row, whatever script its names and comments are in.
    private const int TellingRun = 3;

    public static Encoding? Detect(ReadOnlySpan<byte> start)
    {
        if (!start[..Math.Min(start.Length, BytesToFirstZero)].Contains((byte)0))
            return null;
        int little = LongestAsciiRun(start, zeroAt: 1), big = LongestAsciiRun(start, zeroAt: 0);
        int longest = Math.Max(little, big);
        bool isAllAscii = 2 * longest == start.Length;
        if (longest < TellingRun && !isAllAscii)
            return null;
        return little >= big ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    /// <summary>The most pairs of bytes in a row that are a zero, at this place in the pair, and an ASCII character.</summary>
    private static int LongestAsciiRun(ReadOnlySpan<byte> bytes, int zeroAt)
    {
        int longest = 0, run = 0;
        for (int i = 0; i + 1 < bytes.Length; i += 2)
        {
            bool isAscii = bytes[i + zeroAt] == 0 && bytes[i + 1 - zeroAt] is > 0 and < 0x80;
            run = isAscii ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }

        return longest;
    }
}
