using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gqa.Analyzers.Symbols;

/// <summary>Finds the declarations of a file, their code, and the symbols that these belong to.</summary>
internal static class CodeInFile
{
    /// <summary>The types and their members, in the order of the text.</summary>
    public static List<MemberDeclarationSyntax> Declarations(CompilationUnitSyntax file)
    {
        var found = new List<MemberDeclarationSyntax>();
        AddAll(file.Members, found);
        return found;
    }

    /// <summary>The bodies and initializers of a declaration. Each is the root of its operations.</summary>
    public static IEnumerable<SyntaxNode> CodeOf(MemberDeclarationSyntax declaration) => declaration switch
    {
        BaseMethodDeclarationSyntax or TypeDeclarationSyntax { BaseList.Types: [PrimaryConstructorBaseTypeSyntax, ..] } => [declaration],
        BaseFieldDeclarationSyntax fields => fields.Declaration.Variables.Select(field => field.Initializer).OfType<SyntaxNode>(),
        BasePropertyDeclarationSyntax property =>
            [.. property.ChildNodes().Where(code => code is ArrowExpressionClauseSyntax or EqualsValueClauseSyntax),
                .. Accessors(property)],
        _ => [],
    };

    public static ISymbol? OwnerOf(SyntaxNode code, SemanticModel model, CancellationToken cancellation) => code switch
    {
        EqualsValueClauseSyntax { Parent: { } member } => model.GetDeclaredSymbol(member, cancellation),
        ArrowExpressionClauseSyntax { Parent: { } member } => (model.GetDeclaredSymbol(member, cancellation) as IPropertySymbol)?.GetMethod,
        TypeDeclarationSyntax type => DeclaredInHeader(type, model, cancellation).OfType<IMethodSymbol>().FirstOrDefault(),
        _ => model.GetDeclaredSymbol(code, cancellation),
    };

    /// <summary>Whether the declaration, or one of its parameters or accessors, has an attribute.</summary>
    public static bool HasAttributes(MemberDeclarationSyntax declaration) => declaration switch
    {
        TypeDeclarationSyntax type => HasAttributes(type.ParameterList),
        { AttributeLists.Count: > 0 } => true,
        BaseMethodDeclarationSyntax method => HasAttributes(method.ParameterList),
        IndexerDeclarationSyntax indexer when HasAttributes(indexer.ParameterList) => true,
        BasePropertyDeclarationSyntax property => Accessors(property).Any(accessor => accessor.AttributeLists.Count > 0),
        _ => false,
    };

    /// <summary>The fields, properties and methods that a declaration gives.</summary>
    public static IEnumerable<ISymbol> MembersOf(MemberDeclarationSyntax declaration, SemanticModel model, CancellationToken cancellation)
    {
        if (declaration is TypeDeclarationSyntax type)
            return DeclaredInHeader(type, model, cancellation);
        IEnumerable<SyntaxNode> parts = declaration switch
        {
            BaseFieldDeclarationSyntax fields => fields.Declaration.Variables,
            BasePropertyDeclarationSyntax property => [property, .. Accessors(property)],
            _ => [declaration],
        };
        return parts.Select(part => model.GetDeclaredSymbol(part, cancellation)).OfType<ISymbol>();
    }

    private static SyntaxList<AccessorDeclarationSyntax> Accessors(BasePropertyDeclarationSyntax property) =>
        property.AccessorList?.Accessors ?? default;

    private static bool HasAttributes(BaseParameterListSyntax? list) => list?.Parameters.Any(each => each.AttributeLists.Count > 0) == true;

    /// <summary>The primary constructor, and the properties of a positional record.</summary>
    private static IEnumerable<ISymbol> DeclaredInHeader(TypeDeclarationSyntax type, SemanticModel model, CancellationToken cancellation) =>
        ((model.GetDeclaredSymbol(type, cancellation) as INamedTypeSymbol)?.GetMembers() ?? []).Where(member => member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => StoredMembers.Declaration(member) == type,
            _ => member is IPropertySymbol && StoredMembers.Declaration(member) is ParameterSyntax,
        });

    private static void AddAll(SyntaxList<MemberDeclarationSyntax> members, List<MemberDeclarationSyntax> found)
    {
        foreach (MemberDeclarationSyntax member in members)
        {
            if (member is BaseNamespaceDeclarationSyntax space)
                AddAll(space.Members, found);
            else
                found.Add(member);
            if (member is TypeDeclarationSyntax type)
                AddAll(type.Members, found);
        }
    }
}
