using CsCheck;
using Gqa.Testing;

namespace Gqa.Tests.Proving.Cases;

/// <summary>Random laws under polynomial conditions through a planted point, held to whole numbers on a grid around it.</summary>
[TestClass]
public sealed class ConditionPropertyTests
{
    private static readonly int Scale = Environment.GetEnvironmentVariable("GQA_LONG_TESTS") is null ? 1 : 20;

    // The exponents of a and b.
    private static readonly (int A, int B)[] Monomials = [(1, 0), (0, 1), (2, 0), (0, 2), (1, 1), (3, 0), (0, 3)];

    private static readonly Gen<int[]> Coefficients =
        Gen.Frequency((3, Gen.Const(0)), (2, Gen.Int[-2, 2])).Array[Monomials.Length].Where(all => all.Any(each => each != 0));

    private static readonly Gen<Comparison> Comparisons = Gen.Select(
        Coefficients,
        Gen.OneOf("=", "=", "<=", ">=", "<", "!="),
        Gen.OneOf(0, 0, 1),
        (terms, relation, slack) => new Comparison(terms, relation, slack));

    [TestMethod]
    [DataRow("", -6)]
    [DataRow(" : nat", 0)]
    public void NoProofHasACounterexampleOnTheGrid(string sort, int least)
    {
        var verdicts = new List<Verdict>();
        Gen<int> coordinate = Gen.Int[Math.Max(least, -2), 3];
        var laws = Gen.Select(Comparisons.Array[1, 2], Comparisons, coordinate, coordinate, Gen.Bool);
        foreach ((Comparison[] given, Comparison drawn, int a, int b, bool isRelated) in laws.Take(60 * Scale))
        {
            // A goal about the sum of the conditions is often true.
            Comparison goal = isRelated ? drawn with { Terms = [.. given[0].Terms.Zip(given[^1].Terms, (x, y) => x + y)] } : drawn;
            string conditions = string.Join(", ", given.Select(each => $"{each.Text(a, b)} {each.Relation} 0"));
            string text = $"rule r(a{sort}, b{sort}) : {goal.AsClaim(a, b)} where {conditions} in quadrel";
            LawResult result = Theory.Parse(text)["r"].Check(new CheckOptions { Cases = 1 });
            verdicts.Add(result.Verdict);
            IEnumerable<(int X, int Y)> admitted =
                from x in Enumerable.Range(least, 13)
                from y in Enumerable.Range(least, 13)
                where given.All(each => each.HoldsAt(x, y, a, b))
                select (x, y);
            if (result.Verdict == Verdict.Proved)
                Assert.IsTrue(admitted.All(point => goal.HoldsAt(point.X, point.Y, a, b)), text);
            if (result[ModelKinds.QuadRel].Reason?.StartsWith("No instance meets", StringComparison.Ordinal) == true)
                Assert.IsEmpty(admitted, text);
        }

        Assert.IsGreaterThan(verdicts.Count / 12, verdicts.Count(verdict => verdict == Verdict.Proved));
        Assert.IsGreaterThan(verdicts.Count / 12, verdicts.Count(verdict => verdict == Verdict.Refuted));
    }

    /// <summary>Compares a polynomial with its value at the planted point (a, b), plus some slack.</summary>
    private sealed record Comparison(int[] Terms, string Relation, int Slack)
    {
        public string Text(int a, int b) =>
            $"({string.Join(" + ", Terms.Zip(Monomials, (term, power) => $"({term})*a^{power.A}*b^{power.B}"))} - ({At(a, b) + Slack}))";

        /// <summary>A claim that is defined everywhere, and holds exactly where the comparison does.</summary>
        public string AsClaim(int a, int b) => (Relation, Text(a, b)) switch
        {
            ("=", var p) => $"scalar({p}) = scalar(0)",
            ("!=", var p) => $"codiscard ; scalar({p}) = codiscard",
            (">=", var p) => $"gaussian(0, ({p} - 1)^2) <= gaussian(0, ({p} + 1)^2)",
            ("<=", var p) => $"gaussian(0, ({p} + 1)^2) <= gaussian(0, ({p} - 1)^2)",
            (_, var p) => $"gaussian(0, ({p} + 1)^2) * codiscard <= gaussian(0, ({p} - 1)^2) * (codiscard ; scalar({p}))",
        };

        public bool HoldsAt(int x, int y, int a, int b) => (Relation, At(x, y) - At(a, b) - Slack) switch
        {
            ("=", var value) => value == 0,
            ("!=", var value) => value != 0,
            (">=", var value) => value >= 0,
            ("<=", var value) => value <= 0,
            (_, var value) => value < 0,
        };

        private int At(int x, int y) =>
            Terms.Zip(Monomials, (term, power) => term * (int)Math.Pow(x, power.A) * (int)Math.Pow(y, power.B)).Sum();
    }
}
