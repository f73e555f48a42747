using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gqa.Analyzers.Symbols;

/// <summary>Finds the bodies and initializers of a file, and the member that each belongs to.</summary>
internal static class CodeInFile
{
    /// <summary>The nodes that are roots of operations, in the order of the text.</summary>
    public static List<SyntaxNode> Find(CompilationUnitSyntax file)
    {
        List<SyntaxNode> found = file.Members.Any(member => member is GlobalStatementSyntax) ? [file] : [];
        AddAll(file.Members, found);
        return found;
    }

    public static ISymbol? OwnerOf(SyntaxNode code, SemanticModel model, CancellationToken cancellation) => code switch
    {
        EqualsValueClauseSyntax { Parent: { } member } => model.GetDeclaredSymbol(member, cancellation),
        ArrowExpressionClauseSyntax { Parent: { } member } => (model.GetDeclaredSymbol(member, cancellation) as IPropertySymbol)?.GetMethod,
        TypeDeclarationSyntax => (model.GetDeclaredSymbol(code, cancellation) as INamedTypeSymbol)?.InstanceConstructors
            .FirstOrDefault(constructor => StoredMembers.Declaration(constructor) == code),
        _ => model.GetDeclaredSymbol(code, cancellation),
    };

    private static void AddAll(SyntaxList<MemberDeclarationSyntax> members, List<SyntaxNode> found)
    {
        foreach (MemberDeclarationSyntax member in members)
        {
            switch (member)
            {
                case BaseMethodDeclarationSyntax:
                    found.Add(member);
                    break;
                case BaseFieldDeclarationSyntax fields:
                    found.AddRange(fields.Declaration.Variables.Select(field => field.Initializer).OfType<SyntaxNode>());
                    break;
                case BasePropertyDeclarationSyntax property:
                    found.AddRange(property.ChildNodes().Where(part => part is ArrowExpressionClauseSyntax or EqualsValueClauseSyntax));
                    found.AddRange(property.AccessorList?.Accessors ?? []);
                    break;
                case TypeDeclarationSyntax type:
                    if (type.BaseList?.Types.FirstOrDefault() is PrimaryConstructorBaseTypeSyntax)
                        found.Add(type);
                    AddAll(type.Members, found);
                    break;
                case BaseNamespaceDeclarationSyntax space:
                    AddAll(space.Members, found);
                    break;
            }
        }
    }
}
