using Gqa.Language;
using Gqa.Testing;

namespace Gqa.Tests.Repairing;

[TestClass]
public sealed class ExactConditionTests
{
    private static readonly Number[] Reals = [-2, -1, Number.Fraction(-1, 2), 0, Number.Fraction(1, 2), 1, 2];
    private static readonly Angle[] Angles = [.. new[] { 0, 2, 3, 4, 6, 8, 9 }.Select(sixths => Angle.PiTimes(sixths, 6))];

    [TestMethod]
    [DataRow("(k) : scalar(3*k - 17) ; coscalar(3*k - 17) = id", "k != 17/3")]
    [DataRow("(a, b, c) : (normal ; scalar(a)) + (normal ; scalar(b)) = normal ; scalar(c)", "c^2 = a^2 + b^2")]
    [DataRow("(a, m) : gaussian(m, 1) ; scalar(a) = gaussian(m, 1)", "a = 1 or a = -1, m = 0")]
    [DataRow("(u, v) : gaussian(0, u) <= gaussian(0, v)", "u <= v")]
    [DataRow("(a, b, c, d) : codiscard(2) ; matrix([a, b], [c, d]) = codiscard(2)", "a*d != b*c")]
    [DataRow("(a, b, c, d) : normal(2) ; matrix([a, b], [c, d]) = normal(2)", "a^2 + b^2 = 1, a*c + b*d = 0, c^2 + d^2 = 1")]
    [DataRow("(k) : normal ; scalar(k) <= normal", "-1 <= k <= 1")]
    [DataRow("(k) : normal <= normal ; scalar(k)", "k >= 1 or k <= -1")]
    [DataRow("(k) : codiscard ; scalar(k^3 - 2) = codiscard", "k^3 != 2")]
    [DataRow("(a, b) : scalar(sqrt(a^2) * sqrt(b^2)) = scalar(a*b)", "a*b >= 0")]
    [DataRow("(a, b) : scalar(a*b) = scalar(a + b) where a > 0", "a > 0, a*b = a + b")]
    [DataRow("(a) : scalar(a^2) = id where a > 0 or a < -5", "a = 1")]
    [DataRow("(n : nat) : score(10) <= score(n/2)", "n <= 20")]
    [DataRow("(phi : angle) : rotate(phi) = id(2)", "phi = 0")]
    [DataRow("(phi : angle) : rotate(5*phi) = id(2)", "5*phi = 0")]
    [DataRow("(a : angle) : normal <= gaussian(0, 2*cos(a) + 2)", "cos(a) >= -1/2")]
    [DataRow("(a : angle, b : angle) : rotate(2*a) = rotate(b)", "2*a = b")]
    [DataRow("(a : angle, b : angle, c : angle) : rotate(a) ; rotate(b) = rotate(c)", "a + b = c")]
    public void TheConditionIsExactAndReadsAsAPersonWouldWriteIt(string rule, string condition)
    {
        Law law = Law.Parse($"rule r{rule}");
        Mend mend = law.Check().Repair()!;
        Assert.EndsWith($" where {condition}", mend.Text);
        Assert.IsEmpty(Disagreements(law, mend.Law));
    }

    [TestMethod]
    public void OnAGridTheConditionIsTrueExactlyWhereARandomLawHolds()
    {
        int count = int.TryParse(Environment.GetEnvironmentVariable("GQA_CASES"), out int asked) ? asked : 40;
        var random = new Random(1);
        int mended = 0;
        for (int i = 0; i < count; i++)
        {
            string text = RandomRule(random);
            Law law = Law.Parse(text);
            LawResult result = law.Check();
            if (result.Repair() is { Kind: MendKind.Condition } mend)
            {
                mended++;
                Assert.IsEmpty(Disagreements(law, mend.Law), mend.Text);
            }
            else if (result.Verdict == Verdict.Refuted)
            {
                Assert.IsFalse(Grid(law).Any(point => HoldsAt(law, point) == true), $"It holds somewhere, and has no condition: {text}");
            }
        }

        Assert.IsGreaterThan(count / 2, mended);
    }

    [TestMethod]
    [DataRow("k > 0")]
    [DataRow("k != 1")]
    public void TheGridCatchesAWrongCondition(string condition)
    {
        const string Rule = "rule r(k) : scalar(k) ; coscalar(k) = id";
        Assert.IsNotEmpty(Disagreements(Law.Parse(Rule), Law.Parse($"{Rule} where {condition}")));
    }

    private static string RandomRule(Random random)
    {
        string claim = Pick(
            $"scalar({Term()}) ; coscalar({Term()}) = id",
            $"gaussian({Term()}, {Term()}) = gaussian({Term()}, {Term()})",
            $"gaussian(0, {Term()}) <= gaussian(0, {Term()})",
            $"codiscard(2) ; matrix([{Term()}, {Term()}], [{Term()}, {Term()}]) = codiscard(2)",
            $"normal ; scalar({Term()}) <= normal ; scalar({Term()})",
            $"const({Term()}) ; coscalar({Term()}) = const({Term()})");
        return $"rule r(a, b) : {claim}{Pick("", "", " where a != b", " where a > 0 or b = 1")}";

        string Term() => Pick("a", "b", "a", "b", "1", "a + b", "a - 1", "a*b", "2*b", "a^2", "1/a");

        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
    }

    private static string[] Disagreements(Law law, Law mended) =>
    [
        .. from point in Grid(law)
           let holds = HoldsAt(law, point)
           where holds is not null && holds != Admits(mended, point)
           select string.Join(", ", point),
    ];

    private static bool Admits(Law law, Value[] point) => law.Rule!.Alternatives.Any(alternative => alternative.ConditionsHold(point));

    /// <summary>By the meanings of the sides at plain numbers, with no prover. Null where the law claims nothing.</summary>
    private static bool? HoldsAt(Law law, Value[] point)
    {
        try
        {
            if (law.Rule!.Instantiate(point) is not var (left, right))
                return null;
            return law.Rule.IsInequality ? QuadRel.Of(left).IsBelow(QuadRel.Of(right)) : QuadRel.Of(left).Equals(QuadRel.Of(right));
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException)
        {
            return null;
        }
    }

    private static IEnumerable<Value[]> Grid(Law law) => law.Rule!.Parameters.Aggregate(
        (IEnumerable<Value[]>)[[]],
        (points, parameter) => points.SelectMany(point => Axis(parameter.Sort).Select(value => (Value[])[.. point, value])));

    private static IEnumerable<Value> Axis(Sort sort) => sort switch
    {
        Sort.Angle => Angles.Select(angle => (Value)angle),
        Sort.Nat => Enumerable.Range(0, 25).Select(n => (Value)(Number)n),
        _ => Reals.Select(real => (Value)real),
    };
}
