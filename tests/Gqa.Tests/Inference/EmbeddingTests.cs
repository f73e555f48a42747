using Gqa.Inference;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace Gqa.Tests.Inference;

[TestClass]
public sealed class EmbeddingTests
{
    [TestMethod]
    public void TheExamplesGiveTheirKnownAnswers()
    {
        Assert.StartsWith("N(42, 20), score 2/5", Output(Examples.NoisyMeasurement.Run));
        Assert.EndsWith("means N(42, 20), score 2/5\n", Output(Examples.NoisyMeasurement.Run));

        // The line of regression.gpl; the steady state of this smoother has the variance 4/√17.
        Assert.StartsWith("intercept 1.049 ± 0.611, slope 1.980 ± 0.223", Output(Examples.BayesianRegression.Run));
        Assert.EndsWith("variance 0.970143\n", Output(Examples.KalmanSmoother.Run));

        // Johnson and Nyquist: the variance across two nodes is in proportion to the resistance between them, here 5 ∥ (2 ∥ 6 + 4 ∥ 3) = 45/23.
        Assert.StartsWith("the bridge has N(54/23, 9/460) volts", Output(Examples.ResistorNetwork.Run));
    }

    [TestMethod]
    public void AModelMeansWhatItsProgramMeans()
    {
        var model = new GaussianModel();
        RandomVariable x = model.Uniform(), a = model.Input(), y = model.Gaussian((x / 4) - 0.1, 2);
        model.Condition(1 - (-y * 3), a + model.Normal());
        QuadRel expected = QuadRel.Of(GaussianProgram.Parse("input a; let x = uniform() in let y = gaussian(x/4 - 0.1, 2) in 1 + 3*y =:= a + normal(); (y, x)").ToDiagram());
        Assert.AreEqual(expected, QuadRel.Of(model.ToDiagram(y, x)));
        Agreement.WithQuadRel(expected, model.Infer(y, x), "");
    }

    [TestMethod]
    public void APosteriorKeepsToTheConditionsOfItsTime()
    {
        var model = new GaussianModel();
        RandomVariable x = model.Normal(), y = x + model.Normal(), flat = model.Uniform();
        Posterior<Number> before = model.Infer(x, y, flat);
        model.Condition(y, 2);
        Assert.AreEqual((0, 2, 1), (before.Mean(x), before.Variance(y), before.Covariance(x, y)));
        Assert.AreEqual(1, model.Infer(x).Mean(x));

        Assert.IsTrue(before.IsDetermined(x));
        Assert.IsFalse(before.IsDetermined(flat));
        Assert.ThrowsExactly<InvalidOperationException>(() => before.Mean(flat));
        Assert.ThrowsExactly<InvalidOperationException>(() => before.Sample(1, 0));
        Assert.ThrowsExactly<ArgumentException>(() => before.Mean(x + y));

        int impossible = model.Condition(y, 3);
        Assert.AreEqual(impossible, model.InferFloat(x).FailedCondition);
        Assert.ThrowsExactly<InvalidOperationException>(() => model.Infer(x).Score);
    }

    [TestMethod]
    public void MisuseIsRefused()
    {
        var model = new GaussianModel();
        Assert.ThrowsExactly<ArgumentException>(() => model.Normal() + new GaussianModel().Normal());
        Assert.ThrowsExactly<InvalidOperationException>(() => default(RandomVariable) + 1);
        Assert.ThrowsExactly<UndefinedValueException>(() => model.Gaussian(0, -1));
        Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => model.Condition(model.Normal(), double.NaN));
        Assert.ThrowsExactly<ArgumentException>(() => model.Uniform(2) + model.Uniform(3));
        Assert.ThrowsExactly<ArgumentException>(() => CreateMatrix.Dense<double>(2, 2) * model.Uniform(3));
        Assert.ThrowsExactly<ArgumentException>(() => model.Gaussian(model.Uniform(2), CreateMatrix.DenseOfRowArrays<double>([1, 2], [2, 1])));
        Assert.ThrowsExactly<ArgumentException>(() => model.Gaussian(model.Uniform(2), CreateMatrix.DenseOfRowArrays<double>([1, 0.5], [0, 1])));
    }

    [TestMethod]
    public void VectorsFollowTheKalmanUpdate()
    {
        Matrix<double> prior = CreateMatrix.DenseOfRowArrays<double>([4, 2, 0.1], [2, 1, 0.05], [0.1, 0.05, 3]), noise = CreateMatrix.DenseOfDiagonalArray([0.5, 2]);
        Matrix<double> sensor = CreateMatrix.SparseOfRowArrays<double>([1, 0, -1], [0, 0.3, 0]), gain = prior * sensor.Transpose() * ((sensor * prior * sensor.Transpose()) + noise).Inverse();
        Vector<double> start = CreateVector.Dense([1.0, 2, 3]), bias = CreateVector.Dense([0.1, 0.2]), reading = CreateVector.Dense([0.5, -1]);

        var model = new GaussianModel();
        RandomVector state = model.Gaussian(start, prior);
        model.Condition(model.Gaussian((sensor * state) + bias, noise), reading);
        JointPosterior<double> joint = model.InferFloat(state).Joint();
        Assert.AreEqual(0, (start + (gain * (reading - bias - (sensor * start))) - joint.Mean.ToVector()).L2Norm(), 1e-13);
        Assert.AreEqual(0, (prior - (gain * sensor * prior) - joint.Covariance.ToMatrix()).FrobeniusNorm(), 1e-13);

        RandomVariable total = start * ((2 * state) - state - start);
        Assert.AreEqual(start * (joint.Mean.ToVector() - start), model.InferFloat(total).Mean(total), 1e-13);
        Assert.AreEqual(prior, prior.ToExact().ToMatrix());
        Assert.AreEqual(Number.Fraction(1, 10), bias.ToExact()[0]);
    }

    [TestMethod]
    public void DrawsAreSeededAndHaveThePosteriorsMoments()
    {
        var model = new GaussianModel();
        RandomVariable x = model.Gaussian(1, 4), y = model.Gaussian(x, 1), z = model.Uniform();
        model.Condition(x + y + z, 10);
        Matrix<double> draws = model.Infer(x, y, z).Sample(20_000, seed: 3);
        Assert.AreEqual(1, draws.Column(0).Mean(), 0.05);
        Assert.AreEqual(5, draws.Column(1).Variance(), 0.15);
        Assert.AreEqual(4, draws.Column(0).Covariance(draws.Column(1)), 0.15);
        Assert.AreEqual(0, (draws.RowSums() - 10).InfinityNorm(), 1e-13);

        Posterior<double> rounded = model.InferFloat(x, y, z);
        Assert.AreEqual(rounded.Sample(5, seed: 3), rounded.Sample(5, seed: 3));
        Assert.AreNotEqual(rounded.Sample(5, seed: 3), rounded.Sample(5, seed: 4));
    }

    [TestMethod]
    public void ADiagramRunsInFloatingPoint()
    {
        Diagram diagram = Diagram.Parse("gaussian(0, 100) ; copy ; id * (id * gaussian(0, 25) ; add ; mirror(const(40)))");
        Posterior<double> posterior = diagram.InferFloat();
        Assert.AreEqual((32, 20, 6.4), (posterior.Means[0], posterior.Variances[0], posterior.Score));
    }

    private static string Output(Action<TextWriter> example)
    {
        using var output = new StringWriter { NewLine = "\n" };
        System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
        example(output);
        return output.ToString();
    }
}
