using Gqa.Testing.Reports;

namespace Gqa.Testing;

public sealed partial class LawResult
{
    /// <summary>Throws unless the law passed.</summary>
    /// <exception cref="LawException">It did not.</exception>
    public LawResult Assert() => Passed ? this : throw new LawException(ToString(), new TheoryResult(Options, [this], []));

    /// <summary>The verdict, with its counterexamples and reasons.</summary>
    public override string ToString() => LawFindings.Of(this).ToString();
}
