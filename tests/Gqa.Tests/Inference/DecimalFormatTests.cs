using Gqa.Inference;

namespace Gqa.Tests.Inference;

[TestClass]
public sealed class DecimalFormatTests
{
    [TestMethod]
    [DataRow("0", "0")]
    [DataRow("32/5", "6.4")]
    [DataRow("-2/3", "-0.6666666667")]
    [DataRow("1000", "1000")]
    [DataRow("0.99999999999", "1")]
    [DataRow("0.9999999999", "0.9999999999")]
    [DataRow("0.00012", "0.00012")]
    [DataRow("1e-6", "1e-6")]
    [DataRow("123456789012", "1.23456789e11")]
    [DataRow("sqrt(2)", "1.414213562")]
    public void ExactNumbersAndDoublesPrintAlike(string number, string expected)
    {
        Assert.AreEqual(expected, DecimalFormat.Of(Number.Parse(number)));
        Assert.AreEqual(expected, DecimalFormat.Of(Number.Parse(number).ToDouble()));
    }

    [TestMethod]
    public void NumbersBeyondTheRangeOfDoubleKeepTheirDigits()
    {
        Assert.AreEqual("3.33e-401", DecimalFormat.Of(Number.Parse("1e-400/3"), 3));
        Assert.AreEqual("-1.5e4000", DecimalFormat.Of(Number.Parse("-15e3999")));
        Assert.AreEqual("inf", DecimalFormat.Of(double.PositiveInfinity));
    }
}
