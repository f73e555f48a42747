using System.Collections.Concurrent;
using System.Collections.Immutable;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Text;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gqa.Analyzers.Symbols;

/// <summary>What an <c>[Arity]</c> says, with its member's parameters in the slots from 0.</summary>
/// <param name="Name">The member or parameter that bears it.</param>
/// <param name="Value">The widths.</param>
/// <param name="Location">The attribute, if it is in this compilation.</param>
/// <param name="IsInherited">Whether it is that of an overridden or implemented member.</param>
internal sealed record DeclaredArity(string Name, DiagramValue Value, Location? Location, bool IsInherited = false)
{
    public bool IsConstant => Value is { Inputs.IsConstant: true, Outputs.IsConstant: true };

    public DiagramValue For(Value?[] arguments) => new Substitution(0, arguments).Apply(Value);
}

/// <summary>Reads <c>[Arity]</c> attributes, in source and in other assemblies.</summary>
internal sealed class Arities(Compilation compilation, Library library)
{
    private readonly ConcurrentDictionary<ISymbol, DeclaredArity?> known = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<(string, string), (Width?, TextError?)> widths = new();

    /// <summary>The arity that a member or a parameter declares or inherits. An attribute with a mistake declares none.</summary>
    public DeclaredArity? Of(ISymbol symbol)
    {
        if (!library.IsDiagram(symbol.ValueType()))
            return null;
        return known.TryGetValue(symbol, out DeclaredArity? arity) ? arity : known[symbol] = Own(symbol) ?? Inherited(symbol);
    }

    public AttributeData? AttributeOn(ISymbol symbol) => Find(symbol.GetAttributes()) ?? (symbol is IMethodSymbol method ? Find(method.GetReturnTypeAttributes()) : null);

    /// <summary>Reports the widths that cannot be read, in the attributes of a member and of its parameters.</summary>
    public void CheckAttributes(ISymbol member, Action<Diagnostic> report)
    {
        // The two parts of a partial member share their attributes, and an indexer lends its parameters to its accessors.
        if (member is IMethodSymbol { PartialDefinitionPart: not null } or IPropertySymbol { PartialDefinitionPart: not null })
            return;
        if (Read(member, report) is { Location: { } attribute } own && Inherited(member) is { } inherited && ArityMustHold.Conflict(own, inherited, member) is { } conflict)
            report(Descriptors.ArityContradicted.At(attribute, conflict));
        if (member is IMethodSymbol { AssociatedSymbol: not null })
            return;
        foreach (IParameterSymbol parameter in member.Formals())
        {
            if (parameter.ContainingSymbol is not INamedTypeSymbol)
                Read(parameter, report);
        }
    }

    private AttributeData? Find(ImmutableArray<AttributeData> attributes) => attributes.IsEmpty ? null : attributes.FirstOrDefault(attribute => library.Is(attribute, nameof(ArityAttribute)));

