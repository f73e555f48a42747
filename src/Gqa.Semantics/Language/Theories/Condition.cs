namespace Gqa.Language;

/// <summary>One comparison of a <c>where</c> clause, between numbers or between angles. Angles have no order.</summary>
internal sealed record Condition(Template Left, Comparison Comparison, Template Right, string Text)
{
    public bool Holds(Value[] arguments)
    {
        Value left = Left.Evaluate(arguments);
        Value right = Right.Evaluate(arguments);
        return Comparison switch
        {
            Comparison.Equal => left.Equals(right),
            Comparison.NotEqual => !left.Equals(right),
            Comparison.Less => left.Number < right.Number,
            Comparison.LessOrEqual => left.Number <= right.Number,
            Comparison.Greater => left.Number > right.Number,
            Comparison.GreaterOrEqual => left.Number >= right.Number,
            _ => throw new InvalidOperationException($"{Comparison} is no comparison."),
        };
    }
}
