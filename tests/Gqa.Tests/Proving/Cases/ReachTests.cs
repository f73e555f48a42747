using CsCheck;
using Gqa.Models;
using Gqa.Testing;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Strategy;
using Gqa.Testing.Trials;
using static Gqa.Diagrams;

namespace Gqa.Tests.Proving.Cases;

/// <summary>The ways in which the prover spares itself a case or a model, each held to a way that does not.</summary>
[TestClass]
public sealed class ReachTests
{
    private static readonly CheckOptions Few = new() { Cases = 5 };

    [TestMethod]
    public void EveryLawWithManyParametersIsProved() =>
        Assert.EndsWith("10 laws: 10 proved.\n", ToolRun.Of("check", Repository.Case("reach.gqa"), "--require-proof").Exits(0).Out);

    [TestMethod]
    [DataRow("axioms.gqa")]
    [DataRow("schemas.gqa")]
    [DataRow("reach.gqa")]
    public void TheModelsAgreeWithoutCarrying(string file)
    {
        foreach (Law law in Theory.Load(Repository.Case(file)).Laws)
        {
            LawResult alone = LawChecker.Check(law, Judge.BuiltIn, Few, carriesProofs: false, CancellationToken.None);
            CollectionAssert.AreEqual(Verdicts(alone), Verdicts(law.Check(Few)), law.Name);
        }
    }

    [TestMethod]
    public void AProofIsCarriedAndNotMadeAgain()
    {
        int runs = 0;
        Law law = Law.ForAll(k =>
        {
            runs++;
            return Law.Equal(Scalar(k) >> Scalar(2), Scalar(2 * k));
        });
        Assert.AreEqual(Verdict.Proved, law.Check(Gauss.Model).Verdict);
        int forOneModel = runs;
        Assert.AreEqual(4, law.Check().Models.Count(model => model.Verdict == Verdict.Proved));
        Assert.AreEqual(2 * forOneModel, runs);
    }

    [TestMethod]
    [DataRow("(k) : normal ; scalar(k) = normal where k != 0", "Refuted Refuted Refuted Proved")]
    [DataRow("(k) : scalar(k) ; discard = discard in gauss, quadrel", "Proved Undefined Proved Undefined")]
    [DataRow("(k) : gaussian(0, k) <= gaussian(0, k + 1)", "Undefined Undefined Proved Proved")]
    public void AProofGoesOnlyForwardsAndOnlyToTheModelsNamed(string rule, string verdicts) =>
        Assert.AreEqual(verdicts, string.Join(' ', Verdicts(Theory.Parse($"rule r{rule}")["r"].Check(Few))));

    [TestMethod]
    public void ALambdaKeepsTheModelsThatItNames()
    {
        Law law = Law.ForAll(k => Law.Equal(Scalar(k) >> Discard, Discard).In(ModelKinds.Gauss | ModelKinds.AffRel));
        Assert.AreEqual("Proved Undefined Undefined Proved", string.Join(' ', Verdicts(law.Check(Few))));
    }

    [TestMethod]
    [DataRow("(k) : scalar(k) = scalar(k)", true)]
    [DataRow("(k, f : 1 -> 1) : f ; discard = discard", false)]
    [DataRow("(k) : scalar(k) = id where normal ; scalar(k) = normal", false)]
    public void WhatEachModelReadsInItsOwnWayIsNotCarried(string rule, bool isCarried)
    {
        var carried = new CarriedProof(Theory.Parse($"rule r{rule}")["r"]);
        new Trial(carried.Law, Judge.BuiltIn[0], new HashSet<string>()).Build(Testing.Claims.Replay.Of([]));
        carried.NoteProof(Judge.BuiltIn[0]);
        Assert.AreEqual(isCarried, carried.Reaches(Judge.BuiltIn[3]));
    }

    [TestMethod]
    public void ComparingSweepsAgreesWithCanonicalForms()
    {
        Gen<Diagram> diagrams = Gens.Diagrams(1, 1, size: 3, scalars: Gen.OneOf<Number>(0, 1, 2));
        Diagram[] all = [.. diagrams.Take(40)];
        all = [.. all, .. all.Take(15).Select(diagram => QuadRel.Of(diagram).ToDiagram()), .. all.Take(10).Select(Noisier)];
        (Diagram Diagram, QuadRel Cost, AffRel Domain)[] meanings = [.. all.Select(each => (each, QuadRel.Of(each), AffRel.Of(each)))];
        int congruent = 0, ordered = 0;
        foreach (var (a, b) in meanings.SelectMany(a => meanings.Select(b => (a, b))))
        {
            string pair = $"{a.Diagram} against {b.Diagram}";
            Assert.AreEqual(a.Cost.Equals(b.Cost), SweptComparison.HaveEqualCosts(a.Diagram, b.Diagram), pair);
            Assert.AreEqual(a.Domain.Equals(b.Domain), SweptComparison.HaveNestedDomains(a.Diagram, b.Diagram, mustBeEqual: true), pair);
            Assert.AreEqual(a.Domain.IsBelow(b.Domain), SweptComparison.HaveNestedDomains(a.Diagram, b.Diagram, mustBeEqual: false), pair);
            if (SweptComparison.CostsNoLess(a.Diagram, b.Diagram) is { } isBelow && ++ordered > 0)
                Assert.AreEqual(a.Cost.IsBelow(b.Cost), isBelow, pair);
            if (Congruence.ShowsEqual(a.Diagram, b.Diagram) && ++congruent > 0)
                Assert.AreEqual(a.Cost, b.Cost, pair);
        }

        Assert.IsGreaterThan(all.Length / 2, congruent);
        Assert.IsGreaterThan(4 * all.Length, ordered);

        static Diagram Noisier(Diagram diagram) => diagram >> (Id * Normal) >> Add;
    }

    [TestMethod]
    public void ASymbolicNumberPrintsAsItWouldBeWritten()
    {
        Number[] numbers;
        using (var run = new SymbolicRun(Region.Everywhere, _ => { }))
        {
            (Number a, Number b) = (run.Free(0), run.Free(1));
            numbers = [b + a, 1 / b, 1 - a, a / (2 * b), ((a * a) - (b * b)) / (a - b), 1 / (a - b), Number.Sqrt(b)];
        }

        string[] texts = [.. numbers.Append(numbers[0] * 2).Select(number => number.Symbolic!.Describe(i => "ab"[i..(i + 1)]))];
        Assert.AreEqual("a + b, 1/b, 1 - a, a/(2*b), a + b, 1/(a - b), sqrt(b), 2*a + 2*b", string.Join(", ", texts));
    }

    private static Verdict[] Verdicts(LawResult result) => [.. result.Models.Select(model => model.Verdict)];
}
