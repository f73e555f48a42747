using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>Code that catches a failure and goes on is code that runs.</summary>
internal static class Catching
{
    /// <summary>A <c>catch</c> of everything is not meant for the mistake and only hides it, so it excuses nothing.</summary>
    public static Failure Under(Failure failure, ITryOperation attempt) =>
        attempt.Catches.Any(clause => Takes(clause.ExceptionType, failure) && !EndsInThrow(clause.Handler))
            ? failure.Doubted(Doubts.Caught)
            : failure;

    private static bool Takes(ITypeSymbol caught, Failure failure) => caught.Name switch
    {
        nameof(ArgumentException) => failure.IsOfWidths,
        nameof(WidthMismatchException) => failure.Error.Id == ErrorIds.WidthMismatch,
        nameof(UndefinedValueException) => failure.Error.Id == ErrorIds.ImpossibleArgument,
        nameof(InvalidTextException) => failure.IsOfWidths || failure.Error.Id == ErrorIds.InvalidText,
        "OutsideModelException" => failure.Error.Id == ErrorIds.OutsideModel,
        _ => false,
    };

    private static bool EndsInThrow(IBlockOperation handler) => handler.Operations.LastOrDefault() is IThrowOperation;
}
