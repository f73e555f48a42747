using System.Text.RegularExpressions;
using CsCheck;
using Gqa.Testing;
using Gqa.Testing.Claims;
using Gqa.Testing.Methods;
using Gqa.Testing.Refuting;
using Gqa.Testing.Trials;
using static Gqa.Diagrams;

namespace Gqa.Tests.Constructing;

/// <summary>Instances are constructed to meet a law's hypotheses, which are read in the model at hand.</summary>
[TestClass]
public sealed class HypothesisTests
{
    private static readonly CheckOptions Few = new() { Cases = 30 };
    private static readonly Theory Hypotheses = Theory.Load(Repository.Case("hypotheses.gqa"));
    private static readonly Theory Widths = Theory.Load(Repository.Case("widths.gqa"));

    [TestMethod]
    [DataRow("hypotheses.gqa", 18)]
    [DataRow("widths.gqa", 15)]
    public void FalseLawsGetSmallCounterexamplesThatStayRefuted(string file, int count)
    {
        Law[] laws = Marked(file, "refuted");
        Assert.HasCount(count, laws);
        foreach (Law law in laws)
        {
            Counterexample? found = InOneModel(law).Check().Counterexample;
            Assert.IsNotNull(found, law.Name);
            Assert.IsLessThanOrEqualTo(100, found.BindingsText.Length, found.BindingsText);
            Assert.AreEqual(Verdict.Refuted, Law.Parse(found.ToRule()).Check().Verdict, found.ToRule());
        }
    }

    [TestMethod]
    public void TrueLawsPass()
    {
        foreach (Law law in Marked("hypotheses.gqa", "tested"))
            Assert.IsTrue(InOneModel(law).Check(Few).Passed, law.Name);
        foreach (Law law in Marked("hypotheses.gqa", "proved"))
            Assert.AreEqual(Verdict.Proved, law.Check().Verdict, law.Name);
    }

    [TestMethod]
    public void LawsThatSayNothingAreUndecided()
    {
        foreach (Law law in Marked("hypotheses.gqa", "undecided"))
            Assert.AreEqual(Verdict.Undecided, InOneModel(law).Check(Few).Verdict, law.Name);
    }

    [TestMethod]
    [DataRow("positivity")]
    [DataRow("causality")]
    [DataRow("monotone")]
    [DataRow("injective")]
    [DataRow("left_inverse_square")]
    [DataRow("encoding_unique")]
    [DataRow("kalman")]
    public void ManyDifferentInstancesMeetTheHypotheses(string name)
    {
        Law law = Widths[name];
        Judge judge = Judge.BuiltIn.First(each => law.Models.HasFlag(each.Kind));
        var inquiry = new Inquiry(law, new Trial(law, judge, new HashSet<string>()), new CheckOptions { Cases = 60 });
        Assert.AreEqual(Answer.None, RandomCases.Try(inquiry));
        Assert.IsGreaterThanOrEqualTo(40, inquiry.Sample!.Cases);
    }

    [TestMethod]
    public void AHypothesisIsReadInTheModelAtHand()
    {
        LawResult result = Widths["encoding_faithful"].Check(Few);
        Assert.AreEqual(Verdict.Refuted, result[ModelKinds.AffRel].Verdict);
        Assert.IsTrue(result[ModelKinds.Gauss].Verdict is Verdict.Tested or Verdict.Proved);

        Law sameSize = Law.ForAll(k => Law.Equal(Scalar(k * k), Id).Given(Law.Equal(Normal >> Scalar(k), Normal)));
        Assert.AreEqual(Verdict.Proved, sameSize.Check(Gauss.Model).Verdict);
        Assert.AreEqual(Verdict.Refuted, sameSize.Check(AffRel.Model).Verdict);
        Assert.AreEqual(Verdict.Undefined, Law.Equal(Id, Id).Given(Law.Below(Zero, Normal)).Check(Gauss.Model).Verdict);
    }

    [TestMethod]
    public void ACounterexampleBindsWidthsAndGivesMatrices()
    {
        Counterexample found = InOneModel(Hypotheses["idempotent_symmetric"]).Check().Counterexample!;
        Diagram e = Diagram.Parse(found.Bindings["e"]);
        Assert.AreEqual("2", found.Bindings["n"]);
        Assert.StartsWith("matrix(", found.Bindings["e"]);
        Assert.AreEqual(Gauss.Of(e), Gauss.Of(e >> e));
    }

