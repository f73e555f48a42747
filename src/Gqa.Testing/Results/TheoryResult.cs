namespace Gqa.Testing;

/// <summary>The verdicts on the laws and derivations of a theory.</summary>
public sealed partial class TheoryResult
{
    internal TheoryResult(CheckOptions options, IReadOnlyList<LawResult> laws, IReadOnlyList<DerivationResult> derivations)
    {
        Options = options;
        Laws = laws;
        Derivations = derivations;
    }

    /// <summary>The options that give this result again.</summary>
    public CheckOptions Options { get; }

    /// <summary>The result of each law, in order.</summary>
    public IReadOnlyList<LawResult> Laws { get; }

    /// <summary>The result of each <c>rewrite</c>, in order.</summary>
    public IReadOnlyList<DerivationResult> Derivations { get; }

    /// <summary>The laws that did not pass, apart from those that the models do not interpret.</summary>
    public IReadOnlyList<LawResult> Failures => [.. Laws.Where(law => !law.Passed && law.Verdict != Verdict.Undefined)];

    /// <summary>Whether there are no <see cref="Failures"/>, and every derivation passed.</summary>
    public bool Passed => Failures.Count == 0 && Derivations.All(derivation => derivation.Passed);

    /// <summary>Whether something is known to be wrong, and not merely unsettled.</summary>
    internal bool IsRefuted => Laws.Any(law => law.Verdict == Verdict.Refuted) || Derivations.Any(derivation => derivation.HasWrongStep);
}
