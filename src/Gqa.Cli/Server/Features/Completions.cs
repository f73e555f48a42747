using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Names;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Reading;
using Gqa.Cli.Server.Sessions;
using Gqa.Inference.Programs;
using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Cli.Server.Features;

/// <summary>The names that may stand at the caret. Its statement is usually half typed, so tokens decide and not the parser.</summary>
internal static class Completions
{
    private static readonly string[] Statements = ["let", "rule", "rewrite", "gen", "def", "import"];

    public static CompletionItem[] At(Analysis analysis, int offset, CancellationToken cancellation)
    {
        SourceFile source = analysis.Source;
        int start = offset;
        while (start > 0 && NameCharacters.Continues(source.Text[start - 1]))
            start--;
        if (IsInComment(source.Text, start))
            return [];

        List<Offer> offers = analysis.Names(cancellation).Offers;
        IEnumerable<Choice> choices = analysis is TheoryAnalysis
            ? InTheory(source, start, offers, cancellation)
            : InProgram(offers.Where(offer => offer.From < start));
        DocumentRange typed = source.RangeOf(new TextRange(start, offset));
        return [.. choices.DistinctBy(each => each.Name).Select(ItemOf)];

        CompletionItem ItemOf(Choice choice) => new(choice.Name, choice.Kind, choice.Detail, new TextEdit(typed, choice.Name));
    }

    private static bool IsInComment(string text, int offset)
    {
        ReadOnlySpan<char> before = text.AsSpan(0, offset);
        return before[(before.LastIndexOfAny('\r', '\n') + 1)..].Contains('#');
    }

    private static IEnumerable<Choice> InProgram(IEnumerable<Offer> visible) =>
    [
        .. visible.Select(offer => new Choice(offer.Name, CompletionKind.Variable, null)),
        .. ProgramChecker.Usages.Select(function => new Choice(function.Name, CompletionKind.Function, function.Usage)),
        .. Words("let", "in", "input", "fst", "snd"),
    ];

    private static IEnumerable<Choice> InTheory(SourceFile source, int start, List<Offer> offers, CancellationToken cancellation)
    {
        int from = Math.Min(start, Contents.Of(source, cancellation).Before(start)?.Extent.Start ?? 0);
        var typed = new TypedSoFar(source.Verbatim(new TextRange(from, start)));
        Offer[] visible = [.. offers.Where(offer => offer.From <= from).Reverse()];
        IEnumerable<Choice> rules = Defined(NameKind.Rule, CompletionKind.Reference);
        IEnumerable<Choice> parameters = typed.Parameters.Select(name => new Choice(name, CompletionKind.Variable, "parameter"));
        IEnumerable<Choice> terms = [.. parameters, .. Defined(NameKind.Term, CompletionKind.Function), .. BuiltIn()];
        return typed.Expects switch
        {
            Expected.Module => Words(["gqa", .. ModulesBeside(source.Path)]),
            Expected.Reason => [.. rules, .. Words("affine()", "refl", "simp")],
            Expected.Model => Words([.. ModelInfo.All.Select(model => model.Name)]),
            Expected.Sort => [.. Words(["real", "angle", "nat", .. ClassNames.All.Keys]), .. parameters],
            Expected.NewName => [],
            _ => [.. terms, .. Words([.. Statements, "where", "in", "by"])],
        };

        IEnumerable<Choice> Defined(NameKind kind, CompletionKind shownAs) =>
            visible.Where(offer => offer.Kind == kind).Select(offer => new Choice(offer.Name, shownAs, Declarations.Of(offer.Topic)));
    }

    private static IEnumerable<Choice> BuiltIn() =>
    [
        .. Builtins.Diagrams.Select(each => new Choice(each.Key, CompletionKind.Function, Shape.Of(each.Value).ToString())),
        .. Builtins.Functions.Values.Select(function => new Choice(function.Name, CompletionKind.Function, function.Example)),
        new Choice("pi", CompletionKind.Variable, "angle"),
    ];

    private static IEnumerable<string> ModulesBeside(string path) =>
        from file in Path.GetDirectoryName(path) is { } folder && Directory.Exists(folder) ? Directory.GetFiles(folder) : []
        where Files.TextFiles.IsTheory(file) && file != path
        let module = Path.GetFileNameWithoutExtension(file)
        where NameCharacters.IsName(module)
        select module;

    private static IEnumerable<Choice> Words(params string[] words) => words.Select(word => new Choice(word, CompletionKind.Keyword, null));

    private sealed record Choice(string Name, CompletionKind Kind, string? Detail);
}
