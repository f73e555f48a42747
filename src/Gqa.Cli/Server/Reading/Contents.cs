using Gqa.Language;

namespace Gqa.Cli.Server.Reading;

/// <summary>A statement as it stands in the text, whether or not it has a mistake.</summary>
/// <param name="Keyword">What kind it is.</param>
/// <param name="Name">The name after its keyword.</param>
/// <param name="Extent">From its keyword to its last token.</param>
/// <param name="Steps">Of a <c>rewrite</c>, each from its relation to the end of its reason.</param>
/// <param name="DefinitionsBefore">How many earlier statements may define a term.</param>
internal sealed record Passage(Keyword Keyword, TextRange Name, TextRange Extent, IReadOnlyList<TextRange> Steps, int DefinitionsBefore)
{
    public bool DefinesTerms => Keyword is Keyword.Let or Keyword.Gen or Keyword.Def or Keyword.Import;
}

/// <summary>The statements of one theory file, in order.</summary>
internal sealed class Contents
{
    private readonly int[] starts;

    private Contents(List<Passage> passages)
    {
        Passages = passages;
        starts = [.. passages.Select(passage => passage.Extent.Start)];
    }

    public IReadOnlyList<Passage> Passages { get; }

    public static Contents Of(SourceFile source, CancellationToken cancellation)
    {
        var passages = new List<Passage>();
        if (source.Text.Length > Limits.FileSize.Maximum)
            return new Contents(passages);

        // The parser gives only names. The token before a name is its keyword, and the one before that ends the last statement.
        var lexer = new Lexer(source);
        Passage? open = null;
        foreach (Statement statement in TheoryParser.Parse(source, new ErrorList()))
        {
            cancellation.ThrowIfCancellationRequested();
            Close(SkipTo(statement.Name.Start));
            int definitions = open is null ? 0 : open.DefinitionsBefore + (open.DefinesTerms ? 1 : 0);
            open = new Passage(KeywordOf(statement), statement.Name, lexer.Previous.Range, StepsOf(statement), definitions);
        }

        SkipTo(int.MaxValue);
        Close(lexer.Previous.Range.End);
        return new Contents(passages);

        int SkipTo(int offset)
        {
            int endBeforeLast = 0;
            for (; lexer.Kind != TokenKind.End && lexer.Current.Range.Start < offset; lexer.Next())
                endBeforeLast = lexer.Previous.Range.End;
            return endBeforeLast;
        }

        void Close(int end)
        {
            if (open is not null)
                passages.Add(open with { Extent = new TextRange(open.Extent.Start, Math.Max(end, open.Name.End)) });
        }
    }

    /// <summary>The last statement that starts at the offset or before it.</summary>
    public Passage? Before(int offset)
    {
        int found = Array.BinarySearch(starts, offset);
        int index = found < 0 ? ~found - 1 : found;
        return index < 0 ? null : Passages[index];
    }

    private static TextRange[] StepsOf(Statement statement) => statement is RewriteStatement rewrite
        ? [.. rewrite.Steps.Select(step => step.Relation.Range.Through(step.Reason ?? step.Term.Range))]
        : [];

    private static Keyword KeywordOf(Statement statement) => statement switch
    {
        LetStatement => Keyword.Let,
        GenStatement => Keyword.Gen,
        DefStatement => Keyword.Def,
        RuleStatement => Keyword.Rule,
        RewriteStatement => Keyword.Rewrite,
        ImportStatement => Keyword.Import,
        ShowStatement => Keyword.Show,
        BrokenStatement broken => broken.Keyword,
        _ => throw new InvalidOperationException($"{statement.GetType().Name} has no keyword."),
    };
}
