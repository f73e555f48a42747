using System.Globalization;
using System.Text;

namespace Gqa.Language;

/// <summary>
/// Keeps printed text from acting on a terminal or a CI runner, by escaping control characters and the last character of a
/// command's opening: <c>::</c> at the start of a line, and <c>##[</c> or <c>##word[</c> anywhere. The text may come in pieces.
/// </summary>
internal sealed class InertText(Func<char, string> escape)
{
    private bool lineIsBlank = true, afterLeadingColon, afterHash, afterHashesAndWord;

    /// <summary>A whole text, for people to read.</summary>
    public static string Of(string text) => new InertText(ForPeople).Next(text);

    public static string ForPeople(char c) => IsControl(c) ? "\uFFFD" : "\\" + c;

    public static string ForJson(char c) => "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture);

    public static string ForXml(char c) => "&#x" + ((int)c).ToString("X", CultureInfo.InvariantCulture) + ";";

    /// <summary>The next piece of the text, made inert.</summary>
    public string Next(string piece)
    {
        StringBuilder? changed = null;
        for (int i = 0; i < piece.Length; i++)
        {
            char c = piece[i];
            if (OpensCommand(c) || IsControl(c))
                (changed ??= new StringBuilder().Append(piece, 0, i)).Append(escape(c));
            else
                changed?.Append(c);
        }

        return changed?.ToString() ?? piece;
    }

    private static bool IsControl(char c) =>
        (char.IsControl(c) && c is not ('\n' or '\t')) || c is '\u2028' or '\u2029' || SetsDirection(c);

    private static bool SetsDirection(char c) =>
        c is '\u061C' or '\u200E' or '\u200F' or (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private bool OpensCommand(char c)
    {
        // A runner that compares by culture does not see characters of no width.
        if (c > '\u007F' && char.GetUnicodeCategory(c) == UnicodeCategory.Format)
            return false;

        bool opens = (c == ':' && afterLeadingColon) || (c == '[' && afterHashesAndWord);
        afterLeadingColon = c == ':' && lineIsBlank;
        lineIsBlank = c == '\n' || (lineIsBlank && char.IsWhiteSpace(c));
        afterHashesAndWord = c == '#' ? afterHash : afterHashesAndWord && char.IsLetter(c);
        afterHash = c == '#';
        return opens;
    }
}
