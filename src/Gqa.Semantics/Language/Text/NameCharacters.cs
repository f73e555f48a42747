using System.Globalization;

namespace Gqa.Language;

/// <summary>What names are made of.</summary>
internal static class NameCharacters
{
    public static bool Starts(char c) => c == '_' || char.IsLetter(c);

    public static bool Continues(char c) => Starts(c) || c is (>= '0' and <= '9') or (>= '₀' and <= '₉') or '.' or '\'' || IsMark(c);

    public static bool IsName(string text)
    {
        foreach (char c in text)
        {
            if (!Continues(c))
                return false;
        }

        return text.Length > 0 && Starts(text[0]);
    }

    private static bool IsMark(char c) =>
        c > '~' && char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
