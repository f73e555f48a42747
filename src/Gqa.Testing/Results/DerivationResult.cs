namespace Gqa.Testing;

/// <summary>Whether a <c>rewrite</c> follows from the rules that it cites.</summary>
public sealed class DerivationResult
{
    internal DerivationResult(string name, string file, int line, IReadOnlyList<StepResult> steps)
    {
        Name = name;
        File = file;
        Line = line;
        Steps = steps;
    }

    /// <summary>Its name, with the name spaces of its imports.</summary>
    public string Name { get; }

    /// <summary>The file that states it.</summary>
    public string File { get; }

    /// <summary>The line of its name.</summary>
    public int Line { get; }

    /// <summary>Its steps, in order.</summary>
    public IReadOnlyList<StepResult> Steps { get; }

    /// <summary>Whether every step holds.</summary>
    public bool IsValid => Steps.All(step => step.IsValid);

    /// <summary>The merely tested rules that it rests on, also through the derivations that it cites.</summary>
    public IReadOnlyList<string> TestedRules => [.. Steps.SelectMany(step => step.TestedRules).Distinct()];

    /// <summary>Whether a gate lets it through: it is valid, and rests on no tested rule if a proof is required.</summary>
    public bool Passed => IsValid && !(RequiresProof && TestedRules.Count > 0);

    internal bool RequiresProof { get; init; }

    internal bool HasWrongStep => Steps.Any(step => !step.IsValid && !step.IsUndecided);
}

/// <summary>Whether one step of a <c>rewrite</c> holds for the reason given.</summary>
public sealed class StepResult
{
    internal StepResult(Language.Step step, string? problem = null, bool undecided = false)
    {
        Step = step;
        Problem = problem;
        IsUndecided = undecided;
    }

    /// <summary>The line of its <c>=</c>.</summary>
    public int Line => Step.Origin.Line;

    /// <summary>The term before it.</summary>
    public Diagram From => Step.From;

    /// <summary>The term after it.</summary>
    public Diagram To => Step.To;

    /// <summary>The text after <c>by</c>, or an empty string.</summary>
    public string Reason => Step.Reason;

    /// <summary>Whether it holds.</summary>
    public bool IsValid => Problem is null;

    /// <summary>Whether the checker stopped at a limit, so that the step is neither accepted nor known to be wrong.</summary>
    public bool IsUndecided { get; }

    /// <summary>
    /// Why it is not accepted, what its rule could have produced, and whether it is true in the models; a sentence a line. Null
    /// when it holds.
    /// </summary>
    public string? Problem { get; }

    /// <summary>When it holds, the merely tested rules that it rests on, also through the derivations that it cites.</summary>
    public IReadOnlyList<string> TestedRules { get; internal init; } = [];

    internal Language.Step Step { get; }

    /// <summary>For a wrong step, text after <c>by</c> with which the checker accepts it, if one was found.</summary>
    internal string? FittingReason { get; init; }
}
