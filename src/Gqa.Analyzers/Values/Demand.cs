using Gqa.Analyzers.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Values;

/// <summary>A condition that the library checks at run time. One that depends on parameters is checked again at each call.</summary>
internal abstract record Demand
{
    public abstract DiagnosticDescriptor Rule { get; }

    /// <summary>Whether some arguments could still make it fail.</summary>
    public abstract bool IsOpen { get; }

    /// <summary>What is wrong if it fails for all values of the unknowns, and otherwise null.</summary>
    public abstract string? Problem(Func<Unknown, bool> isCount);

    public abstract Demand Under(Substitution arguments);

    /// <summary>The diagnostic for a demand that this operation makes itself.</summary>
    public virtual Diagnostic Report(IOperation site, string problem) => Rule.At(site.Syntax.GetLocation(), problem);
}
