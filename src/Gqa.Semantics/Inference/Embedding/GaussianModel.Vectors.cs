using Gqa.Algebra;
using Gqa.Resources;
using MathNet.Numerics.LinearAlgebra;

namespace Gqa.Inference;

public sealed partial class GaussianModel
{
    /// <summary>Fresh variables with flat priors.</summary>
    public RandomVector Uniform(int count) => new(this, Enumerable.Range(0, count).Select(_ => Uniform()));

    /// <summary>A vector with one value.</summary>
    public RandomVector Constant(Vector<double> value) => new(this, value.Select(entry => Constant(entry)));

    /// <summary>A fresh N(mean, covariance). The covariance may be singular.</summary>
    /// <exception cref="ArgumentException">The sizes differ, or the covariance is not symmetric and positive semidefinite.</exception>
    public RandomVector Gaussian(Vector<double> mean, Matrix<double> covariance) => Gaussian(Constant(mean), covariance);

    /// <summary>The mean plus fresh noise of this covariance, which may be singular.</summary>
    /// <exception cref="ArgumentException">The sizes differ, or the covariance is not symmetric and positive semidefinite.</exception>
    public RandomVector Gaussian(RandomVector mean, Matrix<double> covariance)
    {
        RandomVector.CheckLength(covariance.RowCount, mean.Count);
        RandomVector.CheckLength(covariance.ColumnCount, mean.Count);
        bool isDiagonal = covariance.EnumerateIndexed(Zeros.AllowSkip).All(entry => entry.Item1 == entry.Item2 || entry.Item3 == 0);
        if (isDiagonal)
            return new RandomVector(this, mean.Select((entry, i) => Gaussian(entry, covariance[i, i])));

        // Σ = LDLᵀ, so the noise is L times independent noises with the variances D.
        Ldl factors = FactorCovariance(covariance);
        RandomVariable[] noises = [.. factors.Diagonal.Select(variance => Gaussian(0, variance))];
        return mean + new RandomVector(this, noises.Select((_, i) => Combine(factors.Lower.Row(i).Zip(noises))));
    }

    /// <summary>The mean plus fresh independent noises of one variance.</summary>
    /// <exception cref="UndefinedValueException">The variance is negative.</exception>
    public RandomVector Gaussian(RandomVector mean, Number variance) => new(this, mean.Select(entry => Gaussian(entry, variance)));

    /// <summary>Requires two vectors to be exactly equal. Each component counts as one condition.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public void Condition(RandomVector left, RandomVector right)
    {
        RandomVector.CheckLength(right.Count, left.Count);
        foreach ((RandomVariable first, RandomVariable second) in left.Zip(right))
            Condition(first, second);
    }

    /// <summary>Requires a vector to have exactly this value. Each component counts as one condition.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public void Condition(RandomVector vector, Vector<double> value) => Condition(vector, Constant(value));

    /// <summary>Gathers variables of this model into a vector.</summary>
    public RandomVector Vector(params IEnumerable<RandomVariable> components) => new(this, components);

    internal RandomVariable Combine(IEnumerable<(Number Coefficient, RandomVariable Variable)> terms) =>
        new(Circuit, Circuit.Combine(terms.Select(term => (term.Coefficient, term.Variable.Gate))));

    /// <summary>A product such as A·Σ·Aᵀ is symmetric only up to rounding, so that much is averaged away.</summary>
    private static Ldl FactorCovariance(Matrix<double> covariance)
    {
        const string Indefinite = "A covariance must be positive semidefinite. "
            + "If it is B·Bᵀ and rounding has spoilt that, multiply B by a vector of normals.";
        if (covariance.EnumerateIndexed().Any(entry => IsAsymmetric(entry.Item1, entry.Item2)))
            throw new ArgumentException("A covariance must be symmetric.", nameof(covariance));
        using Work? work = Work.Ensure();
        var symmetric = new ExactMatrix(covariance.RowCount, covariance.RowCount, Average);
        return Ldl.NegativeDirection(symmetric) is null ? Ldl.Of(symmetric) : throw new ArgumentException(Indefinite, nameof(covariance));

        bool IsAsymmetric(int i, int j) => Math.Abs(covariance[i, j] - covariance[j, i]) > 1e-12 * Deviation(i) * Deviation(j);

        double Deviation(int i) => Math.Sqrt(Math.Abs(covariance[i, i]));

        Number Average(int i, int j) => ((Number)covariance[i, j] + covariance[j, i]) / 2;
    }
}
