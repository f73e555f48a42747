using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Gqa.Analyzers.Flow;

/// <summary>What one pass over the function finds. Only the last pass counts, since loops can undo what earlier ones assumed.</summary>
internal sealed class Findings
{
    public List<Diagnostic> Diagnostics { get; } = [];

    public HashSet<(Location, string)> Reported => field ??= [];

    public List<Demand> Demands { get; } = [];

    public bool HasReturned { get; set; }

    public Fact? Result { get; set; }

    /// <summary>The diagrams that are returned, if an <c>[Arity]</c> applies to them.</summary>
    public List<(IOperation Site, DiagramValue Value)> Returns => field ??= [];

    /// <summary>The variables that keep their first value, which nested functions may rely on.</summary>
    public Dictionary<ISymbol, Fact> Fixed => field ??= new(SymbolEqualityComparer.Default);

    public Dictionary<IMethodSymbol, Analysis> LocalFunctions => field ??= new(SymbolEqualityComparer.Default);

    /// <summary>The expressions that each temporary is set to: the arms of a conditional, or the target of an assignment.</summary>
    public Dictionary<CaptureId, List<(IOperation Site, Fact? Value)>> Captures => field ??= [];

    /// <summary>The variables that the block at hand has assigned.</summary>
    public List<ISymbol> Assigned { get; } = [];
}
