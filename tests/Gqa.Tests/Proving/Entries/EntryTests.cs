using CsCheck;
using Gqa.Resources;
using Gqa.Testing;
using Gqa.Testing.Explaining;
using Gqa.Testing.Methods;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Proving.Entries;
using Gqa.Testing.Trials;
using static Gqa.Diagrams;

namespace Gqa.Tests.Proving.Entries;

[TestClass]
public sealed class EntryTests
{
    private static readonly CheckOptions Few = new() { Cases = 10 };
    private static readonly Gen<Diagram> Square = Gens.Diagrams(2, 2, DiagramClass.Linear);

    /// <summary>The law says that no diagram means the same as the target, so the prover must find the entries that do.</summary>
    [TestMethod]
    [DataRow(DiagramClass.Linear, 2, 3)]
    [DataRow(DiagramClass.Affine, 2, 2)]
    [DataRow(DiagramClass.Causal, 1, 2)]
    [DataRow(DiagramClass.Extended, 1, 2)]
    [DataRow(DiagramClass.Covariance, 2, 2)]
    [DataRow(DiagramClass.Invertible, 2, 2)]
    [DataRow(DiagramClass.Orthogonal, 1, 1)]
    [DataRow(DiagramClass.Orthogonal, 2, 2)]
    [DataRow(DiagramClass.Orthogonal, 3, 3)]
    [DataRow(DiagramClass.Any, 0, 0)]
    [DataRow(DiagramClass.Any, 1, 1)]
    [DataRow(DiagramClass.Any, 2, 0)]
    public void TheNormalFormReachesEveryMemberOfItsClass(DiagramClass diagramClass, int inputs, int outputs)
    {
        Gen<Diagram> members = Gens.Diagrams(inputs, outputs, diagramClass, scalars: Gens.Rationals);
        int rounds = Environment.GetEnvironmentVariable("GQA_LONG_TESTS") is null ? 6 : 60;
        int reached = 0;
        for (uint round = 0; round < rounds; round++)
        {
            Diagram target = members.Generate(new PCG(round, 5), null, out _);
            Law avoids = Law.ForAll(Gens.Diagrams(inputs, outputs, diagramClass), f => Law.Equal(Zero, One).Given(Law.Equal(f, target)));
            (EntryLaw restated, Proof proof) = AttemptInQuadRel(avoids);
            Assert.IsTrue(proof.Decisive is not null || proof.Gap is not null, $"The form misses {target}.");
            if (proof.Decisive is { } failing)
            {
                Assert.AreEqual(QuadRel.Of(target), QuadRel.Of((Diagram)restated.Restore(failing)!.Bindings[0].Value));
                reached++;
            }
        }

        Assert.IsGreaterThanOrEqualTo(rounds / 2, reached);
    }

    [TestMethod]
    public void ALambdaIsProvedUnlessItLooksInside()
    {
        Assert.AreEqual(Verdict.Proved, Law.ForAll(Square, f => Law.ForAll(Square, g => Hall(f, g))).Check(Few).Verdict);
        Law peeking = Law.ForAll(Square, f => Law.ForAll(Square, g => Hall(f, g).Where(f.Fragment == Fragment.Causal)));
        Assert.AreEqual(Verdict.Tested, peeking.In(ModelKinds.Gauss).Check(Few).Verdict);

        static Law Hall(Diagram f, Diagram g)
        {
            Diagram square = ((f >> g) - (g >> f)).Repeat(2);
            return Law.Equal(square >> f, f >> square);
        }
    }

    [TestMethod]
    [DataRow("rule r(f : 1 -> 0) : dual(f) = dual(f)", false)]
    [DataRow("rule r(f : causal 1 -> 1) : f = id where dual(f) = scalar(7) or f = id", false)]
    [DataRow("rule r(f : linear 1 -> 1) : f = coscalar(1/7) where dual(f) = coscalar(7)", true)]
    public void OnlyTheDualOfAMatrixPassesToItsForm(string rule, bool isSettled)
    {
        (EntryLaw restated, Proof proof) = AttemptInQuadRel(Law.Parse(rule));
        Assert.AreEqual(isSettled, restated.IsFaithful && proof is { Decisive: null, Gap: null });
    }

    [TestMethod]
    public void TheProofIsExplained()
    {
        LawResult result = Theory.Load(Repository.Case("aimed.gqa"))["hall"].Check(Few);
        Paragraph paragraph = Explanation.Of(result, CancellationToken.None).Paragraphs.Single();
        Assert.Contains("  f is the matrix of the entries f[i,j].", paragraph.Lines);
        Assert.EndsWith("The law holds identically.", paragraph.Lines[^1]);
    }

    private static (EntryLaw, Proof) AttemptInQuadRel(Law law)
    {
        using var work = Work.Begin(new Limit("a test", 2_000_000, "steps"));
        Judge judge = SymbolicJudge.For(Judge.BuiltIn.Single(each => each.Kind == ModelKinds.QuadRel));
        var trial = new Trial(law, judge, new HashSet<string>());
        var restated = new EntryLaw(law, trial, Widths.All([], 0));
        return (restated, Prover.Attempt(trial.Of(restated.Law)));
    }
}
