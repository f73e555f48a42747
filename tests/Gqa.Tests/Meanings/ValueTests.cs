using static Gqa.Diagrams;
using static Gqa.ExactMatrix;

namespace Gqa.Tests.Meanings;

[TestClass]
public sealed class ValueTests
{
    [TestMethod]
    public void ValuesBuiltDirectlyEqualTheirDiagrams()
    {
        Assert.AreEqual(Gauss.Of(Scalar(2) * Gaussian(1, 9) >> Add), Gauss.Create(FromRows([2]), [1], FromRows([9])));
        Assert.AreEqual(GaussEx.Of(Id * Normal >> Add >> Id * Codiscard), GaussEx.FromCospan(FromRows([2]), FromRows([2, 0]), [0], FromRows([4])));
        Assert.AreEqual(GaussEx.Of(Normal * Codiscard), GaussEx.Create(ExactMatrix.Zero(2, 0), [0, 5], FromRows([1, 1], [1, 3]), FromRows([0, 7])));
        Assert.AreEqual(AffRel.Of(Add >> Coone), AffRel.FromEquations(2, 0, FromRows([2, 2], [3, 3]), [2, 3]));
        Assert.AreEqual(QuadRel.Of(Gaussian(2, 0.5) * Score(1)), QuadRel.LeastSquares(0, 1, FromRows([1], [1]), [1, 3]));
        Assert.AreEqual(QuadRel.Of(Gaussian(0, 0.5) >> Copy), QuadRel.LeastSquares(0, 2, Identity(2), [0, 0], AffRel.Of(Cup)));
    }

    [TestMethod]
    public void InvalidDataIsRefused()
    {
        (string Says, Func<object> Build)[] invalid =
        [
            ("positive semidefinite", () => Gauss.Create(Identity(2), [0, 0], FromRows([1, 2], [2, 1]))),
            ("positive semidefinite", () => Gauss.Create(Identity(2), [0, 0], FromRows([0, 1], [1, 5]))),
            ("symmetric", () => Gauss.Create(Identity(2), [0, 0], FromRows([1, 0], [1, 1]))),
            ("length of the mean", () => Gauss.Create(Identity(2), [0], Identity(2))),
            ("rows of the covariance", () => Gauss.Create(Identity(2), [0, 0], FromRows([1, 0]))),
            ("columns of the covariance", () => Gauss.Create(Identity(1), [0], FromRows([1, 0]))),
            ("surjective", () => GaussEx.FromCospan(Identity(2), FromRows([1], [2]), [0, 0], Identity(2))),
            ("left leg", () => GaussEx.FromCospan(Identity(1), Identity(2), [0, 0], Identity(2))),
            ("fibre", () => GaussEx.Create(Identity(2), [0, 0], Identity(2), FromRows([1]))),
            ("columns", () => AffRel.FromEquations(1, 1, FromRows([1]), [0])),
            ("constants", () => AffRel.FromEquations(0, 1, FromRows([1]), [])),
            ("length of b", () => QuadRel.LeastSquares(0, 1, FromRows([1]), [])),
            ("inputs of the constraints", () => QuadRel.LeastSquares(0, 1, FromRows([1]), [0], AffRel.Of(Id))),
            ("outputs of the constraints", () => QuadRel.LeastSquares(0, 1, FromRows([1]), [0], AffRel.Of(Cup))),
            ("length of the input", () => QuadRel.Of(Id).CostAt([], [0, 0])!),
            ("length of the output", () => AffRel.Of(Id).Contains([0], [])),
            ("number of outputs", () => QuadRel.Of(Id).IsBelow(QuadRel.Of(Copy))),
            ("needs 2 inputs", () => Gauss.Of(Normal) >> Gauss.Of(Add)),
            ("needs 2 inputs", () => GaussEx.Of(Normal) >> GaussEx.Of(Add)),
            ("needs 2 inputs", () => QuadRel.Of(Normal) >> QuadRel.Of(Add)),
            ("needs 2 inputs", () => AffRel.Of(Normal) >> AffRel.Of(Add)),
            ("'codiscard'", () => Gauss.Of(Id * Discard.Mirror())),
            ("'cocopy'", () => GaussEx.Of(Cap)),
        ];
        foreach ((string says, Func<object> build) in invalid)
            Assert.Contains(says, Assert.Throws<ArgumentException>(() => build(), says).Message);
    }

    [TestMethod]
    public void InfeasibleRelationsOfOneArityAreEqual()
    {
        QuadRel infeasible = QuadRel.Of((One >> Cozero) * Normal * Score(3));
        Assert.AreEqual(QuadRel.Infeasible(0, 1), infeasible);
        Assert.AreNotEqual(QuadRel.Infeasible(1, 0), infeasible);
        Assert.AreNotEqual(AffRel.Infeasible(1, 0), infeasible.Domain());
        Assert.AreNotEqual(QuadRel.Of(Normal * Score(1)), QuadRel.Of(Normal * Score(2)));
        Assert.AreNotEqual(QuadRel.Of(Normal), QuadRel.Of(Conormal));
        Assert.IsNull(infeasible.CostAt([], [0]));
        Assert.ThrowsExactly<InvalidOperationException>(() => infeasible.Score);
    }

    [TestMethod]
    [DataRow("scalar(2) * gaussian(1, 9) ; add", "x ↦ 2x + N(1, 9)", "ℝ^2")]
    [DataRow("matrix([1, -1/2]) * one ; add", "(x1, x2) ↦ x1 - 1/2·x2 + 1", "{(x1, x2, y) : y = x1 - 1/2·x2 + 1}")]
    [DataRow("normal * codiscard", "N((0, 0), [[1, 0], [0, 0]]) + span{(0, 1)}", "ℝ^2")]
    [DataRow("copy ; id * conormal", "cost y²/2 where y = x", "{(x, y) : y = x}")]
    [DataRow("mirror(gaussian(3, 2)) * score(1)", "cost (x - 3)²/4 + 1", "ℝ")]
    [DataRow("scalar(1 + sqrt(2))", "x ↦ (1 + sqrt(2))·x", "{(x, y) : y = (1 + sqrt(2))·x}")]
    [DataRow("one ; cozero", "infeasible (cost ∞ everywhere)", "∅")]
    public void MeaningsPrintAsMathematics(string text, string quadRel, string affRel) =>
        Assert.AreEqual((quadRel, affRel), (QuadRel.Of(Diagram.Parse(text)).ToString(), AffRel.Of(Diagram.Parse(text)).ToString()));
}
