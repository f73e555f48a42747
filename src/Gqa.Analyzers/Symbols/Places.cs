using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Symbols;

/// <summary>Where an operation stands in the code around it.</summary>
internal static class Places
{
    public static IEnumerable<IOperation> Enclosing(this IOperation operation)
    {
        for (IOperation? outer = operation.Parent; outer is not null; outer = outer.Parent)
            yield return outer;
    }

    public static IOperation Root(this IOperation operation) => operation.Enclosing().LastOrDefault() ?? operation;

    public static bool IsAssigned(this IOperation use) => use.Parent is ISimpleAssignmentOperation assignment && assignment.Target == use;

    /// <summary>Whether a variable may get another value here.</summary>
    public static bool IsChanged(this IOperation use) => use.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == use,
        IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
        ITupleOperation tuple => tuple.IsChanged(),
        IIncrementOrDecrementOperation => true,
        _ => false,
    };
}
