using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

/// <summary>What a function does, and the mistakes in it.</summary>
internal sealed record Analysis(Summary? Summary, IReadOnlyList<Diagnostic> Diagnostics)
{
    public static Analysis Nothing { get; } = new(null, []);
}
