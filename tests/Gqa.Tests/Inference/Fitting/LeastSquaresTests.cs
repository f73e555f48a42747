using Gqa.Algebra;
using Gqa.Inference;
using Gqa.Inference.Fitting;
using MathNet.Numerics.LinearAlgebra;

namespace Gqa.Tests.Inference.Fitting;

[TestClass]
public sealed class LeastSquaresTests
{
    [TestMethod]
    public void TheSampleInTheDocsRuns()
    {
        var a = ExactMatrix.FromRows([1, 0], [1, 1], [1, 2]);
        Number[] y = [1, 2, 4];
        LeastSquaresFit<Number> fit = LeastSquares.Fit(a, y);        // coefficients 5/6 and 3/2
        QuadRel posterior = QuadRel.Of(LeastSquares.Problem(a, y));  // the same mean; score 1/12

        Assert.AreEqual("5/6 3/2", string.Join(' ', fit.Coefficients));
        Assert.AreEqual("5/6 3/2", string.Join(' ', posterior.Mean));
        Assert.AreEqual(Number.Fraction(1, 12), posterior.Score);
        Assert.AreEqual(Number.Fraction(1, 6), fit.ResidualSumOfSquares);
        Assert.AreEqual(Math.Sqrt(1.0 / 12), fit.StandardErrors[1]!.Value, 1e-16);
    }

    [TestMethod]
    public void TheDiagramCostsHalfTheSquaredResidual()
    {
        QuadRel problem = QuadRel.Of(LeastSquares.Problem(ExactMatrix.FromRows([1, 2], [3, 4], [5, 6])));
        Assert.AreEqual(Number.Fraction(4 + 25 + 64, 2), problem.CostAt([1, 1], [1, 2, 3]));
        Assert.AreEqual(0, problem.CostAt([1, 1], [3, 7, 11]));
    }

