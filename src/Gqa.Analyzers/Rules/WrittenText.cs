using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Symbols;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Rules;

/// <summary>The literal that spells part of a constant string, through sums, holes and named constants.</summary>
/// <param name="Map">The characters of the literal.</param>
/// <param name="Offset">Where the literal starts in the whole string.</param>
/// <param name="Name">The constant in whose declaration it stands, if any.</param>
internal sealed record WrittenText(LiteralMap Map, int Offset, ISymbol? Name)
{
    /// <summary>A mistake in a constant string, marked on the characters at fault.</summary>
    public static Diagnostic Mark(TextError error, IOperation constant, CancellationToken cancellation)
    {
        WrittenText spelt = Find(constant, error.Range, cancellation);
        Diagnostic mistake = error.At(spelt.Locate(error.Range).Location, InSameDeclaration);
        return spelt.Name is IFieldSymbol ? mistake.SeenFrom(constant.Syntax.GetLocation()) : mistake;

        TextRange? InSameDeclaration(TextRange range)
        {
            WrittenText other = Find(constant, range, cancellation);
            (Location place, bool isExact) = other.Locate(range);
            bool isEditable = isExact && SymbolEqualityComparer.Default.Equals(other.Name, spelt.Name);
            return isEditable ? new TextRange(place.SourceSpan.Start, place.SourceSpan.End) : null;
        }
    }

    private static WrittenText Find(IOperation constant, TextRange range, CancellationToken cancellation)
    {
        int offset = 0;
        ISymbol? name = null;
        while (true)
        {
            if (DefinitionOf(constant, cancellation) is { ConstantValue.Value: string } definition)
            {
                (name, constant) = (NameOf(constant), definition);
            }
            else if (PartHolding(constant, new TextRange(range.Start - offset, range.End - offset)) is ({ } part, int start))
            {
                (constant, offset) = (part, offset + start);
            }
            else
            {
                return new WrittenText(new LiteralMap(constant.Syntax, TextOf(constant)), offset, name);
            }
        }
    }

    private (Location Location, bool IsExact) Locate(TextRange range) =>
        Map.Locate(new TextRange(range.Start - Offset, range.End - Offset));

    private static string TextOf(IOperation constant) => constant.ConstantValue.Value as string ?? "";

    private static ISymbol? NameOf(IOperation use) => use.UsedVariable() ?? (use as IFieldReferenceOperation)?.Field;

    private static IOperation? DefinitionOf(IOperation use, CancellationToken cancellation)
    {
        // In an editor, a constant of another project has source too.
        ISymbol? name = NameOf(use);
        if (name?.ContainingAssembly is not ISourceAssemblySymbol { Compilation: var compilation })
            return null;
        if (!compilation.ContainsSyntaxTree(use.Syntax.SyntaxTree))
            return null;
        SyntaxNode? declaration = name.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation);
        if (declaration is not VariableDeclaratorSyntax { Initializer: { } initializer })
            return null;
        return (References.Bind(compilation, initializer, cancellation) as ISymbolInitializerOperation)?.Value;
    }

    private static (IOperation? Part, int Start) PartHolding(IOperation constant, TextRange range)
    {
        IOperation[] parts = constant switch
        {
            IBinaryOperation sum => [sum.LeftOperand, sum.RightOperand],
            IInterpolatedStringOperation text => [.. text.Parts.Select(part => part.ChildOperations.First())],
            _ => [],
        };
        if (parts.Sum(part => TextOf(part).Length) != TextOf(constant).Length)
            return default;

        int start = 0;
        foreach (IOperation part in parts)
        {
            int end = start + TextOf(part).Length;
            if (start <= range.Start && range.End <= end)
                return (part, start);
            start = end;
        }

        return default;
    }
}
