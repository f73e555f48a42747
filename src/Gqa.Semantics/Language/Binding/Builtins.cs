using Gqa.Syntax;
using static Gqa.Diagrams;

namespace Gqa.Language;

/// <summary>A built-in function of the language.</summary>
/// <param name="Example">How a call is written.</param>
/// <param name="Parameters">The sorts of its arguments.</param>
/// <param name="Result">The sort of its value.</param>
/// <param name="Apply">Computes the value.</param>
/// <param name="Shape">For a diagram, the shape in terms of the arguments.</param>
/// <param name="Repeats">Whether it takes any number of arguments of its one sort.</param>
internal sealed record Builtin(
    string Example, Sort[] Parameters, Sort Result, Func<object[], object> Apply, Func<IReadOnlyList<Operand>, Shape>? Shape = null, bool Repeats = false);

/// <summary>The names that every file starts with.</summary>
internal static class Builtins
{
    public static IReadOnlyDictionary<string, Diagram> Diagrams { get; } = GeneratorInfo.All
        .Where(info => !info.TakesScalar)
        .Select(info => (info.Name, Diagram: (Diagram)Primitive.Of(info.Generator)))
        .Concat([("id", Id), ("id0", Empty), ("sw", Swap), ("cup", Cup), ("cap", Cap)])
        .ToDictionary(entry => entry.Item1, entry => entry.Item2);

    public static IReadOnlyDictionary<string, Builtin> Functions { get; } = new Builtin[]
    {
        new("scalar(k)", [Sort.Number], Sort.Diagram, a => Scalar((Number)a[0]), _ => Shape.Of(Scalar(1))),
        new("coscalar(k)", [Sort.Number], Sort.Diagram, a => Coscalar((Number)a[0]), _ => Shape.Of(Coscalar(1))),
        new("const(c1, c2, …)", [Sort.Number], Sort.Diagram, a => Const([.. a.Cast<Number>()]), a => new Shape(0, a.Count, Usage.Const), Repeats: true),
        new("matrix([a, b], [c, d])", [Sort.Row], Sort.Diagram, a => Matrix([.. a.Cast<Number[]>()]), MatrixShape, Repeats: true),
        new("rotate(phi)", [Sort.Angle], Sort.Diagram, a => Rotate(AsAngle(a[0])), _ => new Shape(2, 2, Usage.Matrix)),
        new("gaussian(mean, variance)", [Sort.Number, Sort.Number], Sort.Diagram, a => Gaussian((Number)a[0], (Number)a[1]), GaussianShape),
        new("score(c)", [Sort.Number], Sort.Diagram, a => Score((Number)a[0]), _ => new Shape(0, 0, Usage.Score)),
        new("id(n)", [Sort.Nat], Sort.Diagram, a => Wires(AsCount(a[0])), a => new Shape(a[0].Width, a[0].Width, default)),
        new("swap(m, n)", [Sort.Nat, Sort.Nat], Sort.Diagram, a => SwapBundles(AsCount(a[0]), AsCount(a[1])), a => new Shape(a[0].Width + a[1].Width, a[0].Width + a[1].Width, default)),
        new("thick(d, n)", [Sort.Diagram, Sort.Nat], Sort.Diagram, a => ((Diagram)a[0]).Thick(AsCount(a[1])), ThickShape),
        new("mirror(d)", [Sort.Diagram], Sort.Diagram, a => ((Diagram)a[0]).Mirror(), a => a[0].Shape.Turned(Orientation.Mirror)),
        new("dual(d)", [Sort.Diagram], Sort.Diagram, a => ((Diagram)a[0]).Dual(), a => a[0].Shape.Turned(Orientation.Dual)),
        new("sqrt(x)", [Sort.Number], Sort.Number, a => Number.Sqrt((Number)a[0])),
        new("cos(phi)", [Sort.Angle], Sort.Number, a => AsAngle(a[0]).Cos),
        new("sin(phi)", [Sort.Angle], Sort.Number, a => AsAngle(a[0]).Sin),
        new("atan2(y, x)", [Sort.Number, Sort.Number], Sort.Angle, a => Angle.Atan2((Number)a[0], (Number)a[1])),
    }.ToDictionary(function => function.Example.Split('(')[0]);

    public static Builtin Permutation { get; } = new(
        "sw[1, 2, 0]", [Sort.Nat], Sort.Diagram, a => Permute([.. a.Select(AsCount)]), a => new Shape(a.Count, a.Count, default), Repeats: true);

    /// <summary>A row's length is kept as the inputs of its shape.</summary>
    public static Builtin Row { get; } = new("[a, b, …]", [Sort.Number], Sort.Row, a => a.Cast<Number>().ToArray(), a => new Shape(a.Count, 1, default), Repeats: true);

    public static IEnumerable<string> Names => Diagrams.Keys.Concat(Functions.Keys).Concat(["pi"]);

    /// <summary>A number in the place of an angle is a multiple of π; see <see cref="Sort.PiMultiple"/>.</summary>
    public static Angle AsAngle(object value) => value is Angle angle ? angle : Angle.PiTimes((Number)value);

    /// <summary>An integer that is a width, and so is subject to the limit on widths.</summary>
    public static int AsCount(object value)
    {
        var count = (Number)value;
        return count.Numerator > Limits.Width.Maximum ? throw new LimitExceededException(Limits.Width) : count.Numerator < int.MinValue ? int.MinValue : (int)count.Numerator;
    }

    public static int AsExponent(object value) =>
        System.Numerics.BigInteger.Abs(((Number)value).Numerator) > Limits.Exponent.Maximum ? throw new LimitExceededException(Limits.Exponent) : (int)((Number)value).Numerator;

    private static Shape MatrixShape(IReadOnlyList<Operand> rows)
    {
        // Rows of zeros stand in for the entries, so that a ragged matrix is refused in the words of the C# method.
        ExactMatrix zeros = ExactMatrix.FromRows([.. rows.Select(row => new Number[row.Shape.Inputs.Constant])]);
        return new Shape(zeros.Columns, zeros.Rows, Usage.Matrix);
    }

    private static Shape GaussianShape(IReadOnlyList<Operand> arguments)
    {
        if (arguments[1].Constant is Number variance)
            Gaussian(0, variance);
        return new Shape(0, 1, arguments[0].Constant is Number { IsZero: true } ? Usage.CentredGaussian : Usage.Gaussian);
    }

    private static Shape ThickShape(IReadOnlyList<Operand> arguments) =>
        arguments[0].Shape with { Inputs = arguments[0].Shape.Inputs * arguments[1].Width, Outputs = arguments[0].Shape.Outputs * arguments[1].Width };
}
