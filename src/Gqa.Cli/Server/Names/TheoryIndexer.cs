using Gqa.Language;

namespace Gqa.Cli.Server.Names;

/// <summary>Fills a <see cref="NameIndex"/> with what the binder itself finds, so that the two cannot disagree.</summary>
internal sealed class TheoryIndexer(SourceFile document) : IBindingListener
{
    // They get their definitions at the end of the statement.
    private readonly List<(TextRange Range, Parameter Parameter)> parameterUses = [];
    private readonly HashSet<(string Name, NameKind Kind, Origin Origin)> offered = [];
    private NameIndex index = new(document);

    public static NameIndex Index(SourceFile document, ImportResolver resolver, CancellationToken cancellation)
    {
        var indexer = new TheoryIndexer(document);
        TheoryReader.Read(document, _ => resolver, new ErrorList(), cancellation, indexer);
        return indexer.index;
    }

    public void ReadingBegins()
    {
        index = new NameIndex(document);
        offered.Clear();
    }

    public void SubtermBound(Origin token, NodeKind kind, Operand value, IReadOnlyList<Parameter> parameters, Scope scope)
    {
        bool isName = kind is NodeKind.Name or NodeKind.Call;
        string name = isName ? token.Source[token.Range] : "";
        if (parameters.FirstOrDefault(each => each.Name == name) is { } parameter)
        {
            parameterUses.Add((token.Range, parameter));
            return;
        }

        TermDefinition? definition = scope.Terms.GetValueOrDefault(name);
        if (isName)
            index.Mentions.Add(new Mention(token, NameKind.Term, definition?.Origin));
        if (value.Sort != Sort.Error)
            Describe(token, new Topic.Subterm(value));
        else if (definition is not null)
            Describe(token, new Topic.Term(definition));
    }

    public void RuleCited(Origin name, Origin definition, RuleDefinition? rule)
    {
        index.Mentions.Add(new Mention(name, NameKind.Rule, rule?.Kind == RuleKind.Axiom ? null : definition));
        if (rule is not null)
            Describe(name, new Topic.Rule(rule));
    }

    public void StatementBound(SourceFile source, Statement statement, Scope scope)
    {
        var name = new Origin(source, statement.Name);
        switch (statement)
        {
            case ImportStatement import:
                NoteImport(source, import, scope);
                break;
            case RuleStatement or RewriteStatement or BrokenStatement { Keyword: Keyword.Rule or Keyword.Rewrite or Keyword.Theorem }:
                NoteRule(name, statement, scope);
                break;
            case not BrokenStatement { Keyword: Keyword.Import or Keyword.Show }:
                NoteTerm(name, scope);
                break;
        }

        NoteParameters(source, (statement as LetStatement)?.Parameters ?? (statement as RuleStatement)?.Parameters ?? []);
    }

    private static IEnumerable<Token> RelationsOf(Statement statement) => statement switch
    {
        RuleStatement rule => [rule.Claim.Operator],
        RewriteStatement rewrite => rewrite.Steps.Select(step => step.Relation),
        _ => [],
    };

    private void NoteImport(SourceFile source, ImportStatement import, Scope scope)
    {
        foreach (Origin bound in import.Bindings.Select(binding => new Origin(source, binding.Name)))
            index.Mentions.Add(new Mention(bound, NameKind.Term, bound));
        index.Mentions.Add(new Mention(new Origin(source, import.Name), NameKind.Module, null));
        if (source != document)
            return;
        foreach (string name in scope.Terms.Keys)
            OfferTerm(name, import.Name, scope);
        foreach (string name in scope.Rules.Keys)
            OfferRule(name, import.Name, scope);
    }

    private void NoteRule(Origin name, Statement statement, Scope scope)
    {
        index.Mentions.Add(new Mention(name, NameKind.Rule, name));
        if (name.Source != document || !scope.Rules.TryGetValue(document[name.Range], out (Origin Origin, RuleDefinition? Rule) entry))
            return;
        OfferRule(document[name.Range], name.Range, scope);
        if (entry.Origin != name || entry.Rule is null)
            return;
        foreach (TextRange token in RelationsOf(statement).Select(relation => relation.Range).Prepend(name.Range))
            index.Topics[token] = new Topic.Rule(entry.Rule);
    }

    private void NoteTerm(Origin name, Scope scope)
    {
        string text = name.Source[name.Range];
        if (!scope.Terms.TryGetValue(text, out TermDefinition? definition))
            return;
        index.Mentions.Add(new Mention(name, NameKind.Term, definition.Origin));
        Describe(name, new Topic.Term(definition));
        if (name.Source != document)
            return;
        OfferTerm(text, name.Range, scope);
        OfferRule(text + "_def", name.Range, scope);
    }

    /// <summary>A width that is not declared is defined where it is first used.</summary>
    private void NoteParameters(SourceFile source, IReadOnlyList<ParameterSyntax> declared)
    {
        var definitions = new Dictionary<string, Origin>();
        foreach (TextRange range in declared.Select(each => each.Name).Concat(parameterUses.Select(use => use.Range)))
        {
            var at = new Origin(source, range);
            definitions.TryAdd(source[range], at);
            bool isUndeclared = !declared.Any(parameter => source[parameter.Name] == source[range]);
            index.Mentions.Add(new Mention(at, NameKind.Parameter, definitions[source[range]]) { IsUndeclaredWidth = isUndeclared });
        }

        foreach ((TextRange range, Parameter parameter) in parameterUses)
        {
            Describe(new Origin(source, range), new Topic.Variable(parameter));
            Describe(definitions[parameter.Name], new Topic.Variable(parameter));
        }

        parameterUses.Clear();
    }

    private void OfferTerm(string name, TextRange definedBy, Scope scope)
    {
        TermDefinition term = scope.Terms[name];
        if (offered.Add((name, NameKind.Term, term.Origin)))
            index.Offers.Add(new Offer(name, NameKind.Term, definedBy.End, new Topic.Term(term)));
    }

    private void OfferRule(string name, TextRange definedBy, Scope scope)
    {
        bool isDefined = scope.Rules.TryGetValue(name, out (Origin Origin, RuleDefinition? Rule) entry);
        if (isDefined && offered.Add((name, NameKind.Rule, entry.Origin)))
            index.Offers.Add(new Offer(name, NameKind.Rule, definedBy.End, entry.Rule is null ? null : new Topic.Rule(entry.Rule)));
    }

    private void Describe(Origin token, Topic topic)
    {
        if (token.Source == document)
            index.Topics[token.Range] = topic;
    }
}
