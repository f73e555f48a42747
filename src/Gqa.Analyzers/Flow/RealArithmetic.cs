using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>Known <c>double</c>s, on their way to a width. Only what every machine rounds alike is worked out.</summary>
internal static class RealArithmetic
{
    private const double LargestExactPower = 1L << 53, LargestInteger = 1 << 30;

    public static Fact? Binary(BinaryOperatorKind kind, double left, double right) => kind switch
    {
        BinaryOperatorKind.Add => Finite(left + right),
        BinaryOperatorKind.Subtract => Finite(left - right),
        BinaryOperatorKind.Multiply => Finite(left * right),
        BinaryOperatorKind.Divide => Finite(left / right),
        _ => IsFinite(left) && IsFinite(right) ? Arithmetic.Order(kind, left.CompareTo(right)) : null,
    };

    /// <summary>A cast between <c>int</c> and <c>double</c>.</summary>
    public static Fact? Convert(Fact? value, ITypeSymbol? type) => (value, type?.SpecialType) switch
    {
        (IntValue { Width.IsConstant: true } integer, SpecialType.System_Double) => new ConstantValue((double)integer.Width.Constant),
        (ConstantValue { Value: double real and > -LargestInteger and < LargestInteger }, SpecialType.System_Int32) =>
            new IntValue((int)real),
        _ => null,
    };

    /// <summary>A method of <see cref="Math"/>.</summary>
    public static Fact? Call(string method, Fact?[] arguments) => (method, Array.ConvertAll(arguments, RealOf)) switch
    {
        (nameof(Math.Floor), [{ } x]) => Finite(Math.Floor(x)),
        (nameof(Math.Ceiling), [{ } x]) => Finite(Math.Ceiling(x)),
        (nameof(Math.Round), [{ } x]) => Finite(Math.Round(x)),
        (nameof(Math.Sqrt), [{ } x]) => Finite(Math.Sqrt(x)),
        (nameof(Math.Pow), [{ } x, >= 0 and { } y]) when x % 1 == 0 && y % 1 == 0 && Math.Abs(Math.Pow(x, y)) < LargestExactPower =>
            Finite(Math.Pow(x, y)),
        _ => null,
    };

    public static bool IsFinite(double real) => !double.IsNaN(real) && !double.IsInfinity(real);

    private static double? RealOf(Fact? value) => (value as ConstantValue)?.Value as double?;

    private static ConstantValue? Finite(double real) => IsFinite(real) ? new ConstantValue(real) : null;
}
