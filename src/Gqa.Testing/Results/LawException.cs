namespace Gqa.Testing;

/// <summary>A law or a theory did not pass. The message has the counterexamples, and says how to replay the check.</summary>
public sealed class LawException : Exception
{
    internal LawException(string findings, TheoryResult result)
        : base($"{findings}\nTo replay, check with {AsCode(result.Options)}.") => Result = result;

    /// <summary>The results behind the message.</summary>
    public TheoryResult Result { get; }

    private static string AsCode(CheckOptions options)
    {
        string proof = options.RequireProof ? ", RequireProof = true" : "";
        return FormattableString.Invariant($"new CheckOptions {{ Seed = {options.Seed}, Cases = {options.Cases}{proof} }}");
    }
}
