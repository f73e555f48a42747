namespace Gqa.Language;

/// <summary>Checks the statements of one file, in order, and defines their names.</summary>
/// <param name="reader">The reading of the whole theory.</param>
/// <param name="source">The file.</param>
/// <param name="prefix">The name spaces that the file is imported under, as in <c>A.B.</c></param>
/// <param name="importer">Finds a name as the importing files have bound it.</param>
internal sealed partial class StatementBinder(TheoryReader reader, SourceFile source, string prefix, Func<string, TermDefinition?> importer)
{
    private readonly ErrorList errors = reader.Errors;

    public Scope Scope { get; } = new();

    public List<TermDefinition> Lets { get; } = [];

    /// <summary>The kind of the file's <c>rule</c> statements.</summary>
    public RuleKind StatedKind { get; init; } = RuleKind.Stated;

    public void BindAll()
    {
        foreach (Statement statement in TheoryParser.Parse(source, errors))
        {
            reader.Position = At(statement.Name);
            if (FindTypedWires(statement) is { } typed)
            {
                RefuseTypedWires(typed);
                return;
            }

            switch (statement)
            {
                case LetStatement let:
                    BindLet(let);
                    break;
                case GenStatement gen:
                    BindGen(gen);
                    break;
                case DefStatement def:
                    BindDef(def);
                    break;
                case RuleStatement rule:
                    DefineRule(source[rule.Name], rule.Name, BindRule(rule));
                    break;
                case RewriteStatement rewrite:
                    DefineRule(source[rewrite.Name], rewrite.Name, BindRewrite(rewrite));
                    break;
                case ImportStatement import:
                    BindImport(import);
                    break;
                case ShowStatement when !Scope.Terms.ContainsKey(source[statement.Name]):
                    FindRule(statement.Name);
                    break;
                case BrokenStatement broken:
                    BindBroken(broken);
                    break;
            }
        }
    }

    private void BindLet(LetStatement let)
    {
        List<Parameter> parameters = BindParameters(let.Parameters);
        Template? body = Binder(parameters).Bind(let.Body);
        Lets.Add(DefineTerm(let.Name, parameters, parameters.Exists(parameter => parameter.Sort == Sort.Error) ? null : body));
    }

    private void BindBroken(BrokenStatement broken)
    {
        string name = source[broken.Name], rule = broken.Keyword == "def" ? name + "_def" : name;
        Scope.IsIncomplete |= broken.Keyword == "import";
        if (broken.Keyword is "let" or "gen" or "def" && !Scope.Terms.ContainsKey(name))
            Scope.Terms[name] = new TermDefinition(prefix + name, At(broken.Name), [], null);
        if (broken.Keyword is not ("let" or "gen" or "import" or "show") && !Scope.Rules.ContainsKey(rule))
            Scope.Rules[rule] = (At(broken.Name), null);
    }

    /// <summary>A parameter with a mistake has <see cref="Sort.Error"/>.</summary>
    private List<Parameter> BindParameters(IReadOnlyList<ParameterSyntax> declarations)
    {
        // Widths may name a nat that is declared later, so the sorts come first.
        List<Parameter> parameters = [.. declarations.Select(declaration => new Parameter(source[declaration.Name], declaration.Inputs is null ? BindSort(declaration.Sort) : Sort.Diagram))];
        var seen = new HashSet<string>();
        for (int i = 0; i < declarations.Count; i++)
        {
            if (!seen.Add(parameters[i].Name))
                Fail(declarations[i].Name, $"Parameter '{parameters[i].Name}' is declared twice. Rename one of them.");
            if (declarations[i] is not { Inputs: { } inputs, Outputs: { } outputs })
                continue;
            DiagramClass? diagramClass = BindClass(declarations[i].Sort);
            Width? m = Binder(parameters).Bind(inputs, Sort.Nat)?.AsWidth, n = Binder(parameters).Bind(outputs, Sort.Nat)?.AsWidth;
            bool notSquare = diagramClass is DiagramClass.Orthogonal or DiagramClass.Invertible && m is not null && n is not null && m != n;
            if (notSquare)
                Fail(inputs.Range.Through(outputs.Range), $"An {source[declarations[i].Sort!.Value]} matrix is square, but this is {m} -> {n}. Give it equal widths.", ErrorIds.ImpossibleArgument);
            parameters[i] = diagramClass is null || m is null || n is null || notSquare
                ? parameters[i] with { Sort = Sort.Error }
                : parameters[i] with { Class = diagramClass.Value, Inputs = m.Value, Outputs = n.Value };
        }

        return parameters;
    }

    private Sort BindSort(TextRange? range)
    {
        Sort sort = (range is null ? "real" : source[range.Value]) switch { "real" => Sort.Number, "angle" => Sort.Angle, "nat" => Sort.Nat, _ => Sort.Error };
        if (sort == Sort.Error)
            errors.AddUnknown(source, range!.Value, "kind of parameter", ["real", "angle", "nat"], "Use real, angle, nat, or an arity such as 'linear 1 -> 2'.");
        return sort;
    }

    private DiagramClass? BindClass(TextRange? range)
    {
        if (range is null)
            return DiagramClass.Any;
        if (Parameter.Classes.TryGetValue(source[range.Value], out DiagramClass found))
            return found;
        errors.AddUnknown(source, range.Value, "class of diagrams", Parameter.Classes.Keys, $"Use one of {string.Join(", ", Parameter.Classes.Keys)}.");
        return null;
    }

    private TermDefinition DefineTerm(TextRange range, IReadOnlyList<Parameter> parameters, Template? body)
    {
        var definition = new TermDefinition(prefix + source[range], At(range), parameters, body);
        AddTerm(source[range], range, definition);
        return definition;
    }

    private void AddTerm(string name, TextRange range, TermDefinition definition)
    {
        // An import hands back a term without its body when it has reported that term's arity.
        if (!Scope.Terms.TryGetValue(name, out TermDefinition? earlier) || (definition.Body is null && definition.Origin == earlier.Origin))
            Scope.Terms[name] = definition;
        else if (!ReferenceEquals(earlier, definition) && earlier.Body is not null)
            Fail(range, $"'{name}' is defined twice; the first definition is in {Where(earlier.Origin, source)}. Rename one of them.");
    }

    private void DefineRule(string name, TextRange range, RuleDefinition? rule)
    {
        AddRule(name, range, (At(range), rule));
        if (rule is { Kind: not RuleKind.Axiom })
            reader.Rules.Add(rule);
    }

    /// <summary>The built-in axioms give way to any other rule of their name.</summary>
    private void AddRule(string name, TextRange range, (Origin Origin, RuleDefinition? Rule) entry)
    {
        if (!Scope.Rules.TryGetValue(name, out (Origin Origin, RuleDefinition? Rule) earlier) || earlier.Rule is { Kind: RuleKind.Axiom })
            Scope.Rules[name] = entry;
        else if (earlier != entry && entry.Rule is not { Kind: RuleKind.Axiom })
            Fail(range, $"Rule '{name}' is defined twice; the first definition is in {Where(earlier.Origin, source)}. Rename one of them.");
    }

    private static string Where(Origin origin, SourceFile from) => origin.Source.Path == from.Path ? $"line {origin.Line}" : $"line {origin.Line} of {origin.Source.Path}";

    private ExpressionBinder Binder(IReadOnlyList<Parameter> parameters) => new(source, Scope, parameters, errors);

    private Provenance NewProvenance() => new(prefix, reader.OpenImports);

    private Origin At(TextRange range) => new(source, range);

    private void Fail(TextRange range, string message, string id = ErrorIds.InvalidText) => errors.Add(source, range, id, message);
}
