using System.Text.RegularExpressions;
using Gqa.Analyzers.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>The remedies for a <c>;</c> in a string or a theory file. Their kinds are those of C#, so that one fix-all mends both.</summary>
internal static class TextWidths
{
    private static readonly Regex Padding = new(@" \* id(?:\((?<count>.+)\))?$");

    public static IEnumerable<Remedy> Remedies(Widening widening, Location semicolon, DocumentId document)
    {
        Match padding = Padding.Match(widening.Text);
        bool isOnTheRight = widening.Position > semicolon.SourceSpan.Start;
        string side = isOnTheRight ? "right" : "left";
        string title = padding.Success ? $"Pad the {side} side with wires below" : $"Make the {side} side a bundle";
        yield return new Remedy("Pad the narrow side with wires below", title, document, Changes(widening));
        if (!padding.Success || !isOnTheRight)
            yield break;

        string discards = padding.Groups["count"] is { Success: true, Value: var count } ? $"thick(discard, {count})" : "discard";
        Widening discarding = widening with { Text = $"{widening.Text.Remove(padding.Index)} * {discards}" };
        yield return new Remedy("Discard the last outputs", "Discard the last outputs", document, Changes(discarding));
    }

    private static TextChange[] Changes(Widening widening)
    {
        TextChange addition = Edits.Insert(widening.Position, widening.Text);
        return widening.Bracket is { } bracket ? [Edits.Insert(bracket, "("), addition] : [addition];
    }
}
