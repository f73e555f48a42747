using Gqa.Testing;

namespace Gqa.Tests.Derivations;

/// <summary>Steps by rules with hypotheses, with widths that are not declared, and with proofs for all diagrams.</summary>
[TestClass]
public sealed class HypothesisStepTests
{
    private const string Rules = """
        gen g : 1 -> 1  gen h : 2 -> 1  def d = g ; g
        rule undo(f : n -> n, k : n -> n) : f ; k ; f = f where f ; k = id(n)
        rule alike(f : 1 -> 1, k : 1 -> 1) : f ; k = k ; f where f = k or f = id
        rule below(f : 0 -> 1, k : 0 -> 1) : f ; copy <= k ; copy where f <= k
        rule turned(f : 1 -> 1) : f ; scalar(1) = f where dual(f) = dual(f)
        rule slide(f : m -> n, k : p -> q) : f * k * scalar(1) = f * k * id
        rule later(f : m + n -> 1, k : m -> n) : f * k * scalar(1) = f * k * id
        rule flip(a : linear m -> n) : transpose(transpose(a)) ; scalar(1, n) = a
        """;

    [TestMethod]
    [DataRow("scalar(2) ; coscalar(2) ; scalar(2) = scalar(2) by undo")]
    [DataRow("scalar(2) ; coscalar(2) ; scalar(2) = scalar(2) by undo(scalar(2), coscalar(2))")]
    [DataRow("scalar(2) ; (copy ; add) = copy ; add ; scalar(2) by alike")]
    [DataRow("g ; g ; d = d ; g ; g by alike(g ; g, d)")]
    [DataRow("scalar(1) ; g = g ; scalar(1) by alike")]
    [DataRow("zero ; copy <= normal ; copy by below")]
    [DataRow("h * thick(g, 5) * scalar(1) = h * thick(g, 5) * id by slide")]
    [DataRow("h * g * scalar(1) = h * g * id by later")]
    [DataRow("add ; scalar(1) = add by flip")]
    public void AStepHoldsWhereTheHypothesesAreSeenToHold(string chain) => Assert.IsNull(Chains.Step(chain, Rules, Verdict.Proved).Problem);

    [TestMethod]
    [DataRow("scalar(0) ; coscalar(0) ; scalar(0) = scalar(0) by undo(scalar(0), coscalar(0))", "f ; k = id(n), which is false in quadrel")]
    [DataRow("g ; g ; g = g by undo(g, g)", "wired differently")]
    [DataRow("g ; scalar(2) = scalar(2) ; g by alike", "does not give this term")]
    [DataRow("normal ; copy <= zero ; copy by below(normal, zero)", "which is false in quadrel")]
    [DataRow("g ; scalar(1) = g by turned(g)", "takes the dual of a box")]
    [DataRow("(discard ; one) ; scalar(1) = discard ; one by turned(discard ; one)", "which is undefined")]
    public void AStepFailsElsewhere(string chain, string because)
    {
        StepResult step = Chains.Step(chain, Rules, Verdict.Proved);
        Assert.IsFalse(step.IsValid || step.IsUndecided, step.Problem);
        Assert.Contains(because, step.Problem!);
    }

    [TestMethod]
    [DataRow(Verdict.Proved, 0)]
    [DataRow(Verdict.Tested, 1)]
    public void OnlyARuleWithoutAProofIsSampledOnABox(Verdict verdict, int samplings)
    {
        int count = 0;
        const string Text = "gen g : 1 -> 1 rule r(f : 1 -> 1) : f ; scalar(1) = f rewrite s : g ; scalar(1) = g by r(g)";
        Gqa.Language.TheoryModule theory = Chains.Read(Text);
        Assert.IsTrue(Testing.Derivations.DerivationChecker.Check(theory, _ => verdict, CancellationToken.None, null, Sample)[0].IsValid);
        Assert.AreEqual(samplings, count);

        LawResult Sample(Law law)
        {
            count++;
            return law.Check(new CheckOptions { Cases = 5 });
        }
    }
}
