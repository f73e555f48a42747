using Gqa.Algebra;

namespace Gqa.Models;

/// <summary>The extended Gaussian map Py = Ax + w. A is the left leg, and the equations hold P, in reduced row echelon form.</summary>
internal readonly record struct Cospan(ExactMatrix LeftLeg, NoisyEquations Equations)
{
    /// <summary>The cospan with these legs, or null when the right one is not surjective.</summary>
    public static Cospan? Canonical(ExactMatrix left, NoisyEquations right)
    {
        int outputs = right.Coefficients.Columns;
        Echelon echelon = Echelon.Of(right.Coefficients.Beside(ExactMatrix.Identity(right.Count)), outputs);
        ExactMatrix change = echelon.Matrix.ColumnRange(outputs, right.Count);
        return echelon.Rank < right.Count ? null : new Cospan(change * left, right.Combine(change));
    }

    /// <summary>The map that equations on inputs and outputs describe, or null when they constrain the inputs.</summary>
    public static Cospan? FromJoint(NoisyEquations joint, int inputs)
    {
        ExactMatrix left = -joint.Coefficients.ColumnRange(0, inputs);
        ExactMatrix right = joint.Coefficients.ColumnRange(inputs, joint.Coefficients.Columns - inputs);
        return Canonical(left, joint with { Coefficients = right, Score = 0 });
    }
}
