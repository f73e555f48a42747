using System.Numerics;
using Gqa.Numbers;

namespace Gqa;

/// <summary>
/// An exact real number: a sum of rational multiples of square roots. Equality and order are those of the reals,
/// with no tolerance. The default value is zero.
/// </summary>
public readonly partial struct Number : IEquatable<Number>, IComparable<Number>
{
    private readonly long numerator;

    // Stored less one, so that default(Number) is 0/1.
    private readonly long denominatorLessOne;

    // Null for a fraction of two longs; otherwise a BigRational, a RootSum or a SymbolicValue.
    private readonly object? large;

    internal Number(object large) => this.large = large;

    private Number(long numerator, long denominator)
    {
        this.numerator = numerator;
        denominatorLessOne = denominator - 1;
    }

    /// <summary>Whether the number is zero.</summary>
    public bool IsZero => large is null ? numerator == 0 : large is SymbolicValue symbolic && symbolic.IsZero();

    /// <summary>−1, 0 or 1.</summary>
    public int Sign => large switch
    {
        null => Math.Sign(numerator),
        BigRational rational => rational.Numerator.Sign,
        RootSum roots => roots.Sign(),
        _ => ((SymbolicValue)large).Sign(),
    };

    /// <summary>Whether the number is a fraction of integers.</summary>
    public bool IsRational => large is SymbolicValue symbolic ? throw symbolic.Inspected() : large is not RootSum;

    /// <summary>The numerator, in lowest terms.</summary>
    /// <exception cref="InvalidOperationException">The number is irrational.</exception>
    public BigInteger Numerator => large is null ? numerator : AsBigRational().Numerator;

    /// <summary>The positive denominator, in lowest terms.</summary>
    /// <exception cref="InvalidOperationException">The number is irrational.</exception>
    public BigInteger Denominator => large is null ? denominatorLessOne + 1 : AsBigRational().Denominator;

    internal bool IsInteger => IsRational && Denominator.IsOne;

    /// <summary>Zero as stored. A shortcut tests this and not <see cref="IsZero"/>, which makes the prover split cases.</summary>
    internal bool IsPlainZero => large is null && numerator == 0;

    /// <summary>Zero as stored, or a symbolic number that the equations of its case make zero. It never splits a case.</summary>
    internal bool IsSurelyZero => large is SymbolicValue symbolic ? symbolic.IsSurelyZero() : IsPlainZero;

    internal bool IsPlainOne => large is null && numerator == 1 && denominatorLessOne == 0;

    /// <summary>Whether arithmetic on it takes time for its length, far more than for the call.</summary>
    internal bool IsLong => large switch
    {
        BigRational rational => Integers.IsLong(rational.Numerator) || Integers.IsLong(rational.Denominator),
        RootSum roots => Array.Exists(roots.Terms, term => term.Coefficient.IsLong),
        _ => false,
    };

    internal SymbolicValue? Symbolic => large as SymbolicValue;

    internal RootSum? Roots => large as RootSum;

    private bool IsNegative => large is SymbolicValue symbolic ? symbolic.IsNegative() : Sign < 0;

    /// <summary>Converts an integer.</summary>
    public static implicit operator Number(int value) => new(value, 1);

    /// <summary>Converts an integer.</summary>
    public static implicit operator Number(long value) => value == long.MinValue ? FromLowestTerms(value, 1) : new(value, 1);

    /// <summary>Converts an integer.</summary>
    public static implicit operator Number(ulong value) => FromLowestTerms(value, 1);

    /// <summary>Converts an integer.</summary>
    public static implicit operator Number(uint value) => new(value, 1);

    /// <summary>Converts an integer.</summary>
    public static implicit operator Number(BigInteger value) => FromLowestTerms(value, 1);

    /// <summary>Converts a decimal exactly.</summary>
    public static implicit operator Number(decimal value) => DecimalText.From(value);

    /// <summary>
    /// Converts to the shortest decimal that rounds to the double, so <c>0.1</c> is one tenth. <c>1.0 / 3</c> is not a third.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not finite.</exception>
    public static implicit operator Number(double value) => DecimalText.From(value);

    /// <summary>Converts to the shortest decimal that rounds to the float.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not finite.</exception>
    public static implicit operator Number(float value) => DecimalText.From(value);

    /// <summary>Whether the numbers are equal.</summary>
    public static bool operator ==(Number left, Number right) => left.Equals(right);

    /// <summary>Whether the numbers differ.</summary>
    public static bool operator !=(Number left, Number right) => !left.Equals(right);

    /// <summary>Whether the left number is smaller.</summary>
    public static bool operator <(Number left, Number right) => left.CompareTo(right) < 0;

    /// <summary>Whether the left number is not larger.</summary>
    public static bool operator <=(Number left, Number right) => !(right - left).IsNegative;

    /// <summary>Whether the left number is larger.</summary>
    public static bool operator >(Number left, Number right) => left.CompareTo(right) > 0;

    /// <summary>Whether the left number is not smaller.</summary>
    public static bool operator >=(Number left, Number right) => !(left - right).IsNegative;

    /// <summary>The quotient of two integers.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public static Number Fraction(BigInteger numerator, BigInteger denominator) => (Number)numerator / denominator;

    /// <inheritdoc/>
    public bool Equals(Number other) => (large, other.large) switch
    {
        (null, null) => numerator == other.numerator && denominatorLessOne == other.denominatorLessOne,
        (BigRational a, BigRational b) => a.Numerator == b.Numerator && a.Denominator == b.Denominator,
        (SymbolicValue, _) or (_, SymbolicValue) or (RootSum, RootSum) => (this - other).IsZero,
        _ => false,
    };

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Number other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => large switch
    {
        null => unchecked((numerator.GetHashCode() * 1_000_003) + denominatorLessOne.GetHashCode()),
        BigRational rational => unchecked((rational.Numerator.GetHashCode() * 1_000_003) + rational.Denominator.GetHashCode()),
        RootSum roots => roots.Hash(),
        _ => throw ((SymbolicValue)large).Inspected(),
    };

    /// <inheritdoc/>
    public int CompareTo(Number other) => (this - other).Sign;

    /// <summary>The number rounded to a double; infinite when it is too large for one.</summary>
    public double ToDouble()
    {
        const long Exact = 1L << 53;
        if (large is null && Math.Abs(numerator) <= Exact && denominatorLessOne < Exact)
            return (double)numerator / (denominatorLessOne + 1);
        return large is RootSum roots ? roots.Approximate(80).ToDouble() : BigRational.ToDouble(Numerator, Denominator);
    }

    /// <summary>Text that parses back to the same number, such as <c>1 - 3/2*sqrt(2)</c>.</summary>
    public override string ToString() => large is SymbolicValue symbolic ? throw symbolic.Inspected() : NumberText.Exact(this);

    /// <summary>The number for an error message, which must not count as a question to the prover.</summary>
    internal string Describe() => large is SymbolicValue ? "the value" : NumberText.Shorten(ToString());

    internal static Number FromLowestTerms(BigInteger numerator, BigInteger denominator)
    {
        if (numerator > long.MinValue && numerator <= long.MaxValue && denominator <= long.MaxValue)
            return new Number((long)numerator, (long)denominator);
        Integers.CheckBits(Math.Max(Integers.BitLength(numerator), Integers.BitLength(denominator)));
        return new Number(new BigRational(numerator, denominator));
    }

    private BigRational AsBigRational() =>
        IsRational ? (BigRational)large! : throw new InvalidOperationException($"{Describe()} is irrational.");
}
