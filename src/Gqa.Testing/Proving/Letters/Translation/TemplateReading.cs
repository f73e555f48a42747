using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Testing.Proving.Letters;

/// <summary>The value of an expression for all widths and diagrams: a side, or an exact value that may also be a width.</summary>
internal readonly record struct Meaning(Value Exact, Width? AsWidth = null, Side? Side = null)
{
    public static implicit operator Meaning(Side side) => new(default, null, side);

    public static Meaning Of(Value value)
    {
        bool isWhole = value.AsNumber is { Symbolic: null, IsInteger: true } && value.Number.Abs() < int.MaxValue;
        return new(value, isWhole ? (long)value.Number.Numerator : null);
    }
}

/// <summary>The side that an expression of a rule means. Numbers and angles are computed as ever, though they may be symbolic.</summary>
internal sealed class TemplateReading(SideForms forms) : IInterpretation<Meaning>
{
    private readonly DiagramReading diagrams = new(forms, _ => throw new OutOfReachException("a placeholder in text"));

    public Side Of(Template template, Meaning[] arguments) => SideOf(template.Interpret(arguments, this));

    public Meaning Constant(Instruction.Constant constant) => Meaning.Of(constant.Value);

    public Meaning Apply(Instruction.Apply step, Meaning[] a) => step.Operation switch
    {
        Operation.Identity => forms.Wires(WidthOf(a[0])),
        Operation.Swap => forms.Swap(WidthOf(a[0]), WidthOf(a[1])),
        Operation.Sequence => SideOf(a[0]).Then(SideOf(a[1])),
        Operation.Tensor => SideOf(a[0]).Tensor(SideOf(a[1])),
        Operation.Thick => forms.Thick(SideOf(a[0]), WidthOf(a[1])),
        Operation.Mirror => SideOf(a[0]).Mirrored,
        Operation.Dual => forms.Dual(SideOf(a[0])),
        Operation.AddDiagrams => Derived(FormKind.Add, a),
        Operation.SubtractDiagrams => Derived(FormKind.Subtract, a),
        Operation.NegateDiagram => Derived(FormKind.Negate, a),
        Operation.Transpose => Derived(FormKind.Transpose, a),
        Operation.PseudoInverse => Derived(FormKind.PseudoInverse, a),
        Operation.MultivariateGaussian => Derived(FormKind.Gaussian, a),
        Operation.Unscored => Derived(FormKind.Unscored, a),
        Operation.Sum => forms.Derived(FormKind.Sum, [], WidthOf(a[0])),
        Operation.Copies => forms.Derived(FormKind.Copies, [], WidthOf(a[0])),
        Operation.Repeat => forms.Derived(FormKind.Repeat, [SideOf(a[0])], WidthOf(a[1])),
        _ when Array.Exists(a, operand => operand.Side is not null) => throw new OutOfReachException($"the operation {step.Operation}"),
        _ => Computed(step.Operation, a),
    };

    private static Meaning Computed(Operation operation, Meaning[] operands)
    {
        try
        {
            Meaning exact = Meaning.Of(ExactEvaluation.Of(operation, Array.ConvertAll(operands, operand => operand.Exact)));
            return exact with { AsWidth = exact.AsWidth ?? Arithmetic(operation, Array.ConvertAll(operands, operand => operand.AsWidth)) };
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException)
        {
            throw new UndefinedPartException();
        }
    }

    private static Width? Arithmetic(Operation operation, Width?[] widths) => (operation, widths) switch
    {
        (Operation.Negate, [{ } a]) => 0 - a,
        (Operation.Add, [{ } a, { } b]) => a + b,
        (Operation.Subtract, [{ } a, { } b]) => a - b,
        (Operation.Multiply, [{ } a, { } b]) => a * b,
        (Operation.Power, [{ } a, { IsConstant: true, Constant: >= 0 and < 64 } b]) =>
            Enumerable.Repeat(a, (int)b.Constant).Aggregate((Width)1, (product, factor) => product * factor),
        _ => null,
    };

    private static Width WidthOf(Meaning count) => count.AsWidth ?? throw new OutOfReachException("a width that is no polynomial");

    private Side Derived(FormKind kind, Meaning[] operands) => forms.Derived(kind, [.. operands.Select(SideOf)], 0);

    private Side SideOf(Meaning diagram) => diagram.Side ?? diagrams.Of(diagram.Exact.Diagram);
}

/// <summary>A number of the law is undefined in the case at hand, so the law claims nothing there.</summary>
internal sealed class UndefinedPartException : Exception;
