using System.Numerics;
using Gqa.Numbers;

namespace Gqa.Tests.Numbers;

[TestClass]
public sealed class NumberEdgeTests
{
    private static readonly BigInteger LargePrime = BigInteger.Pow(2, 89) - 1;

    [TestMethod]
    public void ComparisonsTellEqualFromNear()
    {
        foreach (Number value in new[] { 3, Number.Fraction(LargePrime, 7), Number.Sqrt(2) })
        {
            Assert.IsFalse(value < value + 0 || value > value + 0 || value != value + 0);
            Assert.IsTrue(value != value + 1 && value != value / 11);
        }

        Assert.IsTrue(Angle.Pi != default && !(Angle.Pi != -Angle.Pi));
    }

    [TestMethod]
    [DataRow("2^200", 1.6069380442589903e60)]
    [DataRow("2^100 + 2^47", 1.2676506002282294e30)]
    [DataRow("2^100 + 2^47 + 1", 1.2676506002282297e30)]
    [DataRow("2^100 + 3 * 2^47", 1.26765060022823e30)]
    [DataRow("-1 / 2^1074", -double.Epsilon)]
    public void RoundingGoesToTheNearestDoubleAndTiesToEven(string text, double nearest) => Assert.AreEqual(nearest, Number.Parse(text).ToDouble());

    [TestMethod]
    public void AHiddenSquareMergesWithASmallRoot()
    {
        Number hidden = Number.Sqrt(2 * LargePrime * LargePrime);
        Assert.AreEqual((LargePrime + 1) * Number.Sqrt(2), hidden + Number.Sqrt(2));
        Assert.AreEqual(Number.Sqrt(3), Number.Sqrt(2) + Number.Sqrt(3) - (hidden / LargePrime));
        Assert.AreEqual(1, 1 / (hidden + Number.Sqrt(3 * LargePrime * LargePrime) + 1) * (hidden + (LargePrime * Number.Sqrt(3)) + 1));
    }

    [TestMethod]
    public void OnlyIndependentRootsCountInADivisor()
    {
        Number sum = new[] { 6, 10, 15, 14, 21, 35, 210, 2, 105, 42, 70, 1 }.Aggregate((Number)0, (total, radicand) => total + Number.Sqrt(radicand));
        Assert.AreEqual(1, 1 / sum * sum);
        CollectionAssert.AreEquivalent(new BigInteger[] { 2, 3, 5, 7, 143 }, Integers.CoprimeBase([12, 45, 70, 7 * 143, 20]));
    }

    [TestMethod]
    public void LimitsHoldInCodeAsInText()
    {
        Assert.AreSame(Limits.Exponent, Assert.ThrowsExactly<LimitExceededException>(() => ((Number)1).Pow(100_001)).Limit);
        Assert.AreSame(Limits.Digits, Assert.ThrowsExactly<LimitExceededException>(() => ((Number)LargePrime).Pow(100_000)).Limit);
        Assert.AreSame(Limits.Digits, Assert.ThrowsExactly<LimitExceededException>(() => DecimalText.Parse(new string('0', 200_003))).Limit);
        Assert.AreEqual(0, DecimalText.Parse(new string('0', 200_000) + "e100000"));
    }

    [TestMethod]
    public void AMessageQuotesTheEndsOfALongNumber() => Assert.Contains(
        "but -100000000000000000000000000…0000000000000000000000000007 is negative",
        Assert.ThrowsExactly<UndefinedValueException>(() => Number.Sqrt(Number.Parse("-1e90 - 7"))).Message);
}
