using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Symbols;

/// <summary>Where one member's code names each of its variables. It is worked out once, and only for a member under suspicion.</summary>
internal sealed class References
{
    private static readonly ConditionalWeakTable<IOperation, References> Known = new();

    private readonly ILookup<ISymbol?, IOperation> uses;
    private readonly ILookup<ISymbol?, IVariableDeclaratorOperation> declarators;

    private References(IOperation root)
    {
        Code = [.. root.Descendants()];
        uses = Code.ToLookup(Operations.UsedVariable, SymbolEqualityComparer.Default);
        declarators = Code.OfType<IVariableDeclaratorOperation>().ToLookup(local => (ISymbol?)local.Symbol, SymbolEqualityComparer.Default);
    }

    public IReadOnlyList<IOperation> Code { get; }

    /// <summary>Those of the member that holds an operation.</summary>
    public static References In(IOperation operation) => Known.GetValue(operation.Root(), root => new References(root));

    // Only a semantic model of another file can say what its code means.
#pragma warning disable RS1030
    public static IOperation? Bind(Compilation compilation, SyntaxNode code, CancellationToken cancellation) =>
        compilation.ContainsSyntaxTree(code.SyntaxTree)
            ? compilation.GetSemanticModel(code.SyntaxTree).GetOperation(code, cancellation)
            : null;
#pragma warning restore RS1030

    public IEnumerable<IOperation> To(ISymbol variable) => uses[variable];

    /// <summary>The initializer of a local that nothing else writes to.</summary>
    public IOperation? OnlyValueOf(ILocalSymbol local) =>
        To(local).Any(Places.IsChanged) ? null : declarators[local].FirstOrDefault()?.Initializer?.Value;
}
