using Gqa.Syntax;
using static Gqa.Diagrams;

namespace Gqa.Language;

/// <summary>A built-in function of the language.</summary>
/// <param name="Operation">What it computes.</param>
/// <param name="Example">How a call is written.</param>
/// <param name="Parameters">The sorts of its arguments.</param>
/// <param name="Result">The sort of its value.</param>
/// <param name="Shape">For a diagram, the shape in terms of the arguments.</param>
/// <param name="Repeats">Whether it takes any number of arguments of its one sort.</param>
internal sealed record Builtin(
    Operation Operation, string Example, Sort[] Parameters, Sort Result, ShapeRule? Shape = null, bool Repeats = false)
{
    public string Name { get; } = Example.Split('(')[0];
}

/// <summary>The shape of a call, for all values of the parameters. It throws if the arguments can give none.</summary>
internal delegate Shape ShapeRule(IReadOnlyList<Operand> arguments);

/// <summary>The names that every file starts with.</summary>
internal static class Builtins
{
    public static IReadOnlyDictionary<string, Diagram> Diagrams { get; } = GeneratorInfo.All
        .Where(info => !info.TakesScalar)
        .Select(info => (info.Name, Diagram: (Diagram)Primitive.Of(info.Generator)))
        .Concat([("id", Id), ("id0", Empty), ("sw", Swap), ("cup", Cup), ("cap", Cap)])
        .ToDictionary(entry => entry.Item1, entry => entry.Item2);

    /// <summary>Whether the name means something without arguments.</summary>
    public static bool IsValue(string name) => Diagrams.ContainsKey(name) || name is "pi" or "π";

    public static IReadOnlyDictionary<string, Builtin> Functions { get; } = new Builtin[]
    {
        new(Operation.Scalar, "scalar(k)", [Sort.Number], Sort.Diagram, _ => Shape.Of(Scalar(1))),
        new(Operation.Coscalar, "coscalar(k)", [Sort.Number], Sort.Diagram, _ => Shape.Of(Coscalar(1))),
        new(Operation.Const, "const(c1, c2, …)", [Sort.Number], Sort.Diagram, a => new Shape(0, a.Count, Usage.Const), Repeats: true),
        new(Operation.Matrix, "matrix([a, b], [c, d])", [Sort.Row], Sort.Diagram, MatrixShape, Repeats: true),
        new(Operation.Rotate, "rotate(phi)", [Sort.Angle], Sort.Diagram, _ => new Shape(2, 2, Usage.Matrix)),
        new(Operation.Gaussian, "gaussian(mean, variance)", [Sort.Number, Sort.Number], Sort.Diagram, GaussianShape),
        new(Operation.Score, "score(c)", [Sort.Number], Sort.Diagram, _ => new Shape(0, 0, Usage.Score)),
        new(Operation.Identity, "id(n)", [Sort.Nat], Sort.Diagram, a => new Shape(a[0].Width, a[0].Width, default)),
        new(Operation.Swap, "swap(m, n)", [Sort.Nat, Sort.Nat], Sort.Diagram, SwapShape),
        new(Operation.Thick, "thick(d, n)", [Sort.Diagram, Sort.Nat], Sort.Diagram, ThickShape),
        new(Operation.Mirror, "mirror(d)", [Sort.Diagram], Sort.Diagram, a => a[0].Shape.Turned(Orientation.Mirror)),
        new(Operation.Dual, "dual(d)", [Sort.Diagram], Sort.Diagram, a => a[0].Shape.Turned(Orientation.Dual)),
        new(Operation.Transpose, "transpose(a)", [Sort.Diagram], Sort.Diagram, a => Reversed(a[0].Shape).Under(FormKind.Transpose)),
        new(Operation.PseudoInverse, "pinv(a)", [Sort.Diagram], Sort.Diagram, a => Reversed(a[0].Shape).Under(FormKind.PseudoInverse)),
        new(Operation.Sum, "sum(n)", [Sort.Nat], Sort.Diagram, a => new Shape(a[0].Width, 1, default).Under(FormKind.Sum)),
        new(Operation.Copies, "copies(n)", [Sort.Nat], Sort.Diagram, a => new Shape(1, a[0].Width, default).Under(FormKind.Copies)),
        new(Operation.Repeat, "repeat(d, k)", [Sort.Diagram, Sort.Nat], Sort.Diagram, RepeatShape),
        new(Operation.Unscored, "unscored(d)", [Sort.Diagram], Sort.Diagram, a => a[0].Shape.Under(FormKind.Unscored)),
        new(Operation.Sqrt, "sqrt(x)", [Sort.Number], Sort.Number),
        new(Operation.Cos, "cos(phi)", [Sort.Angle], Sort.Number),
        new(Operation.Sin, "sin(phi)", [Sort.Angle], Sort.Number),
        new(Operation.Atan2, "atan2(y, x)", [Sort.Number, Sort.Number], Sort.Angle),
    }.ToDictionary(function => function.Name);

