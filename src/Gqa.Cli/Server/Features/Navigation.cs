using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Names;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Sessions;
using Gqa.Language;

namespace Gqa.Cli.Server.Features;

/// <summary>Go to definition, and the outline.</summary>
internal static class Navigation
{
    public static Location? Definition(Analysis analysis, int offset, CancellationToken cancellation)
    {
        Origin? definition = analysis.Names(cancellation).MentionAt(offset) switch
        {
            { Kind: NameKind.Module } module when analysis is TheoryAnalysis theory => StartOf(module, theory),
            var mention => mention?.Definition,
        };
        return definition is null ? null : analysis.Buffers.LocationOf(definition);
    }

    public static DocumentSymbol[] Symbols(Analysis analysis, CancellationToken cancellation)
    {
        SourceFile source = analysis.Source;
        if (analysis is ProgramAnalysis)
        {
            IEnumerable<Mention> variables = analysis.Names(cancellation).Mentions.Where(mention => mention.Definition == mention.At);
            return [.. variables.Select(each => each.At.Range).OrderBy(name => name.Start).Select(Variable)];
        }

        return [.. Contents.Of(source, cancellation).Passages.Where(passage => passage.Keyword != Keyword.Show).Select(Statement)];

        DocumentSymbol Variable(TextRange name) => new(source[name], "", SymbolKind.Variable, source.RangeOf(name), source.RangeOf(name));

        DocumentSymbol Statement(Passage passage) => new(
            source[passage.Name],
            passage.Keyword.ToString().ToLowerInvariant(),
            KindOf(passage.Keyword),
            source.RangeOf(passage.Extent),
            source.RangeOf(passage.Name));
    }

    private static Origin? StartOf(Mention module, TheoryAnalysis theory)
    {
        string name = theory.Source.Verbatim(module.At.Range);
        return name != "gqa" && theory.Imports.Resolve(theory.Source, name) is { } file ? new Origin(file, default) : null;
    }

    private static SymbolKind KindOf(Keyword keyword) => keyword switch
    {
        Keyword.Import => SymbolKind.Module,
        Keyword.Let => SymbolKind.Function,
        Keyword.Gen or Keyword.Def => SymbolKind.Object,
        Keyword.Rewrite => SymbolKind.Method,
        _ => SymbolKind.Property,
    };
}
