using System.Numerics;
using Gqa.Numbers;

namespace Gqa;

public readonly partial struct Number
{
    // Sums of two products of such parts fit in a long.
    private bool IsTiny => large is null && (Math.Abs(numerator) | denominatorLessOne) < int.MaxValue;

    /// <summary>The sum.</summary>
    public static Number operator +(Number left, Number right)
    {
        if (right.IsPlainZero)
            return left;
        if (left.IsPlainZero)
            return right;
        if (!left.IsTiny || !right.IsTiny)
            return AddLarge(left, right);
        long b = left.denominatorLessOne + 1, d = right.denominatorLessOne + 1;
        return b == d ? Reduce(left.numerator + right.numerator, b) : Reduce((left.numerator * d) + (right.numerator * b), b * d);
    }

    /// <summary>The negation.</summary>
    public static Number operator -(Number value) => value.large switch
    {
        null => new Number(-value.numerator, value.denominatorLessOne + 1),
        BigRational rational => new Number(new BigRational(-rational.Numerator, rational.Denominator)),
        _ => value * -1,
    };

    /// <summary>The difference.</summary>
    public static Number operator -(Number left, Number right) => left + -right;

    /// <summary>The product.</summary>
    public static Number operator *(Number left, Number right)
    {
        if (left.IsPlainZero || right.IsPlainOne)
            return left;
        if (right.IsPlainZero || left.IsPlainOne)
            return right;
        return left.IsTiny && right.IsTiny
            ? Reduce(left.numerator * right.numerator, (left.denominatorLessOne + 1) * (right.denominatorLessOne + 1))
            : MultiplyLarge(left, right);
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Number operator /(Number left, Number right) => left * right.Invert();

    /// <summary>The non-negative square root.</summary>
    /// <exception cref="UndefinedValueException">The value is negative.</exception>
    /// <exception cref="UnrepresentableNumberException">The root is nested, and is no sum of plain roots.</exception>
    public static Number Sqrt(Number value)
    {
        int sign = value.Sign;
        if (sign < 0)
        {
            string problem = $"A square root needs a radicand of at least 0, but {value.Describe()} is negative.";
            return Leniency.StandIn<Number>(1, new UndefinedValueException(UndefinedCause.NegativeRadicand, problem));
        }

        return sign == 0 ? default : value.large switch
        {
            SymbolicValue symbolic => symbolic.Sqrt(),
            RootSum => RootSum.Denest(value) ?? throw new UnrepresentableNumberException(
                $"sqrt({value.Describe()}) is a nested root, which exact numbers cannot hold. Take roots of rationals only; gaussian(mean, variance) needs no root."),
            _ => RootSum.SqrtOfRational(value),
        };
    }

    /// <summary>The absolute value.</summary>
    public Number Abs() => Sign < 0 ? -this : this;

    /// <summary>An integer power. Zero to the power zero is one.</summary>
    /// <exception cref="DivideByZeroException">Zero is raised to a negative power.</exception>
    public Number Pow(int exponent)
    {
        Limits.Exponent.Check(Math.Abs((long)exponent));
        Number square = exponent < 0 ? Invert() : this;
        if (square.large is null or BigRational)
        {
            // Powers of a fraction in lowest terms stay in lowest terms.
            int count = Math.Abs(exponent);
            double bitsPerFactor = Math.Max(Integers.BitLength(square.Numerator), Integers.BitLength(square.Denominator)) - 1.0;
            Integers.CheckBits(bitsPerFactor * count);
            Number top = PowerBySquaring(square.Numerator, count), bottom = PowerBySquaring(square.Denominator, count);
            return FromLowestTerms(top.Numerator, bottom.Numerator);
        }

        return PowerBySquaring(square, Math.Abs(exponent));
    }

    internal Number Invert()
    {
        if (IsZero)
            return Leniency.StandIn<Number>(1, new DivideByZeroException("Division by zero."));
        return large switch
        {
            null => new Number(Math.Sign(numerator) * (denominatorLessOne + 1), Math.Abs(numerator)),
            BigRational { Numerator: var top, Denominator: var bottom } =>
                new Number(new BigRational(top.Sign * bottom, BigInteger.Abs(top))),
            RootSum => RootSum.Invert(this),
            _ => ((SymbolicValue)large).Invert(),
        };
    }

    private static Number PowerBySquaring(Number square, int exponent)
    {
        Number result = 1;
        for (; exponent > 0; exponent >>= 1)
        {
            if (exponent % 2 == 1)
                result *= square;
            if (exponent > 1)
                square *= square;
        }

        return result;
    }

    internal static Number Reduce(long numerator, long denominator)
    {
        long common = denominator == 1 ? 1 : Integers.Gcd(numerator, denominator);
        return common == 1 ? new Number(numerator, denominator) : new Number(numerator / common, denominator / common);
    }

    private static Number AddLarge(Number left, Number right) => (left.large, right.large) switch
    {
        (SymbolicValue symbolic, _) => symbolic.Add(right),
        (_, SymbolicValue symbolic) => symbolic.Add(left),
        (RootSum, _) or (_, RootSum) => RootSum.Add(left, right),
        _ => BigRational.Add(left.Numerator, left.Denominator, right.Numerator, right.Denominator),
    };

    private static Number MultiplyLarge(Number left, Number right) => (left.large, right.large) switch
    {
        (SymbolicValue symbolic, _) => symbolic.Multiply(right),
        (_, SymbolicValue symbolic) => symbolic.Multiply(left),
        (RootSum, _) or (_, RootSum) => RootSum.Multiply(left, right),
        _ => BigRational.Multiply(left.Numerator, left.Denominator, right.Numerator, right.Denominator),
    };
}
