using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Names;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Rpc;
using Gqa.Cli.Server.Sessions;
using Gqa.Language;

namespace Gqa.Cli.Server.Features.Renaming;

/// <summary>Renames a term, a rule, a parameter or a variable. It refuses where that could change what a law says.</summary>
internal sealed class Renames(Analysis analysis, IReadOnlyList<string> folders, CancellationToken cancellation)
{
    private const string DefinitionSuffix = "_def";

    private static readonly string[] TheoryWords =
    [
        "let", "rule", "gen", "def", "rewrite", "import", "show", "theorem", "lemma", "proposition",
        "by", "where", "in", "or", "as", "refl",
    ];

    private static readonly string[] ProgramWords =
        ["let", "in", "input", "fst", "snd", "normal", "uniform", "gaussian", "sqrt", "cos", "sin"];

    /// <summary>The part of the name at the caret that would change: not the name space of an import.</summary>
    public DocumentRange Prepare(int offset)
    {
        Mention start = Renamable(offset);
        string name = NameOf(Occurrences.Of(start, analysis, folders, cancellation));
        int at = start.Text.LastIndexOf(name, StringComparison.Ordinal);
        bool isAsWritten = at >= 0 && start.Text == analysis.Source.Verbatim(start.At.Range);
        TextRange whole = start.At.Range;
        return analysis.Source.RangeOf(isAsWritten ? new TextRange(whole.Start + at, whole.Start + at + name.Length) : whole);
    }

    public WorkspaceEdit Rename(int offset, string typed)
    {
        Mention start = Renamable(offset);
        Occurrences found = Occurrences.Of(start, analysis, folders, cancellation);
        string oldName = NameOf(found), newName = WithoutNameSpace(ComposedForm.Of(typed), start, oldName);
        if (!NameCharacters.IsName(newName))
            throw Refusal($"'{typed}' is no name. Start with a letter, and go on with letters, digits, _ and '.");
        if ((analysis is ProgramAnalysis ? ProgramWords : TheoryWords).Contains(newName))
            throw Refusal($"'{newName}' is a word of the language. Choose another name.");

        (Mention Mention, string Text)[] renamed = [.. found.Same.Select(mention => (mention, Respell(mention.Text, oldName, newName)))];
        RefuseClashes(renamed, found.Others);
        if (found.Same.Any(mention => mention.IsUndeclaredWidth) && Builtins.IsValue(newName))
            throw Refusal($"'{newName}' is built in, so it would be no width. Choose another name.");
        if (start.Kind == NameKind.Rule && IsDefinition(oldName) != IsDefinition(newName) && UsesSimp(found))
            throw Refusal($"simp unfolds the rules whose names end in {DefinitionSuffix}, so this could change a step. Rename it by hand.");
        if (analysis is TheoryAnalysis)
            RefuseUnread(found, oldName);
        ILookup<string, TextEdit> edits =
            renamed.ToLookup(each => analysis.Buffers.UriOf(each.Mention.At.Source.Path), each => EditOf(each.Mention.At, each.Text));
        return new WorkspaceEdit(edits.ToDictionary(file => file.Key, file => file.ToArray()));

        static TextEdit EditOf(Origin at, string text) => new(at.Source.RangeOf(at.Range), text);
    }

    private static RpcException Refusal(string message) => new(RpcError.RequestFailed, InertText.Of(message));

    /// <summary>An editor that does not ask which part would change sends the whole of <c>L.box</c>.</summary>
    private static string WithoutNameSpace(string typed, Mention start, string oldName)
    {
        string space = IsNamed(start.Text, oldName) ? start.Text[..^oldName.Length] : "";
        return typed.StartsWith(space, StringComparison.Ordinal) ? typed[space.Length..] : typed;
    }

    private static bool IsDefinition(string rule) => rule.EndsWith(DefinitionSuffix, StringComparison.Ordinal);

    private static bool UsesSimp(Occurrences found) => found.Same.Concat(found.Others).Select(mention => mention.At.Source).Distinct()
        .Any(source => source.Text.Contains("simp", StringComparison.Ordinal));

    private static string Where(Origin origin) => $"line {origin.Line} of {Path.GetFileName(origin.Source.Path)}";

    /// <summary>The shortest mention has neither a name space nor the suffix.</summary>
    private static string NameOf(Occurrences found) => found.Same.Select(mention => mention.Text).MinBy(text => text.Length)!;

    private static string Respell(string text, string oldName, string newName)
    {
        string suffix = IsNamed(text, oldName) ? "" : DefinitionSuffix;
        if (!IsNamed(text, oldName + suffix))
            throw Refusal($"'{oldName}' is also known as '{text}'. Rename it by hand.");
        return text[..^(oldName.Length + suffix.Length)] + newName + suffix;
    }

