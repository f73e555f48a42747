using Gqa.Models;
using Gqa.Testing;
using static Gqa.Diagrams;
using static Gqa.ExactMatrix;

namespace Gqa.Tests.Models;

[TestClass]
public sealed class ValueTests
{
    [TestMethod]
    public void ValuesThatDifferInOnePartDiffer()
    {
        Diagram[] all = [Id, Scalar(2), Id * One >> Add, Id * Normal >> Add, Discard, Const(0), Empty, Discard * Discard, Const(0, 0)];
        AssertDistinct(all.Select(diagram => Gauss.Of(diagram)));
        AssertDistinct(all.Append(Codiscard).Select(diagram => GaussEx.Of(diagram)));
        AssertDistinct([.. all.Select(diagram => QuadRel.Of(diagram)), QuadRel.Infeasible(1, 1), QuadRel.Infeasible(0, 1), QuadRel.Infeasible(1, 0)]);
        AssertDistinct([.. all.Select(diagram => AffRel.Of(diagram)), AffRel.Infeasible(1, 1), AffRel.Infeasible(0, 1), AffRel.Infeasible(1, 0)]);

        static void AssertDistinct<T>(IEnumerable<T> values)
            where T : class, IEquatable<T>
        {
            T[] list = [.. values];
            Assert.IsTrue(list.All(value => list.Count(value.Equals) == 1 && !value.Equals(null)), typeof(T).Name);
        }
    }

    [TestMethod]
    [DataRow("zero ; copy", "zero * zero")]
    [DataRow("normal ; scalar(-1)", "normal")]
    [DataRow("normal * const(3) ; add", "gaussian(3, 1)")]
    [DataRow("copy ; add", "scalar(2)")]
    [DataRow("copy ; cocopy", "id")]
    [DataRow("scalar(-1) ; conormal", "id * normal ; cap")]
    [DataRow("one ; conormal", "score(1/2)")]
    [DataRow("normal * (one ; cozero)", "(one ; cozero) * codiscard")]
    public void NormalFormsAreShort(string text, string normalForm) => Assert.AreEqual(normalForm, QuadRel.Of(Diagram.Parse(text)).ToDiagram().ToString());

    /// <summary>The first cost is the lower one only far from the origin, or only in a narrow valley.</summary>
    [TestMethod]
    [DataRow("gaussian(0, 1.001) * score(50)", "normal")]
    [DataRow("gaussian(1000, 1)", "gaussian(0, 1e7)")]
    public void AWitnessIsFoundWhereSmallPointsFail(string cheap, string dear)
    {
        (QuadRel a, QuadRel b) = (QuadRel.Of(Diagram.Parse(cheap)), QuadRel.Of(Diagram.Parse(dear)));
        Number[] point = CostComparison.FindCheaperPoint(a, b)!;
        Assert.IsTrue(a.CostAt(point) < b.CostAt(point));
    }

    [TestMethod]
    public void ALargeDiagramSeesThroughItsDefinitions()
    {
        string chain = string.Join(" ; ", Enumerable.Repeat("twice", 30));
        Theory theory = Theory.Parse($"def twice = copy ; add  rule right : {chain} = scalar(2^30)  rule wrong : {chain} = scalar(2^29)");
        Assert.AreEqual("Proved Refuted", string.Join(" ", theory.Check().Laws.Select(law => law.Verdict)));
    }

    [TestMethod]
    public void ValuesBuiltDirectlyEqualTheirDiagrams()
    {
        Assert.AreEqual(Gauss.Of(Scalar(2) * Gaussian(1, 9) >> Add), Gauss.Create(FromRows([2]), [1], FromRows([9])));
        Assert.AreEqual(GaussEx.Of(Id * Normal >> Add >> Id * Codiscard), GaussEx.FromCospan(FromRows([2]), FromRows([2, 0]), [0], FromRows([4])));
        Assert.AreEqual(GaussEx.Of(Normal * Codiscard), GaussEx.Create(ExactMatrix.Zero(2, 0), [0, 5], FromRows([1, 1], [1, 3]), FromRows([0, 7])));
        Assert.AreEqual(GaussEx.Of(Normal), GaussEx.Create(ExactMatrix.Zero(1, 0), [0], Identity(1), FromRows()));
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
            ("'cozero'", () => Gauss.Of(Normal >> Cozero >> Codiscard)),
            ("'mirror(const(2))'", () => GaussEx.Of(Enumerable.Repeat(Scalar(3), 30).Aggregate(Normal, (chain, next) => chain >> next) >> Const(2).Mirror())),
            ("the box 'f'", () => QuadRel.Of(Theory.Parse("gen f : 1 -> 1  def g = f  rule r : conormal ; normal ; g = id")["r"].Rule!.Instantiate([])!.Value.Left)),
            ("number of inputs", () => QuadRel.Of(Id).IsBelow(QuadRel.Of(Add))),
            ("number of columns", () => QuadRel.LeastSquares(1, 1, FromRows([1]), [0])),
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
    [DataRow("codiscard", "ℝ", "ℝ")]
    [DataRow("one * codiscard", "(1, 0) + span{(0, 1)}", "{(y1, y2) : y1 = 1}")]
    [DataRow("scalar(-sqrt(2)) * zero", "x ↦ (-sqrt(2)·x, 0)", "{(x, y1, y2) : y1 = -sqrt(2)·x, y2 = 0}")]
    [DataRow("id * const(1 + sqrt(2)) ; add", "x ↦ x + (1 + sqrt(2))", "{(x, y) : y = x + (1 + sqrt(2))}")]
    [DataRow("mirror(gaussian(0, 1/2) * gaussian(0, 1/3))", "cost x1² + x2²/(2/3)", "ℝ^2")]
    [DataRow("id0", "score 0", "{()}")]
    [DataRow("one ; cozero", "infeasible (cost ∞ everywhere)", "∅")]
    public void MeaningsPrintAsMathematics(string text, string quadRel, string affRel) =>
        Assert.AreEqual((quadRel, affRel), (QuadRel.Of(Diagram.Parse(text)).ToString(), AffRel.Of(Diagram.Parse(text)).ToString()));
}
