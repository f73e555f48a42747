using Gqa.Resources;

namespace Gqa.Language;

/// <summary>Finds the file that <c>import module</c> means in the importer, or returns null. One file always gets one path.</summary>
/// <exception cref="IOException">The file is there but cannot be read.</exception>
internal delegate SourceFile? ImportResolver(SourceFile importer, string module);

/// <summary>One pass over a theory and everything that it imports: what the binders of its files share.</summary>
internal sealed class TheoryBinder
{
    private static readonly Lazy<Scope> Axioms = new(ReadAxioms);

    private readonly ImportResolver resolver;
    private readonly List<string> importChain = [];
    private readonly List<Origin> importStatements = [];
    private readonly Dictionary<(string Path, string Prefix), PlainImport> plainImports = [];
    private int imports;

    public TheoryBinder(SourceFile source, ImportResolver resolver, LateMeanings meanings)
    {
        Meanings = meanings;
        Position = new Origin(source, default);
        this.resolver = resolver;
        importChain.Add(source.Path);
    }

    /// <summary>The built-in axioms, in the order of <see cref="AxiomTable"/>.</summary>
    public static IReadOnlyList<RuleDefinition> AxiomRules =>
        [.. AxiomTable.Entries.Select(axiom => Axioms.Value.Rules[axiom.Name].Rule!)];

    public ErrorList Errors { get; init; } = new();

    public LateMeanings Meanings { get; }

    public IBindingListener? Listener { get; init; }

    /// <summary>The <c>import</c> statements that are being read, outermost first.</summary>
    public IReadOnlyList<Origin> OpenImports => [.. importStatements];

    public List<RuleDefinition> Rules { get; } = [];

    /// <summary>The statement being read, where a limit on work is reported.</summary>
    public Origin Position { get; set; }

    /// <summary>The names of an imported file, or null after reporting why it cannot be read.</summary>
    public Scope? Import(Origin import, string prefix, Dictionary<string, TermDefinition> bindings, Func<string, TermDefinition?> importer)
    {
        string module = import.Source.Verbatim(import.Range);
        if (module == "gqa")
            return Axioms.Value;
        if (Resolve(import, module) is not { } file)
            return null;
        if (importChain.Contains(file.Path))
        {
            string cycle = string.Join(" -> ", importChain.SkipWhile(path => path != file.Path).Concat([file.Path]));
            return Refuse(import, $"The imports form a cycle: {cycle}. Move what the files share into a third.");
        }

        if (importChain.Count > Limits.ImportDepth.Maximum)
            return Refuse(import, $"This passes {Limits.ImportDepth}.");

        // Two files that import a third share its definitions, unless they have bound one of its boxes differently.
        if (bindings.Count == 0 && plainImports.TryGetValue((file.Path, prefix), out PlainImport? known) && known.Suits(importer))
            return known.Scope;

        Limits.Imports.Check(++imports);
        var found = new Dictionary<string, TermDefinition?>();
        var binder = new StatementBinder(this, file, prefix, name => found[name] = importer(name));
        foreach (KeyValuePair<string, TermDefinition> binding in bindings)
            binder.Scope.Terms[binding.Key] = binding.Value;
        importChain.Add(file.Path);
        importStatements.Add(import);
        binder.BindAll();
        importStatements.RemoveAt(importStatements.Count - 1);
        importChain.RemoveAt(importChain.Count - 1);
        if (bindings.Count == 0)
            plainImports[(file.Path, prefix)] = new PlainImport(binder.Scope, found);
        return binder.Scope;
    }

    private static Scope ReadAxioms()
    {
        using var unmetered = Work.Suspend();
        var source = new SourceFile("gqa", AxiomTable.Text);
        var theory = new TheoryBinder(source, (_, _) => null, new LateMeanings());
        var binder = new StatementBinder(theory, source, "", _ => null) { StatedKind = RuleKind.Axiom };
        binder.BindAll();
        theory.Errors.ThrowIfAny();
        return binder.Scope;
    }

    private SourceFile? Resolve(Origin import, string module)
    {
        try
        {
            if (resolver(import.Source, module) is { } file)
                return file;
            string path = module.Replace('.', '/');
            Refuse(import, $"Cannot import '{module}': neither {path}.gqa nor {path}.chyp is beside this file. Give the name without its extension.");
        }
        catch (IOException unreadable)
        {
            Refuse(import, $"Cannot import '{module}': {unreadable.Message}");
        }

        return null;
    }

    private Scope? Refuse(Origin import, string message)
    {
        Errors.Add(import.Source, import.Range, ErrorIds.InvalidText, message);
        return null;
    }

    /// <summary>A file imported without bindings, with what the importer gave for each name that the file asked for.</summary>
    private sealed record PlainImport(Scope Scope, Dictionary<string, TermDefinition?> Found)
    {
        public bool Suits(Func<string, TermDefinition?> importer) =>
            Found.All(then => importer(then.Key) is { } now ? Scope.Defines(then.Key, now) : then.Value is null);
    }
}
