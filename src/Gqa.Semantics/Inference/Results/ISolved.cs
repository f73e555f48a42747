namespace Gqa.Inference;

/// <summary>What either engine knows of a feasible model.</summary>
internal interface ISolved<T>
    where T : struct
{
    T Score { get; }

    IReadOnlyList<T?> Means { get; }

    IReadOnlyList<T?> Variances { get; }

    T Covariance(int first, int second, CancellationToken cancellation);

    JointPosterior<T> Joint(CancellationToken cancellation);

    IEnumerable<double[]> Draw(Func<double> normal);
}
