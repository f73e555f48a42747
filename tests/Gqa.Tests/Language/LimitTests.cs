using Gqa.Testing;

namespace Gqa.Tests.Language;

[TestClass]
public sealed class LimitTests
{
    public static IEnumerable<TestDataRow<(string, string)>> Excesses => new (string Limit, string Text)[]
    {
        ("nesting", "let a = " + new string('(', 1_000_000)),
        ("width", "let a = id(2000000000)"),
        ("width", "let a = thick(thick(id, 1000000), 1000000)"),
        ("exponent", "let a = scalar(9^9^9)"),
        ("exponent", "let a = scalar(1e999999999)"),
        ("digits", "let a = scalar((10^100000)^100000)"),
        ("generators", Doubling("scalar(2)", "{0} ; {0}")),
        ("width", Doubling("id", "{0} * {0}")),
        ("digits", Doubling("3", "{0} * {0}")),
        ("generators", "let a0(k) = scalar(k)\n" + string.Concat(Enumerable.Range(1, 80).Select(i => $"let a{i}(k) = a{i - 1}(k) ; a{i - 1}(k)\n"))),
        ("distinct roots in a divisor", $"let a = scalar(1 / ({string.Join(" + ", Enumerable.Range(2, 200).Select(i => $"sqrt({i})"))}))"),
    }.Select((row, i) => new TestDataRow<(string, string)>(row) { DisplayName = $"{row.Limit} {i}" });

    [TestMethod]
    [DynamicData(nameof(Excesses))]
    public void AnExcessIsRefusedByTheNameOfItsLimit(string limit, string text)
    {
        TextError error = Assert.ContainsSingle(Assert.ThrowsExactly<InvalidTextException>(() => Theory.Parse(text)).Errors);
        Assert.Contains($"the limit on {limit} (", error.Message);
        Assert.IsLessThan(600, error.ToString().Length);
    }

    [TestMethod]
    public void ALongChainAndDeepBracketsJustWork()
    {
        string chain = string.Join(" ; ", Enumerable.Repeat("scalar(-2)", 200_000));
        Assert.AreEqual(Verdict.Proved, Theory.Parse($"rule r : {chain} = {new string('(', 100_000)}scalar((2^100000)^2){new string(')', 100_000)} in gauss")["r"].Check().Verdict);
    }

    [TestMethod]
    [DataRow("id(1000000) = id(1000000)", "matrix size")]
    [DataRow("scalar(9e99999) ; scalar(9e99999) ; scalar(9e99999) = id", "digits")]
    public void ALawPastALimitIsUndecided(string law, string limit)
    {
        LawResult result = Theory.Parse($"rule r : {law} in affrel")["r"].Check();
        Assert.AreEqual(Verdict.Undecided, result.Verdict);
        Assert.Contains($"the limit on {limit}", result[ModelKinds.AffRel].Reason!);
    }

    [TestMethod]
    public void CancellingStopsACheckThatIsUnderWay()
    {
        using var source = new CancellationTokenSource();
        int instances = 0;
        Law law = Law.ForAll(Gens.Diagrams(1, 1), f =>
        {
            if (++instances == 5)
                source.Cancel();
            return Law.Equal(f, f);
        });
        Assert.Throws<OperationCanceledException>(() => law.Check(cancellation: source.Token));
        Assert.AreEqual(5, instances);
        Assert.Throws<OperationCanceledException>(() => QuadRel.Of(Diagrams.Id, source.Token));
    }

    private static string Doubling(string first, string next) =>
        $"let a0 = {first}\n" + string.Concat(Enumerable.Range(1, 80).Select(i => $"let a{i} = {next.Replace("{0}", $"a{i - 1}")}\n"));
}
