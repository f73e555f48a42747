namespace Gqa.Language;

// The 'where' clause of a rule.
internal sealed partial class StatementBinder
{
    /// <summary>A comparison with a mistake is left out. The result is whole if it has as many as the text.</summary>
    private Alternative BindAlternative(ExpressionBinder binder, IReadOnlyList<ComparisonSyntax> comparisons)
    {
        var conditions = new List<Condition?>();
        var hypotheses = new List<Hypothesis?>();
        foreach (ComparisonSyntax comparison in comparisons)
        {
            Template? left = binder.Bind(comparison.Left), right = binder.Bind(comparison.Right);
            if (left is null || right is null)
                continue;
            Sort[] sorts = [left.Sort, right.Sort];
            bool comparesAngles = sorts.Contains(Sort.Angle) || sorts.Contains(Sort.PiMultiple);
            if (sorts.Contains(Sort.Diagram))
                hypotheses.Add(BindHypothesis(binder, comparison));
            else
                conditions.Add(BindCondition(binder, comparison, comparesAngles ? Sort.Angle : Sort.Number));
        }

        return new Alternative([.. conditions.OfType<Condition>()], [.. hypotheses.OfType<Hypothesis>()]);
    }

    private Condition? BindCondition(ExpressionBinder binder, ComparisonSyntax comparison, Sort sort)
    {
        Comparison relation = comparison.Operator.Kind.ToComparison();
        if (sort == Sort.Angle && relation is not (Comparison.Equal or Comparison.NotEqual))
        {
            Fail(comparison.Operator.Range, "Angles are rotations, and have no order. Compare their cos or sin.");
            return null;
        }

        Template? left = binder.Bind(comparison.Left, sort), right = binder.Bind(comparison.Right, sort);
        return left is null || right is null ? null : new Condition(left, relation, right, TextOf(comparison));
    }

    private Hypothesis? BindHypothesis(ExpressionBinder binder, ComparisonSyntax comparison)
    {
        Template? left = binder.Bind(comparison.Left, Sort.Diagram), right = binder.Bind(comparison.Right, Sort.Diagram);
        if (left is null || right is null)
            return null;
        CheckSameArity(left, right, comparison.Operator);
        switch (comparison.Operator.Kind)
        {
            case TokenKind.Equal:
                return new Hypothesis(left, right, IsInequality: false, TextOf(comparison));
            case TokenKind.LessOrEqual:
                return new Hypothesis(left, right, IsInequality: true, TextOf(comparison));
            case TokenKind.GreaterOrEqual:
                return new Hypothesis(right, left, IsInequality: true, TextOf(comparison));
            default:
                Fail(comparison.Operator.Range, "This compares only numbers. Relate diagrams with '=' or '<='.");
                return null;
        }
    }

    private string TextOf(ComparisonSyntax comparison) => source.Quote(comparison.Left.Range.Through(comparison.Right.Range));
}
