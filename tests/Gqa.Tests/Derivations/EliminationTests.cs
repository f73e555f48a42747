using System.Text.RegularExpressions;
using CsCheck;
using Gqa.Testing;
using Gqa.Testing.Derivations;
using static Gqa.Diagrams;

namespace Gqa.Tests.Derivations;

[TestClass]
public sealed partial class EliminationTests
{
    [TestMethod]
    [DataRow("id0")]
    [DataRow("normal")]
    [DataRow("normal ; scalar(-1)")]
    [DataRow("conormal")]
    [DataRow("const(-3) ; conormal")]
    [DataRow("score(0) * gaussian(2, 0)")]
    [DataRow("score(1) * score(2) * score(3)")]
    [DataRow("dual(gaussian(0, 0) * gaussian(0, 3))")]
    [DataRow("normal * codiscard ; add")]
    [DataRow("normal * conormal * (one ; cozero)")]
    [DataRow("gaussian(50, 100) ; copy ; id * (id * gaussian(0, 25) ; add ; id * const(40) ; cap)")]
    [DataRow("matrix([1, 1], [1, 2], [1, 3]) * const(-1, -2, -2) ; thick(add, 3) ; thick(conormal, 3)")]
    [DataRow("gaussian(0, 2) * gaussian(1, 3) * gaussian(0, 5) * gaussian(0, 7) * gaussian(0, 11) ; matrix([1, 2, 3, 4, 5], [1, 1, 0, 1, 1], [2, 0, 1, 0, 1]) ; id(2) * coone")]
    [DataRow("normal * normal ; rotate(pi/12) ; discard * scalar(1 + sqrt(2))")]
    [DataRow("gaussian(0, sqrt(2))")]
    public void AwkwardDiagramsAreNormalised(string text) => AssertNormalises(Diagram.Parse(text));

    [TestMethod]
    public void RandomDiagramsAreNormalised()
    {
        int rotations = Enumerable.Range(0, 100).Sum(index => AssertNormalises(RandomDiagram(index)).Steps.Count(step => step.Reason.Contains("rotation")));
        Assert.IsGreaterThan(100, rotations);
    }

    [TestMethod]
    public void EqualDiagramsAreJoinedAndOthersAreNot()
    {
        for (int index = 200; index < 220; index++)
        {
            Diagram left = RandomDiagram(index), right = QuadRel.Of(left.Mirror()).ToDiagram().Mirror() * ((Normal * Normal) >> Cap);
            AssertProves(Derivation.Between(left, right)!, left, right);
            AssertProves(Derivation.Between(right, QuadRel.Of(left).ToDiagram())!, right, QuadRel.Of(left).ToDiagram());
            Assert.AreEqual(QuadRel.Of(left).IsFeasible, Derivation.Between(left, right * Score(1)) is null);
        }
    }

    /// <summary>The graphs are rewritten without the checker's guard, which would hide a false step.</summary>
    [TestMethod]
    public void EveryRewriteByAnAxiomIsTrueAndIsAccepted()
    {
        int count = 0;
        foreach (Diagram term in Enumerable.Range(300, 12).Select(RandomDiagram))
        {
            var reading = new Reading(ExpandsAtoms: true);
            Net net = reading.Read(term);
            var meaning = QuadRel.Of(term);
            foreach (Gqa.Language.RuleUse use in Gqa.Language.TheoryReader.AxiomRules.SelectMany(rule => new Gqa.Language.RuleUse[] { new(rule, false, null), new(rule, true, null) }))
            {
                RuleInstance? instance = ArgumentGuesser.Guess(use, reading, net, null, [term]).Select(arguments => RuleInstance.Create(use, arguments).Instance).FirstOrDefault();
                if (instance is null)
                    continue;
                foreach (Net result in Rewriting.Results(reading.Read(instance.Left), reading.Read(instance.Right), net).Take(2))
                {
                    Diagram next = TermBuilder.Of(result.Wiring);
                    Assert.AreEqual(meaning, QuadRel.Of(next), $"{term} by {instance.Name}");
                    Assert.IsTrue(RuleStep.Applications(use, term, next, Hints.Searched).Any(), $"{term} = {next} by {instance.Name}");
                    count++;
                }
            }
        }

        Assert.IsGreaterThan(300, count);
    }

    [TestMethod]
    public void ThePapersFirstExampleTakesThePapersThreeSteps()
    {
        Derivation? proof = Derivation.Between(Normal * Normal >> Add, Normal >> Scalar(Number.Sqrt(2)));
        string reasons = string.Join(", ", proof!.Steps.Select(step => step.Reason));
        Assert.AreEqual("-rotation(pi/4), affine(), normal_discard", reasons);
    }

    [TestMethod]
    public void ANestedRootIsRefusedByName() => Assert.Contains(
        "sqrt(4 + 2*sqrt(2)), a nested root",
        Assert.ThrowsExactly<UnrepresentableNumberException>(() => Derivation.ToNormalForm(Diagram.Parse("gaussian(0, 1) * gaussian(0, 3 + 2*sqrt(2)) ; add"))).Message);

    /// <summary>Any diagram, between dense noise and dense observations, so that there is something to eliminate.</summary>
    private static Diagram RandomDiagram(int index)
    {
        Gen<Number> small = Gen.Int[-2, 3].Select(value => (Number)value);
        Gen<Diagram> noisy = Gen.Select(Gen.Int[0, 2], Gen.Int[0, 2], Gen.Int[0, 3], Gen.Int[0, 2]).SelectMany((inputs, outputs, normals, observed) => Gen.Select(
            Gens.Diagrams(inputs, 2, scalars: Gens.Rationals),
            small.Array[(normals + 3) * (outputs + observed + 1)],
            (body, entries) => (body * Normal.Thick(normals) * One)
                >> Matrix(new ExactMatrix(outputs + observed + 1, normals + 3, (i, j) => entries[(i * (normals + 3)) + j]))
                >> (Wires(outputs) * Conormal.Thick(observed) * (index % 2 == 0 ? Cozero : Discard))));
        return noisy.Generate(new PCG((uint)index, 6), null, out _);
    }

    private static Derivation AssertNormalises(Diagram diagram)
    {
        var proof = Derivation.ToNormalForm(diagram);
        AssertProves(proof, diagram, QuadRel.Of(diagram).ToDiagram());
        return proof;
    }

    private static void AssertProves(Derivation proof, Diagram from, Diagram to)
    {
        IReadOnlyList<StepResult> steps = Chains.Check(Chains.Read(proof.ToString())).Single().Steps;
        Assert.AreEqual((from, to), (steps[0].From, steps[^1].To));
        var meaning = QuadRel.Of(from);
        foreach (StepResult step in steps)
        {
            Assert.IsNull(step.Problem, proof.ToString());
            Assert.MatchesRegex(Reason(), step.Reason);
            Assert.AreEqual(meaning, QuadRel.Of(step.To));
        }
    }

    [GeneratedRegex(@"^(|affine\(\)|-?(normal_discard|normal_cozero|rotation\(.*\)))$")]
    private static partial Regex Reason();
}
