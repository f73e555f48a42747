using static Gqa.Diagrams;
using static Gqa.Language.Builtins;

namespace Gqa.Language;

/// <summary>The interpretation that computes exact numbers, angles and diagrams.</summary>
internal sealed class ExactEvaluation : IInterpretation<Value>
{
    public static ExactEvaluation Instance { get; } = new();

    public Value Constant(Instruction.Constant constant) => constant.Value;

    public Value Apply(Instruction.Apply step, Value[] operands) => Of(step.Operation, operands);

    public static Value Of(Operation operation, Value[] a) => operation switch
    {
        Operation.Negate => -a[0].Number,
        Operation.Add => a[0].Number + a[1].Number,
        Operation.Subtract => a[0].Number - a[1].Number,
        Operation.Multiply => a[0].Number * a[1].Number,
        Operation.Divide => a[0].Number / a[1].Number,
        Operation.Power => a[0].Number.Pow(AsExponent(a[1].Number)),
        Operation.Sqrt => Number.Sqrt(a[0].Number),
        Operation.Atan2 => Angle.Atan2(a[0].Number, a[1].Number),

        Operation.ToAngle => a[0].ToAngle(),
        Operation.NegateAngle => -a[0].ToAngle(),
        Operation.AddAngles => a[0].ToAngle() + a[1].ToAngle(),
        Operation.SubtractAngles => a[0].ToAngle() - a[1].ToAngle(),
        Operation.IntegerTimesAngle => AsExponent(a[0].Number) * a[1].ToAngle(),
        Operation.AngleTimesInteger => AsExponent(a[1].Number) * a[0].ToAngle(),
        Operation.Cos => a[0].ToAngle().Cos,
        Operation.Sin => a[0].ToAngle().Sin,

        Operation.Scalar => Scalar(a[0].Number),
        Operation.Coscalar => Coscalar(a[0].Number),
        Operation.Const => Const(NumbersOf(a)),
        Operation.Matrix => Matrix(Array.ConvertAll(a, row => row.Row)),
        Operation.Rotate => Rotate(a[0].ToAngle()),
        Operation.Gaussian => Gaussian(a[0].Number, a[1].Number),
        Operation.Score => Score(a[0].Number),
        Operation.Identity => Wires(CountOf(a[0])),
        Operation.Swap => SwapBundles(CountOf(a[0]), CountOf(a[1])),
        Operation.Permutation => Permute(Array.ConvertAll(a, CountOf)),
        Operation.Sum => Sum(CountOf(a[0])),
        Operation.Copies => Copies(CountOf(a[0])),

        Operation.Sequence => a[0].Diagram >> a[1].Diagram,
        Operation.Tensor => a[0].Diagram * a[1].Diagram,
        Operation.Thick => a[0].Diagram.Thick(CountOf(a[1])),
        Operation.Mirror => a[0].Diagram.Mirror(),
        Operation.Dual => a[0].Diagram.Dual(),
        Operation.AddDiagrams => a[0].Diagram + a[1].Diagram,
        Operation.SubtractDiagrams => a[0].Diagram - a[1].Diagram,
        Operation.NegateDiagram => -a[0].Diagram,
        Operation.Transpose => a[0].Diagram.Transpose(),
        Operation.PseudoInverse => a[0].Diagram.PseudoInverse(),
        Operation.MultivariateGaussian => Gaussian(a[0].Diagram, a[1].Diagram),
        Operation.Repeat => a[0].Diagram.Repeat(CountOf(a[1])),
        Operation.Unscored => a[0].Diagram.Unscored(),

        Operation.Row => Value.OfRow(NumbersOf(a)),
        _ => throw new InvalidOperationException($"The operation {operation} has no exact meaning."),
    };

    private static int CountOf(Value value) => AsCount(value.Number);

    private static Number[] NumbersOf(Value[] values) => Array.ConvertAll(values, value => value.Number);
}
