using System.Diagnostics;
using Gqa.Algebra;
using Gqa.Resources;

namespace Gqa.Inference;

/// <summary>A point at which two programs have different costs. A null cost is infinite.</summary>
/// <param name="Input">A value for each input.</param>
/// <param name="Output">A value for each real of the result.</param>
/// <param name="Left">The cost in the first program.</param>
/// <param name="Right">The cost in the second.</param>
public sealed record Witness(IReadOnlyList<Number> Input, IReadOnlyList<Number> Output, Number? Left, Number? Right);

/// <summary>Whether two programs mean the same, decided exactly. Inputs are matched by position, and results once flattened.</summary>
public sealed class ProgramComparison
{
    private ProgramComparison(bool areEquivalent, Witness? witness, bool differInScoreOnly)
    {
        AreEquivalent = areEquivalent;
        Witness = witness;
        DifferInScoreOnly = differInScoreOnly;
    }

    /// <summary>Whether the costs agree at every point.</summary>
    public bool AreEquivalent { get; }

    /// <summary>Where they do not. Null for equivalent programs, and for those that differ in their numbers of inputs or outputs.</summary>
    public Witness? Witness { get; }

    /// <summary>Whether the programs differ, but would not if their scores were ignored.</summary>
    public bool DifferInScoreOnly { get; }

    /// <summary>
    /// Compares two programs. With <paramref name="ignoreScore"/>, each cost is first lowered so that its least value is 0.
    /// </summary>
    /// <exception cref="LimitExceededException">Exact arithmetic passed a limit.</exception>
    public static ProgramComparison Of(
        GaussianProgram left, GaussianProgram right, bool ignoreScore = false, CancellationToken cancellation = default)
    {
        if (left.Inputs != right.Inputs || left.Outputs != right.Outputs)
            return new ProgramComparison(false, null, false);
        try
        {
            using var work = Work.Begin(Limits.EvaluationWork, cancellation);
            return Compare(new Meaning(left, ignoreScore, cancellation), new Meaning(right, ignoreScore, cancellation));
        }
        catch (LimitExceededException passed)
        {
            const string Remedy =
                "Equivalence is decided in exact arithmetic alone. Compare smaller parts of the programs, or fewer results.";
            throw new LimitExceededException(passed.Limit, Remedy);
        }
    }

    /// <summary>The mean, covariance, fibre and score determine a relation, and it determines them.</summary>
    private static ProgramComparison Compare(Meaning left, Meaning right)
    {
        bool sameShape = left.Law is { } a && right.Law is { } b
            ? a.Mean.SequenceEqual(b.Mean) && SameRows(a.Fibre, b.Fibre) && SameRows(a.Covariance, b.Covariance)
            : left.Law is null && right.Law is null;
        if (sameShape && left.Least == right.Least)
            return new ProgramComparison(true, null, false);

        int inputs = left.Program.Inputs;
        Witness witness = Candidates(left.Law, right.Law)
            .Select(point => new Witness([.. point.Take(inputs)], [.. point.Skip(inputs)], left.CostAt(point), right.CostAt(point)))
            .First(candidate => candidate.Left != candidate.Right);
        return new ProgramComparison(false, witness, sameShape);
    }

    private static bool SameRows(IReadOnlyList<IReadOnlyList<Number>> left, IReadOnlyList<IReadOnlyList<Number>> right) =>
        left.Count == right.Count && left.Zip(right, Enumerable.SequenceEqual).All(same => same);

    /// <summary>A few points, at one of which two different relations differ.</summary>
    private static IEnumerable<IReadOnlyList<Number>> Candidates(JointPosterior<Number>? left, JointPosterior<Number>? right)
    {
        // If the costs agree at both means, the scores are equal and each mean is a point of least cost of both.
        if (left is null || right is null)
        {
            yield return (left ?? right ?? throw new UnreachableException("Infeasible programs are equivalent.")).Mean;
            yield break;
        }

        yield return left.Mean;
        yield return right.Mean;

        // If they agree along both fibres too, the fibres are equal, and so are the means.
        foreach ((JointPosterior<Number> own, JointPosterior<Number> other) in new[] { (left, right), (right, left) })
        {
            if (own.Fibre.FirstOrDefault(direction => !InSpan(direction, other.Fibre)) is { } outside)
                yield return Sum(own.Mean, outside);
        }

        // Some v = eᵢ or eᵢ + eⱼ has more variance under one Σ. By Fenchel's inequality, that relation is the cheaper at mean + Σv.
        IEnumerable<int> indices = Enumerable.Range(0, right.Mean.Count);
        IEnumerable<(int Row, int Column)> diagonal = indices.Select(k => (k, k));
        IEnumerable<(int Row, int Column)> below = indices.SelectMany(k => indices.Take(k), (k, l) => (k, l));
        (int i, int j) = diagonal.Concat(below).First(at => left.Covariance[at.Row][at.Column] != right.Covariance[at.Row][at.Column]);
        JointPosterior<Number> wider = left.Covariance[i][j] > right.Covariance[i][j] ? left : right;
        yield return Sum(wider.Mean, i == j ? wider.Covariance[i] : Sum(wider.Covariance[i], wider.Covariance[j]));
    }

    private static bool InSpan(IReadOnlyList<Number> direction, IReadOnlyList<IReadOnlyList<Number>> echelon)
    {
        Number[] rest = [.. direction];
        foreach (IReadOnlyList<Number> row in echelon)
            Echelon.SubtractMultiple(rest, rest[row.TakeWhile(entry => entry.IsZero).Count()], [.. row]);
        return Array.TrueForAll(rest, entry => entry.IsZero);
    }

    private static Number[] Sum(IReadOnlyList<Number> left, IReadOnlyList<Number> right) => [.. left.Zip(right, (a, b) => a + b)];

    private sealed class Meaning
    {
        private readonly Number ignored;
        private readonly CancellationToken cancellation;

        public Meaning(GaussianProgram program, bool ignoreScore, CancellationToken cancellation)
        {
            Program = program;
            this.cancellation = cancellation;
            if (program.Infer(cancellation) is not { IsFeasible: true } posterior)
                return;
            Law = posterior.Joint(cancellation);
            ignored = ignoreScore ? posterior.Score : 0;
            Least = posterior.Score - ignored;
        }

        public GaussianProgram Program { get; }

        /// <summary>Null when the program is infeasible.</summary>
        public JointPosterior<Number>? Law { get; }

        public Number Least { get; }

        public Number? CostAt(IReadOnlyList<Number> point) => Program.CostAt(point, cancellation) - ignored;
    }
}
