using Gqa.Analyzers.Diagnostics;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Values;

/// <summary>A condition that the library checks at run time. One that depends on parameters is checked again at each call.</summary>
internal abstract record Demand
{
    public abstract DiagnosticDescriptor Rule { get; }

    /// <summary>Whether some arguments could still make it fail.</summary>
    public abstract bool IsOpen { get; }

    /// <summary>Whether the member that makes it has a warning for it, so that its callers need none.</summary>
    public bool IsWarned { get; init; }

    /// <summary>The pairs of widths that must be equal.</summary>
    public virtual IEnumerable<(Width? Left, Width? Right)> Equations => [];

    /// <summary>The unknowns that decide whether it holds.</summary>
    public virtual IEnumerable<Unknown> Unknowns => Equations.SelectMany(pair => Unknown.In(Widths.Difference(pair.Left, pair.Right)));

    /// <summary>What is wrong if it fails for all values of the unknowns, and otherwise null.</summary>
    public abstract string? Problem(Func<Unknown, bool> isCount);

    public abstract Demand Under(Substitution arguments);

    /// <summary>The two things that it compares, as a sentence.</summary>
    public virtual string Sides => "";

    /// <summary>The diagnostic for a demand that this operation makes itself.</summary>
    public virtual Diagnostic Report(IOperation site, string problem) => Rule.At(site.Syntax.GetLocation(), problem);
}
