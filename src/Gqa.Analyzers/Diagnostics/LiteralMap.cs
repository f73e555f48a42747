using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.Diagnostics;

/// <summary>Finds the characters of a constant string in the literals that spell it.</summary>
internal sealed class LiteralMap
{
    private readonly SyntaxNode expression;
    private readonly List<TextSpan>? characters = [];

    public LiteralMap(SyntaxNode expression, string value)
    {
        this.expression = expression;
        foreach (SyntaxNode node in expression.DescendantNodesAndSelf())
        {
            if (node is LiteralExpressionSyntax { Token: { Value: string } literal })
            {
                Read(literal, characters);
            }
            else if (node is InterpolatedStringTextSyntax { TextToken: var plain } && plain.Text == value)
            {
                characters.AddRange(Enumerable.Range(plain.SpanStart, value.Length).Select(position => new TextSpan(position, 1)));
            }
            else if (node is not (ParenthesizedExpressionSyntax or BinaryExpressionSyntax { RawKind: (int)SyntaxKind.AddExpression }))
            {
                characters = null;
                return;
            }
        }

        if (characters.Count != value.Length)
            characters = null;
    }

    /// <summary>Where a range of the string is spelt, or else the whole expression.</summary>
    /// <returns>The place, and whether other text can be put there in place of the range.</returns>
    public (Location Location, bool IsExact) Locate(TextRange range)
    {
        if (characters is not { Count: > 0 })
            return (expression.GetLocation(), false);

        // A mistake at the end of the text is shown on its last character.
        int first = Math.Min(range.Start, characters.Count - 1), last = Math.Max(first, Math.Min(range.End, characters.Count) - 1);
        var span = TextSpan.FromBounds(characters[first].Start, characters[last].End);
        return (Location.Create(expression.SyntaxTree, span), expression.FindToken(span.Start).Span.Contains(span));
    }

    private static void Read(SyntaxToken literal, List<TextSpan> characters)
    {
        string text = literal.Text;
        if (literal.IsKind(SyntaxKind.MultiLineRawStringLiteralToken))
        {
            ReadLines(literal, characters);
            return;
        }

        bool verbatim = text[0] == '@', raw = literal.IsKind(SyntaxKind.SingleLineRawStringLiteralToken);
        int quotes = raw ? text.TakeWhile(c => c == '"').Count() : 1;
        for (int i = verbatim ? 2 : quotes; i < text.Length - quotes;)
        {
            int length = text[i] switch
            {
                '"' when verbatim => 2,
                '\\' when !verbatim && !raw => EscapeLength(text, i),
                _ => 1,
            };
            var span = new TextSpan(literal.SpanStart + i, Math.Min(length, text.Length - i));
            characters.Add(span);

            // \U0001F600 is two characters of the string.
            if (length == 10 && string.CompareOrdinal(text, i + 2, "0000", 0, 4) != 0)
                characters.Add(span);
            i += length;
        }
    }

    private static int EscapeLength(string text, int start) => text[start + 1] switch
    {
        'u' => 6,
        'U' => 10,
        'x' => 2 + text.Skip(start + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(),
        _ => 2,
    };

    /// <summary>
    /// A raw literal of several lines leaves out its first and last lines, and the last line's indentation from the others.
    /// </summary>
    private static void ReadLines(SyntaxToken literal, List<TextSpan> characters)
    {
        TextLineCollection lines = SourceText.From(literal.Text).Lines;
        int indentation = lines[lines.Count - 1].ToString().IndexOf('"');
        for (int i = 1; i < lines.Count - 1; i++)
        {
            int end = i == lines.Count - 2 ? lines[i].End : lines[i].EndIncludingLineBreak;
            for (int position = Math.Min(lines[i].Start + indentation, lines[i].End); position < end; position++)
                characters.Add(new TextSpan(literal.SpanStart + position, 1));
        }
    }
}
