using Gqa.Resources;

namespace Gqa.Language;

/// <summary>Finds the file that <c>import module</c> means in the importer, or returns null. One file always gets one path.</summary>
/// <exception cref="IOException">The file is there but cannot be read.</exception>
internal delegate SourceFile? ImportResolver(SourceFile importer, string module);

/// <summary>Reads a theory and everything that it imports.</summary>
internal sealed class TheoryReader
{
    private static readonly Lazy<Scope> Axioms = new(ReadAxioms);

    private readonly ImportResolver resolver;
    private readonly List<string> importChain = [];
    private readonly List<Origin> importStatements = [];
    private readonly Dictionary<(string Path, string Prefix), (Scope Scope, Dictionary<string, TermDefinition?> Found)> plainImports = [];
    private int imports;

    private TheoryReader(SourceFile source, ImportResolver resolver, LateMeanings meanings)
    {
        Meanings = meanings;
        Position = new Origin(source, default);
        this.resolver = resolver;
        importChain.Add(source.Path);
    }

    /// <summary>The built-in axioms, in the order of <see cref="AxiomTable"/>.</summary>
    public static IReadOnlyList<RuleDefinition> AxiomRules => [.. AxiomTable.Entries.Select(axiom => Axioms.Value.Rules[axiom.Name].Rule!)];

    public ErrorList Errors { get; } = new();

    public LateMeanings Meanings { get; }

    /// <summary>The <c>import</c> statements that are being read, outermost first.</summary>
    public IReadOnlyList<Origin> OpenImports => [.. importStatements];

    public List<RuleDefinition> Rules { get; } = [];

    /// <summary>The statement being read, where a limit on work is reported.</summary>
    public Origin Position { get; set; }

    /// <summary>Reads the theory, adding its mistakes to the list. The result is whole only if there are none.</summary>
    public static TheoryModule Read(SourceFile source, ImportResolver resolver, ErrorList errors, CancellationToken cancellation = default)
    {
        var meanings = new LateMeanings();
        var reader = new TheoryReader(source, resolver, meanings);
        var binder = new StatementBinder(reader, source, "", _ => null);
        Guard(() => reader.Position, errors, ReadUntilSettled, cancellation);
        foreach (TextError error in reader.Errors.Sorted())
            errors.Add(error.Source, error.Range, error.Id, error.Message, error.Suggestion);
        return new TheoryModule(source, binder.Lets, reader.Rules);

        // Only the last reading knows what each box means, so only its mistakes count.
        void ReadUntilSettled()
        {
            binder.BindAll();
            for (int known = 0; known < meanings.Count;)
            {
                known = meanings.Count;
                reader = new TheoryReader(source, resolver, meanings);
                binder = new StatementBinder(reader, source, "", _ => null);
                binder.BindAll();
            }
        }
    }

    /// <summary>Reads text that is one constant expression, or adds its mistakes to the list and returns null.</summary>
    public static object? ReadValue(SourceFile source, Sort sort, ErrorList errors, CancellationToken cancellation = default) =>
        ReadExpression(source, sort, [], errors, cancellation)?.Constant;

    /// <summary>Reads text that is one expression in these parameters, or adds its mistakes to the list and returns null.</summary>
    public static Template? ReadExpression(SourceFile source, Sort sort, IReadOnlyList<Parameter> parameters, ErrorList errors, CancellationToken cancellation = default)
    {
        Template? result = null;
        Guard(() => new Origin(source, default), errors, Read, cancellation);
        return result;

        void Read()
        {
            var lexer = new Lexer(source);
            Expression expression = ExpressionParser.Parse(lexer);
            if (lexer.Kind != TokenKind.End)
                throw ExpressionParser.Expected(lexer, "an operator or the end of the text");
            result = new ExpressionBinder(source, new Scope(), parameters, errors).Bind(expression, sort);
        }
    }

    /// <summary>The names of an imported file, or null after reporting why it cannot be read.</summary>
    public Scope? Import(Origin import, string prefix, Dictionary<string, TermDefinition> bindings, Func<string, TermDefinition?> importer)
    {
        string module = import.Source.Verbatim(import.Range);
        if (module == "gqa")
            return Axioms.Value;
        if (Resolve(import, module) is not { } file)
            return null;
        if (importChain.Contains(file.Path))
            return Refuse(import, $"The imports form a cycle: {string.Join(" -> ", importChain.SkipWhile(path => path != file.Path).Concat([file.Path]))}. Move what the files share into a third.");
        if (importChain.Count > Limits.ImportDepth.Maximum)
            return Refuse(import, $"This passes {Limits.ImportDepth}.");

        // Two files that import a third share its definitions, unless they have bound one of its boxes differently.
        if (bindings.Count == 0 && plainImports.TryGetValue((file.Path, prefix), out (Scope Scope, Dictionary<string, TermDefinition?> Found) known)
            && known.Found.All(then => importer(then.Key) is { } now ? known.Scope.Defines(then.Key, now) : then.Value is null))
        {
            return known.Scope;
        }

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
            plainImports[(file.Path, prefix)] = (binder.Scope, found);
        return binder.Scope;
    }

    private static void Guard(Func<Origin> position, ErrorList errors, Action read, CancellationToken cancellation)
    {
        try
        {
            using var work = Work.Begin(Limits.EvaluationWork, cancellation);
            Limits.FileSize.Check(position().Source.Text.Length);
            read();
        }
        catch (SyntaxException error)
        {
            errors.Add(position().Source, error.Range, ErrorIds.InvalidText, error.Message);
        }
        catch (Exception limit) when (limit is LimitExceededException or OverflowException)
        {
            errors.Add(position().Source, position().Range, ErrorIds.InvalidText, limit is OverflowException ? $"This passes {Limits.Width}." : limit.Message);
        }
    }

    private static Scope ReadAxioms()
    {
        using var unmetered = Work.Suspend();
        var source = new SourceFile("gqa", AxiomTable.Text);
        var reader = new TheoryReader(source, (_, _) => null, new LateMeanings());
        var binder = new StatementBinder(reader, source, "", _ => null) { StatedKind = RuleKind.Axiom };
        binder.BindAll();
        reader.Errors.ThrowIfAny();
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
}
