namespace Gqa.Inference.Engine;

internal sealed partial class Solver<T, TResult>
{
    /// <summary>A solution as users see it: with its marginals, in their numbers.</summary>
    private sealed class Solved : ISolved<TResult>
    {
        private readonly Solver<T, TResult> solver;
        private readonly Solution<T> solution;

        public Solved(Solver<T, TResult> solver, Solution<T> solution, T constantCost, Doubts doubts)
        {
            this.solver = solver;
            this.solution = solution;
            T score = constantCost + (solution.SumOfSquares / (T.One + T.One));
            Score = solver.Report(score);
            if (T.IsRounded && score.Round().IsInaccurate(Math.Max(1, score.Round().High)))
                doubts |= Doubts.Inaccurate;

            // For a few variances, a path through the factor each is cheaper than all of the selected inverse.
            int count = solution.Means.Length;
            SelectedInverse<T>? inverse = count > 2 ? solution.Invert() : null;
            TResult?[] means = new TResult?[count], variances = new TResult?[count];
            for (int output = 0; output < count; output++)
            {
                Term<T>[] moves = solution.Moves(output);
                foreach (Term<T> move in moves)
                    move.Coefficient.CheckNotZero(ref doubts);
                if (moves.Length > 0)
                    continue;
                T mean = solution.Means[output], variance = inverse?.Variance(solution.Output(output)) ?? solution.Covariance(output, output);
                (means[output], variances[output]) = (solver.Report(mean), solver.Report(variance));
                doubts |= Accuracy(mean, variance);
            }

            (Means, Variances, Doubts) = (means.AsReadOnly(), variances.AsReadOnly(), doubts);
        }

        public TResult Score { get; }

        public IReadOnlyList<TResult?> Means { get; }

        public IReadOnlyList<TResult?> Variances { get; }

        public Doubts Doubts { get; }

        public TResult Covariance(int first, int second, CancellationToken cancellation) => solver.Metered(() => solver.Report(solution.Covariance(first, second)), cancellation);

        public JointPosterior<TResult> Joint(CancellationToken cancellation)
        {
            if ((long)Means.Count * Means.Count > Limits.MatrixEntries.Maximum)
                throw new LimitExceededException(Limits.MatrixEntries, "Ask for the variances alone: --marginals, with --float if the model is large, or Variances in C#.");
            return solver.Metered(ComputeJoint, cancellation);
        }

        public IEnumerable<double[]> Draw(Func<double> normal) => solution.Draw(normal);

        private static Doubts Accuracy(T mean, T variance) =>
            T.IsRounded && variance.Round() is var spread && (spread.IsInaccurate(spread.High) || mean.Round().IsInaccurate(Math.Abs(mean.Round().High) + Math.Sqrt(spread.High)))
                ? Doubts.Inaccurate
                : Doubts.None;

        private JointPosterior<TResult> ComputeJoint()
        {
            Doubts doubts = Doubts;
            T[] mean = [.. solution.Means];
            var fibre = new Fibre<T>(solution, ref doubts);
            fibre.Project(mean);
            T[][] covariance = solution.CovarianceMatrix(fibre);
            for (int i = 0; i < mean.Length; i++)
                doubts |= Accuracy(mean[i], covariance[i][i]);
            return new JointPosterior<TResult>(Report(mean), [.. covariance.Select(Report)], [.. fibre.Basis.Select(Report)], DoubtText.Of(doubts));
        }

        private IReadOnlyList<TResult> Report(T[] row) => [.. row.Select(solver.Report)];
    }
}
