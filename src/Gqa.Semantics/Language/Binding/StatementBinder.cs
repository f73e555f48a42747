namespace Gqa.Language;

/// <summary>Checks the statements of one file, in order, and defines their names.</summary>
/// <param name="theory">The reading of the whole theory.</param>
/// <param name="source">The file.</param>
/// <param name="prefix">The name spaces that the file is imported under, as in <c>A.B.</c></param>
/// <param name="importer">Finds a name as the importing files have bound it.</param>
internal sealed partial class StatementBinder(
    TheoryBinder theory, SourceFile source, string prefix, Func<string, TermDefinition?> importer)
{
    private readonly ErrorList errors = theory.Errors;
    private readonly ExpressionBinder.Scratch scratch = new();

    /// <summary>Where the first statement starts.</summary>
    private int? start;

    public Scope Scope { get; } = new();

    public List<TermDefinition> Lets { get; } = [];

    /// <summary>The kind of the file's <c>rule</c> statements.</summary>
    public RuleKind StatedKind { get; init; } = RuleKind.Stated;

    public void BindAll()
    {
        foreach (Statement statement in Contents.Noting(source, errors))
        {
            theory.Position = At(statement.Name);
            start ??= statement.Extent.Start;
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

            theory.Listener?.StatementBound(source, statement, Scope);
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
        string name = source[broken.Name];
        string rule = broken.Keyword == Keyword.Def ? name + "_def" : name;
        Scope.IsIncomplete |= broken.Keyword == Keyword.Import;
        if (broken.Keyword is Keyword.Let or Keyword.Gen or Keyword.Def && !Scope.Terms.ContainsKey(name))
            Scope.Terms[name] = new TermDefinition(prefix + name, At(broken.Name), [], null);
        bool isFree = !Scope.Rules.TryGetValue(rule, out (Origin, RuleDefinition? Rule) earlier)
            || earlier.Rule is { Kind: RuleKind.Axiom };
        if (broken.Keyword is Keyword.Def or Keyword.Rule or Keyword.Rewrite or Keyword.Theorem && isFree)
            Scope.Rules[rule] = (At(broken.Name), null);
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
            theory.Rules.Add(rule);
    }

    /// <summary>The built-in axioms give way to any other rule of their name.</summary>
    private void AddRule(string name, TextRange range, (Origin Origin, RuleDefinition? Rule) entry)
    {
        if (!Scope.Rules.TryGetValue(name, out (Origin Origin, RuleDefinition? Rule) earlier) || earlier.Rule is { Kind: RuleKind.Axiom })
            Scope.Rules[name] = entry;
        else if (earlier != entry && entry.Rule is not { Kind: RuleKind.Axiom })
            Fail(range, $"Rule '{name}' is defined twice; the first definition is in {Where(earlier.Origin, source)}. Rename one of them.");
    }

    private static string Where(Origin origin, SourceFile from) =>
        origin.Source.Path == from.Path ? $"line {origin.Line}" : $"line {origin.Line} of {origin.Source.Path}";

    private ExpressionBinder Binder(IReadOnlyList<Parameter> parameters) =>
        new(source, Scope, parameters, errors, scratch) { Listener = theory.Listener };

    private Provenance NewProvenance() => new(prefix, theory.OpenImports);

    private Origin At(TextRange range) => new(source, range);

    private void Fail(TextRange range, string message, string id = ErrorIds.InvalidText) => errors.Add(source, range, id, message);
}
