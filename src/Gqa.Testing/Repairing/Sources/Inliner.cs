using Gqa.Files;
using Gqa.Language;

namespace Gqa.Testing.Repairing;

/// <summary>Writes each imported file in the place of its <c>import</c>, with its names in full, so that the text needs no other file.</summary>
internal sealed class Inliner
{
    private const string Axioms = "gqa";

    private readonly Dictionary<(string Path, string Prefix), Names> plainImports = [];
    private readonly HashSet<string> written = [];
    private bool hasCapture;

    /// <summary>Null if one file's name would hide a built-in name that another file uses.</summary>
    public static string? Inline(SourceFile source)
    {
        var inliner = new Inliner();
        string text = inliner.Write(source, "", new Names());
        return inliner.hasCapture ? null : text;
    }

    private static IEnumerable<string> ParametersOf(Statement statement, SourceFile source) => statement switch
    {
        RuleStatement rule => rule.Parameters.Select(parameter => source[parameter.Name]),
        LetStatement let => let.Parameters.Select(parameter => source[parameter.Name]),
        _ => [],
    };

    private string Write(SourceFile source, string prefix, Names visible)
    {
        var skeleton = Skeleton.Of(source);
        List<(TextRange, string)> edits = [];
        foreach (Placed placed in skeleton.Statements)
        {
            bool importsFile = placed.Statement is ImportStatement && source[placed.Statement.Name] != Axioms;
            edits.Add((placed.Range, importsFile ? Import(placed, skeleton, prefix, visible) : Qualified(placed, skeleton, prefix, visible)));
        }

        return skeleton.Edited(edits);
    }

    private string Import(Placed placed, Skeleton skeleton, string prefix, Names visible)
    {
        var import = (ImportStatement)placed.Statement;
        SourceFile source = skeleton.Source;
        SourceFile file = TextFiles.ResolveImport(source, source.Verbatim(import.Name))
            ?? throw new IOException($"The import '{source[import.Name]}' of '{source.Path}' is gone.");
        string alias = import.Alias is { } range ? source[range] + "." : "";
        List<string> lines = [$"# From: {skeleton.OnOneLine(placed.Range)}"];
        if (import.Bindings.Count > 0 || !plainImports.TryGetValue((file.Path, prefix + alias), out Names? inner))
        {
            inner = new Names();
            foreach ((TextRange name, Expression term) in import.Bindings)
            {
                IEnumerable<TextRange> used = placed.Names.Where(each => each.Start >= term.Range.Start && each.End <= term.Range.End);
                string body = skeleton.Edited(term.Range, [.. Terms(used, source, prefix, visible)]);
                string full = prefix + alias + source[name];
                if (body != full)
                    lines.Add($"let {full} = {body}");
                inner.Terms.Add(source[name]);
                written.Add(full);
            }

            lines.Add(Write(file, prefix + alias, inner).Trim());
            if (import.Bindings.Count == 0)
                plainImports[(file.Path, prefix + alias)] = inner;
        }

        visible.Terms.UnionWith(inner.Terms.Select(name => alias + name));
        visible.Rules.UnionWith(inner.Rules.Select(name => alias + name));
        return string.Join('\n', lines) + "\n";
    }

    private string Qualified(Placed placed, Skeleton skeleton, string prefix, Names visible)
    {
        (Statement statement, SourceFile source) = (placed.Statement, skeleton.Source);
        if (statement is ImportStatement or ShowStatement)
            return prefix == "" || statement is ImportStatement ? source.Verbatim(placed.Range) : "";
        string name = source[statement.Name];
        if (statement is GenStatement or DefStatement)
            visible.Terms.Add(name);

        IEnumerable<StepSyntax> steps = (statement as RewriteStatement)?.Steps ?? [];
        TextRange[] cited = [.. steps.SelectMany(step => step.Rules).Select(use => use.Name)];
        HashSet<string> parameters = [.. ParametersOf(statement, source)];
        IEnumerable<TextRange> terms = placed.Names.Except(cited).Where(each => !parameters.Contains(source[each]));
        IEnumerable<TextRange> rules = cited.Where(each => visible.Rules.Contains(source[each])).Append(statement.Name);
        string text = skeleton.Edited(
            placed.Range, [.. Terms(terms, source, prefix, visible), .. rules.Select(each => (each, prefix + source.Verbatim(each)))]);

        bool isLaw = statement is RuleStatement or RewriteStatement;
        (isLaw ? visible.Rules : visible.Terms).Add(name);
        if (!isLaw)
            written.Add(prefix + name);
        if (statement is DefStatement)
            visible.Rules.Add($"{name}_def");
        return text;
    }

    private IEnumerable<(TextRange, string)> Terms(IEnumerable<TextRange> names, SourceFile source, string prefix, Names visible)
    {
        foreach (TextRange name in names)
        {
            if (visible.Terms.Contains(source[name]))
                yield return (name, prefix + source.Verbatim(name));
            else
                hasCapture |= written.Contains(source[name]);
        }
    }

    /// <summary>What one file can see, as it writes them.</summary>
    private sealed class Names
    {
        public HashSet<string> Terms { get; } = [];

        public HashSet<string> Rules { get; } = [];
    }
}
