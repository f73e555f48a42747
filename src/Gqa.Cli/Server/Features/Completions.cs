using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Names;
using Gqa.Cli.Server.Protocol;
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
            ? InTheory(source, new TextRange(start, offset), offers, cancellation)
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

    private static IEnumerable<Choice> InTheory(SourceFile source, TextRange word, List<Offer> offers, CancellationToken cancellation)
    {
        int from = Math.Min(word.Start, Contents.Of(source, cancellation).Before(word.Start)?.Extent.Start ?? 0);
        var typed = new TypedSoFar(source.Verbatim(new TextRange(from, word.Start)));
        Offer[] visible = [.. offers.Where(offer => offer.From <= from).Reverse()];
        IEnumerable<Choice> rules = Defined(NameKind.Rule, CompletionKind.Reference);
        IEnumerable<Choice> parameters = typed.Parameters.Select(name => new Choice(name, CompletionKind.Variable, "parameter"));
        IEnumerable<Choice> terms = [.. parameters, .. Defined(NameKind.Term, CompletionKind.Function), .. BuiltIn()];
        return typed.Expects switch
        {
            Expected.Module => Words(["gqa", .. ModulesBeside(source.Path, source.Verbatim(word))]),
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

    /// <summary>The theories beside a file or in the folder that a name such as <c>sub.</c> has begun, and the folders there.</summary>
    private static IEnumerable<string> ModulesBeside(string path, string begun)
    {
        string prefix = begun[..(begun.LastIndexOf('.') + 1)];
        string folder = Path.Combine([Path.GetDirectoryName(path) ?? "", .. prefix.Split('.')]);
        if (!Path.IsPathRooted(folder) || !Directory.Exists(folder))
            return [];
        IEnumerable<string> theories = Directory.GetFiles(folder).Where(file => Files.TextFiles.IsTheory(file) && file != path);
        IEnumerable<string> folders = Directory.GetDirectories(folder).Select(inner => Path.GetFileName(inner) + ".");
        IEnumerable<string> names = theories.Select(file => Path.GetFileNameWithoutExtension(file)).Concat(folders);
        return names.Where(NameCharacters.IsName).Select(name => prefix + name);
    }

    private static IEnumerable<Choice> Words(params string[] words) => words.Select(word => new Choice(word, CompletionKind.Keyword, null));

    private sealed record Choice(string Name, CompletionKind Kind, string? Detail);
}
