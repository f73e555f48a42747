using Gqa.Models;
using static Gqa.Diagrams;

namespace Gqa.Testing.Constructing;

/// <summary>Diagrams for given matrices.</summary>
internal static class Maps
{
    /// <summary>x ↦ N(matrix · x + mean, covariance), with no generator that these do not need.</summary>
    public static Diagram Of(ExactMatrix matrix, ExactMatrix mean, ExactMatrix covariance) => mean.IsPlainZero && covariance.IsPlainZero
        ? Matrix(matrix)
        : NormalForm.Of(matrix, mean, covariance, ExactMatrix.Zero(0, matrix.Rows));

    /// <summary>The diagram, with a state added to its output.</summary>
    public static Diagram Plus(Diagram diagram, Diagram state) => (diagram * state) >> Add.Thick(diagram.Outputs);

    public static bool IsCausal(Diagram diagram) => diagram.Usage.Fragment == Fragment.Causal;
}
