using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>C#'s operators on <c>int</c>. Each gives null where its result is not certain.</summary>
internal static class Arithmetic
{
    public static Fact? Unary(UnaryOperatorKind kind, Fact? operand) => (kind, operand) switch
    {
        (UnaryOperatorKind.Not, BoolValue truth) => new BoolValue(!truth.IsTrue),
        (UnaryOperatorKind.Plus, IntValue) => operand,
        (UnaryOperatorKind.Minus, IntValue integer) => IntValue.Of(Widths.Difference(0, integer.Width)),
        _ => null,
    };

    public static Fact? Binary(BinaryOperatorKind kind, Width left, Width right, Func<Unknown, bool> isCount) => kind switch
    {
        BinaryOperatorKind.Add => IntValue.Of(Widths.Sum(left, right)),
        BinaryOperatorKind.Subtract => IntValue.Of(Widths.Difference(left, right)),
        BinaryOperatorKind.Multiply => IntValue.Of(Widths.Product(left, right)),
        BinaryOperatorKind.LeftShift when right is { IsConstant: true, Constant: >= 0 and < 31 } =>
            IntValue.Of(Widths.Product(left, 1L << (int)right.Constant)),
        BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals when AreEqual(left, right, isCount) is { } equal =>
            new BoolValue(kind == BinaryOperatorKind.Equals ? equal : !equal),
        _ when left.IsConstant && right.IsConstant => Fold(kind, (int)left.Constant, (int)right.Constant),
        _ => null,
    };

    public static BoolValue? Logic(BinaryOperatorKind kind, ReadOnlySpan<Fact?> values) => (kind, values[0], values[1]) switch
    {
        (BinaryOperatorKind.And, BoolValue { IsTrue: false }, _) => new(false),
        (BinaryOperatorKind.And, _, BoolValue { IsTrue: false }) => new(false),
        (BinaryOperatorKind.Or, BoolValue { IsTrue: true }, _) => new(true),
        (BinaryOperatorKind.Or, _, BoolValue { IsTrue: true }) => new(true),
        (BinaryOperatorKind.And or BinaryOperatorKind.Or, BoolValue same, BoolValue) => same,
        (BinaryOperatorKind.Equals, BoolValue left, BoolValue right) => new(left == right),
        (BinaryOperatorKind.NotEquals or BinaryOperatorKind.ExclusiveOr, BoolValue left, BoolValue right) => new(left != right),
        _ => null,
    };

    public static BoolValue? Matches(Width value, IPatternOperation pattern, Func<Unknown, bool> isCount) => pattern switch
    {
        IConstantPatternOperation { Value.ConstantValue.Value: int constant } =>
            Binary(BinaryOperatorKind.Equals, value, constant, isCount) as BoolValue,
        IRelationalPatternOperation { Value.ConstantValue.Value: int bound } relation =>
            Binary(relation.OperatorKind, value, bound, isCount) as BoolValue,
        _ => null,
    };

    /// <summary>The number that a C# constant, or a known <c>int</c>, converts to.</summary>
    public static NumberValue? ToNumber(object? constant, Fact? value) => (constant, value) switch
    {
        (_, IntValue { Width.IsConstant: true } integer) => new NumberValue(integer.Width.Constant),
        (long integer, _) => new NumberValue(integer),
        (double real, _) when !double.IsNaN(real) && !double.IsInfinity(real) => new NumberValue(real),
        (decimal fraction, _) => new NumberValue(fraction),
        _ => null,
    };

    private static Fact? Fold(BinaryOperatorKind kind, int left, int right) => kind switch
    {
        BinaryOperatorKind.Divide when right > 0 => new IntValue(left / right),
        BinaryOperatorKind.Remainder when right > 0 => new IntValue(left % right),
        BinaryOperatorKind.RightShift => new IntValue(left >> right),
        BinaryOperatorKind.And => new IntValue(left & right),
        BinaryOperatorKind.LessThan => new BoolValue(left < right),
        BinaryOperatorKind.LessThanOrEqual => new BoolValue(left <= right),
        BinaryOperatorKind.GreaterThan => new BoolValue(left > right),
        BinaryOperatorKind.GreaterThanOrEqual => new BoolValue(left >= right),
        _ => null,
    };

    private static bool? AreEqual(Width left, Width right, Func<Unknown, bool> isCount)
    {
        if (left == right)
            return true;
        return Widths.Differ(left, right, isCount) ? false : null;
    }
}
