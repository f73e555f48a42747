using System.Runtime.CompilerServices;
using System.Text;
using Gqa.Language;

namespace Gqa.Testing.Repairing;

/// <summary>A statement, with its place in the file from its keyword to its last token, and the names in it.</summary>
internal sealed record Placed(Statement Statement, TextRange Range, IReadOnlyList<TextRange> Names);

/// <summary>The statements of a file that has been read without a mistake.</summary>
internal sealed class Skeleton
{
    private static readonly ConditionalWeakTable<SourceFile, Skeleton> Known = [];

    private readonly List<Token> tokens = [];
    private readonly List<int> starts;
    private readonly ILookup<TextRange, Placed> byName;

    private Skeleton(SourceFile source)
    {
        Source = source;
        for (var lexer = new Lexer(source); lexer.Kind != TokenKind.End; lexer.Next())
            tokens.Add(lexer.Current);
        starts = tokens.ConvertAll(token => token.Range.Start);
        Statement[] statements = [.. TheoryParser.Parse(source, new ErrorList())];
        int[] keywords = [.. statements.Select(statement => starts.BinarySearch(statement.Name.Start) - 1), tokens.Count];
        Statements = [.. statements.Select((statement, i) => Place(statement, tokens[keywords[i]..keywords[i + 1]]))];
        Definitions = [.. Statements.Where(placed => placed.Statement is LetStatement or GenStatement or DefStatement or ImportStatement)];
        byName = Statements.ToLookup(placed => placed.Statement.Name);
    }

    public SourceFile Source { get; }

    public IReadOnlyList<Placed> Statements { get; }

    /// <summary>The statements that can give a term its meaning.</summary>
    public IReadOnlyList<Placed> Definitions { get; }

    /// <summary>It is shared by the file's rules, so it is charged to none of them.</summary>
    public static Skeleton Of(SourceFile source) => Known.GetValue(source, file => Resources.Work.Unmetered(() => new Skeleton(file)));

    /// <summary>The statement that defines a rule.</summary>
    public Placed Defining(RuleDefinition rule) => byName[rule.Origin.Range].First();

    /// <summary>The text of a range without its comments and line breaks.</summary>
    public string OnOneLine(TextRange range)
    {
        var text = new StringBuilder();
        for (int i = starts.BinarySearch(range.Start); i < tokens.Count && starts[i] < range.End; i++)
        {
            bool followsGap = text.Length > 0 && tokens[i - 1].Range.End < starts[i];
            text.Append(followsGap ? " " : "").Append(Source.Verbatim(tokens[i].Range));
        }

        return text.ToString();
    }

    /// <summary>
    /// A new statement for a rule, with the layout and the comments of the old one before the first token that differs, and after the last.
    /// </summary>
    public string Reworded(RuleDefinition rule, string statement)
    {
        TextRange whole = Defining(rule).Range;
        Token[] old = [.. tokens.Skip(starts.BinarySearch(whole.Start)).TakeWhile(token => token.Range.Start < whole.End)];
        var fresh = new Skeleton(new SourceFile(Source.Path, statement));
        int head = old.Zip(fresh.tokens).TakeWhile(AreAlike).Count();
        int tail = old.Skip(head).Reverse().Zip(fresh.tokens.Skip(head).Reverse()).TakeWhile(AreAlike).Count();
        return Edited(whole, [(Middle(old), fresh.Source.Verbatim(Middle([.. fresh.tokens])))]);

        bool AreAlike((Token Old, Token Fresh) pair) => Source.Verbatim(pair.Old.Range) == fresh.Source.Verbatim(pair.Fresh.Range);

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

    private static Placed Place(Statement statement, List<Token> own)
    {
        TextRange[] names = [.. own.Skip(2).Where(token => token.Kind == TokenKind.Name).Select(token => token.Range)];
        return new Placed(statement, own[0].Range.Through(own[^1].Range), names);
    }
}
