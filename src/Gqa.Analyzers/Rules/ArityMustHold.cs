using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Rules;

/// <summary>GQA002: a diagram that is returned, assigned or passed has the arity that is declared for it.</summary>
/// <param name="Declared">The attribute.</param>
/// <param name="Expected">What it says here, with the arguments put in.</param>
/// <param name="InOwnTerms">Whether the code is that of the attribute's member, and so shares its parameters.</param>
internal readonly record struct ArityMustHold(DeclaredArity Declared, DiagramValue Expected, bool InOwnTerms)
{
    /// <summary>
    /// The arguments of an <c>[Arity]</c> for a diagram, or null unless its widths are in a member's <c>int</c> parameters alone.
    /// </summary>
    public static string? Arguments(DiagramValue diagram, SlotRange parameters)
    {
        if (!parameters.Expresses(diagram.Inputs) || !parameters.Expresses(diagram.Outputs))
            return null;
        return diagram.IsConstant ? $"{diagram.Inputs}, {diagram.Outputs}" : $"\"{diagram.Inputs}\", \"{diagram.Outputs}\"";
    }

    /// <summary>The diagnostic, if the diagram contradicts the attribute.</summary>
    /// <param name="given">The diagram.</param>
    /// <param name="site">Where it stands.</param>
    /// <param name="isCount">See <see cref="Widths.Differ"/>.</param>
    /// <param name="own">The slots of the parameters of the function that the code is in.</param>
    /// <param name="forAllArguments">Whether nothing restricts those parameters, so that widths must agree for all their values.</param>
    public Diagnostic? Check(DiagramValue given, IOperation site, Func<Unknown, bool> isCount, SlotRange own, bool forAllArguments = false)
    {
        bool contradicts = given.Differs(Expected, isCount)
            || (forAllArguments && (Varies(given.Inputs, Expected.Inputs, own) || Varies(given.Outputs, Expected.Outputs, own)));
        if (!contradicts)
            return null;
        string problem = $"This diagram is {given}, but '{Declared.Name}' is declared {Expected}.";
        string message = $"{problem} Change the diagram, or correct the [Arity].";
        return Descriptors.ArityContradicted.At(site.Syntax.GetLocation(), message, FixFor(given, own), Declared.Location);
    }

    private static bool Varies(Width? actual, Width? declared, SlotRange own) =>
        actual != declared && own.Expresses(Widths.Difference(actual, declared));

    private string? FixFor(DiagramValue given, SlotRange own)
    {
        if (Declared.IsInherited)
            return null;
        var mended = new DiagramValue(given.Inputs ?? Expected.Inputs, given.Outputs ?? Expected.Outputs);
        if (InOwnTerms)
            return Arguments(mended, own);
        return Declared.Value.IsConstant ? Arguments(mended, default) : null;
    }
}
