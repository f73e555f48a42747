using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Gqa.Language;

namespace Gqa.Analyzers.Diagnostics;

/// <summary>A <c>;</c> in text whose sides do not fit: what a fix needs to pad one of them.</summary>
/// <param name="Surplus">The outputs of the left side less the inputs of the right.</param>
/// <param name="Narrow">The side with fewer wires.</param>
/// <param name="NeedsBrackets">Whether that side is itself a sequence.</param>
internal sealed record TextSeam(int Surplus, TextRange Narrow, bool NeedsBrackets)
{
    private static readonly ConditionalWeakTable<SourceFile, List<Token>> Tokens = new();

    /// <summary>Null for any other mistake, and where the widths differ by no constant.</summary>
    public static TextSeam? Of(TextError error)
    {
        if (error.Id != ErrorIds.WidthMismatch || SurplusOf(error) is not { } surplus)
            return null;
        List<Token> tokens = Tokens.GetValue(error.Source, Scan);
        int seam = tokens.FindIndex(token => token.Range == error.Range && token.Kind == TokenKind.Semicolon);
        if (seam < 0 || RedefinesPadding(tokens, error.Source))
            return null;
        return surplus > 0 ? RightOf(tokens, seam, surplus) : LeftOf(tokens, seam, surplus);
    }

    public static TextSeam? Decode(string? code) =>
        code?.Split(' ').Select(ReadInteger).ToArray() is [var surplus, var start, var end, var brackets]
            ? new TextSeam(surplus, new TextRange(start, end), brackets == 1)
            : null;

    /// <summary>A diagnostic carries only strings.</summary>
    public string Encode() => FormattableString.Invariant($"{Surplus} {Narrow.Start} {Narrow.End} {(NeedsBrackets ? 1 : 0)}");

    private static int ReadInteger(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static int? SurplusOf(TextError error)
    {
        Match remedy = Regex.Match(error.Message, @"Put id(?:\((?<count>[0-9]+)\))? beside the (?<side>left|right) side");
        if (!remedy.Success)
            return null;
        int count = remedy.Groups["count"] is { Success: true } digits ? ReadInteger(digits.Value) : 1;
        return remedy.Groups["side"].Value == "right" ? count : -count;
    }

    private static List<Token> Scan(SourceFile source)
    {
        var tokens = new List<Token>();
        for (var lexer = new Lexer(source); lexer.Kind != TokenKind.End;)
            tokens.Add(lexer.Next());
        return tokens;
    }

    private static bool RedefinesPadding(List<Token> tokens, SourceFile source) => Enumerable.Range(1, tokens.Count - 1).Any(i =>
        tokens[i].Kind == TokenKind.Name && tokens[i - 1].Kind == TokenKind.Name
        && source[tokens[i].Range] is "id" or "discard" or "thick" && source[tokens[i - 1].Range] is "let" or "gen" or "def");

    private static int Nesting(TokenKind kind) => kind switch
    {
        TokenKind.OpenParen or TokenKind.OpenBracket => 1,
        TokenKind.CloseParen or TokenKind.CloseBracket => -1,
        _ => 0,
    };

    /// <summary>Outside its brackets, a diagram is names joined by <c>*</c>, each with its arguments.</summary>
    private static bool AreJoined(Token first, Token second) => (first.Kind, second.Kind)
        is (TokenKind.Star, _) or (_, TokenKind.Star) or (TokenKind.Name, TokenKind.OpenParen or TokenKind.OpenBracket);

    private static TextSeam RightOf(List<Token> tokens, int seam, int surplus)
    {
        int last = seam + 1, depth = Nesting(tokens[last].Kind);
        while (last + 1 < tokens.Count && (depth > 0 || AreJoined(tokens[last], tokens[last + 1])))
            depth += Nesting(tokens[++last].Kind);
        return new TextSeam(surplus, tokens[seam + 1].Range.Through(tokens[last].Range), NeedsBrackets: false);
    }

    private static TextSeam LeftOf(List<Token> tokens, int seam, int surplus)
    {
        int first = seam - 1, depth = Nesting(tokens[first].Kind);
        bool isSequence = false;
        while (first > 0)
        {
            bool isAtSeam = depth == 0 && (tokens[first].Kind == TokenKind.Semicolon || tokens[first - 1].Kind == TokenKind.Semicolon);
            if (depth == 0 && !isAtSeam && !AreJoined(tokens[first - 1], tokens[first]))
                break;
            isSequence |= isAtSeam;
            depth += Nesting(tokens[--first].Kind);
        }

        return new TextSeam(surplus, tokens[first].Range.Through(tokens[seam - 1].Range), isSequence);
    }
}
