using System.Globalization;
using static Gqa.Tests.Inference.Fitting.Tables;

namespace Gqa.Tests.Inference.Fitting;

[TestClass]
public sealed class RoundedCollinearityTests
{
    [TestMethod]
    [DataRow("F2")]
    [DataRow("F4")]
    [DataRow("0.######")]
    [DataRow("G5")]
    [DataRow("E7")]
    public void PeggedCurrenciesAreNamed(string format)
    {
        for (int seed = 0; seed < 20; seed++)
        {
            string table = Table("mark,pound,franc", format, seed, (u, v, _) => [1.95583 * (1 + u), 1 + v, 6.55957 * (1 + u)]);
            AssertWarns(table, "'mark' and 'franc'");
        }
    }

    [TestMethod]
    public void SharesThatSumToAHundredAreNamed() =>
        AssertWarns(Table("a,b,c", "F1", 1, (u, v, _) => [40 * u, 40 * v, 100 - (40 * u) - (40 * v)]), "'a', 'b' and 'c'");

    [TestMethod]
    public void ARoundedConversionOfWholeNumbersIsNamed() =>
        AssertWarns(Table("pounds,kg", "0.#", 1, (_, _, i) => [100 + (7 * i), (100 + (7 * i)) * 0.45359237]), "'pounds' and 'kg'");

    [TestMethod]
    public void ASumOfDoublesIsNamedByTheExactFit() =>
        Assert.Contains("'a', 'b' and 'sum'", OfY.Exact(Table("a,b,sum", "R", 1, (u, v, _) => [u, v, u + v])).Warnings.Single());

    [TestMethod]
    public void HonestColumnsGetNoWarning()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            AssertQuiet(Table("a,b", "F4", seed, (u, v, _) => [u, (2 * u) + (v / 200)]));
            AssertQuiet(Table("a,dose", "F1", seed, (u, _, i) => [10 * u, i == 3 ? 0.6 : 0.5]));
            AssertQuiet(Table("a,b,ab", "0.####", seed, (u, v, _) => Interaction(Math.Round(50 + u, 1), Math.Round(20 + v, 1))));
        }

        AssertQuiet(Table("a,b", "F1", 1, (_, _, i) => [1000 * i, (2000 * i) + (i % 2)]));
        AssertQuiet(Table("a,b,total", "F2", 1, (_, _, i) => [i / 4.0, i * i / 10.0, (i / 4.0) + (i * i / 10.0)]));
    }

    [TestMethod]
    [DataRow(0, 0.1, "0.##########")]
    [DataRow(5, 0.1, "0.##########")]
    [DataRow(1, 0.01, "F4")]
    [DataRow(-9, 0.37, "G10")]
    [DataRow(1950, 1, "F0")]
    public void PowersGetNoWarning(double start, double step, string format)
    {
        foreach (int[] powers in new int[][] { [1, 2], [1, 2, 3], [1, 2, 3, 4, 5], [4, 3, 2, 1] })
        {
            string names = string.Join(',', powers.Select(power => $"x{power}"));
            string table = Table(names, format, 1, (_, _, i) => [.. powers.Select(power => Math.Pow(start + (step * i), power))]);
            Assert.IsEmpty(OfY.Exact(table).Warnings, names);
        }
    }

    private static double[] Interaction(double a, double b) => [a, b, a * b];

    private static void AssertWarns(string table, string columns)
    {
        Assert.StartsWith($"The columns {columns} are collinear but for the rounding", OfY.Exact(table).Warnings.Single());
        Assert.AreEqual(OfY.Exact(table).Warnings.Single(), OfY.Float(table).Warnings.Single());
    }

    private static void AssertQuiet(string table) => Assert.IsEmpty(OfY.Exact(table).Warnings.Concat(OfY.Float(table).Warnings), table);

    /// <summary>Thirty rows, each made from two uniform numbers and its index.</summary>
    private static string Table(string names, string format, int seed, Func<double, double, int, double[]> predictors)
    {
        var random = new Random(seed);
        string Show(double value) => value.ToString(format, CultureInfo.InvariantCulture);
        string Row(int i) => $"{random.Next(100)},{string.Join(',', predictors(random.NextDouble(), random.NextDouble(), i).Select(Show))}\n";
        return $"y,{names}\n" + string.Concat(Enumerable.Range(0, 30).Select(Row));
    }
}
