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
        List<Condition?> conditions = [.. statement.Conditions.Select(comparison => BindCondition(binder, comparison))];
        bool inequality = statement.Claim.Operator.Kind == TokenKind.LessOrEqual;
        CheckSameArity(left, right, statement.Claim.Operator);
        ModelKinds models = ModelKinds.None;
        foreach (TextRange name in statement.Models)
            models |= BindModel(name, inequality, parameters, [left, right]);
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
        if (left is null || right is null || (left.Shape.Inputs == right.Shape.Inputs && left.Shape.Outputs == right.Shape.Outputs))
            return;
        string conflict = $"The left side is {left.Shape}, but the right side is {right.Shape}.";
        Fail(relation.Range, $"{conflict} Give both sides the same inputs and outputs.", ErrorIds.LawArity);
    }

    private Condition? BindCondition(ExpressionBinder binder, ComparisonSyntax comparison)
    {
        Template? left = binder.Bind(comparison.Left), right = binder.Bind(comparison.Right);
        if (left is null || right is null)
            return null;
        Sort sort = left.Sort is Sort.Angle or Sort.PiMultiple || right.Sort is Sort.Angle or Sort.PiMultiple ? Sort.Angle : Sort.Number;
        Comparison relation = comparison.Operator.Kind.ToComparison();
        if (sort == Sort.Angle && relation is not (Comparison.Equal or Comparison.NotEqual))
        {
            Fail(comparison.Operator.Range, "Angles are rotations, and have no order. Compare their cos or sin.");
            return null;
        }

        (left, right) = (binder.Bind(comparison.Left, sort), binder.Bind(comparison.Right, sort));
        if (left is null || right is null)
            return null;
        return new Condition(left, relation, right, source.Quote(comparison.Left.Range.Through(comparison.Right.Range)));
    }

    private ModelKinds BindModel(TextRange name, bool inequality, List<Parameter> parameters, Template?[] sides)
    {
        if (ModelInfo.Find(source[name]) is not { } model)
        {
            IEnumerable<string> names = ModelInfo.All.Select(known => known.Name);
            errors.AddUnknown(source, name, "model", names, "The models are gauss, gaussex, quadrel and affrel.");
            return ModelKinds.None;
        }

        Template[] known = [.. sides.OfType<Template>()];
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
        else if (inequality && !model.IsOrdered)
        {
            string problem = $"The model {model.Name} has no order, so it does not interpret '<='.";
            Fail(name, $"{problem} Name quadrel or affrel.", ErrorIds.OutsideModel);
        }

        return model.Kind;
    }
}
