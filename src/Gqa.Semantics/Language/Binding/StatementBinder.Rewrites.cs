namespace Gqa.Language;

// The statement 'rewrite'.
internal sealed partial class StatementBinder
{
    private RuleDefinition? BindRewrite(RewriteStatement statement)
    {
        int before = errors.Count;
        ExpressionBinder binder = Binder([]);
        Template? first = binder.Bind(statement.Start, Sort.Diagram), previous = first, reference = first;
        var steps = new List<Step>();
        foreach (StepSyntax step in statement.Steps)
        {
            Template? term = binder.Bind(step.Term, Sort.Diagram);
            CheckSameArity(reference, term, step.Relation);
            List<RuleUse?> uses = [.. step.Rules.Select(use => BindRuleUse(binder, use))];
            if (step.Tactic == Tactic.Simplify && !step.Flags.HasFlag(SimplifyFlags.NoDefinitions))
                uses.AddRange(StatedDefinitions());
            if (previous?.ConstantDiagram is { } from && term?.ConstantDiagram is { } to && !uses.Contains(null))
            {
                bool isInequality = step.Relation.Kind == TokenKind.LessOrEqual;
                RuleUse[] rules = [.. uses.OfType<RuleUse>()];
                steps.Add(new Step(At(step.Relation.Range), from, to, isInequality, step.Tactic, rules, step.Flags, ReasonOf(step)));
            }

            reference ??= term;
            previous = term;
        }

        if (steps.Count < statement.Steps.Count || errors.Count > before)
            return null;
        Provenance provenance = NewProvenance();
        return new RuleDefinition(prefix + source[statement.Name], At(statement.Name), RuleKind.Derived, first!, previous!)
        {
            Provenance = provenance,
            Steps = [.. steps.Select(step => step with { Provenance = provenance })],
            IsInequality = steps.Exists(step => step.IsInequality),
        };
    }

    /// <summary>The text after <c>by</c>, on one line.</summary>
    private string ReasonOf(StepSyntax step) =>
        step.Reason is { } range ? string.Join(" ", source[range].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) : "";

    /// <summary>
    /// As in Chyp, <c>simp</c> takes every equation named <c>…_def</c> for a definition.
    /// It unfolds the boxes of <c>def</c> without a rule.
    /// </summary>
    private IEnumerable<RuleUse> StatedDefinitions() => Scope.Rules.Values.Select(entry => entry.Rule).OfType<RuleDefinition>()
        .Where(rule => rule.Name.EndsWith("_def", StringComparison.Ordinal))
        .Where(rule => rule is { Kind: not RuleKind.Definition, IsInequality: false, Parameters.Count: 0 })
        .Select(rule => new RuleUse(rule, false, []));

    private RuleUse? BindRuleUse(ExpressionBinder binder, RuleUseSyntax use)
    {
        if (FindRule(use.Name) is not { } rule)
            return null;
        if (use.Arguments is null)
            return new RuleUse(rule, use.Reversed, rule.Parameters.Count == 0 ? [] : null);
        Template[] arguments = [.. use.Arguments.Select(argument => binder.Bind(argument)).OfType<Template>()];
        if (arguments.Length < use.Arguments.Count)
            return null;
        if (binder.CheckArguments(source[use.Name], use.Name, rule.Parameters, [.. arguments.Select(Operand.Of)]) is not { } operands)
            return null;
        return new RuleUse(rule, use.Reversed, [.. operands.Select((operand, i) => ArgumentFor(rule.Parameters[i], operand))]);
    }

    private static Value ArgumentFor(Parameter parameter, Operand argument)
    {
        Value value = argument.Constant ?? throw new InvalidOperationException("A rewrite has no parameters, so its terms are constant.");
        return parameter.Sort == Sort.Angle ? value.ToAngle() : value;
    }

    private RuleDefinition? FindRule(TextRange name)
    {
        if (Scope.Rules.TryGetValue(source[name], out (Origin Origin, RuleDefinition? Rule) entry))
        {
            theory.Listener?.RuleCited(At(name), entry.Origin, entry.Rule);
            return entry.Rule;
        }

        if (Scope.IsIncomplete)
            return null;
        int labelled = AxiomTable.Entries.TakeWhile(axiom => axiom.Label != source.Verbatim(name)).Count();
        bool isLabel = labelled < AxiomTable.Entries.Count;
        bool hasAxioms = Scope.Rules.Values.Any(known => known.Rule is { Kind: RuleKind.Axiom });
        if (isLabel && hasAxioms)
        {
            RuleDefinition axiom = TheoryBinder.AxiomRules[labelled];
            theory.Listener?.RuleCited(At(name), axiom.Origin, axiom);
            return axiom;
        }

        if (isLabel || AxiomTable.Entries.Any(axiom => axiom.Name == source[name]))
        {
            string problem = $"Unknown rule '{source[name]}'. It is one of the built-in axioms: put 'import gqa' above.";
            var import = new TextFix(new TextRange(start ?? 0, start ?? 0), "import gqa\n");
            errors.Add(new TextError(source, name, ErrorIds.InvalidText, problem) { Fix = import });
            return null;
        }

        IEnumerable<string> labels = hasAxioms ? AxiomTable.Entries.Select(axiom => axiom.Label) : [];
        bool isCalled = name.End < source.Text.Length && source.Text[name.End] == '(';
        string[] tactics = isCalled ? ["affine", "simp"] : ["affine()", "refl"];
        IEnumerable<string> citable = Scope.Rules.Keys.Concat([.. tactics, .. labels]);
        errors.AddUnknown(source, name, "rule", citable, "State it above with 'rule', or derive it with 'rewrite'.");
        return null;
    }
}
