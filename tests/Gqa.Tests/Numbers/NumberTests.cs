using System.Globalization;
using System.Numerics;
using CsCheck;
using Gqa.Testing;

namespace Gqa.Tests.Numbers;

[TestClass]
public sealed class NumberTests
{
    // Around the edges of the fast path, with and without roots.
    private static readonly Gen<Number> Wide = Gen.OneOf(
        Gens.Numbers,
        Gen.Select(Gen.OneOf(30, 31, 32, 53, 62, 63, 64, 130), Gen.Int[-2, 2], Gen.OneOf(1, -1), (bits, nudge, sign) => (Number)(sign * ((BigInteger.One << bits) + nudge))),
        Gen.Select(Gen.Long, Gen.Long[1, long.MaxValue], (top, bottom) => (Number)top / bottom),
        Gen.Select(Gens.Rationals, Gens.Rationals, Gen.Int[0, 50], Gen.Int[0, 50], (a, b, p, q) => (a * Number.Sqrt(p)) + (b * Number.Sqrt(q))));

    [TestMethod]
    [DataRow("0.1 + 0.2", "3/10")]
    [DataRow(".5", "1/2")]
    [DataRow("1e-3", "1/1000")]
    [DataRow("12.5E+2", "1250")]
    [DataRow("-2^2", "-4")]
    [DataRow("2^-2", "1/4")]
    [DataRow("2^3^2", "512")]
    [DataRow("0^0", "1")]
    [DataRow("1 - 2 - 3", "-4")]
    [DataRow("12 / 2 / 3", "2")]
    [DataRow("sqrt(8)", "2*sqrt(2)")]
    [DataRow("sqrt(1/2)", "1/2*sqrt(2)")]
    [DataRow("sqrt(0)", "0")]
    [DataRow("sqrt(2) * sqrt(3) - sqrt(6)", "0")]
    [DataRow("1 / (1 + sqrt(2))", "-1 + sqrt(2)")]
    [DataRow("1 - sqrt(12)/4", "1 - 1/2*sqrt(3)")]
    [DataRow("sqrt(3 + 2*sqrt(2))", "1 + sqrt(2)")]
    [DataRow("sqrt(5 - 2*sqrt(6))", "-sqrt(2) + sqrt(3)")]
    [DataRow("(1 + sqrt(2))^-2", "3 - 2*sqrt(2)")]
    [DataRow("9223372036854775807 + 1", "9223372036854775808")]
    [DataRow("-9223372036854775807 - 1", "-9223372036854775808")]
    [DataRow("cos(pi/12)", "1/4*sqrt(2) + 1/4*sqrt(6)")]
    [DataRow("sin(-7*pi/6)", "1/2")]
    [DataRow("cos(2*atan2(3, 4))", "7/25")]
    public void ExpressionsHaveTheirExactValue(string text, string value) => Assert.AreEqual(value, Number.Parse(text).ToString());

    [TestMethod]
    public void NumbersAreAnOrderedField()
    {
        foreach ((Number a, Number b, Number c) in Gen.Select(Wide, Wide, Wide).Take(400))
        {
            Assert.AreEqual(a + b + c, a + (c + b));
            Assert.AreEqual(a * (b + c), (b * a) + (c * a));
            Assert.AreEqual((a * (b + c)).GetHashCode(), ((b * a) + (c * a)).GetHashCode());
            Assert.AreEqual(a, b.IsZero ? a : a / b * b);
            Assert.AreEqual(a.Sign * b.Sign, (a * b).Sign);
            Assert.AreEqual(a < b, a + c < b + c);
            Assert.AreEqual(a <= b, !(a > b));
            Assert.AreEqual(a >= b, b < a || a == b);
            Assert.AreNotEqual(a, a + Number.Parse("1e-60"));
            Assert.AreEqual(a, Number.Parse(a.ToString()));
            Assert.AreEqual(a.Abs(), Number.Sqrt(a * a));
            Assert.AreEqual(a.ToDouble() * b.ToDouble(), (a * b).ToDouble(), Math.Abs((a * b).ToDouble()) * 1e-14);
        }
    }

    [TestMethod]
    public void FractionsAgreeWithIntegerArithmetic()
    {
        foreach ((Number a, Number b) in Gen.Select(Wide, Wide).Take(600).Where(pair => pair.Item1.IsRational && pair.Item2.IsRational))
        {
            Number sum = a + b, product = a * b;
            Assert.AreEqual(((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator)) * sum.Denominator, sum.Numerator * a.Denominator * b.Denominator);
            Assert.AreEqual(a.Numerator * b.Numerator * product.Denominator, product.Numerator * a.Denominator * b.Denominator);
            Assert.IsTrue(new[] { sum, product }.All(value => value.Denominator > 0 && BigInteger.GreatestCommonDivisor(value.Numerator, value.Denominator).IsOne));
        }
    }

