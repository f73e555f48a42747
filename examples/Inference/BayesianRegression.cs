using Gqa;
using Gqa.Inference;
using MathNet.Numerics.LinearAlgebra;

namespace Examples;

/// <summary>A line through four noisy points, with its data and its posterior in MathNet's types.</summary>
internal static class BayesianRegression
{
    public static void Run(TextWriter output)
    {
        Matrix<double> design = CreateMatrix.DenseOfRowArrays<double>([1, 1], [1, 2], [1, 3], [1, 4]);
        Vector<double> readings = CreateVector.Dense([2.9, 5.1, 7.2, 8.8]);

        var model = new GaussianModel();
        RandomVector weights = model.Gaussian(CreateVector.Dense<double>(2), 100 * CreateMatrix.DenseIdentity<double>(2));
        model.Condition(model.Gaussian(design * weights, variance: 0.25), readings);

        Posterior<Number> posterior = model.Infer(weights);
        JointPosterior<Number> joint = posterior.Joint();
        Vector<double> mean = joint.Mean.ToVector();
        Matrix<double> covariance = joint.Covariance.ToMatrix();
        Matrix<double> draws = posterior.Sample(count: 1000, seed: 7);

        output.WriteLine($"intercept {mean[0]:0.000} ± {Math.Sqrt(covariance[0, 0]):0.000}, slope {mean[1]:0.000} ± {Math.Sqrt(covariance[1, 1]):0.000}");
        output.WriteLine($"{draws.Column(1).Count(slope => slope > 2)} of {draws.RowCount} drawn slopes exceed 2");
    }
}