    private DeclaredArity? Own(ISymbol symbol) => Read(symbol, null) ?? symbol switch
    {
        IMethodSymbol { MethodKind: MethodKind.PropertyGet, AssociatedSymbol: { } property } => Read(property, null),
        IPropertySymbol { GetMethod: { } getter } => Read(getter, null),
        IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.PropertySet, AssociatedSymbol: IPropertySymbol property } } value when value.Ordinal == property.Parameters.Length => Of(property),

        // The parameter of a positional record is its property's first value.
        IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor }, ContainingType.IsRecord: true } parameter
            when parameter.ContainingType.GetMembers(parameter.Name) is [IPropertySymbol property] && property.Locations.SequenceEqual(parameter.Locations) => Read(property, null),
        _ => null,
    };

    /// <summary>Callers trust the arity of a virtual or interface member, so it binds every override and implementation.</summary>
    private DeclaredArity? Inherited(ISymbol symbol)
    {
        ISymbol member = (symbol as IMethodSymbol)?.AssociatedSymbol ?? symbol;
        if (member is not (IMethodSymbol or IPropertySymbol) || member.ContainingSymbol is not INamedTypeSymbol type)
            return null;
        ISymbol? overridden = (ISymbol?)(member as IMethodSymbol)?.OverriddenMethod ?? (member as IPropertySymbol)?.OverriddenProperty;
        IEnumerable<ISymbol> implemented = type.AllInterfaces
            .SelectMany(contract => contract.GetMembers(member.Name.Substring(member.Name.LastIndexOf('.') + 1)))
            .Where(candidate => SymbolEqualityComparer.Default.Equals(type.FindImplementationForInterfaceMember(candidate), member));
        return ((overridden is null ? null : Of(overridden)) ?? implemented.Select(Own).FirstOrDefault(arity => arity is not null)) is { } found ? found with { IsInherited = true } : null;
    }

    private DeclaredArity? Read(ISymbol symbol, Action<Diagnostic>? report)
    {
        if (AttributeOn(symbol) is not { ConstructorArguments.Length: 2 } attribute)
            return null;
        ImmutableArray<IParameterSymbol> formals = (symbol is IParameterSymbol ? symbol.ContainingSymbol : symbol).Formals();
        AttributeSyntax? syntax = attribute.ApplicationSyntaxReference is { } source && compilation.ContainsSyntaxTree(source.SyntaxTree) ? source.GetSyntax() as AttributeSyntax : null;
        Width? inputs = ReadSide(0), outputs = ReadSide(1);
        string name = ((symbol as IMethodSymbol)?.AssociatedSymbol ?? symbol).Name;
        return inputs is null || outputs is null ? null : new DeclaredArity(name.Length == 0 ? "this lambda" : name, new DiagramValue(inputs, outputs), syntax?.GetLocation());

        Width? ReadSide(int side)
        {
            object? argument = attribute.ConstructorArguments[side].Value;
            if (argument is int count && count >= 0 && count <= Limits.Width.Maximum)
                return count;
            string text = Convert.ToString(argument, System.Globalization.CultureInfo.InvariantCulture) ?? "";
            (Width? width, TextError? error) = widths.GetOrAdd((text, string.Join(",", formals.Select(formal => formal.Type.IsInt() ? formal.Name : ""))), ReadWidth);
            if (report is not null && error is not null && syntax?.ArgumentList?.Arguments is { Count: 2 } written && syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>()?.IsUnfinished() != true)
            {
                string parameter = attribute.AttributeConstructor!.Parameters[side].Name;
                ExpressionSyntax expression = (written.FirstOrDefault(each => each.NameColon?.Name.Identifier.ValueText == parameter) ?? written[side]).Expression;
                report(Describe(error, new LiteralMap(expression, text), formals));
            }

            return width;
        }
    }

    /// <summary>Reads a width in a member's parameters. They are listed with commas, and those that are no <c>int</c> are left blank.</summary>
    private static (Width? Width, TextError? Error) ReadWidth((string Text, string Parameters) key)
    {
        string[] slots = key.Parameters.Split(',');
        var errors = new ErrorList();
        Template? read = TheoryReader.ReadExpression(new SourceFile("", key.Text), Sort.Nat, [.. slots.Where(name => name.Length > 0).Select(name => new Parameter(name, Sort.Nat))], errors);

        // A parameter may bear a name that diagram text reserves, such as gen. That arity is unknown, but no mistake.
        bool reserved = slots.Any(name => key.Text.Contains(name) && ExpressionParser.AtReservedWord(new Lexer(new SourceFile("", name))));
        return (read?.AsWidth?.Substitute(each => new Unknown(Quantity.Integer, Array.IndexOf(slots, each.Name)).Named(each.Name)), errors.Count == 0 || reserved ? null : errors.Sorted()[0]);
    }

    private static Diagnostic Describe(TextError error, LiteralMap map, ImmutableArray<IParameterSymbol> formals)
    {
        string[] names = [.. formals.Where(formal => formal.Type.IsInt()).Select(formal => formal.Name)];
        (Location location, bool exact) = map.Locate(error.Range);
        string? message = error.Id != ErrorIds.InvalidText ? null
            : $"'{error.Source.Quote(new TextRange(0, error.Source.Text.Length))}' is no width. Build one with +, - and * from whole numbers and the member's int parameters ({(names.Length == 0 ? "it has none" : string.Join(", ", names))}).";
        return TextMustParse.Report(error, location, exact && names.Contains(error.Suggestion), message);
    }
}
