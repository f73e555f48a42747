using Gqa.Resources;
using Gqa.Testing;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Trials;
using static Gqa.Diagrams;

namespace Gqa.Tests.Proving.Cases;

/// <summary>What the prover cannot settle is never proved, and the report says what it was.</summary>
[TestClass]
public sealed class OpenCaseTests
{
    private static readonly CheckOptions Few = new() { Cases = 20 };

    [TestMethod]
    [DataRow("(x, y) : scalar(x) = scalar(y) where (x - y)*(x^3 - 2) = 0, (x - y)*(y^3 - x^3 - 1) = 0", Verdict.Undecided, "is the root of")]
    [DataRow(
        "(a, b) : scalar(a) = scalar(b) where (a - b)*(a^3 + b^3 - 5) = 0, (a - b)*(a^3*b^3 - 6) = 0, 16*(a - b)^4 >= (a - b)^2",
        Verdict.Tested,
        "would differ where",
        14)]
    [DataRow("(k, a) : codiscard ; scalar(k^3 - 2) ; scalar(a) = codiscard where a != 0", Verdict.Undecided, "and 81/64, for some values of the other parameters.")]
    [DataRow("(a, b, f : 1 -> 1) : f = f where (a - 70)^2 + b^2 = 25", Verdict.Tested, "are sampled")]
    [DataRow("(n : nat) : id(n) = id(n) where n > 30", Verdict.Tested, "Sampled at n = 31", 5)]
    public void TheReasonNamesWhatIsLeft(string rule, Verdict verdict, string says, int cases = 20)
    {
        ModelResult result = Theory.Parse($"rule r{rule}")["r"].Check(QuadRel.Model, Few).Models[0];
        Assert.AreEqual((verdict, verdict == Verdict.Tested ? cases : 0), (result.Verdict, result.Cases));
        Assert.Contains(says, result.Reason!);
    }

    [TestMethod]
    public void ASpentBudgetLeavesItsCasesToTheSampler()
    {
        var trial = new Trial(Axioms.All.Single(axiom => axiom.Name == "rotation").Law, Judge.BuiltIn[2], new HashSet<string>());
        using var tiny = Work.Begin(Limits.Simplifications);
        Proof proof = Prover.Attempt(trial);
        Assert.AreEqual(GapKind.Limit, proof.Gap!.Kind);
        Assert.IsNotEmpty(proof.Targets);
    }

    [TestMethod]
    [DataRow(256, Verdict.Proved)]
    [DataRow(257, Verdict.Tested)]
    public void TooManyParametersAreSampled(int count, Verdict verdict)
    {
        string[] names = [.. Enumerable.Range(0, count).Select(i => $"k{i}")];
        Law law = Theory.Parse($"rule r({string.Join(", ", names)}) : scalar({string.Join(" + ", names)}) ; discard = discard")["r"];
        Assert.AreEqual(verdict, law.Check(Gauss.Model, Few).Verdict);
    }

    [TestMethod]
    public void ASymbolKeptFromAnEarlierRunProvesNothing()
    {
        Number? first = null;
        Law remembering = Law.ForAll(k =>
        {
            first ??= k;
            return k.Symbolic is null || k > 0 ? Law.Equal(Id, Id) : Law.Equal(Scalar(k - first.Value), Scalar(0));
        });
        LawResult result = remembering.Check(Gauss.Model, Few);
        Assert.AreEqual(Verdict.Tested, result.Verdict);
        Assert.Contains("more with its parameters than arithmetic", result.Models[0].Reason!);
        Assert.AreEqual(Verdict.Tested, Law.ForAll((Angle phi) => Law.Equal(Id, phi.ToString() == "atan2(99, 101)" ? Scalar(2) : Id)).Check(Gauss.Model, Few).Verdict);
    }
}
