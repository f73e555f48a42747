using Gqa.Algebra;

namespace Gqa.Syntax;

/// <summary>The classes of square matrices, whose members cannot be told by their generators.</summary>
internal static class MatrixClasses
{
    public static bool IsOfSquareMatrices(this DiagramClass diagramClass) =>
        diagramClass is DiagramClass.Orthogonal or DiagramClass.Invertible or DiagramClass.Covariance;

    /// <summary>The property of the class that a square matrix lacks, or null when it is a member.</summary>
    public static string? Lack(DiagramClass diagramClass, ExactMatrix matrix) => diagramClass switch
    {
        DiagramClass.Orthogonal when !(matrix * matrix.Transpose()).Equals(ExactMatrix.Identity(matrix.Rows)) => "orthogonal",
        DiagramClass.Invertible when Echelon.Of(matrix).Rank < matrix.Rows => "invertible",
        DiagramClass.Covariance when !matrix.Equals(matrix.Transpose()) => "symmetric",
        DiagramClass.Covariance when Ldl.NegativeDirection(matrix) is not null => "positive semidefinite",
        _ => null,
    };
}
