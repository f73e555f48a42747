using Gqa.Models;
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

    /// <summary>Compares two programs. With <paramref name="ignoreScore"/>, each cost is first lowered so that its least value is 0.</summary>
    /// <exception cref="LimitExceededException">Exact arithmetic passed a limit.</exception>
    public static ProgramComparison Of(GaussianProgram left, GaussianProgram right, bool ignoreScore = false, CancellationToken cancellation = default)
    {
        if (left.Inputs != right.Inputs || left.Outputs != right.Outputs)
            return new ProgramComparison(false, null, false);
        using var work = Work.Begin(Limits.EvaluationWork, cancellation);
        QuadRel first = QuadRel.Of(left.ToDiagram(cancellation), cancellation), second = QuadRel.Of(right.ToDiagram(cancellation), cancellation);
        (QuadRel Left, QuadRel Right) shapes = (WithoutScore(first), WithoutScore(second));
        (first, second) = ignoreScore ? shapes : (first, second);
        if (first.Equals(second))
            return new ProgramComparison(true, null, false);

        Number[] point = CostComparison.FindDifference(first, second)!;
        var witness = new Witness([.. point[..left.Inputs]], [.. point[left.Inputs..]], first.CostAt(point), second.CostAt(point));
        return new ProgramComparison(false, witness, shapes.Left.Equals(shapes.Right));
    }

    private static QuadRel WithoutScore(QuadRel relation) =>
        relation.Equations is { Score.IsZero: false } equations ? QuadRel.From(relation.Inputs, relation.Outputs, equations with { Score = 0 }) : relation;
}
