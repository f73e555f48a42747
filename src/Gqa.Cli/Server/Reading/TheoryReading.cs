using Gqa.Language;

namespace Gqa.Cli.Server.Reading;

/// <summary>A mistake, and the text of the document that shows it: its own, or the <c>import</c> that leads to its file.</summary>
internal sealed record Mistake(TextError Error, TextRange Range, bool IsImported);

/// <summary>One version of a theory, read as far as its mistakes allow.</summary>
internal sealed record TheoryReading(
    SourceFile Source, ImportedFiles Imports, Contents Contents, IReadOnlyList<RuleDefinition> Rules, IReadOnlyList<Mistake> Mistakes)
{
    public static TheoryReading Of(SourceFile source, ImportedFiles imports, CancellationToken cancellation)
    {
        var errors = new ErrorList();
        var firstImportedBy = new Dictionary<string, string>();
        string outermost = "";
        TheoryModule module = TheoryReader.Read(source, Resolve, errors, cancellation);
        var outline = Contents.Of(source, cancellation);
        return new TheoryReading(source, imports, outline, module.Rules, [.. errors.Sorted().Select(Place)]);

        SourceFile? Resolve(SourceFile importer, string name)
        {
            outermost = importer == source ? name : outermost;
            SourceFile? file = imports.Resolve(importer, name);
            if (file is not null)
                firstImportedBy.TryAdd(file.Path, outermost);
            return file;
        }

        Mistake Place(TextError error)
        {
            if (error.Source == source)
                return new Mistake(error, error.Range, IsImported: false);
            string? name = firstImportedBy.GetValueOrDefault(error.File);
            Passage? import = outline.Passages.FirstOrDefault(each => each.Keyword == Keyword.Import && source.Verbatim(each.Name) == name);
            return new Mistake(error, import?.Name ?? default, IsImported: true);
        }
    }

    public bool States(RuleDefinition rule) => rule.Origin.Source == Source;

    /// <summary>The name in the document that stands for a rule: its own, or that of the module which brings it.</summary>
    public static TextRange NameOf(RuleDefinition rule) => rule.Provenance.Imports is [var import, ..] ? import.Range : rule.Origin.Range;

    /// <summary>The statement at <see cref="NameOf"/>.</summary>
    public Passage PassageOf(RuleDefinition rule) =>
        Contents.Before(NameOf(rule).Start) ?? throw new InvalidOperationException("Each rule comes from a statement.");

    /// <summary>The rule that a statement of the document states, unless it has a mistake.</summary>
    public RuleDefinition? RuleOf(Passage passage) => Rules.FirstOrDefault(rule => States(rule) && rule.Origin.Range == passage.Name);
}
