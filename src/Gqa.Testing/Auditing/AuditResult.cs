using Gqa.Language;

namespace Gqa.Testing;

/// <summary>What an audit has shown about one rule.</summary>
public enum RuleStatus
{
    /// <summary>It has a derivation from the rules that are not redundant.</summary>
    Redundant,

    /// <summary>Another reading of the generators satisfies every other rule and breaks it, so it has no derivation from them.</summary>
    Independent,

    /// <summary>Neither was shown.</summary>
    Open,

    /// <summary>It is false, and the audit did not use it.</summary>
    Refuted,
}

/// <summary>Whether a rule follows from the others.</summary>
public sealed class AuditedRule
{
    internal AuditedRule(RuleDefinition rule, RuleStatus status, string evidence)
    {
        Rule = rule;
        Status = status;
        Evidence = evidence;
    }

    /// <summary>Its name.</summary>
    public string Name => Rule.Name;

    /// <summary>What was shown.</summary>
    public RuleStatus Status { get; }

    /// <summary>By its status: the <c>rewrite</c> statement, the reading, what was tried, or the counterexample.</summary>
    public string Evidence { get; }

    /// <summary>The steps of its derivation; none unless it is redundant.</summary>
    public IReadOnlyList<StepResult> Steps { get; internal init; } = [];

    internal RuleDefinition Rule { get; }
}

/// <summary>A true equation that was not derived from the rules and the missing equations before it.</summary>
public sealed class MissingEquation
{
    internal MissingEquation(Diagram left, Diagram right, string? reading)
    {
        Left = left;
        Right = right;
        Reading = reading;
    }

    /// <summary>The larger side.</summary>
    public Diagram Left { get; }

    /// <summary>The smaller side.</summary>
    public Diagram Right { get; }

    /// <summary>A reading that satisfies every rule and breaks it. Without one, it may have a derivation that the search missed.</summary>
    public string? Reading { get; }

    /// <summary>The equation as text.</summary>
    public override string ToString() => $"{Left} = {Right}";
}

/// <summary>Which rules of a theory follow from the others, and which true equations do not follow from them.</summary>
public sealed partial class AuditResult
{
    internal AuditResult(AuditOptions options, IReadOnlyList<Diagram> generators, IReadOnlyList<AuditedRule> rules, Auditing.Shortfall gaps)
    {
        Options = options;
        Generators = generators;
        Rules = rules;
        Shortfall = gaps;
    }

    /// <summary>Each axiom and stated rule, in order.</summary>
    public IReadOnlyList<AuditedRule> Rules { get; }

    /// <summary>The rules that can all be removed at once.</summary>
    public IReadOnlyList<AuditedRule> Redundant => With(RuleStatus.Redundant);

    /// <summary>The smallest first.</summary>
    public IReadOnlyList<MissingEquation> Missing => Shortfall.Missing;

    /// <summary>What the diagrams were built from.</summary>
    public IReadOnlyList<Diagram> Generators { get; }

    /// <summary>The size up to which every equation was tried. It is below the size that was asked for when the budget ran out.</summary>
    public int SizeReached => Shortfall.SizeReached;

    /// <summary>Whether it reached its size, and found no rule redundant or refuted and no equation missing.</summary>
    public bool Passed => !HasFindings && IsComplete;

    internal bool HasFindings => Missing.Count > 0 || Rules.Any(rule => rule.Status is RuleStatus.Redundant or RuleStatus.Refuted);

    internal bool IsComplete => SizeReached == Options.Size;

    internal AuditOptions Options { get; }

    internal Auditing.Shortfall Shortfall { get; }

    internal IReadOnlyList<AuditedRule> With(RuleStatus status) => [.. Rules.Where(rule => rule.Status == status)];
}
