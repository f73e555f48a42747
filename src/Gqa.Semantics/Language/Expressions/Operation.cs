namespace Gqa.Language;

/// <summary>
/// An operator or a built-in function. A new function is a member here, a row of <see cref="Builtins.Functions"/>,
/// and a case in each <see cref="IInterpretation{T}"/>.
/// </summary>
internal enum Operation : byte
{
    // On numbers, and on angles that are held as multiples of π.
    Negate, Add, Subtract, Multiply, Divide, Power,

    // On numbers.
    Sqrt, Atan2,

    // On angles. Wherever an angle is due, a number may come, which is then a multiple of π.
    ToAngle, NegateAngle, AddAngles, SubtractAngles, IntegerTimesAngle, AngleTimesInteger, Cos, Sin,

    // From numbers, angles and rows to diagrams.
    Scalar, Coscalar, Const, Matrix, Rotate, Gaussian, Score, Identity, Swap, Permutation, Sum, Copies,

    // On diagrams.
    Sequence, Tensor, Thick, Mirror, Dual,
    AddDiagrams, SubtractDiagrams, NegateDiagram, Transpose, PseudoInverse, MultivariateGaussian, Repeat, Unscored,

    /// <summary>From numbers to a row of a matrix.</summary>
    Row,
}
