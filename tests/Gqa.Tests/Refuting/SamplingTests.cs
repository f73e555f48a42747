using CsCheck;
using Gqa.Algebra;
using Gqa.Syntax;
using Gqa.Testing;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using Gqa.Testing.Refuting;
using Gqa.Testing.Trials;
using static Gqa.Diagrams;

namespace Gqa.Tests.Refuting;

[TestClass]
public sealed class SamplingTests
{
    [TestMethod]
    public void DiagramsAreOftenAwkward()
    {
        QuadRel[] meanings = [.. Sampled.Diagrams().Take(400).Select(diagram => QuadRel.Of(diagram))];
        AssertAwkward(meanings);
        AssertOften(meanings, "on zero wires", relation => relation.Inputs + relation.Outputs == 0);
    }

    [TestMethod]
    public void ValuesAreOftenAwkward()
    {
        AssertAwkward([.. Gens.QuadRels(1, 2).Take(300)]);
        AssertOften(Gens.Numbers.Take(300), "zero", number => number.IsZero);
        AssertOften(Gens.Numbers.Take(900), "irrational", number => !number.IsRational);
        AssertOften(Gens.Angles.Take(300), "pi", angle => angle == Angle.Pi);
        AssertOften(Gens.Matrices(3, 2).Take(300), "rank-deficient", matrix => Echelon.Of(matrix).Rank < 2);
        AssertOften(Gens.GaussMaps(1, 2).Take(300), "noiseless", map => map.Covariance.IsPlainZero);
        AssertOften(Gens.GaussMaps(1, 2).Take(300), "singular", map => Echelon.Of(map.Covariance).Rank == 1);
        AssertOften(Gens.GaussExMaps(1, 2).Take(300), "with a fibre", map => map.Fibre.Rows > 0);
        AssertOften(Gens.AffRels(1, 2).Take(300), "empty", relation => !relation.IsFeasible);
        AssertOften(Gens.OrthogonalMatrices(2).Take(300), "a reflection", matrix => (matrix[0, 0] * matrix[1, 1]) - (matrix[0, 1] * matrix[1, 0]) == -1);
    }

    [TestMethod]
    [DataRow(DiagramClass.Linear, "add")]
    [DataRow(DiagramClass.Affine, "one")]
    [DataRow(DiagramClass.Causal, "normal")]
    [DataRow(DiagramClass.Extended, "codiscard")]
    [DataRow(DiagramClass.Any, "conormal")]
    [DataRow(DiagramClass.Orthogonal, "/")]
    [DataRow(DiagramClass.Invertible, "/")]
    public void DiagramsFillTheirClassAndRepeat(DiagramClass diagramClass, string typical)
    {
        foreach (int width in Enumerable.Range(0, 4))
        {
            Gen<Diagram> diagrams = Gens.Diagrams(width, width, diagramClass);
            Assert.IsTrue(diagrams.Take(60).All(new DiagramDomain(width, width, diagramClass).Contains));
            CollectionAssert.AreEqual(diagrams.Take(20).ToArray(), diagrams.Take(20).ToArray());
        }

        AssertOften(Gens.Diagrams(2, 2, diagramClass).Take(100), typical, diagram => diagram.ToString().Contains(typical));
        Assert.AreEqual(diagramClass == DiagramClass.Any, new DiagramDomain(1, 1, diagramClass).Contains(Coscalar(0)));
        Assert.AreEqual(diagramClass is not (DiagramClass.Orthogonal or DiagramClass.Invertible), new DiagramDomain(1, 1, diagramClass).Contains(Scalar(0)));
        Assert.AreEqual(diagramClass != DiagramClass.Orthogonal, new DiagramDomain(1, 1, diagramClass).Contains(Scalar(2)));
    }

    [TestMethod]
    public void EdgeValuesComeFirst()
    {
        var seen = new List<string>();
        Law.ForAll(Gen.Const(0), _ => Law.ForAll((a, b) =>
        {
            seen.Add($"{a} {b}");
            return Law.Equal(Id, Id);
        })).Check(Gauss.Model);
        CollectionAssert.IsSubsetOf(new[] { "0 0", "1 0", "0 1", "-1 0", "1 1", "1 -1", "-1 1", "-1 -1" }, seen[..20]);
    }

    [TestMethod]
    public void WidenedDrawsStayNarrowEnoughToBeCheap()
    {
        Law squares = Theory.Parse("rule r(n : nat) : thick(copy ; add, n*n) = thick(scalar(2), n*n)")["r"];
        Assert.AreEqual(Verdict.Tested, squares.Check(Gauss.Model).Verdict);
        Assert.IsLessThanOrEqualTo(13, squares.Check(Gauss.Model).Models[0].Cases);
        Assert.AreEqual(Verdict.Refuted, Law.ForAll((int n) => Law.Equal(Scalar(n < 20 ? 1 : 0).Thick(n), Wires(n))).Check().Verdict);
    }

    /// <summary>Starts from large random failures, which the edge cases would otherwise forestall.</summary>
    [TestMethod]
    [DataRow("markov", 2)]
    [DataRow("deterministic", 2)]
    [DataRow("commute", 3)]
    [DataRow("invertible_noise", 1)]
    public void ShrinkingLeavesFewGenerators(string name, int most)
    {
        var trial = new Trial(Theory.Load(Repository.Case("laws.gqa"))[name], Judge.BuiltIn[2], new HashSet<string>());
        Instance[] failures = [.. Enumerable.Range(0, 25).Select(i => new PCG((uint)i, 2)).Select(pcg => trial.Run((variable, _) => variable is Variable.Shaped { Domain: var domain }
            ? Gens.Diagrams(domain.Inputs, domain.Outputs, domain.Class, size: 25).Generate(pcg, null, out Size _)
            : (Number)3)).Where(instance => instance.Outcome == Outcome.Fails)];
        Assert.IsGreaterThan(10, failures.Length);
        foreach (Instance shrunk in failures.Select(failure => Shrinker.Shrink(trial, failure)))
        {
            Assert.AreEqual(Outcome.Fails, shrunk.Outcome);
            Assert.IsLessThanOrEqualTo(most, shrunk.Bindings.Select(binding => binding.Value).OfType<Diagram>().Sum(diagram => Wiring.Of(diagram).Nodes.Count), string.Join(", ", shrunk.Bindings.Select(binding => binding.Value)));
        }
    }

    private static void AssertAwkward(QuadRel[] meanings)
    {
        AssertOften(meanings, "infeasible", relation => !relation.IsFeasible);
        AssertOften(meanings, "with a score", relation => relation is { IsFeasible: true, Score.IsZero: false });
        AssertOften(meanings, "noiseless", relation => relation is { IsFeasible: true, Covariance.IsPlainZero: true });
        AssertOften(meanings, "not total", relation => relation.IsFeasible && !(relation.Domain() >> AffRel.Of(Discard.Thick(relation.Outputs))).Equals(AffRel.Of(Discard.Thick(relation.Inputs))));
    }

    private static void AssertOften<T>(IEnumerable<T> values, string what, Func<T, bool> isAwkward) => Assert.IsInRange(0.04, 0.96, values.Average(value => isAwkward(value) ? 1.0 : 0), what);
}
