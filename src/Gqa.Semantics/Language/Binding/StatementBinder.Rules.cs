using Gqa.Syntax;

namespace Gqa.Language;

// The statement 'rule'.
internal sealed partial class StatementBinder
{
    private RuleDefinition? BindRule(RuleStatement statement)
    {
        int before = errors.Count;
        List<Parameter> parameters = BindParameters(statement.Parameters);
        ExpressionBinder binder = Binder(parameters);
        Template? left = binder.Bind(statement.Claim.Left, Sort.Diagram), right = binder.Bind(statement.Claim.Right, Sort.Diagram);
        Alternative[] alternatives = [.. statement.Alternatives.Select(comparisons => BindAlternative(binder, comparisons))];
        bool inequality = statement.Claim.Operator.Kind == TokenKind.LessOrEqual;
        CheckSameArity(left, right, statement.Claim.Operator);

        Hypothesis[] hypotheses = [.. alternatives.SelectMany(alternative => alternative.Hypotheses)];
        Template?[] terms = [left, right, .. hypotheses.SelectMany(hypothesis => new[] { hypothesis.Left, hypothesis.Right })];
        string? ordered = inequality ? "<=" : hypotheses.FirstOrDefault(hypothesis => hypothesis.IsInequality)?.Text;
        ModelKinds models = ModelKinds.None;
        foreach (TextRange name in statement.Models)
            models |= BindModel(name, ordered, parameters, terms);

        int comparisonsBound = hypotheses.Length + alternatives.Sum(alternative => alternative.Conditions.Count);
        bool isWhereWhole = comparisonsBound == statement.Alternatives.Sum(comparisons => comparisons.Count);
        if (left is null || right is null || !isWhereWhole || errors.Count > before)
            return null;
        return new RuleDefinition(prefix + source[statement.Name], At(statement.Name), StatedKind, left, right)
        {
            Provenance = NewProvenance(),
            IsInequality = inequality,
            Parameters = parameters,
            Alternatives = alternatives.Length > 0 ? alternatives : [Alternative.Always],
            NamedModels = statement.Models.Count > 0 ? models : null,
        };
    }

    private void CheckSameArity(Template? left, Template? right, Token relation)
    {
        if (left is null || right is null || left.Shape.HasArityOf(right.Shape))
            return;
        string conflict = $"The left side is {left.Shape}, but the right side is {right.Shape}.";
        TextFix? bundle = AsBundle(right, left.Shape) ?? AsBundle(left, right.Shape);
        string remedy = bundle is null
            ? "Give both sides the same inputs and outputs."
            : $"For bundles of wires, write {bundle.Replacement}.";
        errors.Add(new TextError(source, relation.Range, ErrorIds.LawArity, $"{conflict} {remedy}") { Fix = bundle });
    }

    /// <summary>A side that is a lone generator, on the bundles that give it an arity with unknowns in it.</summary>
    private TextFix? AsBundle(Template side, Shape wanted)
    {
        string name = source[side.Range];
        if (side.ConstantDiagram is not { } own || !Builtins.Diagrams.ContainsKey(name) || Scope.Terms.ContainsKey(name))
            return null;
        if ((wanted.Inputs + wanted.Outputs).DividedBy(own.Inputs + own.Outputs) is not { IsConstant: false } count)
            return null;
        bool fits = count * own.Inputs == wanted.Inputs && count * own.Outputs == wanted.Outputs;
        return fits ? new TextFix(side.Range, $"{name}({count})") : null;
    }

    /// <summary>The terms are those of the claim and the hypotheses. The inequality is the text of one of those, if any.</summary>
    private ModelKinds BindModel(TextRange name, string? inequality, List<Parameter> parameters, Template?[] terms)
    {
        if (ModelInfo.Find(source[name]) is not { } model)
        {
            IEnumerable<string> names = ModelInfo.All.Select(known => known.Name);
            errors.AddUnknown(source, name, "model", names, "The models are gauss, gaussex, quadrel and affrel.");
            return ModelKinds.None;
        }

        Template[] known = [.. terms.OfType<Template>()];
        if (known.Any(side => side.Shape.Usage.HasBox))
        {
            string problem = $"The model {model.Name} does not interpret the boxes of this rule.";
            Fail(name, $"{problem} Remove 'in', or bind the boxes to diagrams.", ErrorIds.OutsideModel);
        }
        else if (known.FirstOrDefault(side => side.Shape.UsageWith(parameters).Fragment > model.Fragment) is { } outside)
        {
            string fragment = ModelInfo.NameOf(outside.Shape.UsageWith(parameters).Fragment);
            string problem = $"The model {model.Name} does not interpret '{source.Quote(outside.Widest)}', which is {fragment}.";
            string remedy = $"Take {model.Name} out of 'in', or stay in the {ModelInfo.NameOf(model.Fragment)} fragment.";
            Fail(outside.Widest, $"{problem} {remedy}", ErrorIds.OutsideModel);
        }
        else if (inequality is not null && !model.IsOrdered)
        {
            string problem = $"The model {model.Name} has no order, so it does not interpret '{inequality}'.";
            Fail(name, $"{problem} Name quadrel or affrel.", ErrorIds.OutsideModel);
        }

        return model.Kind;
    }
}
