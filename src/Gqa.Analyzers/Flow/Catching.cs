using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>Code that catches a failure and goes on is code that runs.</summary>
internal static class Catching
{
    /// <summary>The failure, as it is in a <c>try</c> with these handlers.</summary>
    public static Failure Under(Failure failure, List<ICatchClauseOperation> handlers) =>
        handlers.Exists(clause => Takes(clause.ExceptionType, failure)) ? failure.Doubted(Doubts.Caught) : failure;

    /// <summary>Whether the handler may take an exception of the library.</summary>
    public static bool TakesRefusals(ICatchClauseOperation clause) => IsBroad(clause.ExceptionType)
        || clause.ExceptionType is { Name: nameof(ArgumentException) } or { ContainingNamespace.Name: "Gqa" or "Testing" };

    public static bool Rethrows(ICatchClauseOperation clause) => clause.Handler.Operations.LastOrDefault() is IThrowOperation;

    /// <summary>Whether the handler takes any exception, or one that wraps what a task or a constructor has thrown.</summary>
    private static bool IsBroad(ITypeSymbol caught) => caught is ITypeParameterSymbol || caught.Name
        is nameof(Object) or nameof(Exception) or nameof(SystemException)
        or nameof(AggregateException) or nameof(TypeInitializationException) or "TargetInvocationException";

    private static bool Takes(ITypeSymbol caught, Failure failure) => caught.Name switch
    {
        nameof(ArgumentException) => IsRefusedArgument(failure),
        nameof(WidthMismatchException) => failure.Error.Id == ErrorIds.WidthMismatch,
        nameof(UndefinedValueException) or nameof(ArgumentOutOfRangeException) => failure.Error.Id == ErrorIds.ImpossibleArgument,
        nameof(InvalidTextException) or nameof(FormatException) => failure.IsInText,
        "OutsideModelException" => failure.Error.Id == ErrorIds.OutsideModel,

        // A misspelt literal is no use to any program, and no warning would stand in for the error. Only computed text has a site.
        _ => IsBroad(caught) && (IsRefusedArgument(failure) || failure is { IsInText: true, Site: not null }),
    };

    private static bool IsRefusedArgument(Failure failure) =>
        failure.Error.Id is ErrorIds.WidthMismatch or ErrorIds.LawArity or ErrorIds.OutsideModel or ErrorIds.ImpossibleArgument;
}
