using CsCheck;
using Gqa.Inference;
using Gqa.Models;
using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Models;

/// <summary>Each form against a computation that does not use its expansion, in every model and by every evaluator.</summary>
[TestClass]
public sealed class DerivedFormTests
{
    private const int Cases = 40;

    private static Gen<ExactMatrix> Matrices =>
        from rows in Gens.Widths
        from rank in Gens.Widths
        from columns in Gens.Widths
        from left in Gens.Matrices(rows, rank, SmallIntegers)
        from right in Gens.Matrices(rank, columns, SmallIntegers)
        select left * right;

    private static Gen<Number> SmallIntegers => Gen.Int[-2, 2].Select(value => (Number)value);

    [TestMethod]
    public void ASumAddsMatricesMeansAndCovariances()
    {
        foreach ((Diagram a, Diagram b) in Parallel(DiagramClass.Causal).Take(Cases))
        {
            Gauss f = Gauss.Of(a), g = Gauss.Of(b);
            ExactMatrix noise = f.Covariance + g.Covariance;
            AssertMeans(Gauss.Create(f.Matrix + g.Matrix, (f.MeanColumn + g.MeanColumn).Entries, noise), a + b);
            AssertMeans(Gauss.Create(f.Matrix - g.Matrix, (f.MeanColumn - g.MeanColumn).Entries, noise), a - b);
            AssertMeans(Gauss.Create(-f.Matrix, (-f.MeanColumn).Entries, f.Covariance), -a);
        }
    }

    [TestMethod]
    public void ASumOfRelationsSharesTheInputAndAddsTheOutputs()
    {
        foreach ((Diagram a, Diagram b) in Parallel(DiagramClass.Any).Take(Cases))
        {
            ExactMatrix input = ExactMatrix.Identity(a.Inputs), output = ExactMatrix.Identity(a.Outputs);
            QuadRel both = Linear(input.Above(input)).ToQuadRel() >> (QuadRel.Of(a) * QuadRel.Of(b));
            AssertMeans(both >> Linear(output.Beside(output)).ToQuadRel(), a + b);
            AssertMeans(both >> Linear(output.Beside(-output)).ToQuadRel(), a - b);
        }
    }

    [TestMethod]
    public void TransposeSwapsRowsAndColumns()
    {
        foreach (Diagram a in Sampled.Diagrams(DiagramClass.Linear).Take(Cases))
            AssertMeans(Linear(Gauss.Of(a).Matrix.Transpose()), a.Transpose());
    }

    [TestMethod]
    public void PinvMeetsPenrosesEquations()
    {
        foreach (Diagram diagram in Matrices.Select(Matrix).Take(Cases).Concat(Sampled.Diagrams(DiagramClass.Linear).Take(Cases)))
        {
            ExactMatrix a = Gauss.Of(diagram).Matrix, x = Gauss.Of(diagram.PseudoInverse()).Matrix;
            Assert.AreEqual((a, x, a * x, x * a), (a * x * a, x * a * x, (a * x).Transpose(), (x * a).Transpose()), diagram.ToString());
            AssertMeans(Linear(x), diagram.PseudoInverse());
        }
    }

    [TestMethod]
    public void AGaussianHasItsMeanAndCovariance()
    {
        foreach (ExactMatrix factor in Matrices.Take(Cases))
        {
            ExactMatrix covariance = factor * factor.Transpose();
            Number[] mean = [.. Enumerable.Range(1, factor.Rows).Select(value => (Number)value)];
            AssertMeans(Gauss.Create(ExactMatrix.Zero(factor.Rows, 0), mean, covariance), Gaussian(Const(mean), Matrix(covariance)));
        }
    }

    [TestMethod]
    public void AGaussianTakesNoRoot() =>
        Assert.AreEqual(Number.Sqrt(2), Gauss.Of(Gaussian(Zero, Scalar(Number.Sqrt(2)))).Covariance[0, 0]);

    [TestMethod]
    [DataRow("matrix([1, 1], [0, 1])", "not symmetric")]
    [DataRow("matrix([1, 2], [2, 1])", "not positive semidefinite")]
    [DataRow("matrix([0, 1], [1, 0])", "not positive semidefinite")]
    [DataRow("scalar(0) * scalar(-1)", "not positive semidefinite")]
    public void AGaussianIsUndefinedWithoutACovariance(string matrix, string says)
    {
        Diagram s = Diagram.Parse(matrix);
        UndefinedValueException undefined = Assert.ThrowsExactly<UndefinedValueException>(() => Gaussian(Zero * Zero, s));
        Assert.AreEqual(UndefinedCause.NotACovariance, undefined.Cause);
        Assert.Contains(says, undefined.Message);
        using var leniency = Gqa.Numbers.Leniency.Begin();
        Assert.AreEqual(2, Gaussian(Zero * Zero, s).Outputs);
    }

    [TestMethod]
    public void SumAndCopiesAreMatricesOfOnes()
    {
        for (int n = 0; n < 8; n++)
        {
            AssertMeans(Linear(new ExactMatrix(1, n, (_, _) => 1)), Sum(n));
            AssertMeans(Linear(new ExactMatrix(n, 1, (_, _) => 1)), Copies(n));
        }
    }

