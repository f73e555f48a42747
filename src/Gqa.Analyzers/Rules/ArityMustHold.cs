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
    /// <summary>The arguments of an <c>[Arity]</c> for a diagram, or null unless its widths are in a member's <c>int</c> parameters alone.</summary>
    public static string? Arguments(DiagramValue diagram, int firstSlot, int parameters) =>
        !IsInParameters(diagram.Inputs, firstSlot, parameters) || !IsInParameters(diagram.Outputs, firstSlot, parameters) ? null
        : diagram is { Inputs.IsConstant: true, Outputs.IsConstant: true } ? $"{diagram.Inputs}, {diagram.Outputs}"
        : $"\"{Widths.Show(diagram.Inputs)}\", \"{Widths.Show(diagram.Outputs)}\"";

    /// <summary>What is wrong if a member declares another arity than the one that it overrides or implements.</summary>
    public static string? Conflict(DeclaredArity own, DeclaredArity inherited, ISymbol member)
    {
        DiagramValue expected = inherited.For([.. member.Formals().Select((formal, slot) => new IntValue(new Unknown(Quantity.Integer, slot).Named(formal.Name)))]);
        return expected == own.Value || expected.Inputs is null || expected.Outputs is null
            ? null
            : $"This arity is {own.Value}, but callers of the inherited '{inherited.Name}' rely on {expected}. Remove this attribute, or correct one of the two.";
    }

    /// <summary>The diagnostic, if the diagram contradicts the attribute.</summary>
    /// <param name="given">The diagram.</param>
    /// <param name="site">Where it stands.</param>
    /// <param name="isCount">See <see cref="Widths.Differ"/>.</param>
    /// <param name="own">The slots of the parameters of the function that the code is in.</param>
    /// <param name="forAllArguments">Whether nothing restricts those parameters, so that the widths must agree for all their values.</param>
    public Diagnostic? Check(DiagramValue given, IOperation site, Func<string, bool> isCount, (int First, int Count) own, bool forAllArguments = false)
    {
        if (!given.Differs(Expected, isCount) && !(forAllArguments && (Varies(given.Inputs, Expected.Inputs) || Varies(given.Outputs, Expected.Outputs))))
            return null;
        var mended = new DiagramValue(given.Inputs ?? Expected.Inputs, given.Outputs ?? Expected.Outputs);
        string? fix = InOwnTerms ? Arguments(mended, own.First, own.Count) : Declared.IsConstant ? Arguments(mended, 0, 0) : null;
        string message = $"This diagram is {given}, but '{Declared.Name}' is declared {Expected}. Change the diagram, or correct the [Arity].";
        return Descriptors.ArityContradicted.At(site.Syntax.GetLocation(), message, Declared.IsInherited ? null : fix, Declared.Location);

        bool Varies(Width? actual, Width? declared) => actual != declared && IsInParameters(Widths.Difference(actual, declared), own.First, own.Count);
    }

    private static bool IsInParameters(Width? width, int firstSlot, int parameters) =>
        width is not null && Unknown.In(width).All(unknown => unknown.Quantity == Quantity.Integer && unknown.Slot >= firstSlot && unknown.Slot < firstSlot + parameters);
}
