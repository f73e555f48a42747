namespace Gqa.Inference.Engine;

internal sealed partial class Solver<T, TResult>
{
    /// <summary>The law as users see it: with its marginals, in their numbers.</summary>
    private sealed class Solved : ISolved<TResult>
    {
        private readonly Solver<T, TResult> solver;
        private readonly OutputLaw<T> law;

        public Solved(Solver<T, TResult> solver, OutputLaw<T> law, T constantCost, Doubts doubts)
        {
            this.solver = solver;
            this.law = law;
            T score = constantCost + (law.SumOfSquares / (T.One + T.One));
            Score = solver.Report(score);
            if (T.IsRounded && score.Round().IsInaccurate(Math.Max(1, score.Round().High)))
                doubts |= Doubts.Inaccurate;

            // For a few variances, a path through the factor each is cheaper than all of the selected inverse.
            int count = law.Means.Length;
            SelectedInverse<T>? inverse = count > 2 ? law.Invert() : null;
            TResult?[] means = new TResult?[count], variances = new TResult?[count];
            for (int output = 0; output < count; output++)
            {
                Term<T>[] moves = law.Moves(output);
                foreach (Term<T> move in moves)
                    move.Coefficient.CheckNotZero(ref doubts);
                if (moves.Length > 0)
                    continue;
                T mean = law.Means[output];
                T variance = inverse?.Variance(law.Output(output)) ?? law.Covariance(output, output);
                means[output] = solver.Report(mean);
                variances[output] = solver.Report(variance);
                doubts |= Accuracy(mean, variance);
            }

            Means = means.AsReadOnly();
            Variances = variances.AsReadOnly();
            Doubts = doubts;
        }

        public TResult Score { get; }

        public IReadOnlyList<TResult?> Means { get; }

        public IReadOnlyList<TResult?> Variances { get; }

        public Doubts Doubts { get; }

        public TResult Covariance(int first, int second, CancellationToken cancellation) =>
            solver.Metered(() => solver.Report(law.Covariance(first, second)), cancellation);

        public JointPosterior<TResult> Joint(CancellationToken cancellation)
        {
            const string Remedy = "Ask for the variances alone: --marginals, with --float if the model is large, or Variances in C#.";
            if ((long)Means.Count * Means.Count > Limits.MatrixEntries.Maximum)
                throw new LimitExceededException(Limits.MatrixEntries, Remedy);
            return solver.Metered(ComputeJoint, cancellation);
        }

        public IEnumerable<double[]> Draw(Func<double> normal) => law.Draw(normal);

        private static Doubts Accuracy(T mean, T variance)
        {
            if (!T.IsRounded)
                return Doubts.None;
            Rounded centre = mean.Round(), spread = variance.Round();
            bool isInaccurate = spread.IsInaccurate(spread.High) || centre.IsInaccurate(Math.Abs(centre.High) + Math.Sqrt(spread.High));
            return isInaccurate ? Doubts.Inaccurate : Doubts.None;
        }

        private JointPosterior<TResult> ComputeJoint()
        {
            Doubts doubts = Doubts;
            T[] mean = [.. law.Means];
            var fibre = new Fibre<T>(law, ref doubts);
            fibre.Project(mean);
            T[][] covariance = law.CovarianceMatrix(fibre);
            for (int i = 0; i < mean.Length; i++)
                doubts |= Accuracy(mean[i], covariance[i][i]);
            return new JointPosterior<TResult>(Report(mean), ReportRows(covariance), ReportRows(fibre.Basis), DoubtText.Of(doubts));
        }

        private IReadOnlyList<TResult> Report(T[] row) => [.. row.Select(solver.Report)];

        private IReadOnlyList<IReadOnlyList<TResult>> ReportRows(T[][] rows) => [.. rows.Select(Report)];
    }
}
