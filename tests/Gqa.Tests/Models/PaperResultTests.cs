using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Models;

[TestClass]
public sealed class PaperResultTests
{
    [TestMethod]
    public void TwoNormalsSumToVarianceTwo()
    {
        Assert.AreEqual("N(0, 2)", Gauss.Of(Normal * Normal >> Add).ToString());
        Assert.AreNotEqual(Gauss.Of(Normal >> Scalar(2)), Gauss.Of(Normal * Normal >> Add));
    }

    [TestMethod]
    public void TheCheapestSplitOfCCostsAQuarterOfItsSquare() => Assert.AreEqual(Number.Fraction(9, 4), QuadRel.Of(Coadd >> Conormal * Conormal).CostAt([3], []));

    [TestMethod]
    [DataRow(0, "N(32, 20), score 32/5")]
    [DataRow(50, "N(42, 20), score 2/5")]
    public void TheNoisyMeasurementHasItsPosterior(int priorMean, string posterior) =>
        Assert.AreEqual(posterior, QuadRel.Of(Gaussian(priorMean, 100) >> Copy >> Id * (Id * (Normal >> Scalar(5)) >> Add >> Const(40).Mirror())).ToString());

    [TestMethod]
    public void LIsTheNegativeLogDensityOnTheSupport()
    {
        // Σ = vvᵀ with v = (1, 2), so the residual tv costs t²/2.
        Gauss map = Gauss.Create(ExactMatrix.FromRows([1], [3]), [5, 7], ExactMatrix.FromRows([1, 2], [2, 4]));
        Assert.AreEqual(Number.Fraction(9, 2), map.ToQuadRel().CostAt([1], [1 + 5 + 3, 3 + 7 + 6]));
        Assert.IsNull(map.ToQuadRel().CostAt([1], [1 + 5 + 3, 3 + 7 + 5]));
        Assert.IsTrue(map.Support().Contains([1], [9, 16]));
        Assert.IsFalse(map.Support().Contains([1], [9, 15]));
    }

    [TestMethod]
    [DataRow("paper.gqa")]
    [DataRow("markov.gqa")]
    [DataRow("kalman.gqa")]
    public void ThePropositionsAreProved(string file) => Theory.Load(Repository.At($"examples/{file}")).Check(new CheckOptions { RequireProof = true }).Assert();

    [TestMethod]
    [DataRow("flip_invariance", "normal ; scalar(-1) = normal", "normal ; scalar(-2) = normal")]
    [DataRow("scores_add", "a^2 + b^2 = c^2", "a + b = c")]
    [DataRow("initialisation", "= c * (c ; conormal(n))", "= c")]
    [DataRow("orthogonal_invariance", "r : orthogonal n -> n", "r : invertible n -> n")]
    [DataRow("general_invariance", "s : invertible n -> n", "s : linear n -> n")]
    [DataRow("orthogonal_column_equivalence", "r : orthogonal k", "r : invertible k")]
    [DataRow("projection_formula", "mirror(p) where p ; p = p", "p where p ; p = p")]
    [DataRow("least_squares_lemma", "only(kernel(transpose(a)))", "only(image(a))")]
    [DataRow("least_squares_factorisation", "= pinv(a) ; a\n", "= transpose(a) ; a\n")]
    public void AChangedPropositionIsRefuted(string name, string right, string wrong)
    {
        Theory changed = Theory.Parse(File.ReadAllText(Repository.At("examples/paper.gqa")).Replace(right, wrong));
        Assert.AreEqual(Verdict.Refuted, changed[name].Check().Verdict);
    }

    [TestMethod]
    public void TheColourSwapPreservesEveryAxiomWithoutOne()
    {
        Theory duals = Theory.Load(Repository.At("examples/duality.gqa"));
        CollectionAssert.AreEqual(
            Axioms.All.Select(axiom => axiom.Name).Except(["one_copy", "one_discard", "ex_falso"]).ToArray(), duals.Laws.Select(law => law.Name["dual_".Length..]).ToArray());
        duals.Check(new CheckOptions { RequireProof = true }).Assert();
    }

    /// <summary>The conjugate of ½zᵀΣ⁺z + span(F) is ½wᵀΣw where Fw = 0, and infinite elsewhere. Inputs enter w with the opposite sign.</summary>
    [TestMethod]
    public void TheColourSwapIsTheConvexConjugate()
    {
        Diagram[] diagrams = [.. Sampled.Diagrams().Take(600).Where(diagram => !diagram.Usage.Turned(Gqa.Syntax.Orientation.Dual).HasDualOfOne)];
        int selfDual = 0;
        foreach (Diagram diagram in diagrams)
        {
            QuadRel primal = QuadRel.Of(diagram), dual = QuadRel.Of(diagram.Dual());
            int size = diagram.Inputs + diagram.Outputs;
            var flip = new ExactMatrix(size, size, (i, j) => i != j ? 0 : i < diagram.Inputs ? -1 : 1);
            AffRel domain = AffRel.FromEquations(diagram.Inputs, diagram.Outputs, primal.Fibre * flip, new Number[primal.Fibre.Rows]);
            Assert.AreEqual(domain, dual.Domain(), diagram.ToString());
            foreach (ExactMatrix point in Gens.Matrices(1, domain.Directions.Rows).Take(4).Select(weights => weights * domain.Directions))
                Assert.AreEqual((point * flip * primal.Covariance * flip * point.Transpose())[0, 0] / 2, dual.CostAt(point.Row(0)), diagram.ToString());
            selfDual += primal.Equals(dual) ? 1 : 0;
        }

        Assert.IsGreaterThan(100, diagrams.Length - selfDual);
    }
}
