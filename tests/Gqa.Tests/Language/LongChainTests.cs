using Gqa.Models;
using Gqa.Resources;
using Gqa.Testing;

namespace Gqa.Tests.Language;

[TestClass]
public sealed class LongChainTests
{
    private static readonly string[] Stages =
    [
        "sw", "add ; copy", "scalar(-2/3) * id", "id * coscalar(3)", "rotate(pi/2)", "id * (id * normal ; add)", "(id * one ; add) * id",
        "id * (copy ; id * conormal)", "copy * id ; id * add", "id * coadd ; cocopy * id", "score(1) * id(2)", "id * (copy ; cocopy)",
    ];

    [TestMethod]
    public void AChainOfDoublingsIsRefuted()
    {
        LawResult result = Theory.Parse($"rule r : {Chain("copy ; add", 200_000)} = id")["r"].Check();
        Assert.AreEqual(Verdict.Refuted, result.Verdict);
    }

    [TestMethod]
    [DataRow("copy ; add")]
    [DataRow("coscalar(3)")]
    [DataRow("scalar(1 + sqrt(2))")]
    public void WorkGrowsWithTheLengthOfAChainAndNotWithItsSquare(string stage) =>
        Assert.IsLessThan(5 * Steps(Chain(stage, 15_000)), Steps(Chain(stage, 60_000)));

    [TestMethod]
    [DataRow("scalar(1 + sqrt(2))", "scalar((1 + sqrt(2))^9000)")]
    [DataRow("coscalar(3)", "scalar(3^-9000)")]
    [DataRow("id * one ; add ; scalar(2)", "scalar(2^9000) * const(2^9001 - 2) ; add")]
    [DataRow("scalar(2) * normal ; add", "scalar(2^9000) * gaussian(0, (4^9000 - 1)/3) ; add")]
    public void AChainOfLongNumbersHasItsClosedForm(string stage, string closedForm)
    {
        string chain = Chain(stage, 9000);
        Theory theory = Theory.Parse($"rule right : {chain} = {closedForm}\nrule wrong : {chain} ; scalar(2) = {closedForm} in quadrel");
        Assert.AreEqual(Verdict.Proved, theory["right"].Check().Verdict);
        Assert.AreEqual(Verdict.Refuted, theory["wrong"].Check().Verdict);
    }

    [TestMethod]
    [DataRow("id(2)")]
    [DataRow("id * (discard ; codiscard)")]
    [DataRow("id * (cozero ; zero)")]
    [DataRow("id(2) * (one ; cozero)")]
    public void StretchesMeanWhatTheirAtomsMean(string middle)
    {
        var random = new Random(7);
        for (int round = 0; round < 4; round++)
        {
            string[] stages = random.GetItems(Stages, 3);
            string Half() => string.Join(" ; ", random.GetItems(stages, 500));
            Diagram start = Diagram.Parse("scalar(2^5000) * id"), rest = Diagram.Parse($"{Half()} ; {middle} ; {Half()}");
            Assert.AreEqual(QuadRel.Of(start) >> QuadRel.Of(rest), QuadRel.Of(start >> rest), string.Join(" | ", stages));
            Assert.AreEqual(AffRel.Of(start) >> AffRel.Of(rest), AffRel.Of(start >> rest), string.Join(" | ", stages));
        }
    }

    [TestMethod]
    [DataRow("scalar(2)", 3)]
    [DataRow("id * normal ; add", 2)]
    public void ModelsShareASweepUnlessTheyReadItsNoiseDifferently(string stage, int reused)
    {
        Diagram chain = Diagram.Parse(Chain(stage, 20_000));
        object[] Meanings() => [Gauss.Of(chain), GaussEx.Of(chain), QuadRel.Of(chain), AffRel.Of(chain)];
        object[] apart = Meanings();
        using var sweeps = SharedSweeps.Begin();
        CollectionAssert.AreEqual(apart, Meanings());
        Assert.AreEqual(reused, sweeps.Reused);
    }

    [TestMethod]
    public void ASweepThatRanOutIsRepeatedOnlyWithALargerBudget()
    {
        Diagram chain = Diagram.Parse(Chain("scalar(-1)", 20_000));
        var small = new Limit("test work", 120_000, "steps");
        using var sweeps = SharedSweeps.Begin();
        for (int model = 0; model < 2; model++)
        {
            using var work = Work.Begin(small);
            Assert.ThrowsExactly<LimitExceededException>(() => QuadRel.Of(chain));
        }

        Assert.AreEqual(QuadRel.Of(Diagrams.Id), QuadRel.Of(chain));
        Assert.AreEqual(1, sweeps.Reused);
    }

    [TestMethod]
    public void PrintingALongNumberIsPaidFor()
    {
        Number number = Number.Parse("7^50000");
        using var work = Work.Begin(Limits.EvaluationWork);
        int digits = number.ToString().Length;
        Assert.IsGreaterThan(digits, work.Spent);
    }

    private static string Chain(string stage, int length) => string.Join(" ; ", Enumerable.Repeat(stage, length));

    private static long Steps(string text)
    {
        Diagram diagram = Diagram.Parse(text);
        using var work = Work.Begin(Limits.EvaluationWork);
        QuadRel.Of(diagram);
        return work.Spent;
    }
}
