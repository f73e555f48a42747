using System.Collections.Immutable;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Symbols;

/// <summary>What is asked of a member at each of its uses. Roslyn works each answer out anew, through several virtual calls.</summary>
internal sealed class MemberTraits
{
    public MemberTraits(ISymbol member, Library library)
    {
        Symbol = member;
        Name = member.Name;
        TypeName = member.ContainingType?.Name ?? "";
        IsStatic = member.IsStatic;
        IsInGqa = library.Declares(member);
        IsInSource = !IsInGqa && member.IsInSource();
        IsOfDiagram = IsInGqa && library.IsDiagram(member.ContainingType);
        Constant = IsInGqa ? library.ConstantOf(member) : null;
        Formals = member.Formals();
        foreach (IParameterSymbol formal in Formals)
        {
            TakesReference |= formal.RefKind != RefKind.None;
            MayRestrictArguments |= !IsInGqa || !formal.GetAttributes().IsEmpty;
        }

        if (member is IPropertySymbol)
            MayChangeOperands = IsInSource && !IsStatic && !StoredMembers.IsStored(member.OriginalDefinition);
        if (member is IMethodSymbol method)
        {
            (MethodKind, IsConditional) = (method.MethodKind, !IsInGqa && method.IsConditional);
            bool hasOwnReceiver = IsInSource && !IsStatic && method.MethodKind == Microsoft.CodeAnalysis.MethodKind.Ordinary;
            MayChangeOperands = !IsInGqa && (Framework.Mutates(Name) || hasOwnReceiver || (IsInSource && Formals.Any(TakesShared)));
        }

        static bool TakesShared(IParameterSymbol formal) => Framework.CanBeChanged(formal.Type);
    }

    public ISymbol Symbol { get; }

    public string Name { get; }

    /// <summary>The name of the type that declares it.</summary>
    public string TypeName { get; }

    public bool IsStatic { get; }

    public bool IsInGqa { get; }

    public bool IsInSource { get; }

    /// <summary>Whether <c>Diagram</c> itself declares it.</summary>
    public bool IsOfDiagram { get; }

    /// <summary>See <see cref="Library.ConstantOf"/>.</summary>
    public Fact? Constant { get; }

    public ImmutableArray<IParameterSymbol> Formals { get; }

    /// <summary>Whether a parameter is <c>ref</c>, <c>in</c> or <c>out</c>.</summary>
    public bool TakesReference { get; }

    /// <summary>Whether an attribute may restrict the diagrams that it takes.</summary>
    public bool MayRestrictArguments { get; }

    /// <summary>Whether it may change a collection or an object that it is given or called on.</summary>
    public bool MayChangeOperands { get; }

    /// <summary>Null for a member that is no method.</summary>
    public MethodKind? MethodKind { get; }

    /// <summary>Whether its calls may be compiled away.</summary>
    public bool IsConditional { get; }
}
