using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Refuting;

/// <summary>The checker's control: copies of the models with one bug each, which it has to catch.</summary>
[TestClass]
public sealed class PlantedBugTests
{
    private static readonly CheckOptions Quick = new() { Cases = 60 };

    [TestMethod]
    public void FaithfulCopiesBreakNothing()
    {
        TheoryResult result = Axioms.Check(new GaussCopy(""), Quick).Assert();
        Assert.AreEqual(22, result.Laws.Count(law => law.Verdict == Verdict.Proved));
        Assert.AreEqual(37, Axioms.Check(new QuadRelCopy(""), Quick).Assert().Laws.Count(law => law.Verdict == Verdict.Proved));
    }

    [TestMethod]
    [DataRow("variance scaled by k", "rotation")]
    [DataRow("mean not mapped", "one_copy")]
    [DataRow("noise of the second map lost", "sequence_unit")]
    [DataRow("correlations dropped", "sequence_assoc")]
    [DataRow("tensor correlates its noises", "rotation")]
    [DataRow("swap does nothing", "add_copy")]
    [DataRow("permutation inverted", "swap_natural")]
    [DataRow("scalar takes its absolute value", "plus")]
    [DataRow("scalar is wrong at one value", "times")]
    [DataRow("add subtracts", "add_comm")]
    [DataRow("zero is one", "add_unit")]
    public void ABugInGaussBreaksAnAxiom(string bug, string broken) => AssertBreaks(Axioms.Check(new GaussCopy(bug), Quick), broken);

    [TestMethod]
    [DataRow("wrong sign in coadd", "add_special")]
    [DataRow("coscalar not inverted", "inverse")]
    [DataRow("codiscard is noise", "scaling")]
    [DataRow("cozero discards", "caps")]
    [DataRow("normal has a mean", "normal_cozero")]
    [DataRow("score lost in a tensor", "tensor_unit")]
    [DataRow("score doubled in a composite", "sequence_unit")]
    public void ABugInQuadRelBreaksAnAxiom(string bug, string broken) => AssertBreaks(Axioms.Check(new QuadRelCopy(bug), Quick), broken);

    /// <summary>Forgetting all scores is a functor, so no equation exposes it. A false law that it proves does.</summary>
    [TestMethod]
    public void AScoreLostEverywhereMakesAFalseLawHold()
    {
        Law scoreIsNothing = Law.Equal(One >> Conormal, Empty);
        Assert.AreEqual(Verdict.Refuted, scoreIsNothing.Check(new QuadRelCopy("")).Verdict);
        Assert.AreEqual(Verdict.Proved, scoreIsNothing.Check(new QuadRelCopy("score lost")).Verdict);
    }

    [TestMethod]
    public void AFunctorIsAnInterpretationOfTheGenerators()
    {
        Assert.IsTrue(Axioms.Check(AffRel.Model.With(Generator.Normal, _ => AffRel.Of(Zero)), Quick).Passed);
        TheoryResult result = Axioms.Check(AffRel.Model.With(Generator.Normal, _ => AffRel.Of(One)), Quick);
        Assert.AreEqual("normal_cozero rotation", string.Join(" ", result.Failures.Select(failure => failure.Law)));
        Assert.IsNotNull(result.Failures[1].Counterexample!.Point);
    }

    private static void AssertBreaks(TheoryResult result, string axiom) =>
        Assert.IsTrue(result.Failures.Any(law => law.Verdict == Verdict.Refuted && law.Law.Name == axiom), string.Join(" ", result.Failures.Select(law => law.Law)));

    private sealed record Map(ExactMatrix Matrix, ExactMatrix Mean, ExactMatrix Covariance);

    private sealed class GaussCopy(string bug) : IModel<Map>
    {
        public string Name => "gauss copy";

        public Fragment Fragment => Fragment.Causal;

        public Map Meaning(Generator generator, Number factor) => Of((bug, generator) switch
        {
            ("scalar takes its absolute value", Generator.Scalar) => Gauss.Of(Scalar(factor.Abs())),
            ("scalar is wrong at one value", Generator.Scalar) => Gauss.Of(Scalar(factor == 4321 ? 0 : factor)),
            ("add subtracts", Generator.Add) => Gauss.Of(Matrix([1, -1])),
            ("zero is one", Generator.Zero) => Gauss.Of(One),
            _ => Gauss.Model.Meaning(generator, factor),
        });

        public Map Permutation(IReadOnlyList<int> sources) => Of(Gauss.Of(bug switch
        {
            "swap does nothing" => Wires(sources.Count),
            "permutation inverted" => Permute([.. sources]).Mirror(),
            _ => Permute([.. sources]),
        }));

        public Map Compose(Map first, Map second)
        {
            ExactMatrix a = second.Matrix, pushed = a * first.Covariance * a.Transpose();
            pushed = bug switch
            {
                "variance scaled by k" => a * first.Covariance * new ExactMatrix(a.Columns, a.Rows, (i, j) => a[j, i].IsZero ? 0 : 1),
                "correlations dropped" => new ExactMatrix(a.Rows, a.Rows, (i, j) => i == j ? pushed[i, j] : 0),
                _ => pushed,
            };
            ExactMatrix mean = bug == "mean not mapped" ? new ExactMatrix(a.Rows, 1, (i, _) => i < a.Columns ? first.Mean[i, 0] : 0) : a * first.Mean;
            return new Map(a * first.Matrix, mean + second.Mean, bug == "noise of the second map lost" ? pushed : pushed + second.Covariance);
        }

        public Map Tensor(Map top, Map bottom)
        {
            ExactMatrix both = top.Covariance.DirectSum(bottom.Covariance);
            ExactMatrix covariance = bug == "tensor correlates its noises" ? new ExactMatrix(both.Rows, both.Rows, (i, j) => i == j ? both[i, j] : both[i, i] * both[j, j]) : both;
            return new Map(top.Matrix.DirectSum(bottom.Matrix), top.Mean.Above(bottom.Mean), covariance);
        }

        private static Map Of(Gauss map) => new(map.Matrix, map.MeanColumn, map.Covariance);
    }

    private sealed class QuadRelCopy(string bug) : IModel<QuadRel>
    {
        public string Name => "quadrel copy";

        public Fragment Fragment => Fragment.Relational;

        public QuadRel Meaning(Generator generator, Number factor) => (bug, generator) switch
        {
            ("wrong sign in coadd", Generator.Coadd) => QuadRel.Of(Coadd >> Id * Scalar(-1)),
            ("coscalar not inverted", Generator.Coscalar) => QuadRel.Of(Scalar(factor)),
            ("codiscard is noise", Generator.Codiscard) => QuadRel.Of(Gaussian(0, 1e12)),
            ("cozero discards", Generator.Cozero) => QuadRel.Of(Discard),
            ("normal has a mean", Generator.Normal) => QuadRel.Of(Gaussian(1, 1)),
            _ => QuadRel.Model.Meaning(generator, factor),
        };

        public QuadRel Permutation(IReadOnlyList<int> sources) => QuadRel.Model.Permutation(sources);

        public QuadRel Compose(QuadRel first, QuadRel second) => ScoreTimes(first >> second, bug switch { "score lost" => 0, "score doubled in a composite" => 2, _ => 1 });

        public QuadRel Tensor(QuadRel top, QuadRel bottom) => ScoreTimes(top * bottom, bug == "score lost in a tensor" ? 0 : 1);

        private static QuadRel ScoreTimes(QuadRel relation, int factor) =>
            relation.IsFeasible ? QuadRel.From(relation.Inputs, relation.Outputs, relation.Equations! with { Score = factor * relation.Score }) : relation;
    }
}
