namespace Gqa.Testing;

/// <summary>How to check. The same options give the same results on every run and every machine.</summary>
public sealed record CheckOptions
{
    /// <summary>Selects the sampled cases.</summary>
    public long Seed { get; init; }

    /// <summary>How many cases to sample in each model where there is no proof; at least 1.</summary>
    public int Cases { get; init => field = AtLeastOne(value); } = 200;

    /// <summary>Whether a law that is only <see cref="Verdict.Tested"/> fails.</summary>
    public bool RequireProof { get; init; }

    /// <summary>How many laws of a theory are checked at once; at least 1. It changes no result.</summary>
    public int Threads { get; init => field = AtLeastOne(value); } = Environment.ProcessorCount;

    /// <summary>Told, from any thread, how many laws of a theory are done.</summary>
    public IProgress<int>? Progress { get; init; }

    private static int AtLeastOne(int value)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, 1);
        return value;
    }
}
