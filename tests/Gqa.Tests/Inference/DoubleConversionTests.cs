using System.Globalization;

namespace Gqa.Tests.Inference;

[TestClass]
public sealed class DoubleConversionTests
{
    [TestMethod]
    public void ADoubleIsItsShortestDecimal()
    {
        var random = new Random(1);
        double[] awkward = [0, -0.0, 0.1, -1469.1, 1e15, 999999999999999.9, 123456789012345680, 1e-5, 0.00012345678901234567, 0.30000000000000004, double.Epsilon, double.MinValue];
        foreach (double value in awkward.Concat(Enumerable.Range(0, 2000).Select(_ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-8, 22)))))
            Assert.AreEqual(Number.Parse(value.ToString("R", CultureInfo.InvariantCulture)), value);
    }
}
