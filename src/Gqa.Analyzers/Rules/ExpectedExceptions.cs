using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Rules;

/// <summary>Recognises code that is run to see whether it throws, and so has no use for its result.</summary>
internal static class ExpectedExceptions
{
    /// <summary>As in <c>Assert.Throws</c>, <c>Should().Throw</c>, <c>Assert.Catch</c> and <c>Record.Exception</c>.</summary>
    private static readonly string[] TellingWords = ["Throw", "Catch", "Exception"];

    public static bool Surround(IOperation operation, ISymbol member)
    {
        if (member.GetAttributes().Any(attribute => IsTelling(attribute.AttributeClass?.Name)))
            return true;
        return operation.Enclosing().Any(outer => outer switch
        {
            IBlockOperation { Parent: ITryOperation attempt } block => attempt.Body == block && attempt.Catches.Any(CatchesMisuse),
            _ => Watch(outer),
        });
    }

    /// <summary>Whether the operation is a lambda or a local function that goes to a call which looks for exceptions.</summary>
    public static bool Watch(IOperation function) => function switch
    {
        IAnonymousFunctionOperation lambda => IsWatched(lambda) || UsesOfHolder(lambda).Any(IsWatched),
        ILocalFunctionOperation local => UsesOf(local).Any(use => IsWatched(use) || use.Enclosing().Any(IsWatchedLambda)),
        _ => false,
    };

    private static bool IsTelling(string? name) => name is not null && TellingWords.Any(name.Contains);

    /// <summary>Only <c>Assert</c> throws a <c>LawException</c>, so to catch one around <c>Check</c> is the very mistake.</summary>
    private static bool CatchesMisuse(ICatchClauseOperation clause) => clause.ExceptionType.Name != "LawException";

    private static bool IsWatchedLambda(IOperation operation) => operation is IAnonymousFunctionOperation && IsWatched(operation);

    private static IEnumerable<IOperation> UsesOf(ILocalFunctionOperation function) =>
        References.In(function).Code.Where(use => SymbolEqualityComparer.Default.Equals(use.UsedMember(), function.Symbol));

    private static IEnumerable<IOperation> UsesOfHolder(IAnonymousFunctionOperation lambda) =>
        lambda.Parent?.Parent?.Parent is IVariableDeclaratorOperation holder ? References.In(lambda).To(holder.Symbol) : [];

    /// <summary>Whether a function goes to a call that looks for exceptions.</summary>
    private static bool IsWatched(IOperation function)
    {
        IEnumerable<IOperation> expression = function.Enclosing().TakeWhile(outer => outer is not IBlockOperation);
        return expression.OfType<IInvocationOperation>().Any(call => Watches(call.TargetMethod) || call.Arguments.Any(IsConstraint));
    }

    private static bool Watches(IMethodSymbol method) =>
        IsTelling(method.Name) || method.DeclaringSyntaxReferences.Any(code => code.GetSyntax().DescendantNodes().Any(LooksForExceptions));

    private static bool LooksForExceptions(SyntaxNode node) => node is CatchClauseSyntax || NamesThrowing(node);

    /// <summary>As in <c>Assert.That(code, Throws.ArgumentException)</c>.</summary>
    private static bool IsConstraint(IArgumentOperation argument) =>
        argument.Value is not IDelegateCreationOperation && argument.Value.Syntax.DescendantNodes().Any(NamesThrowing);

    private static bool NamesThrowing(SyntaxNode node) =>
        node is SimpleNameSyntax name && name.Identifier.ValueText.StartsWith("Throw", StringComparison.Ordinal)
        && !name.Identifier.ValueText.StartsWith("ThrowIf", StringComparison.Ordinal);
}
