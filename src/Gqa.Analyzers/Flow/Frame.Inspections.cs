using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Operations that are not worked out, and which of them may be guards; see Inspection.
internal sealed partial class Frame
{
    // A chain of operators can be any length, so the search for a width in it is cut short.
    private const int MostPartsSearched = 16;

    /// <summary>An operation whose result is not worked out.</summary>
    private Inspection? Opaque(IOperation operation, ReadOnlySpan<Fact?> values)
    {
        bool inspects = false;
        IOperation.OperationList.Enumerator children = operation.ChildOperations.GetEnumerator();
        foreach (Fact? value in values)
        {
            children.MoveNext();
            body.RestrictsUnknowns |= Fact.HasUnknowns(value);
            inspects |= value is not null && Inspects(operation, children.Current, value);
        }

        return inspects && !library.IsFollowed(operation.Type) ? Inspection.Instance : null;
    }

    private bool Inspects(IOperation operation, IOperation operand, Fact value) => value switch
    {
        Inspection => true,
        NumberValue => operation.Type.IsBool() || operation.Type.IsInt(),
        IntValue { Width.IsConstant: true } => Asks(operation, value) || Measures(operand),
        _ => IsTelling(value) && Asks(operation, value),
    };

    /// <summary>Whether the width of a diagram goes into the operation.</summary>
    private bool Measures(IOperation operation) => operation.DescendantsAndSelf().Take(MostPartsSearched).Any(ReadsWidth);

    private bool ReadsWidth(IOperation part) =>
        part is IPropertyReferenceOperation { Property: { Name: nameof(Diagram.Inputs) or nameof(Diagram.Outputs) } width }
        && library.Declares(width);

    /// <summary>Whether the operation is the kind of question that a guard asks about this operand.</summary>
    private static bool Asks(IOperation operation, Fact operand) => operation.Kind switch
    {
        OperationKind.Tuple => true,
        OperationKind.Invocation or OperationKind.PropertyReference when operand is DiagramValue => IsAnswer(operation.Type),
        OperationKind.Invocation => operation.Type.IsBool() && ((IInvocationOperation)operation).Arguments.Any(IsComputedInt),
        _ => false,
    };

    private static bool IsAnswer(ITypeSymbol? type) => type.IsBool() || type.IsInt() || type is { TypeKind: TypeKind.Enum };

    private static bool IsComputedInt(IArgumentOperation argument) =>
        argument.Value.Type.IsInt() && argument is { ArgumentKind: ArgumentKind.Explicit, Value.Kind: not OperationKind.Literal };

    /// <summary>A test such as <c>d.Outputs &lt; 2</c> may have one answer for all widths of the unknown parts of <c>d</c>.</summary>
    private static bool TestsPartlyKnownWidth(BinaryOperatorKind kind, ReadOnlySpan<Fact?> operands)
    {
        if (kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply)
            return false;
        foreach (Fact? operand in operands)
        {
            if (operand is IntValue { Width: { IsConstant: false } width } && IsTelling(width) && IsOfDiagram(width))
                return true;
        }

        return false;
    }

    private static bool IsOfDiagram(Width width) => Unknown.In(width).Any(unknown => unknown.IsOfDiagram);

    /// <summary>Whether enough is known of a value that a test of it could have one answer only.</summary>
    private static bool IsTelling(Fact? value) => value switch
    {
        DiagramValue diagram =>
            IsTelling(diagram.Inputs) || IsTelling(diagram.Outputs) || diagram.Needs.Fragment != Fragment.Causal,
        IntValue integer => IsTelling(integer.Width),
        _ => false,
    };

    private static bool IsTelling(Width? width) => width is { } known && !Widths.IsBare(known);
}