    /// <summary>It shares its name with the function on numbers.</summary>
    public static Builtin MultivariateGaussian { get; } =
        new(Operation.MultivariateGaussian, "gaussian(mean, covariance)", [Sort.Diagram, Sort.Diagram], Sort.Diagram, MultivariateShape);

    public static Builtin Permutation { get; } =
        new(Operation.Permutation, "sw[1, 2, 0]", [Sort.Nat], Sort.Diagram, a => new Shape(a.Count, a.Count, default), Repeats: true);

    /// <summary>A row's length is kept as the inputs of its shape.</summary>
    public static Builtin Row { get; } =
        new(Operation.Row, "[a, b, …]", [Sort.Number], Sort.Row, a => new Shape(a.Count, 1, default), Repeats: true);

    public static IEnumerable<string> Names => Diagrams.Keys.Concat(Functions.Keys).Concat(["pi"]);

    /// <summary>The row of an operation that is called by name.</summary>
    public static Builtin Function(Operation operation) => Functions.Values.First(function => function.Operation == operation);

    /// <summary>An integer that is a width, and so is subject to the limit on widths.</summary>
    public static int AsCount(Number count)
    {
        if (count.Numerator > Limits.Width.Maximum)
            throw new LimitExceededException(Limits.Width);
        return count.Numerator < int.MinValue ? int.MinValue : (int)count.Numerator;
    }

    public static int AsExponent(Number exponent)
    {
        if (System.Numerics.BigInteger.Abs(exponent.Numerator) > Limits.Exponent.Maximum)
            throw new LimitExceededException(Limits.Exponent);
        return (int)exponent.Numerator;
    }

    private static Shape SwapShape(IReadOnlyList<Operand> bundles) =>
        new(bundles[0].Width + bundles[1].Width, bundles[0].Width + bundles[1].Width, default);

    private static Shape MatrixShape(IReadOnlyList<Operand> rows)
    {
        // Rows of zeros stand in for the entries, so that a ragged matrix is refused in the words of the C# method.
        ExactMatrix zeros = ExactMatrix.FromRows([.. rows.Select(row => new Number[row.Shape.Inputs.Constant])]);
        return new Shape(zeros.Columns, zeros.Rows, Usage.Matrix);
    }

    private static Shape GaussianShape(IReadOnlyList<Operand> arguments)
    {
        if (arguments[1].ConstantNumber is { } variance)
            Gaussian(0, variance);
        return new Shape(0, 1, arguments[0].ConstantNumber is { IsZero: true } ? Usage.CentredGaussian : Usage.Gaussian);
    }

    private static Shape MultivariateShape(IReadOnlyList<Operand> arguments)
    {
        Shape mean = arguments[0].Shape, covariance = arguments[1].Shape;
        if (mean.Inputs != 0 || covariance.Inputs != mean.Outputs || covariance.Outputs != mean.Outputs)
            throw new ArgumentException(Forms.MisshapenGaussian(mean.ToString(), covariance.ToString()));

        // With a constant mean too, folding finds the same mistake.
        if (arguments[0].Constant is null && arguments[1].Constant?.AsDiagram is { } constant)
            Gaussian(Zero.Thick(constant.Outputs), constant);
        return mean.Using(covariance).Under(FormKind.Gaussian);
    }

    private static Shape RepeatShape(IReadOnlyList<Operand> arguments)
    {
        Shape step = arguments[0].Shape;
        return step.Inputs == step.Outputs ? step : throw new ArgumentException(Forms.UnrepeatableStep(step.ToString()));
    }

    private static Shape Reversed(Shape shape) => shape with { Inputs = shape.Outputs, Outputs = shape.Inputs };

    private static Shape ThickShape(IReadOnlyList<Operand> arguments)
    {
        Shape body = arguments[0].Shape;
        Width count = arguments[1].Width;
        return body with { Inputs = body.Inputs * count, Outputs = body.Outputs * count };
    }
}
