using Gqa.Syntax;

namespace Gqa.Language;

// The statements 'rule' and 'rewrite'.
internal sealed partial class StatementBinder
{
    private RuleDefinition? BindRule(RuleStatement statement)
    {
        int before = errors.Count;
        List<Parameter> parameters = BindParameters(statement.Parameters);
        ExpressionBinder binder = Binder(parameters);
        Template? left = binder.Bind(statement.Claim.Left, Sort.Diagram), right = binder.Bind(statement.Claim.Right, Sort.Diagram);
        List<Condition?> conditions = [.. statement.Conditions.Select(comparison => BindCondition(binder, comparison))];
        bool inequality = statement.Claim.Operator.Kind == TokenKind.LessOrEqual;
        CheckSameArity(left, right, statement.Claim.Operator);
        ModelKinds models = statement.Models.Aggregate(ModelKinds.None, (set, name) => set | BindModel(name, inequality, parameters, [left, right]));
        if (left is null || right is null || conditions.Contains(null) || errors.Count > before)
            return null;
        return new RuleDefinition(prefix + source[statement.Name], At(statement.Name), StatedKind, left, right)
        {
            Provenance = NewProvenance(),
            IsInequality = inequality,
            Parameters = parameters,
            Conditions = [.. conditions.OfType<Condition>()],
            NamedModels = statement.Models.Count > 0 ? models : null,
        };
    }

    private void CheckSameArity(Template? left, Template? right, Token relation)
    {
        if (left is not null && right is not null && (left.Shape.Inputs != right.Shape.Inputs || left.Shape.Outputs != right.Shape.Outputs))
            Fail(relation.Range, $"The left side is {left.Shape}, but the right side is {right.Shape}. Give both sides the same inputs and outputs.", ErrorIds.LawArity);
    }

    private Condition? BindCondition(ExpressionBinder binder, ComparisonSyntax comparison)
    {
        Template? left = binder.Bind(comparison.Left), right = binder.Bind(comparison.Right);
        if (left is null || right is null)
            return null;
        Sort sort = left.Sort is Sort.Angle or Sort.PiMultiple || right.Sort is Sort.Angle or Sort.PiMultiple ? Sort.Angle : Sort.Number;
        if (sort == Sort.Angle && comparison.Operator.Kind is not (TokenKind.Equal or TokenKind.NotEqual))
        {
            Fail(comparison.Operator.Range, "Angles are rotations, and have no order. Compare their cos or sin.");
            return null;
        }

        (left, right) = (binder.Bind(comparison.Left, sort), binder.Bind(comparison.Right, sort));
        return left is null || right is null ? null : new Condition(left, comparison.Operator.Kind, right, source.Quote(comparison.Left.Range.Through(comparison.Right.Range)));
    }

    private ModelKinds BindModel(TextRange name, bool inequality, List<Parameter> parameters, Template?[] sides)
    {
        if (ModelInfo.Find(source[name]) is not { } model)
        {
            errors.AddUnknown(source, name, "model", ModelInfo.All.Select(known => known.Name), "The models are gauss, gaussex, quadrel and affrel.");
            return ModelKinds.None;
        }

        Template[] known = [.. sides.OfType<Template>()];
        if (known.Any(side => side.Shape.Usage.HasBox))
        {
            Fail(name, $"The model {model.Name} does not interpret the boxes of this rule. Remove 'in', or bind the boxes to diagrams.", ErrorIds.OutsideModel);
        }
        else if (known.FirstOrDefault(side => side.Shape.UsageWith(parameters).Fragment > model.Fragment) is { } outside)
        {
            string fragment = ModelInfo.NameOf(outside.Shape.UsageWith(parameters).Fragment);
            Fail(outside.Widest, $"The model {model.Name} does not interpret '{source.Quote(outside.Widest)}', which is {fragment}. Take {model.Name} out of 'in', or stay in the {ModelInfo.NameOf(model.Fragment)} fragment.", ErrorIds.OutsideModel);
        }
        else if (inequality && !model.IsOrdered)
        {
            Fail(name, $"The model {model.Name} has no order, so it does not interpret '<='. Name quadrel or affrel.", ErrorIds.OutsideModel);
        }

        return model.Kind;
    }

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
            if (step.Tactic == Tactic.Simplify && !step.Flags.Contains("nodefs"))
                uses.AddRange(StatedDefinitions());
            if (previous?.Constant is Diagram from && term?.Constant is Diagram to && !uses.Contains(null))
            {
                string reason = step.Reason is { } range ? string.Join(" ", source[range].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) : "";
                steps.Add(new Step(At(step.Relation.Range), from, to, step.Relation.Kind == TokenKind.LessOrEqual, step.Tactic, [.. uses.OfType<RuleUse>()], step.Flags, reason));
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

    /// <summary>As in Chyp, <c>simp</c> takes every equation named <c>…_def</c> for a definition. It unfolds the boxes of <c>def</c> without a rule.</summary>
    private IEnumerable<RuleUse> StatedDefinitions() => Scope.Rules.Values.Select(entry => entry.Rule).OfType<RuleDefinition>()
        .Where(rule => rule.Name.EndsWith("_def", StringComparison.Ordinal) && rule is { Kind: not RuleKind.Definition, IsInequality: false, Parameters.Count: 0 })
        .Select(rule => new RuleUse(rule, false, []));

    private RuleUse? BindRuleUse(ExpressionBinder binder, RuleUseSyntax use)
    {
        if (FindRule(use.Name) is not { } rule)
            return null;
        if (use.Arguments is null)
            return new RuleUse(rule, use.Reversed, rule.Parameters.Count == 0 ? [] : null);
        Template[] arguments = [.. use.Arguments.Select(argument => binder.Bind(argument)).OfType<Template>()];
        Operand[] operands = [.. arguments.Select(argument => new Operand(argument.Sort, argument.Range) { Constant = argument.Constant, Shape = argument.Shape, AsWidth = argument.AsWidth })];
        if (arguments.Length < use.Arguments.Count || !binder.CheckArguments(source[use.Name], use.Name, rule.Parameters, operands))
            return null;
        return new RuleUse(rule, use.Reversed, [.. arguments.Select((argument, i) => rule.Parameters[i].Sort == Sort.Angle ? Builtins.AsAngle(argument.Constant!) : argument.Constant!)]);
    }

    private RuleDefinition? FindRule(TextRange name)
    {
        if (Scope.Rules.TryGetValue(source[name], out (Origin Origin, RuleDefinition? Rule) entry))
            return entry.Rule;
        if (Scope.IsIncomplete)
            return null;
        if (AxiomTable.Entries.Any(axiom => axiom.Name == source[name]))
            Fail(name, $"Unknown rule '{source[name]}'. It is one of the built-in axioms: put 'import gqa' above.");
        else
            errors.AddUnknown(source, name, "rule", Scope.Rules.Keys.Concat(["affine()", "refl"]), "State it above with 'rule', or derive it with 'rewrite'.");
        return null;
    }
}
