using CsCheck;
using Gqa.Testing.Constructing;

namespace Gqa.Testing.Refuting;

/// <summary>A square matrix for each size, or null where the pattern has none.</summary>
internal delegate ExactMatrix? Pattern(int size);

/// <summary>The matrices that break conjectures.</summary>
internal static class Patterns
{
    /// <summary>Nilpotent, of the highest index that its size allows.</summary>
    public static ExactMatrix Shift(int size) => new(size, size, (i, j) => i == j + 1 ? 1 : 0);

    public static ExactMatrix Cycle(int size) => new(size, size, (i, j) => i == (j + 1) % size ? 1 : 0);

    /// <summary>A cycle with one sign turned, so that its order is twice its size.</summary>
    public static ExactMatrix SignedCycle(int size) => new(size, size, (i, j) => Cycle(size, i, j) * (i == 0 ? -1 : 1));

    public static ExactMatrix Shear(int size) => ExactMatrix.Identity(size) + Shift(size);

    /// <summary>Onto all coordinates but the last.</summary>
    public static ExactMatrix Projection(int size) => new(size, size, (i, j) => i == j && i < size - 1 ? 1 : 0);

    /// <summary>The projection onto the diagonal.</summary>
    public static ExactMatrix Mean(int size) => new(size, size, (_, _) => Number.Fraction(1, size));

    public static ExactMatrix Staircase(int size) => new(size, size, (i, j) => i == j ? i + 1 : 0);

    /// <summary>Small entries with no structure, which differ from one variable to the next.</summary>
    public static ExactMatrix Dense(int size, int position)
    {
        var pcg = new PCG((uint)position, (ulong)size);
        return new ExactMatrix(size, size, (_, _) => pcg.Pick(-2, -1, 0, 1, 1, 2, 3));
    }

    /// <summary>The matrix whose characteristic polynomial has these coefficients, from the constant one up.</summary>
    public static ExactMatrix Companion(IReadOnlyList<Number> coefficients)
    {
        int degree = coefficients.Count - 1;
        return new ExactMatrix(degree, degree, (i, j) => j == degree - 1 ? -coefficients[i] / coefficients[^1] : Cycle(degree, i, j));
    }

    /// <summary>Copies of a block along the diagonal, and the identity where no more fit.</summary>
    public static Pattern Tiled(ExactMatrix block) => size =>
    {
        if (size < block.Rows)
            return null;
        ExactMatrix tiles = Enumerable.Repeat(block, size / block.Rows).Aggregate((sum, next) => sum.DirectSum(next));
        return tiles.DirectSum(ExactMatrix.Identity(size % block.Rows));
    };

    private static Number Cycle(int size, int row, int column) => row == (column + 1) % size ? 1 : 0;
}
