namespace Gqa.Testing;

/// <summary>A law or a theory did not pass. The message has the counterexamples, and says how to replay the check.</summary>
public sealed class LawException : Exception
{
    internal LawException(string findings, TheoryResult result)
        : base(FormattableString.Invariant($"{findings}\nTo replay, check with new CheckOptions {{ Seed = {result.Options.Seed}, Cases = {result.Options.Cases}{(result.Options.RequireProof ? ", RequireProof = true" : "")} }}.")) =>
        Result = result;

    /// <summary>The results behind the message.</summary>
    public TheoryResult Result { get; }
}
