namespace Gqa.Analyzers.Values;

/// <summary>What a member does, in terms of its parameters.</summary>
/// <param name="Result">What it returns.</param>
/// <param name="Demands">What its arguments must satisfy on every call.</param>
/// <param name="IsComplete">Whether running its code on known widths would show no more.</param>
internal sealed record Summary(Fact? Result, IReadOnlyList<Demand> Demands, bool IsComplete)
{
    public UnseenChanges UnseenChanges { get; init; }
}

/// <summary>Whether code changes state that is not followed, such as a static field. Each says more than the one before.</summary>
internal enum UnseenChanges
{
    None,
    Possible,
    Certain,
}
