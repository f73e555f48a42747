using System.Globalization;
using Gqa.Language;

namespace Gqa.Analyzers.Diagnostics;

/// <summary>
/// The parser's fix of a width, as insertions into a file. Text that is copied from a string's value would lose its escapes and
/// indentation, so none is.
/// </summary>
/// <param name="Bracket">Where an opening bracket goes, if one does.</param>
/// <param name="Position">Where the new text goes.</param>
/// <param name="Text">The new text, as in <c> * id</c> or <c>(n)</c>.</param>
internal sealed record Widening(int? Bracket, int Position, string Text)
{
    /// <summary>Null if there is no fix, or no place for it in the file.</summary>
    public static Widening? Of(TextError error, Func<TextRange, TextRange?> inFile)
    {
        if (error is not { Id: ErrorIds.WidthMismatch, Fix: var (range, replacement) })
            return null;
        string old = error.Source.Verbatim(range);
        bool addsBrackets = old.Length > 0 && replacement.StartsWith($"({old})", StringComparison.Ordinal);
        int? bracket = addsBrackets ? inFile(new TextRange(range.Start, range.Start + 1))?.Start : null;
        string rest = addsBrackets ? replacement.Substring(1) : replacement;

        int kept = old.Zip(rest, (before, after) => before == after).TakeWhile(isSame => isSame).Count();
        bool onlyInserts = rest.Length > old.Length && rest.EndsWith(old.Substring(kept), StringComparison.Ordinal);
        int end = range.Start + kept;
        if (!onlyInserts || (addsBrackets && bracket is null) || inFile(new TextRange(end - 1, end)) is not { } previous)
            return null;
        return new Widening(bracket, previous.End, rest.Substring(kept, rest.Length - old.Length));
    }

    public static Widening? Decode(string? code) => code?.Split([' '], 3) is [var bracket, var position, var text]
        ? new Widening(bracket.Length == 0 ? null : ReadInteger(bracket), ReadInteger(position), text)
        : null;

    /// <summary>A diagnostic carries only strings.</summary>
    public string Encode() => FormattableString.Invariant($"{Bracket} {Position} {Text}");

    private static int ReadInteger(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
