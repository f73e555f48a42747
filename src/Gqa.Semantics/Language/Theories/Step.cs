namespace Gqa.Language;

/// <summary>A rule as a step cites it. The arguments are null when they are left to be inferred.</summary>
internal sealed record RuleUse(RuleDefinition Rule, bool Reversed, Value[]? Arguments);

/// <summary>
/// One step of a <c>rewrite</c>, which stands at its <c>=</c> or <c>&lt;=</c>.
/// The reason is the text after <c>by</c>, or empty.
/// </summary>
internal sealed record Step(
    Origin Origin,
    Diagram From,
    Diagram To,
    bool IsInequality,
    Tactic Tactic,
    IReadOnlyList<RuleUse> Rules,
    SimplifyFlags Flags,
    string Reason)
{
    /// <summary>That of its <c>rewrite</c>; null for a step that no file states.</summary>
    public Provenance? Provenance { get; init; }
}
