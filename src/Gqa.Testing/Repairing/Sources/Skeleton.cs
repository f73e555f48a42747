using System.Runtime.CompilerServices;
using System.Text;
using Gqa.Language;

namespace Gqa.Testing.Repairing;

/// <summary>A statement, with its place in the file from its keyword to its last token, and the names in it.</summary>
internal sealed record Placed(Statement Statement, TextRange Range, IReadOnlyList<TextRange> Names);

/// <summary>The statements of a theory file. Each is parsed again only when it is asked for.</summary>
internal sealed class Skeleton
{
    private static readonly ConditionalWeakTable<SourceFile, Skeleton> Known = [];

    private readonly Contents contents;

    private Skeleton(SourceFile source) => (Source, contents) = (source, Contents.Of(source));

    public SourceFile Source { get; }

    public IEnumerable<Placed> Statements => contents.Passages.Select(Place);

    /// <summary>The statements that can give a term its meaning.</summary>
    public IReadOnlyList<Placed> Definitions => field ??= [.. contents.Passages.Where(passage => passage.DefinesTerms).Select(Place)];

    public static Skeleton Of(SourceFile source) => Known.GetValue(source, file => new Skeleton(file));

    /// <summary>The statement that defines a rule.</summary>
    public Placed Defining(RuleDefinition rule) =>
        Place(contents.Before(rule.Origin.Range.Start) ?? throw new ArgumentException("The rule is of another file.", nameof(rule)));

    /// <summary>The text of a range without its comments and line breaks.</summary>
    public string OnOneLine(TextRange range)
    {
        var text = new StringBuilder();
        int end = range.Start;
        foreach (Token token in TokensIn(Source, range))
        {
            text.Append(end < token.Range.Start ? " " : "").Append(Source.Verbatim(token.Range));
            end = token.Range.End;
        }

        return text.ToString();
    }

    /// <summary>
    /// A new statement for a rule, with the layout and the comments of the old one before the first token that differs, and after the last.
    /// </summary>
    public string Reworded(RuleDefinition rule, string statement)
    {
        TextRange whole = Defining(rule).Range;
        var rewritten = new SourceFile(Source.Path, statement);
        Token[] old = [.. TokensIn(Source, whole)], fresh = [.. TokensIn(rewritten, new TextRange(0, statement.Length))];
        int head = old.Zip(fresh).TakeWhile(AreAlike).Count();
        int tail = old.Skip(head).Reverse().Zip(fresh.Skip(head).Reverse()).TakeWhile(AreAlike).Count();
        return Edited(whole, [(Middle(old), rewritten.Verbatim(Middle(fresh)))]);

        bool AreAlike((Token Old, Token Fresh) pair) => Source.Verbatim(pair.Old.Range) == rewritten.Verbatim(pair.Fresh.Range);

        // Both start with the keyword, so the head is never empty.
        TextRange Middle(Token[] all) => new(all[head - 1].Range.End, tail == 0 ? all[^1].Range.End : all[^tail].Range.Start);
    }

    /// <summary>The text of a range with some parts of it replaced.</summary>
    public string Edited(TextRange whole, IEnumerable<(TextRange Range, string Text)> edits)
    {
        var text = new StringBuilder();
        int position = whole.Start;
        foreach ((TextRange range, string replacement) in edits.OrderBy(edit => edit.Range.Start))
        {
            text.Append(Source.Text, position, range.Start - position).Append(replacement);
            position = range.End;
        }

        return text.Append(Source.Text, position, whole.End - position).ToString();
    }

    public string Edited(IEnumerable<(TextRange Range, string Text)> edits) => Edited(new TextRange(0, Source.Text.Length), edits);

    /// <summary>A raised exponent is two tokens on one range, and is given once.</summary>
    private static IEnumerable<Token> TokensIn(SourceFile source, TextRange range)
    {
        for (var lexer = new Lexer(source, range.Start); lexer.Kind != TokenKind.End && lexer.Current.Range.Start < range.End; lexer.Next())
        {
            if (lexer.Current.Range != lexer.Previous.Range)
                yield return lexer.Current;
        }
    }

    private Placed Place(Passage passage)
    {
        IEnumerable<Token> names = TokensIn(Source, passage.Extent).Skip(2).Where(token => token.Kind == TokenKind.Name);
        return new Placed(TheoryParser.ParseAt(Source, passage.Extent), passage.Extent, [.. names.Select(token => token.Range)]);
    }
}
