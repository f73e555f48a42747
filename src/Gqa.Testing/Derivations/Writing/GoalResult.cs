namespace Gqa.Testing;

/// <summary>What came of the search for one derivation.</summary>
public enum GoalStatus
{
    /// <summary>It has a derivation, which the checker has accepted.</summary>
    Derived,

    /// <summary>No derivation was found. That does not show that there is none.</summary>
    NotDerived,

    /// <summary>It is false, so none was sought.</summary>
    Refuted,
}

/// <summary>The derivation of one rule from a theory, or why there is none.</summary>
public sealed class GoalResult
{
    internal GoalResult(string name, GoalStatus status, string text)
    {
        Name = name;
        Status = status;
        Text = text;
    }

    /// <summary>The rule's name.</summary>
    public string Name { get; }

    /// <summary>Whether it was derived.</summary>
    public GoalStatus Status { get; }

    /// <summary>The steps of its derivation; none unless it was derived.</summary>
    public IReadOnlyList<StepResult> Steps { get; internal init; } = [];

    /// <summary>When it is refuted, the instance that fails.</summary>
    public Counterexample? Counterexample => Check?.Counterexample;

    /// <summary>When it is refuted, its check as a law.</summary>
    internal LawResult? Check { get; init; }

    internal Language.Origin? Origin { get; init; }

    private string Text { get; }

    /// <summary>
    /// A theory file that stands alone and ends in its derivation; or else why it has none, and how far the search looked.
    /// </summary>
    public override string ToString() => Text;
}

/// <summary>The derivations of the rules of one theory from another.</summary>
public sealed class DerivedTheory
{
    internal DerivedTheory(IReadOnlyList<GoalResult> goals, IReadOnlyList<LawResult> unusedRules, string text)
    {
        Goals = goals;
        UnusedRules = unusedRules;
        Text = text;
    }

    /// <summary>One result for each rule that was to be derived, in order.</summary>
    public IReadOnlyList<GoalResult> Goals { get; }

    /// <summary>The rules that the search did not use, because they are refuted or undecided.</summary>
    public IReadOnlyList<LawResult> UnusedRules { get; }

    /// <summary>Whether every goal was derived.</summary>
    public bool Passed => Goals.All(goal => goal.Status == GoalStatus.Derived);

    private string Text { get; }

    /// <summary>A theory file that stands alone, with a <c>rewrite</c> for each derived goal and a comment for each other.</summary>
    public override string ToString() => Text;
}
