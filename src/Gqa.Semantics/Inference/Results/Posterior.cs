using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Random;

namespace Gqa.Inference;

/// <summary>
/// The law of some components given all conditions. For a program or a diagram they are the inputs and then the outputs.
/// Immutable. If the conditions contradict each other, only <see cref="IsFeasible"/>, <see cref="FailedCondition"/> and
/// <see cref="Warnings"/> have values, and the other members throw <see cref="InvalidOperationException"/>.
/// </summary>
/// <typeparam name="T"><see cref="Number"/> from the exact engine, <see cref="double"/> from the floating-point one.</typeparam>
public sealed class Posterior<T>
    where T : struct
{
    private readonly ISolved<T>? solved;
    private readonly Func<RandomVariable, int>? componentOf;

    internal Posterior(ISolved<T>? solved, int? failedCondition, IReadOnlyList<string> warnings, Func<RandomVariable, int>? componentOf)
    {
        this.solved = solved;
        this.componentOf = componentOf;
        FailedCondition = failedCondition;
        Warnings = warnings;
    }

    /// <summary>Whether the conditions can all hold.</summary>
    public bool IsFeasible => solved is not null;

    /// <summary>The first condition that cannot hold together with those before it, counting from 0; null when there is none.</summary>
    public int? FailedCondition { get; }

    /// <summary>Reasons to check a floating-point result, such as a close rank decision. The exact engine gives none.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The least cost. It has no log-determinant, so it is not the log evidence.</summary>
    public T Score => Solved.Score;

    /// <summary>The mean of each component; null where it is undetermined, that is, where it can change at no cost.</summary>
    public IReadOnlyList<T?> Means => Solved.Means;

    /// <summary>The variance of each component; null where it is undetermined.</summary>
    public IReadOnlyList<T?> Variances => Solved.Variances;

    private ISolved<T> Solved => solved ?? throw new InvalidOperationException(
        $"There is no posterior: condition {FailedCondition}, counting from 0, cannot hold together with those before it. "
        + "Check IsFeasible first.");

    /// <summary>Whether a variable has a proper law.</summary>
    /// <exception cref="ArgumentException">The variable was not among those inferred.</exception>
    public bool IsDetermined(RandomVariable variable) => Means[Component(variable)] is not null;

    /// <summary>The mean of a variable.</summary>
    /// <exception cref="ArgumentException">The variable was not among those inferred.</exception>
    /// <exception cref="InvalidOperationException">It is undetermined.</exception>
    public T Mean(RandomVariable variable) => ValueAt(Means, Component(variable));

    /// <summary>The variance of a variable.</summary>
    /// <inheritdoc cref="Mean" path="/exception"/>
    public T Variance(RandomVariable variable) => ValueAt(Variances, Component(variable));

    /// <summary>The covariance of two variables. It takes one sparse solve; for many, use <see cref="Joint"/>.</summary>
    /// <inheritdoc cref="Mean" path="/exception"/>
    public T Covariance(RandomVariable first, RandomVariable second, CancellationToken cancellation = default) =>
        Solved.Covariance(Determined(Component(first)), Determined(Component(second)), cancellation);

    /// <summary>Computes the dense joint law of all components.</summary>
    /// <exception cref="LimitExceededException">They are too many for a dense matrix.</exception>
    public JointPosterior<T> Joint(CancellationToken cancellation = default) => Solved.Joint(cancellation);

    /// <summary>Independent draws, one in each row, with a column for each component. The same seed gives the same draws.</summary>
    /// <exception cref="InvalidOperationException">A component is undetermined.</exception>
    public Matrix<double> Sample(int count, int seed, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        for (int component = 0; component < Means.Count; component++)
            Determined(component);
        var random = new MersenneTwister(seed, threadSafe: false);
        Matrix<double> draws = Matrix<double>.Build.Dense(count, Means.Count);
        foreach ((int row, double[] draw) in Solved.Draw(() => Normal.Sample(random, 0, 1)).Take(count).Index())
        {
            cancellation.ThrowIfCancellationRequested();
            draws.SetRow(row, draw);
        }

        return draws;
    }

    private int Component(RandomVariable variable)
    {
        const string NotInferred = "This variable was not inferred. Keep it in a local, and pass it to Infer with the others.";
        int component = componentOf?.Invoke(variable) ?? -1;
        return component >= 0 ? component : throw new ArgumentException(NotInferred, nameof(variable));
    }

    private int Determined(int component) => Means[component] is not null ? component : throw Undetermined(component);

    private static T ValueAt(IReadOnlyList<T?> marginals, int component) => marginals[component] ?? throw Undetermined(component);

    private static InvalidOperationException Undetermined(int component) => new(
        $"Component {component}, counting from 0, is undetermined: it can change at no cost. Give it a proper prior, or add a condition.");
}