    [TestMethod]
    public void LambdasTakeHypotheses()
    {
        Assert.IsTrue(Inverses(2, 2).Check(Gauss.Model, Few).Passed);
        Assert.AreEqual(Verdict.Refuted, Inverses(2, 3).Check(Gauss.Model, Few).Verdict);
        Assert.AreEqual(Verdict.Undecided, Inverses(3, 2).Check(Gauss.Model, Few).Verdict);

        // The side is undefined only where the hypothesis fails, so this is no sliver.
        Law pinned = Law.ForAll(y => Law.Equal(Gaussian(0, -y * y), Zero).Given(Law.Equal(Const(y), Zero)));
        Assert.AreEqual(Verdict.Proved, pinned.Check().Verdict);

        static Law Inverses(int m, int n) =>
            Law.ForAll(Gens.Diagrams(m, n, DiagramClass.Linear), a => Law.ForAll(Gens.Diagrams(n, m, DiagramClass.Linear), b =>
                Law.Equal(b >> a, Wires(n)).Given(Law.Equal(a >> b, Wires(m)))));
    }

    [TestMethod]
    public void TheSampleOfTheManualPasses()
    {
        Gen<Diagram> square = Gens.Diagrams(2, 2, DiagramClass.Linear);
        Law.ForAll(square, a => Law.ForAll(square, b => Law.Equal(b >> a, Wires(2)).Given(Law.Equal(a >> b, Wires(2))))).Assert();
        Law.Parse("rule monotone(f : m -> n, g : m -> n, h : n -> k) : f ; h <= g ; h where f <= g").Assert();
    }

    [TestMethod]
    public void AHypothesisIsOnePlainClaim()
    {
        Law plain = Law.Equal(Id, Id);
        Assert.ThrowsExactly<ArgumentException>(() => plain.Given(Law.ForAll(k => Law.Equal(Scalar(k), Id))));
        Assert.ThrowsExactly<ArgumentException>(() => plain.Given(plain.Given(plain)));
        Assert.AreEqual(Verdict.Undecided, plain.Given(plain).Given(Law.Equal(Id, Scalar(2))).Check().Verdict);
    }

    [TestMethod]
    public void ConfirmingChecksTheHypothesesAgain()
    {
        var wrong = new Claim(Id, Scalar(2), IsInequality: false);
        Assert.IsNotNull(Judge.BuiltIn[0].Confirm("r", new Instance([], Outcome.Fails, wrong)));
        Assert.IsNull(Judge.BuiltIn[0].Confirm("r", new Instance([], Outcome.Fails, wrong with { Given = [[wrong]] })));
    }

    [TestMethod]
    public void ParseReadsOneRule()
    {
        Assert.AreEqual(Verdict.Proved, Law.Parse("let twice = copy ; add  rule r : twice = scalar(2)").Check().Verdict);
        Assert.ThrowsExactly<ArgumentException>(() => Law.Parse("let twice = copy ; add"));
        Assert.ThrowsExactly<ArgumentException>(() => Law.Parse("rule r : id = id  rule s : id = id"));
        Assert.ThrowsExactly<InvalidTextException>(() => Law.Parse("rule r : id = copy"));
    }

    /// <summary>The laws whose comment starts with this verdict.</summary>
    private static Law[] Marked(string file, string verdict)
    {
        Theory theory = file == "widths.gqa" ? Widths : Hypotheses;
        string text = File.ReadAllText(Repository.Case(file));
        MatchCollection rules = Regex.Matches(text, $@"^rule (\w+).*# {verdict}", RegexOptions.Multiline);
        Assert.IsNotEmpty(rules);
        return [.. rules.Select(rule => theory[rule.Groups[1].Value])];
    }

    private static Law InOneModel(Law law) =>
        law.In(new[] { ModelKinds.QuadRel, ModelKinds.Gauss, ModelKinds.AffRel }.First(kind => law.Models.HasFlag(kind)));
}
