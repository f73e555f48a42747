using System.Collections.Concurrent;
using System.Collections.Immutable;
using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gqa.Analyzers.Symbols;

/// <summary>Reads <c>[Arity]</c> attributes, in source and in other assemblies.</summary>
internal sealed class Arities(Compilation compilation, Library library)
{
    private readonly ConcurrentDictionary<ISymbol, DeclaredArity?> known = new(SymbolEqualityComparer.Default);
    private readonly ArityWidths widths = new();

    /// <summary>The arity that a member or a parameter declares or inherits. An attribute with a mistake declares none.</summary>
    public DeclaredArity? Of(ISymbol symbol)
    {
        if (!library.IsDiagram(symbol.ValueType()))
            return null;
        return known.TryGetValue(symbol, out DeclaredArity? arity) ? arity : known[symbol] = Own(symbol) ?? Inherited(symbol);
    }

    public AttributeData? AttributeOn(ISymbol symbol) =>
        Find(symbol.GetAttributes()) ?? (symbol is IMethodSymbol method ? Find(method.GetReturnTypeAttributes()) : null);

    /// <summary>Reports the widths that cannot be read, in the attributes of a member and of its parameters.</summary>
    public void CheckAttributes(ISymbol member, Action<Diagnostic> report)
    {
        DeclaredArity? own = Read(member, report);
        if (own is { Location: { } attribute } && Inherited(member) is { } inherited && own.ConflictWith(inherited, member) is { } conflict)
            report(Descriptors.ArityContradicted.At(attribute, conflict));

        // An indexer lends its parameters to its accessors.
        if (member is IMethodSymbol { AssociatedSymbol: not null })
            return;
        foreach (IParameterSymbol parameter in member.Formals())
        {
            if (parameter.ContainingSymbol is not INamedTypeSymbol)
                Read(parameter, report);
        }
    }

    private AttributeData? Find(ImmutableArray<AttributeData> attributes) =>
        attributes.IsEmpty ? null : attributes.FirstOrDefault(attribute => library.Is(attribute, nameof(ArityAttribute)));

    private DeclaredArity? Own(ISymbol symbol) => Read(symbol, null) ?? symbol switch
    {
        IMethodSymbol { MethodKind: MethodKind.PropertyGet, AssociatedSymbol: { } property } => Read(property, null),
        IPropertySymbol { GetMethod: { } getter } => Read(getter, null),
        IParameterSymbol parameter when PropertySetBy(parameter) is { } property => Of(property),
        IParameterSymbol parameter when PositionalProperty(parameter) is { } property => Read(property, null),
        _ => null,
    };

    /// <summary>The property whose setter has this parameter as its <c>value</c>.</summary>
    private static IPropertySymbol? PropertySetBy(IParameterSymbol parameter)
    {
        if (parameter.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.PropertySet, AssociatedSymbol: IPropertySymbol set })
            return null;
        return parameter.Ordinal == set.Parameters.Length ? set : null;
    }

    /// <summary>The parameter of a positional record is its property's first value.</summary>
    private static IPropertySymbol? PositionalProperty(IParameterSymbol parameter)
    {
        if (parameter is not { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor }, ContainingType.IsRecord: true })
            return null;
        if (parameter.ContainingType.GetMembers(parameter.Name) is not [IPropertySymbol property])
            return null;
        return property.Locations.SequenceEqual(parameter.Locations) ? property : null;
    }

    /// <summary>Callers trust the arity of a virtual or interface member, so it binds every override and implementation.</summary>
    private DeclaredArity? Inherited(ISymbol symbol)
    {
        ISymbol member = (symbol as IMethodSymbol)?.AssociatedSymbol ?? symbol;
        if (member is not (IMethodSymbol or IPropertySymbol) || member.ContainingSymbol is not INamedTypeSymbol type)
            return null;
        return member.IsOverride || !type.AllInterfaces.IsEmpty ? Inherited(member, type) : null;
    }

    private DeclaredArity? Inherited(ISymbol member, INamedTypeSymbol type)
    {
        ISymbol? overridden = (ISymbol?)(member as IMethodSymbol)?.OverriddenMethod ?? (member as IPropertySymbol)?.OverriddenProperty;
        IEnumerable<ISymbol> implemented = type.AllInterfaces
            .SelectMany(contract => contract.GetMembers(member.Name.Substring(member.Name.LastIndexOf('.') + 1)))
            .Where(candidate => SymbolEqualityComparer.Default.Equals(type.FindImplementationForInterfaceMember(candidate), member));
        DeclaredArity? found = overridden is null ? null : Of(overridden);
        found ??= implemented.Select(Own).FirstOrDefault(arity => arity is not null);
        return found is null ? null : found with { IsInherited = true };
    }

    private DeclaredArity? Read(ISymbol symbol, Action<Diagnostic>? report) =>
        AttributeOn(symbol) is { ConstructorArguments.Length: 2 } attribute ? Read(attribute, symbol, report) : null;

    private DeclaredArity? Read(AttributeData attribute, ISymbol symbol, Action<Diagnostic>? report)
    {
        ImmutableArray<IParameterSymbol> formals = (symbol is IParameterSymbol ? symbol.ContainingSymbol : symbol).Formals();
        AttributeSyntax? syntax = SyntaxOf(attribute);
        Width? inputs = ReadSide(0), outputs = ReadSide(1);
        string name = ((symbol as IMethodSymbol)?.AssociatedSymbol ?? symbol).Name;
        if (inputs is null || outputs is null)
            return null;
        return new DeclaredArity(name.Length == 0 ? "this lambda" : name, new DiagramValue(inputs, outputs), syntax?.GetLocation());

        Width? ReadSide(int side)
        {
            object? argument = attribute.ConstructorArguments[side].Value;
            if (argument is int count && count >= 0 && count <= Limits.Width.Maximum)
                return count;
            string text = Convert.ToString(argument, System.Globalization.CultureInfo.InvariantCulture) ?? "";
            (Width? width, TextError? error) = widths.Read(text, formals);
            if (report is not null && error is not null && WrittenArgument(attribute, syntax, side) is { } expression)
                report(ArityWidths.Describe(error, new LiteralMap(expression, text), formals));
            return width;
        }
    }

    private AttributeSyntax? SyntaxOf(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference is { } source && compilation.ContainsSyntaxTree(source.SyntaxTree)
            ? source.GetSyntax() as AttributeSyntax
            : null;

    /// <summary>Where one side is written, by name or by position, unless the member is half typed.</summary>
    private static ExpressionSyntax? WrittenArgument(AttributeData attribute, AttributeSyntax? syntax, int side)
    {
        if (syntax?.ArgumentList?.Arguments is not { Count: 2 } written || attribute.AttributeConstructor is not { } constructor)
            return null;
        if (syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>()?.IsUnfinished() == true)
            return null;
        string parameter = constructor.Parameters[side].Name;
        return (written.FirstOrDefault(each => each.NameColon?.Name.Identifier.ValueText == parameter) ?? written[side]).Expression;
    }
}
