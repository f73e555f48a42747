using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

/// <summary>What a function does, and the mistakes in it.</summary>
internal sealed record Analysis(Summary? Summary, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Whether the code has any <see cref="BodyScan.Suspects"/>.</summary>
    public bool HasSuspects { get; init; }

    public static Analysis Nothing { get; } = new(null, []);
}
