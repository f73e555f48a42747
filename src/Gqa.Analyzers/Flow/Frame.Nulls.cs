using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Tests for null, and the operators that make them.
internal sealed partial class Frame
{
    /// <summary>The receiver of the innermost <c>?.</c>.</summary>
    private Fact? accessed;

    private static bool IsNull(Fact? value) => value is ConstantValue { Value: null };

    /// <summary>Whether the value is not null. A parameter may be, whatever else is known of it.</summary>
    private Fact HasValue(Fact? value) => value switch
    {
        ConstantValue constant => new BoolValue(constant.Value is not null),
        Inspection or Broken or Unset => Inspection.Instance,
        DiagramValue diagram when IsTelling(diagram) && diagram.Needs.Parameters == 0 => new BoolValue(true),
        DiagramValue { Inputs: { } inputs } when !Widths.IsBare(inputs) && !inputs.IsConstant => new BoolValue(true),
        IntValue or NumberValue or BoolValue or ObjectValue or FunctionValue or LawValue or ModelValue => new BoolValue(true),
        _ when state.ElementsOf(value) is ListValue => new BoolValue(true),
        _ => PresenceOf(value),
    };

    /// <summary>Two tests of one value agree.</summary>
    private IntTest PresenceOf(Fact? value)
    {
        if (value is null || !body.Presences.TryGetValue(value, out IntTest? presence))
            presence = Flag("value", isDerived: value?.Unknowns.Any(body.Derived.Contains) == true);
        if (value is not null && (value is Individual || value.Unknowns.Any()))
            body.Presences[value] = presence;
        return presence;
    }

    /// <summary>An unknown truth, as whether a count is positive.</summary>
    private IntTest Flag(string name, bool isDerived) => new(Width.Of(body.Fresh(name, Quantity.Length, isDerived)), IsEquation: false);

    private Fact? Coalesce(ICoalesceOperation coalesce)
    {
        Fact? value = Evaluate(coalesce.Value);
        Fact? converted = coalesce.ValueConversion.IsUserDefined || coalesce.ValueConversion.IsNumeric ? Inspection.Instance : value;
        return Either(Decide(HasValue(value)), () => converted, () => Evaluate(coalesce.WhenNull));
    }

    private Fact? AssignIfNull(ICoalesceAssignmentOperation assignment)
    {
        bool isRepeatable = library.HasWidths(assignment.Type) && !HoldsCollection(state[Hidden.This]);
        if (isRepeatable && Caches.IsFilledOnlyBy(assignment, owner))
            return Evaluate(assignment.Value);
        Fact? value = Evaluate(assignment.Target);
        return Either(Decide(HasValue(value)), () => value, () => Assign(assignment.Target, assignment.Value, Evaluate(assignment.Value)));
    }

    private Fact? AccessUnlessNull(IConditionalAccessOperation access)
    {
        Fact? outer = accessed;
        Fact? receiver = Evaluate(access.Operation);
        accessed = receiver;
        Fact? value = Either(Decide(HasValue(receiver)), () => Evaluate(access.WhenNotNull), static () => ConstantValue.Null);
        accessed = outer;
        return value ?? (IsTelling(receiver) ? Inspection.Instance : null);
    }
}
