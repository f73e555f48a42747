using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>The shortest spelling that means a name of Gqa at a position.</summary>
internal static class Names
{
    public static string OfDiagram(SemanticModel model, int position, string member)
    {
        Library? library = Library.Find(model.Compilation);
        string[] spellings = [member, $"Diagrams.{member}", $"Gqa.Diagrams.{member}"];
        return spellings.FirstOrDefault(MeansIt) ?? $"global::Gqa.Diagrams.{member}";

        bool MeansIt(string name)
        {
            // A method without arguments binds to candidates only.
            SyntaxNode expression = SyntaxFactory.ParseExpression(name);
            SymbolInfo info = model.GetSpeculativeSymbolInfo(position, expression, SpeculativeBindingOption.BindAsExpression);
            ISymbol? symbol = info.Symbol ?? (info.CandidateSymbols is [var only] ? only : null);
            return library?.Declares(symbol) == true && symbol?.ContainingType?.Name == nameof(Diagrams);
        }
    }

    public static string OfNumber(SemanticModel model, int position)
    {
        bool inScope = model.LookupSymbols(position, name: nameof(Number)) is [var only]
            && Library.Find(model.Compilation)?.Declares(only) == true;
        return inScope ? nameof(Number) : "Gqa.Number";
    }

    public static string ArityAttribute(SemanticModel model, int position)
    {
        bool inScope = model.LookupNamespacesAndTypes(position, name: nameof(Gqa.ArityAttribute)) is [var only]
            && Library.Find(model.Compilation)?.Declares(only) == true;
        return inScope && model.LookupNamespacesAndTypes(position, name: "Arity").IsEmpty ? "Arity" : "Gqa.Arity";
    }
}
