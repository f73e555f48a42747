using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>C#'s operators on values that are no diagrams. Each gives null where its result is not worked out.</summary>
internal static class Arithmetic
{
    public static Fact? Unary(UnaryOperatorKind kind, Fact? operand) => (kind, operand) switch
    {
        (UnaryOperatorKind.Not, BoolValue truth) => new BoolValue(!truth.IsTrue),
        (UnaryOperatorKind.Not, IntTest test) => test with { IsNegated = !test.IsNegated },
        (UnaryOperatorKind.Plus, IntValue) => operand,
        (UnaryOperatorKind.Minus, IntValue integer) => IntValue.OrLost(Widths.Difference(0, integer.Width)),
        _ => null,
    };

    public static Fact? Binary(BinaryOperatorKind kind, Fact? left, Fact? right) => (left, right) switch
    {
        (IntValue a, IntValue b) => OnIntegers(kind, a.Width, b.Width),
        (NumberValue a, NumberValue b) => Order(kind, a.Number.CompareTo(b.Number)),
        (ConstantValue { Value: double a }, ConstantValue { Value: double b }) => RealArithmetic.Binary(kind, a, b),
        (ConstantValue a, ConstantValue b) when a.Value is not (double or float) => Equality(kind, Equals(a.Value, b.Value)),
        (BoolValue, _) or (_, BoolValue) => Logic(kind, left, right),
        _ => null,
    };

    /// <summary>The number that a known <c>int</c> or another C# constant converts to.</summary>
    public static NumberValue? ToNumber(Fact? value) => value switch
    {
        IntValue { Width.IsConstant: true } integer => new NumberValue(integer.Width.Constant),
        ConstantValue { Value: long integer } => new NumberValue(integer),
        ConstantValue { Value: double real } when RealArithmetic.IsFinite(real) => new NumberValue(real),
        ConstantValue { Value: decimal fraction } => new NumberValue(fraction),
        _ => null,
    };

    private static Fact? OnIntegers(BinaryOperatorKind kind, Width left, Width right) => kind switch
    {
        BinaryOperatorKind.Add => IntValue.OrLost(Widths.Sum(left, right)),
        BinaryOperatorKind.Subtract => IntValue.OrLost(Widths.Difference(left, right)),
        BinaryOperatorKind.Multiply => IntValue.OrLost(Widths.Product(left, right)),
        BinaryOperatorKind.LeftShift when right is { IsConstant: true, Constant: >= 0 and < 31 } =>
            IntValue.OrLost(Widths.Product(left, 1L << (int)right.Constant)),
        BinaryOperatorKind.Equals => Compare(left, right, isEquation: true),
        BinaryOperatorKind.NotEquals => Unary(UnaryOperatorKind.Not, Compare(left, right, isEquation: true)),
        BinaryOperatorKind.GreaterThan => Compare(left, right, isEquation: false),
        BinaryOperatorKind.GreaterThanOrEqual => Compare(left + 1, right, isEquation: false),
        BinaryOperatorKind.LessThan => Compare(right, left, isEquation: false),
        BinaryOperatorKind.LessThanOrEqual => Compare(right + 1, left, isEquation: false),
        _ when left.IsConstant && right.IsConstant => Fold(kind, (int)left.Constant, (int)right.Constant),
        BinaryOperatorKind.Divide when Quotient(left, right) is { } exact => new IntValue(exact),
        BinaryOperatorKind.Remainder when Quotient(left, right) is not null => new IntValue(0),
        _ => null,
    };

    private static Fact Compare(Width left, Width right, bool isEquation) =>
        Widths.Difference(left, right) is { } gap ? new IntTest(gap, isEquation) : Inspection.Instance;

    /// <summary>The quotient by a positive constant that divides each coefficient.</summary>
    private static Width? Quotient(Width dividend, Width by)
    {
        if (by is not { IsConstant: true, Constant: > 0 and var divisor } || dividend.Constant % divisor != 0)
            return null;
        Width? quotient = dividend.Constant / divisor;
        foreach (WidthTerm term in dividend.Terms)
        {
            if (term.Unknowns.Length > 1 || term.Coefficient % divisor != 0)
                return null;
            quotient = Widths.Sum(quotient, Width.Of(term.Unknowns[0]) * (term.Coefficient / divisor));
        }

        return quotient;
    }

    private static IntValue? Fold(BinaryOperatorKind kind, int left, int right) => kind switch
    {
        BinaryOperatorKind.Divide when right > 0 => new IntValue(left / right),
        BinaryOperatorKind.Remainder when right > 0 => new IntValue(left % right),
        BinaryOperatorKind.RightShift => new IntValue(left >> right),
        BinaryOperatorKind.And => new IntValue(left & right),
        BinaryOperatorKind.Or => new IntValue(left | right),
        _ => null,
    };

    public static BoolValue? Order(BinaryOperatorKind kind, int sign) => kind switch
    {
        BinaryOperatorKind.LessThan => new(sign < 0),
        BinaryOperatorKind.LessThanOrEqual => new(sign <= 0),
        BinaryOperatorKind.GreaterThan => new(sign > 0),
        BinaryOperatorKind.GreaterThanOrEqual => new(sign >= 0),
        _ => Equality(kind, sign == 0),
    };

    private static BoolValue? Equality(BinaryOperatorKind kind, bool areEqual) => kind switch
    {
        BinaryOperatorKind.Equals => new(areEqual),
        BinaryOperatorKind.NotEquals => new(!areEqual),
        _ => null,
    };

    private static Fact? Logic(BinaryOperatorKind kind, Fact? left, Fact? right) => (kind, left, right) switch
    {
        (_, not BoolValue, _) => Logic(kind, right, left),
        (BinaryOperatorKind.And, BoolValue known, _) => known.IsTrue ? right : known,
        (BinaryOperatorKind.Or, BoolValue known, _) => known.IsTrue ? known : right,
        (BinaryOperatorKind.ExclusiveOr, _, BoolValue) => new BoolValue(left != right),
        (_, _, BoolValue) => Equality(kind, left == right),
        _ => null,
    };
}
