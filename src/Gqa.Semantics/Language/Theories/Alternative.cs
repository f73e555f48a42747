namespace Gqa.Language;

/// <summary>One list of a <c>where</c> clause, all of which must hold. A rule applies where any of its alternatives does.</summary>
internal sealed record Alternative(IReadOnlyList<Condition> Conditions, IReadOnlyList<Hypothesis> Hypotheses)
{
    /// <summary>That of a rule without <c>where</c>.</summary>
    public static Alternative Always { get; } = new([], []);

    public bool IsEmpty => Conditions.Count + Hypotheses.Count == 0;

    /// <summary>Whether the conditions on numbers hold. One that is undefined does not. The hypotheses need a model.</summary>
    public bool ConditionsHold(Value[] arguments)
    {
        try
        {
            return Conditions.All(condition => condition.Holds(arguments));
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException)
        {
            return false;
        }
    }
}

/// <summary>An equation or inequality between diagrams in a <c>where</c> clause. It is read in the model being checked.</summary>
internal sealed record Hypothesis(Template Left, Template Right, bool IsInequality, string Text);
