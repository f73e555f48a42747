using Gqa.Testing.Reports;

namespace Gqa.Testing;

public sealed partial class LawResult
{
    /// <summary>Throws unless the law passed.</summary>
    /// <exception cref="LawException">It did not.</exception>
    public LawResult Assert() => Passed ? this : throw new LawException(ToString(), new TheoryResult(Options, [this], []));

    /// <summary>Why the law is proved, and which conditions it does not need, as <c>gqa explain</c> prints it.</summary>
    public string Explain(CancellationToken cancellation = default) => ExplanationText.Of(this, cancellation);

    /// <summary>The verdict, with its counterexamples and reasons.</summary>
    public override string ToString() => LawFindings.Of(this).ToString();
}
