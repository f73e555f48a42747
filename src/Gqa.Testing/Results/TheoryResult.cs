using Gqa.Testing.Reports;

namespace Gqa.Testing;

/// <summary>The verdicts on the laws and derivations of a theory.</summary>
public sealed class TheoryResult
{
    internal TheoryResult(CheckOptions options, IReadOnlyList<LawResult> laws, IReadOnlyList<DerivationResult> derivations) => (Options, Laws, Derivations) = (options, laws, derivations);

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
    internal bool IsRefuted => Laws.Any(law => law.Verdict == Verdict.Refuted) || Derivations.Any(derivation => Findings.Of(derivation).Level == Level.Failure);

    /// <summary>Throws unless the theory passed.</summary>
    /// <exception cref="LawException">It did not.</exception>
    public TheoryResult Assert() => Passed ? this : throw new LawException(ToString(), this);

    /// <summary>The JSON that <c>gqa check --json</c> prints.</summary>
    public string ToJson() => JsonReport.Of(this);

    /// <summary>The report as one self-contained HTML page, with pictures.</summary>
    public string ToHtml(CancellationToken cancellation = default) => HtmlReport.Of(this, cancellation);

    /// <summary>The report as JUnit XML, with a test case for each law and derivation.</summary>
    public string ToJUnit() => JUnitReport.Of(this);

    /// <summary>The report as SARIF 2.1.0, with a result for each failure.</summary>
    public string ToSarif() => SarifReport.Of(this);

    /// <summary>The failures and a summary line.</summary>
    public override string ToString() => string.Join("\n\n", Findings.Of(this).Where(each => each.Level != Level.Pass).Select(each => each.ToString()).Append(TextReport.Summary(this)));
}

/// <summary>A law or a theory did not pass. The message has the counterexamples, and says how to replay the check.</summary>
public sealed class LawException : Exception
{
    internal LawException(string findings, TheoryResult result)
        : base(FormattableString.Invariant($"{findings}\nTo replay, check with new CheckOptions {{ Seed = {result.Options.Seed}, Cases = {result.Options.Cases}{(result.Options.RequireProof ? ", RequireProof = true" : "")} }}.")) =>
        Result = result;

    /// <summary>The results behind the message.</summary>
    public TheoryResult Result { get; }
}
