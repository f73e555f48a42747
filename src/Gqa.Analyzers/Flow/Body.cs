namespace Gqa.Analyzers.Flow;

/// <summary>What a member and the functions nested in it share while they are analysed.</summary>
internal sealed record Body(Inference Inference, BodyScan Scan, CancellationToken Cancellation)
{
    /// <summary>Whether the code tests its unknowns, or hands them to code that may. If not, it runs for all their values.</summary>
    public bool RestrictsUnknowns { get; set; }

    /// <summary>The nested functions that are being analysed.</summary>
    public int Depth { get; set; }
}