    [TestMethod]
    public void TheFitIsTheMeaningOfTheDiagram()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            (ExactMatrix a, Number[] y) = RandomProblem.Draw(new Random(seed), 7, 5, roots: seed % 5 == 0);
            LeastSquaresFit<Number> fit = LeastSquares.Fit(a, y);
            QuadRel meaning = QuadRel.Of(LeastSquares.Problem(a, y));
            CollectionAssert.AreEqual(meaning.Mean.ToArray(), fit.Coefficients.ToArray(), $"seed {seed}");
            Assert.AreEqual(Subspaces.PseudoInverse(a) * ExactMatrix.Column(y), ExactMatrix.Column(fit.Coefficients), $"seed {seed}");
            Assert.AreEqual(meaning.Fibre, new ExactMatrix(fit.Fibre.Count, a.Columns, (i, j) => fit.Fibre[i][j]), $"seed {seed}");
            Assert.AreEqual(2 * meaning.Score, fit.ResidualSumOfSquares, $"seed {seed}");
            for (int j = 0; j < a.Columns; j++)
            {
                bool defined = a.Rows > a.Columns - meaning.Fibre.Rows && meaning.Fibre.ColumnRange(j, 1).IsPlainZero;
                AssertClose(defined ? Math.Sqrt((meaning.Covariance[j, j] * 2 * meaning.Score / fit.DegreesOfFreedom).ToDouble()) : null, fit.StandardErrors[j], 1e-15, 0, seed);
            }
        }
    }

    [TestMethod]
    public void FloatingPointAgreesWithExactInAnyUnits()
    {
        int deficient = 0, perfect = 0;
        for (int seed = 0; seed < 1000; seed++)
        {
            var random = new Random(seed);
            RandomProblem problem = RandomProblem.Draw(random, seed % 50 == 0 ? 400 : 12, 8);
            problem = seed % 2 == 0 ? problem : problem.Rescaled(random);
            LeastSquaresFit<Number> exact = LeastSquares.Fit(problem.A, problem.Y);
            LeastSquaresFit<double> rounded = LeastSquares.FitFloat(problem.FloatA, problem.FloatY);
            Assert.AreEqual(exact.Rank, rounded.Rank, $"seed {seed}");
            Assert.IsEmpty(rounded.Warnings, $"seed {seed}");
            AssertClose(exact.ResidualSumOfSquares.ToDouble(), rounded.ResidualSumOfSquares, 1e-9, 0, seed);
            for (int j = 0; j < problem.A.Columns; j++)
            {
                // A coefficient that should be zero may be as large as rounding in y allows.
                double length = problem.FloatA.Column(j).L2Norm();
                AssertClose(exact.Coefficients[j].ToDouble(), rounded.Coefficients[j], 1e-9, length == 0 ? 0 : 1e-10 * problem.FloatY.L2Norm() / length, seed);
                AssertClose(exact.StandardErrors[j], rounded.StandardErrors[j], 1e-9, 0, seed);
                for (int i = 0; i < exact.Fibre.Count; i++)
                    AssertClose(exact.Fibre[i][j].ToDouble(), rounded.Fibre[i][j], 1e-9, 0, seed);
            }

            deficient += exact.Fibre.Count > 0 ? 1 : 0;
            perfect += exact.ResidualSumOfSquares.IsZero && exact.DegreesOfFreedom > 0 ? 1 : 0;
        }

        Assert.IsGreaterThan(100, Math.Min(deficient, perfect));
    }

    [TestMethod]
    public void SumsAreExactAcrossBlocksWhoseDenominatorsAndSizesGrow()
    {
        var a = new ExactMatrix(2200, 3, (i, j) => j switch
        {
            0 => Number.Fraction(i - 700, 1 + (i / 100)),
            1 => ((Number)(-7)).Pow(i / 30),
            _ => i == 1500 ? Number.Sqrt(3) : Number.Fraction(i % 2 == 0 ? -(1L << 58) : (1L << 58) - 1, 1),
        });
        Number[] y = [.. Enumerable.Range(0, a.Rows).Select(i => Number.Fraction(i * i % 101, 10))];
        ExactMatrix residual = ExactMatrix.Column(y) - (a * ExactMatrix.Column(LeastSquares.Fit(a, y).Coefficients));
        Assert.AreEqual(ExactMatrix.Zero(3, 1), a.Transpose() * residual);
    }

    [TestMethod]
    [DataRow(1e-7, 2, false)]
    [DataRow(1e-11, 2, true)]
    [DataRow(1e-13, 1, true)]
    [DataRow(0, 1, false)]
    public void ACloseRankDecisionIsAWarning(double gap, int rank, bool warns)
    {
        foreach (double unit in new[] { 1e-12, 1, 1e12 })
        {
            LeastSquaresFit<double> fit = LeastSquares.FitFloat(Matrix<double>.Build.DenseOfRowArrays([1, unit], [2, (2 + gap) * unit], [3, 3 * unit]), Vector<double>.Build.Dense([1, 2, 4]));
            Assert.AreEqual((rank, warns), (fit.Rank, fit.Warnings.Count > 0));
        }
    }

    [TestMethod]
    public void ADifferenceOfLargeColumnsIsCollinearWithThem()
    {
        var random = new Random(1);
        decimal[][] rows = [.. Enumerable.Range(0, 50).Select(_ => (Start: 1_700_000_000m + (random.Next(100_000) / 100m), Span: random.Next(1000) / 100m))
            .Select(each => new[] { each.Span, each.Start, random.Next(9), each.Start + each.Span })];
        LeastSquaresFit<double> fit = LeastSquares.FitFloat(Matrix<double>.Build.Dense(50, 4, (i, j) => (double)rows[i][j]), Vector<double>.Build.Dense(50, i => i % 7));
        Assert.AreEqual("1 1 0 -1", string.Join(' ', fit.Fibre.Single().Select(value => DecimalFormat.Of(value, 5))));
        CollectionAssert.AreEqual(new[] { false, false, true, false }, fit.StandardErrors.Select(error => error.HasValue).ToArray());
    }

    [TestMethod]
    public void RoundingDoesNotBuildUpOverManyRows()
    {
        var sums = new FloatSums(4, default);
        DoubleDouble[] row = [0.1, 0.7, 1.3, 2.9, 0.3];
        for (int i = 0; i < 2_000_000; i++)
            sums.Add(row);
        LeastSquaresFit<double> fit = FloatSolver.Solve(sums, ["a", "b", "c", "d"], knownRank: 0, default);
        Assert.AreEqual((1, 0, 0), (fit.Rank, fit.ResidualSumOfSquares, fit.Warnings.Count));
    }

    [TestMethod]
    public void MathNetValuesGoInAndComeOut()
    {
        Matrix<double> a = Matrix<double>.Build.DenseOfRowArrays([0.1], [0.2]);
        Vector<double> y = Vector<double>.Build.Dense([0.3, 0.6]);
        Assert.AreEqual(3, LeastSquares.Fit(a, y).Coefficients.Single());
        Assert.AreEqual(3, LeastSquares.Fit(a, y).ToVector().Single());
        Assert.AreEqual(3, LeastSquares.FitFloat(a, y).ToVector().Single(), 1e-15);
        Assert.Contains("y has 1 entries", Assert.Throws<ArgumentException>(() => LeastSquares.FitFloat(a, y.SubVector(0, 1))).Message);
        a[1, 0] = double.NaN;
        Assert.Contains("A[1, 0]", Assert.Throws<ArgumentException>(() => LeastSquares.FitFloat(a, y)).Message);
        Assert.Contains("A[1, 0]", Assert.Throws<ArgumentException>(() => LeastSquares.Fit(a, y)).Message);
    }

    [TestMethod]
    public void BothEnginesStopWhenCancelled()
    {
        Matrix<double> a = Matrix<double>.Build.DenseIdentity(2);
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() => LeastSquares.Fit(a, a.Column(0), cancelled));
        Assert.Throws<OperationCanceledException>(() => LeastSquares.FitFloat(a, a.Column(0), cancelled));
        Assert.Throws<OperationCanceledException>(() => Tables.OfY.FitFloat(Tables.Pipe("y\n1\n"), "t.csv", cancelled));
    }

    private static void AssertClose(double? expected, double? actual, double relative, double absolute, int seed)
    {
        Assert.AreEqual(expected.HasValue, actual.HasValue, $"seed {seed}");
        Assert.AreEqual(expected ?? 0, actual ?? 0, (relative * Math.Abs(expected ?? 0)) + absolute, $"seed {seed}");
    }
}
