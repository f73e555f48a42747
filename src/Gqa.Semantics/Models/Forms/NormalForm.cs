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
        var noiseWeights = new ExactMatrix(matrix.Rows, noisy.Length, (i, j) => factors.Lower[i, noisy[j]]);
        ExactMatrix weights = matrix.Beside(noiseWeights).Beside(fibre.Transpose());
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

    /// <summary>An extended Gaussian beside a score.</summary>
    /// <param name="inputs">The number of inputs.</param>
    /// <param name="outputs">The number of outputs.</param>
    /// <param name="canonical">The minimised equations on the joint vector; null when the relation is infeasible.</param>
    /// <param name="solve">Solves them, or recalls their solution. It is called only for a relation that is no map.</param>
    public static Diagram OfRelation(int inputs, int outputs, NoisyEquations? canonical, Func<NoisyEquations, ExtendedGaussian> solve)
    {
        if (canonical is null)
            return Layout.Stack(One >> Cozero, Layout.Repeat(Discard, inputs), Layout.Repeat(Codiscard, outputs));
        Diagram gaussian = Cospan.FromJoint(canonical, inputs) is { } map ? Of(map) : BentState(inputs, outputs, solve(canonical));
        return Layout.Stack(gaussian, canonical.Score.IsZero ? Empty : Score(canonical.Score));
    }

    /// <summary>The shortest term for a linear map.</summary>
    public static Diagram Map(ExactMatrix matrix) => matrix switch
    {
        _ when matrix.Equals(ExactMatrix.Identity(matrix.Rows)) => Wires(matrix.Rows),
        { Rows: 1, Columns: 1 } => Scalar(matrix[0, 0]),
        _ => Matrix(matrix),
    };

    private static Diagram Of(Cospan map)
    {
        var solved = new ExtendedGaussian(map.Equations);
        return Of(solved.Section * map.LeftLeg, solved.Mean, solved.Covariance, solved.Fibre);
    }

    /// <summary>A relation that weighs its inputs is a state on the joint vector, with the inputs bent back.</summary>
    private static Diagram BentState(int inputs, int outputs, ExtendedGaussian joint)
    {
        Diagram state = Of(ExactMatrix.Zero(inputs + outputs, 0), ExactMatrix.Column(joint.Mean.Entries), joint.Covariance, joint.Fibre);
        Diagram caps = inputs == 1 ? Cap : Cap.Thick(inputs);
        return Layout.Chain(Layout.Stack(Wires(inputs), state), Layout.Stack(caps, Wires(outputs)));
    }
}
