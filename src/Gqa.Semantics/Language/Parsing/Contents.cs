using System.Runtime.CompilerServices;

namespace Gqa.Language;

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

/// <summary>The statements of one theory file, in order. Whoever parses the whole file first leaves them for the others.</summary>
internal sealed class Contents
{
    private static readonly ConditionalWeakTable<SourceFile, Contents> Known = new();

    private readonly List<Passage> passages = [];
    private readonly List<int> starts = [];

    private Contents()
    {
    }

    public IReadOnlyList<Passage> Passages => passages;

    public static Contents Of(SourceFile source, CancellationToken cancellation = default)
    {
        if (Known.TryGetValue(source, out Contents? known))
            return known;
        var contents = new Contents();
        if (source.Text.Length > Limits.FileSize.Maximum)
            return contents;
        foreach (Statement statement in TheoryParser.Parse(source, new ErrorList()))
        {
            cancellation.ThrowIfCancellationRequested();
            contents.Add(statement);
        }

        return contents.KeepFor(source);
    }

    /// <summary>As <see cref="TheoryParser.Parse"/>. If it is read to the end, the contents of the file are known.</summary>
    public static IEnumerable<Statement> Noting(SourceFile source, ErrorList errors)
    {
        var contents = new Contents();
        foreach (Statement statement in TheoryParser.Parse(source, errors))
        {
            contents.Add(statement);
            yield return statement;
        }

        if (!errors.IsFull)
            contents.KeepFor(source);
    }

    /// <summary>The last statement that starts at the offset or before it.</summary>
    public Passage? Before(int offset)
    {
        int found = starts.BinarySearch(offset);
        int index = found < 0 ? ~found - 1 : found;
        return index < 0 ? null : passages[index];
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

    private Contents KeepFor(SourceFile source) => Known.GetValue(source, _ => this);

    private void Add(Statement statement)
    {
        int definitions = passages is [.., var last] ? last.DefinitionsBefore + (last.DefinesTerms ? 1 : 0) : 0;
        passages.Add(new Passage(KeywordOf(statement), statement.Name, statement.Extent, StepsOf(statement), definitions));
        starts.Add(statement.Extent.Start);
    }
}