    [TestMethod]
    public void RootsOfLargeNumbersCombineWithoutFactoring()
    {
        BigInteger p = BigInteger.Pow(2, 89) - 1, q = BigInteger.Pow(2, 107) - 1;
        Number hidden = Number.Sqrt(p * p * q), plain = p * Number.Sqrt(q);
        Assert.AreEqual(plain, hidden);
        Assert.AreEqual(plain.GetHashCode(), hidden.GetHashCode());
        Assert.AreEqual<Number>(p * q, hidden * Number.Sqrt(q));
        Assert.AreEqual(1, 1 / (hidden + Number.Sqrt(p * q) + 1) * (plain + Number.Sqrt(p * q) + 1));
        Assert.AreNotEqual(plain, Number.Sqrt((p * p * q) + 1));
    }

    [TestMethod]
    public void SignSeesAnyDifference()
    {
        // The root is concave, so this is negative, by about 1e-151.
        Assert.AreEqual(-1, Number.Parse("sqrt(1e100 + 1) + sqrt(1e100 - 1) - 2e50").Sign);
        Assert.AreEqual(-2.5e-151, Number.Parse("sqrt(1e100 + 1) + sqrt(1e100 - 1) - 2e50").ToDouble(), 1e-165);
        Assert.IsTrue(Number.Sqrt(2) < 1.4142135623730951 && Number.Sqrt(2) > 1.414213562373095);
    }

    [TestMethod]
    public void ConversionsReadWhatWasWritten()
    {
        Assert.AreEqual<Number>(Number.Fraction(1, 10), 0.1);
        Assert.AreEqual<Number>(Number.Fraction(1, 10), 0.1f);
        Assert.AreEqual<Number>(Number.Fraction(-5, 4), -1.25m);
        Assert.AreEqual<Number>(Number.Parse("2^64 - 1"), ulong.MaxValue);
        Assert.AreEqual(Number.Parse("2^63"), -(Number)long.MinValue);
        Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => (Number)double.NaN);
        Assert.AreEqual(double.PositiveInfinity, Number.Parse("1e400").ToDouble());
        foreach (double value in Gen.Double[-1e30, 1e30].Take(200))
            Assert.AreEqual(value, ((Number)value).ToDouble());
    }

    [TestMethod]
    public void WhatHasNoValueIsRefusedByName()
    {
        Assert.ThrowsExactly<DivideByZeroException>(() => 1 / (Number.Sqrt(4) - 2));
        Assert.ThrowsExactly<UndefinedValueException>(() => Number.Sqrt(1 - Number.Sqrt(2)));
        Assert.Contains("nested root", Assert.ThrowsExactly<UnrepresentableNumberException>(() => Number.Sqrt(Number.Sqrt(2))).Message);
        Assert.ThrowsExactly<InvalidOperationException>(() => Number.Sqrt(2).Numerator);
        Assert.ThrowsExactly<UnrepresentableNumberException>(() => Angle.PiTimes(1, 5));
        Assert.ThrowsExactly<UndefinedValueException>(() => Angle.Atan2(0, 0));
    }

    [TestMethod]
    public void AnglesAreRotations()
    {
        for (int twelfths = -24; twelfths <= 24; twelfths++)
        {
            Assert.AreEqual(Math.Cos(twelfths * Math.PI / 12), Angle.PiTimes(twelfths, 12).Cos.ToDouble(), 1e-15);
            Assert.AreEqual(Math.Sin(twelfths * Math.PI / 12), Angle.PiTimes(twelfths, 12).Sin.ToDouble(), 1e-15);
            Assert.AreEqual(Angle.PiTimes(twelfths, 12), twelfths * Angle.PiTimes(1, 12));
        }

        foreach ((Angle a, Angle b) in Gen.Select(Gens.Angles, Gens.Angles).Take(150))
        {
            Assert.AreEqual(a, a + b - b);
            Assert.AreNotEqual(a, a + Angle.Pi);
            Assert.AreEqual(a + b, Angle.Parse((a + b).ToString()));
        }

        Assert.AreEqual("-3*pi/4 atan2(4, -3) pi 0", $"{Angle.Atan2(-1, -1)} {Angle.Atan2(8, -6)} {Angle.Pi} {2 * Angle.Pi}");
    }

    [TestMethod]
    public void TheLocaleChangesNothing()
    {
        const string Text = "rule a(k) : scalar(-1234.5 * k) ; id * normal ; add = scalar(k) where k < -1000\nrule b(n : nat) : id(n) = id(n)";
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NegativeSign, odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NumberGroupSeparator) = ("~", ",", ".");
        CultureInfo usual = CultureInfo.CurrentCulture;
        string expected = Report();
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.AreEqual(expected, Report());
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }

        static string Report() => Theory.Parse(Text).Check(new CheckOptions { Seed = -7, Cases = 5 }) is var result
            ? $"{result}{result.ToJson()}{result.ToJUnit()}{(Number)(-0.25)}{Angle.PiTimes(-3, 4)}{Limits.Width}"
            : "";
    }
}
