using CsCheck;
using Gqa.Algebra;

namespace Gqa.Testing.Constructing;

/// <summary>
/// Matrices that are apt to meet an equation. Each is a small integer pattern, seen in a basis that all matrices of one instance share,
/// so that projections, nilpotents and commuting families come in many shapes.
/// </summary>
internal sealed class SmallMatrices(PCG pcg)
{
    private static readonly Gen<Number> Entries = Gen.Int[-2, 2].Select(whole => (Number)whole);

    private readonly Dictionary<int, (ExactMatrix Forth, ExactMatrix Back)> bases = [];
    private readonly Basis basis = pcg.Pick(Basis.Standard, Basis.Standard, Basis.Sheared, Basis.Rotated);

    private enum Basis
    {
        Standard,
        Sheared,
        Rotated,
    }

    public ExactMatrix Next(int rows, int columns) => basis == Basis.Standard
        ? Pattern(rows, columns)
        : BasisOf(rows).Forth * Pattern(rows, columns) * BasisOf(columns).Back;

    public ExactMatrix Dense(int rows, int columns) => new(rows, columns, (_, _) => pcg.Pick(-2, -1, 0, 1, 1, 2, 3));

    public ExactMatrix Covariance(int size)
    {
        ExactMatrix root = Next(size, size);
        return root * root.Transpose();
    }

    public ExactMatrix Orthogonal(int size) => pcg.Draw(Gens.OrthogonalMatrices(size, Entries));

    public ExactMatrix Invertible(int size) => pcg.Draw(Gens.InvertibleMatrices(size, Entries));

    private ExactMatrix Pattern(int rows, int columns) => pcg.Below(13) switch
    {
        0 or 1 => Diagonal(rows, columns, () => pcg.Pick(0, 1, 1)),
        2 => Diagonal(rows, columns, () => pcg.Pick(-1, -1, 0, 1, 1, 2)),
        3 => new ExactMatrix(rows, columns, (i, j) => i < j ? pcg.Pick(0, 1, 1, 2) : 0),
        4 => Orthogonal(Math.Max(rows, columns)).Block(0, rows, 0, columns),
        5 => new ExactMatrix(rows, columns, (_, _) => pcg.Pick(-1, 0, 0, 0, 1, 1)),
        6 => Dense(rows, 1) * Dense(1, columns),
        7 or 8 when rows == columns => Projection(rows),
        9 when rows == columns => ExactMatrix.Identity(rows) - Twice(Projection(rows)),
        _ => Dense(rows, columns),
    };

    /// <summary>Onto a random proper subspace, at right angles or askew.</summary>
    private ExactMatrix Projection(int size)
    {
        int rank = size < 2 ? size : 1 + pcg.Below(size - 1);
        ExactMatrix image = Dense(size, rank);
        ExactMatrix along = pcg.OneIn(3) ? Dense(rank, size) : image.Transpose();
        return image * Subspaces.PseudoInverse(along * image) * along;
    }

    private static ExactMatrix Twice(ExactMatrix matrix) => matrix + matrix;

    private static ExactMatrix Diagonal(int rows, int columns, Func<int> entry) => new(rows, columns, (i, j) => i == j ? entry() : 0);

    private (ExactMatrix Forth, ExactMatrix Back) BasisOf(int size)
    {
        if (bases.TryGetValue(size, out (ExactMatrix, ExactMatrix) known))
            return known;
        ExactMatrix forth = basis == Basis.Rotated ? Orthogonal(size) : Invertible(size);
        return bases[size] = (forth, Subspaces.Solve(forth, ExactMatrix.Identity(size)));
    }
}
