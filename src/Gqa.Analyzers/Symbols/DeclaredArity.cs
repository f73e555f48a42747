using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Symbols;

/// <summary>What an <c>[Arity]</c> says, with its member's parameters in the slots from 0.</summary>
/// <param name="Name">The member or parameter that bears it.</param>
/// <param name="Value">The widths.</param>
/// <param name="Location">The attribute, if it is in this compilation.</param>
/// <param name="IsInherited">Whether it is that of an overridden or implemented member.</param>
internal sealed record DeclaredArity(string Name, DiagramValue Value, Location? Location, bool IsInherited = false)
{
    /// <summary>What is wrong if this arity of a member is not the one that the member overrides or implements.</summary>
    public string? ConflictWith(DeclaredArity inherited, ISymbol member)
    {
        IEnumerable<Width> own = member.Formals().Select((formal, slot) => Unknown.OfParameter(formal.Name, slot));
        DiagramValue expected = inherited.For([.. own.Select(width => new IntValue(width))]);
        if (expected == Value || expected.Inputs is null || expected.Outputs is null)
            return null;
        string problem = $"This arity is {Value}, but callers of the inherited '{inherited.Name}' rely on {expected}.";
        return $"{problem} Remove this attribute, or correct one of the two.";
    }

    public DiagramValue For(Fact?[] arguments) => Substitution.OfCall(arguments).Apply(Value);
}
