using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>
/// Whether a rule's <c>where</c> admits some arguments. A hypothesis between diagrams counts only where it is seen to hold.
/// </summary>
internal static class WhereClause
{
    /// <summary>An alternative that holds, if possible one without hypotheses; or null.</summary>
    public static Alternative? Admitting(RuleDefinition rule, Value[] arguments) => rule.Alternatives
        .Where(alternative => alternative.ConditionsHold(arguments))
        .OrderBy(alternative => alternative.Hypotheses.Count)
        .FirstOrDefault(alternative => alternative.Hypotheses.All(hypothesis => Fault(hypothesis, arguments) is null));

    /// <summary>Why no alternative holds, to follow the name of the instance in a sentence.</summary>
    public static string Unmet(RuleDefinition rule, Value[] arguments)
    {
        if (rule.Alternatives.FirstOrDefault(alternative => alternative.ConditionsHold(arguments)) is { } open)
        {
            Hypothesis unmet = open.Hypotheses.First(hypothesis => Fault(hypothesis, arguments) is not null);
            return $"needs the hypothesis {unmet.Text}, which {Fault(unmet, arguments)}";
        }

        IEnumerable<Condition> failing = rule.Alternatives.Select(each => each.Conditions.First(condition => !condition.Holds(arguments)));
        return $"does not meet the rule's condition {string.Join(" or ", failing.Select(condition => condition.Text))}";
    }

    /// <summary>Null when the hypothesis holds in QuadRel, whatever its boxes stand for.</summary>
    private static string? Fault(Hypothesis hypothesis, Value[] arguments)
    {
        try
        {
            Diagram left = hypothesis.Left.Evaluate(arguments).Diagram, right = hypothesis.Right.Evaluate(arguments).Diagram;
            if (left.Usage.HasBox || right.Usage.HasBox)
                return WiredAlike(left, right) ? null : "has a box without a meaning, and sides that are wired differently";
            QuadRel first = QuadRel.Of(left), second = QuadRel.Of(right);
            bool holds = hypothesis.IsInequality ? first.IsBelow(second) : first.Equals(second);
            return holds ? null : "is false in quadrel";
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException)
        {
            return "is undefined";
        }
    }

    private static bool WiredAlike(Diagram left, Diagram right) =>
        Reading.Both(unfoldsDefinitions: true).Any(reading => GraphMatch.Isomorphic(reading.Read(left), reading.Read(right)));
}