    private static bool IsNamed(string text, string name) => text == name || text.EndsWith("." + name, StringComparison.Ordinal);

    private Mention Renamable(int offset) => analysis.Names(cancellation).MentionAt(offset) is { Definition: not null } mention
        ? mention
        : throw Refusal("Only what a file defines can be renamed: a term, a box, a rule, a parameter or a variable.");

    private Contents OutlineOf(SourceFile source) => Contents.Of(source, cancellation);

    /// <summary>A name that is in use would be captured or defined twice. A parameter can clash only within its statement.</summary>
    private void RefuseClashes((Mention Mention, string Text)[] renamed, IReadOnlyList<Mention> others)
    {
        HashSet<string> files = [.. renamed.Select(each => each.Mention.At.Source.Path)];
        AddImporters(files, [.. others.Where(other => other.Kind == NameKind.Module)]);
        ILookup<string, Mention> byNewText = renamed.ToLookup(each => each.Text, each => each.Mention);
        foreach (Mention other in others.Where(other => other.Kind != NameKind.Module))
        {
            if (byNewText[other.Text].Any(mention => Clash(mention, other)))
                throw Refusal($"'{other.Text}' is in use already, in {Where(other.At)}. Choose another name.");
        }

        // Names that an import brings need not be mentioned in the file.
        Offer? brought = analysis.Names(cancellation).Offers.Find(offer => byNewText[offer.Name].Any(mention => Hides(mention, offer)));
        if (brought is not null)
            throw Refusal($"'{brought.Name}' is defined already. Choose another name.");

        bool Clash(Mention mention, Mention other) => (mention.Kind, other.Kind) switch
        {
            (NameKind.Parameter, NameKind.Term) when mention.IsUndeclaredWidth && other.Definition is not null => true,
            (NameKind.Term, NameKind.Parameter) when other.IsUndeclaredWidth && files.Contains(other.At.Source.Path) => true,
            (NameKind.Parameter, not NameKind.Rule) or (not NameKind.Rule, NameKind.Parameter) => ShareStatement(mention.At, other.At),
            _ => mention.Kind == other.Kind && (files.Contains(other.At.Source.Path) || IsImportedBeside(other)),
        };

        bool IsImportedBeside(Mention other) => other.Definition == other.At && others.Any(import =>
            import.Kind == NameKind.Module && files.Contains(import.At.Source.Path) && Imports(import, other.At.Source.Path));

        static bool Hides(Mention mention, Offer offer) =>
            mention.Kind == offer.Kind && mention.Text != offer.Name && offer.Topic is not Topic.Rule { Definition.Kind: RuleKind.Axiom };
    }

    private static bool Imports(Mention import, string path) => IsNamed(import.Text, Path.GetFileNameWithoutExtension(path));

    /// <summary>A file that imports the name sees the new one, whether or not it uses the old.</summary>
    private static void AddImporters(HashSet<string> files, List<Mention> imports)
    {
        while (imports.Find(import => !files.Contains(import.At.Source.Path) && files.Any(file => Imports(import, file))) is { } next)
            files.Add(next.At.Source.Path);
    }

    private bool ShareStatement(Origin first, Origin second) =>
        first.Source.Path == second.Source.Path
        && OutlineOf(first.Source).Before(first.Range.Start) == OutlineOf(first.Source).Before(second.Range.Start);

    /// <summary>The names in a statement that does not parse are not resolved, so one of them could be left behind.</summary>
    private static void RefuseUnread(Occurrences found, string name)
    {
        HashSet<(string, TextRange)> read = [.. found.Same.Concat(found.Others).Select(each => (each.At.Source.Path, each.At.Range))];
        bool isParameter = found.Same[0].Kind == NameKind.Parameter;
        IEnumerable<SourceFile> sources = isParameter ? [] : found.Same.Select(mention => mention.At.Source);
        foreach (SourceFile source in sources.DistinctBy(source => source.Path))
        {
            var errors = new ErrorList();
            _ = TheoryParser.Parse(source, errors).Count();
            if (errors.Count == 0)
                continue;
            for (var lexer = new Lexer(source); lexer.Kind != TokenKind.End; lexer.Next())
            {
                var at = new Origin(source, lexer.Current.Range);
                if (IsNamed(source[at.Range], name) && !read.Contains((source.Path, at.Range)))
                    throw Refusal($"The statement in {Where(at)} has '{name}', but cannot be read. Mend it first.");
            }
        }
    }
}
