using Gqa.Algebra;

namespace Gqa.Inference;

/// <summary>N(Mean, Covariance) + span(Fibre), with the Gaussian orthogonal to the fibre, as in <see cref="QuadRel"/>. Immutable.</summary>
/// <typeparam name="T"><see cref="Number"/> from the exact engine, <see cref="double"/> from the floating-point one.</typeparam>
public sealed class JointPosterior<T>
    where T : struct
{
    internal JointPosterior(
        IReadOnlyList<T> mean,
        IReadOnlyList<IReadOnlyList<T>> covariance,
        IReadOnlyList<IReadOnlyList<T>> fibre,
        IReadOnlyList<string> warnings)
    {
        Mean = mean;
        Covariance = covariance;
        Fibre = fibre;
        Warnings = warnings;
    }

    /// <summary>The point of least cost that is nearest the origin.</summary>
    public IReadOnlyList<T> Mean { get; }

    /// <summary>The rows of the covariance matrix.</summary>
    public IReadOnlyList<IReadOnlyList<T>> Covariance { get; }

    /// <summary>The directions along which the cost is constant, as rows in reduced row echelon form.</summary>
    public IReadOnlyList<IReadOnlyList<T>> Fibre { get; }

    /// <summary>Those of the posterior, and any that finding the fibre has added.</summary>
    public IReadOnlyList<string> Warnings { get; }
}

internal static class JointPosteriorExtensions
{
    /// <summary>The relation with this law: the functionals that vanish on the fibre are Gaussian.</summary>
    public static QuadRel ToQuadRel(this JointPosterior<Number> law, int inputs, Number score)
    {
        int size = law.Mean.Count;
        var covariance = new ExactMatrix(size, size, (i, j) => law.Covariance[i][j]);
        var gaussian = new NoisyEquations(ExactMatrix.Identity(size), ExactMatrix.Column(law.Mean), covariance, score);
        var fibre = new ExactMatrix(law.Fibre.Count, size, (i, j) => law.Fibre[i][j]);
        return QuadRel.From(inputs, size - inputs, gaussian.Combine(Subspaces.Complement(fibre)));
    }
}
