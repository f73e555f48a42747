namespace Gqa.Testing;

/// <summary>How to search for derivations. The same options give the same results on every run and every machine.</summary>
public sealed record DeriveOptions
{
    /// <summary>About how many steps of work to spend on one goal; at least 1.</summary>
    public long Budget { get; init => field = value >= 1 ? value : throw new ArgumentOutOfRangeException(nameof(value)); } = 300_000_000;

    /// <summary>Told what the search is doing, in a few words.</summary>
    public IProgress<string>? Progress { get; init; }
}
