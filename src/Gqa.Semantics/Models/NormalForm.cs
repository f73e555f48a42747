using Gqa.Algebra;
using Gqa.Syntax;
using static Gqa.Diagrams;

namespace Gqa.Models;

/// <summary>Definability: the one diagram that each meaning gives back. It takes no square root.</summary>
internal static class NormalForm
{
    /// <summary>The inputs beside independent sources (noises, free choices and <c>one</c>), and then a single matrix.</summary>
    public static Diagram Of(ExactMatrix matrix, ExactMatrix mean, ExactMatrix covariance, ExactMatrix fibre)
    {
        Ldl factors = Ldl.Of(covariance);
        int[] noisy = [.. Enumerable.Range(0, covariance.Rows).Where(k => !factors.Diagonal[k].IsZero)];
        ExactMatrix weights = matrix.Beside(new ExactMatrix(matrix.Rows, noisy.Length, (i, j) => factors.Lower[i, noisy[j]])).Beside(fibre.Transpose());
        if (weights.Columns == 0)
            return mean.IsPlainZero ? Layout.Repeat(Zero, mean.Rows) : Const([.. mean.Entries]);

        // A lone noise on a lone output carries the mean itself, as in gaussian(32, 20).
        if (matrix is { Rows: 1, Columns: 0 } && noisy.Length == 1 && !mean.IsPlainZero)
            return Gaussian(mean[0, 0], covariance[0, 0]);
        Diagram sources = Layout.Stack(
            Wires(matrix.Columns),
            Layout.Stack(noisy.Select(k => factors.Diagonal[k] == 1 ? Normal : Gaussian(0, factors.Diagonal[k]))),
            Layout.Repeat(Codiscard, fibre.Rows),
            mean.IsPlainZero ? Empty : One);
        return Layout.Chain(sources, Map(mean.IsPlainZero ? weights : weights.Beside(mean)));
    }

    /// <summary>An extended Gaussian beside a score. A relation that weighs its inputs is a state on the joint vector, with the inputs bent back.</summary>
    public static Diagram Of(QuadRel relation)
    {
        int m = relation.Inputs, n = relation.Outputs;
        if (!relation.IsFeasible)
            return Layout.Stack(One >> Cozero, Layout.Repeat(Discard, m), Layout.Repeat(Codiscard, n));
        Diagram gaussian = relation.AsMap()?.ToDiagram() ?? Layout.Chain(
            Layout.Stack(Wires(m), Of(ExactMatrix.Zero(m + n, 0), ExactMatrix.Column(relation.Mean), relation.Covariance, relation.Fibre)),
            Layout.Stack(m == 1 ? Cap : Cap.Thick(m), Wires(n)));
        return Layout.Stack(gaussian, relation.Score.IsZero ? Empty : Score(relation.Score));
    }

    /// <summary>The shortest term for a linear map.</summary>
    public static Diagram Map(ExactMatrix matrix) =>
        matrix.Equals(ExactMatrix.Identity(matrix.Rows)) ? Wires(matrix.Rows) : matrix is { Rows: 1, Columns: 1 } ? Scalar(matrix[0, 0]) : Matrix(matrix);
}