    [TestMethod]
    public void RepeatComposes()
    {
        foreach ((int i, Diagram step) in Gens.Widths.SelectMany(width => Gens.Diagrams(width, width, size: 4)).Take(Cases).Index())
        {
            QuadRel expected = Enumerable.Repeat(QuadRel.Of(step), i % 6).Aggregate(QuadRel.Of(Wires(step.Inputs)), (a, b) => a >> b);
            AssertMeans(expected, step.Repeat(i % 6));
        }
    }

    [TestMethod]
    public void UnscoredChangesTheScoreAlone()
    {
        int scored = 0;
        foreach (Diagram diagram in Sampled.Diagrams(size: 14).Take(3 * Cases))
        {
            QuadRel whole = QuadRel.Of(diagram);
            scored += whole is { IsFeasible: true, Score.IsZero: false } ? 1 : 0;
            QuadRel expected = QuadRel.From(whole.Inputs, whole.Outputs, whole.Equations is { } known ? known with { Score = 0 } : null);
            AssertMeans(expected, diagram.Unscored());
        }

        Assert.IsGreaterThan(10, scored);
    }

    [TestMethod]
    public void InferenceReadsTheForms()
    {
        Diagram prior = Gaussian(Const(1, 2), Matrix([2, 1], [1, 2])), seen = (Sum(2) + (Discard.Thick(2) >> Normal)) >> Const(10).Mirror();
        Diagram posterior = prior >> Copy.Thick(2) >> (Wires(2) * seen);
        Assert.AreEqual(Number.Fraction(7, 2), posterior.Infer().Score);
        Assert.AreEqual(Number.Fraction(7, 2), QuadRel.Of(posterior).Score);
        Assert.AreEqual((Number)0, posterior.Unscored().Infer().Score);
        Assert.AreEqual(3.5, posterior.InferFloat().Score, 1e-12);
    }

    [TestMethod]
    public void TheColourSwapOfAGaussianInvertsItsCovariance()
    {
        Diagram origin = Zero.Thick(2);
        Assert.AreEqual(QuadRel.Of(Gaussian(origin, Matrix([1, -1], [-1, 2]))), QuadRel.Of(Gaussian(origin, Matrix([2, 1], [1, 1])).Dual()));
        Assert.AreEqual(QuadRel.Of(Normal * Codiscard), QuadRel.Of(Gaussian(origin, Matrix([1, 0], [0, 0])).Dual()));
        Assert.ThrowsExactly<UndefinedValueException>(() => Gaussian(One, Id).Dual());
        Assert.ThrowsExactly<UndefinedValueException>(() => (Discard >> One).Repeat(0).Dual());
    }

    [TestMethod]
    public void MirrorDualAndThickActOnTheMeaning()
    {
        Diagram a = Matrix([1, 2], [2, 4]), noisy = (Id * Normal) >> Add;
        Diagram[] forms =
        [
            a + Swap, noisy - Id, -Cocopy, (a >> Add).Transpose(), a.PseudoInverse(), Gaussian(Zero * Zero, a), Sum(3), Copies(0),
            noisy.Repeat(3), (Normal >> Copy >> (Id * Conormal)).Unscored(),
        ];
        foreach (Diagram form in forms)
        {
            Diagram plain = QuadRel.Of(form).ToDiagram();
            AssertMeans(QuadRel.Of(plain.Mirror()), form.Mirror());
            AssertMeans(QuadRel.Of(plain.Dual()), form.Dual());
            AssertMeans(QuadRel.Of(plain.Thick(2)), form.Thick(2));
        }
    }

    private static Gen<(Diagram, Diagram)> Parallel(DiagramClass diagramClass) =>
        from first in Sampled.Diagrams(diagramClass, size: 5)
        from second in Gens.Diagrams(first.Inputs, first.Outputs, diagramClass, size: 5)
        select (first, second);

    private static Gauss Linear(ExactMatrix matrix) =>
        Gauss.Create(matrix, new Number[matrix.Rows], ExactMatrix.Zero(matrix.Rows, matrix.Rows));

    private static void AssertMeans(Gauss expected, Diagram diagram)
    {
        AssertIn(Gauss.Model, expected, diagram);
        AssertIn(GaussEx.Model, expected.ToGaussEx(), diagram);
        AssertMeans(expected.ToQuadRel(), diagram);
    }

    private static void AssertMeans(QuadRel expected, Diagram diagram)
    {
        AssertIn(QuadRel.Model, expected, diagram);
        AssertIn(AffRel.Model, expected.Domain(), diagram);
        Assert.AreEqual(diagram, Diagram.Parse(diagram.ToString()));
    }

    private static void AssertIn<T>(IModel<T> model, T expected, Diagram diagram)
        where T : IEquatable<T>
    {
        string text = $"{diagram} in {model.Name}";
        Assert.IsTrue(diagram.Fragment <= model.Fragment, text);
        Assert.AreEqual(expected, PlainEvaluator.Evaluate(model, diagram), text);
        Assert.AreEqual(expected, ((BuiltInModel<T>)model).Sweep(diagram), text);
        try
        {
            // A user's model is given generators alone.
            Assert.AreEqual(expected, model.With(Generator.Zero, _ => model.Interpret(Zero)).Interpret(diagram), text);
        }
        catch (UnrepresentableNumberException) when ((diagram.Usage.Plain & Gqa.Syntax.Features.Noise) != 0)
        {
            // It needs the root of each variance, which may be nested.
        }
    }
}
