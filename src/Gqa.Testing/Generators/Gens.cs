using CsCheck;
using Gqa.Algebra;
using Gqa.Testing.Generators;

namespace Gqa.Testing;

/// <summary>
/// CsCheck generators. They lean towards the awkward values: zeros, deficient ranks, no noise, no wires, scores and infeasible relations.
/// </summary>
public static class Gens
{
    /// <summary>Fractions, most of them small.</summary>
    public static Gen<Number> Rationals { get; } = Gen.Frequency(
        (5, Gen.Int[-1, 1].Select(whole => (Number)whole)),
        (6, Gen.Int[-4, 4].Select(whole => (Number)whole)),
        (4, Gen.Select(Gen.Int[-9, 9], Gen.Int[2, 5], (top, bottom) => (Number)top / bottom)),
        (1, Gen.Select(Gen.Int[-99, 99], Gen.Int[-3, 3], (digits, exponent) => digits * ((Number)10).Pow(exponent))));

    /// <summary>Fractions, and now and then a number with a square root.</summary>
    public static Gen<Number> Numbers { get; } = Gen.Frequency(
        (12, Rationals),
        (1, Gen.Select(Gen.Int[-1, 1], Gen.OneOf(1, -1, 2), Gen.Int[2, 3], Surd)));

    /// <summary>Multiples of π/12, and the angles of small lattice points.</summary>
    public static Gen<Angle> Angles { get; } = Gen.OneOf(
        Gen.Int[0, 3].Select(quarters => Angle.PiTimes(quarters, 2)),
        Gen.Int[0, 23].Select(twelfths => Angle.PiTimes(twelfths, 12)),
        Gen.Select(Gen.Int[-5, 5], Gen.Int[1, 5], (y, x) => 2 * Angle.Atan2(y, x)),
        Gen.Select(Gen.OneOf(-3, -2, -1, 1, 2, 3), Gen.Int[-3, 3], (y, x) => Angle.Atan2(y, x)));

    /// <summary>Numbers of wires, from 0 to 3.</summary>
    public static Gen<int> Widths { get; } = Gen.Int[0, 3];

    /// <summary>Matrices of one shape. About half have a deficient rank.</summary>
    public static Gen<ExactMatrix> Matrices(int rows, int columns) => Matrices(rows, columns, Numbers);

    /// <summary>Invertible matrices.</summary>
    public static Gen<ExactMatrix> InvertibleMatrices(int size) => InvertibleMatrices(size, Numbers);

    /// <summary>Orthogonal matrices, of either determinant.</summary>
    public static Gen<ExactMatrix> OrthogonalMatrices(int size) => OrthogonalMatrices(size, Numbers);

    /// <summary>
    /// Well-typed diagrams of one arity. In the generator of a <see cref="Law"/>'s variable, the class <see cref="DiagramClass.Any"/>
    /// narrows to what each model interprets. Passed as it is, and without <paramref name="scalars"/>, it shrinks structurally.
    /// </summary>
    /// <param name="inputs">The number of inputs.</param>
    /// <param name="outputs">The number of outputs.</param>
    /// <param name="diagramClass">The generators that may occur.</param>
    /// <param name="size">About how many generators the larger diagrams have.</param>
    /// <param name="scalars">The numbers in them, if not <see cref="Numbers"/>.</param>
    /// <exception cref="ArgumentException">A count is negative, or the class is one of square matrices and the widths differ.</exception>
    public static Gen<Diagram> Diagrams(
        int inputs, int outputs, DiagramClass diagramClass = DiagramClass.Any, int size = DiagramGen.UsualSize, Gen<Number>? scalars = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        var diagrams = new DiagramGen(new DiagramDomain(inputs, outputs, diagramClass), size, scalars ?? Numbers);

        // Structural shrinking would bring in numbers that the caller's generator never gives, so hide the type that allows it.
        return scalars is null ? diagrams : diagrams.Select(diagram => diagram);
    }

    /// <summary>Gaussian maps of one arity.</summary>
    public static Gen<Gauss> GaussMaps(int inputs, int outputs) => Gen.Select(
        Matrices(outputs, inputs), Numbers.Array[outputs], Matrices(outputs, outputs),
        (matrix, mean, root) => Gauss.Create(matrix, mean, root * root.Transpose()));

    /// <summary>Extended Gaussian maps of one arity.</summary>
    public static Gen<GaussEx> GaussExMaps(int inputs, int outputs) => Gen.Select(
        GaussMaps(inputs, outputs), Rows(outputs, outputs), (map, fibre) => GaussEx.Create(map.Matrix, map.Mean, map.Covariance, fibre));

    /// <summary>Affine relations of one arity.</summary>
    public static Gen<AffRel> AffRels(int inputs, int outputs) =>
        from equations in Rows(Math.Max(1, inputs + outputs), inputs + outputs)
        from constants in Gen.OneOf(Numbers.Array[equations.Rows], FeasibleConstants(equations))
        select AffRel.FromEquations(inputs, outputs, equations, constants);

    /// <summary>Quadratic relations of one arity.</summary>
    public static Gen<QuadRel> QuadRels(int inputs, int outputs) =>
        from squares in Rows(inputs + outputs + 1, inputs + outputs)
        from targets in Numbers.Array[squares.Rows]
        from constraints in AffRels(inputs, outputs)
        select QuadRel.LeastSquares(inputs, outputs, squares, targets, constraints);

    internal static Gen<ExactMatrix> Matrices(int rows, int columns, Gen<Number> entries)
    {
        Gen<int> deficientRanks = Gen.Int[0, Math.Max(0, Math.Min(rows, columns) - 1)];
        return Gen.OneOf(Dense(rows, columns, entries), deficientRanks.SelectMany(OfRank));

        Gen<ExactMatrix> OfRank(int rank) =>
            Gen.Select(Dense(rows, rank, entries), Dense(rank, columns, entries), (left, right) => left * right);
    }

    internal static Gen<ExactMatrix> InvertibleMatrices(int size, Gen<Number> entries) => Gen.Select(
        SignedPermutations(size), Dense(size, size, entries), (permutation, both) => permutation * UnitLower(both) * RegularUpper(both));

    // Reflections generate the orthogonal group, and need no root.
    internal static Gen<ExactMatrix> OrthogonalMatrices(int size, Gen<Number> entries)
    {
        Gen<ExactMatrix[]> mirrors = Dense(size, 1, entries).Array[0, Math.Min(size, 3)];
        return Gen.Select(SignedPermutations(size), mirrors, (start, normals) => normals.Aggregate(start, Reflect));
    }

    internal static Gen<ExactMatrix> Covariances(int size, Gen<Number> entries) =>
        Matrices(size, size, entries).Select(root => root * root.Transpose());

    private static Number Surd(int whole, int times, int radicand) => whole + (times * Number.Sqrt(radicand));

    private static Gen<Number[]> FeasibleConstants(ExactMatrix equations) =>
        Matrices(equations.Columns, 1).Select(point => (equations * point).Entries.ToArray());

    private static ExactMatrix UnitLower(ExactMatrix square) => new(square.Rows, square.Rows, (i, j) => (i - j) switch
    {
        > 0 => square[i, j],
        0 => 1,
        _ => 0,
    });

    private static ExactMatrix RegularUpper(ExactMatrix square) => new(square.Rows, square.Rows, (i, j) => (i - j) switch
    {
        > 0 => 0,
        0 when square[i, j].IsZero => 1,
        _ => square[i, j],
    });

    private static ExactMatrix Reflect(ExactMatrix matrix, ExactMatrix normal) =>
        matrix - (normal * (Subspaces.PseudoInverse(normal) * (matrix + matrix)));

    private static Gen<ExactMatrix> SignedPermutations(int size) =>
        Gen.Select(Gen.Shuffle(Enumerable.Range(0, size).ToArray()), Gen.OneOf(1, -1).Array[size], SignedPermutation);

    private static ExactMatrix SignedPermutation(int[] order, int[] signs) =>
        new(order.Length, order.Length, (i, j) => order[i] == j ? signs[i] : 0);

    private static Gen<ExactMatrix> Rows(int most, int columns) => Gen.Int[0, most].SelectMany(rows => Matrices(rows, columns));

    private static Gen<ExactMatrix> Dense(int rows, int columns, Gen<Number> entries)
    {
        Limits.MatrixEntries.Check((long)Gqa.Diagrams.CheckWidth(rows) * Gqa.Diagrams.CheckWidth(columns));
        return entries.Array[rows * columns].Select(values => new ExactMatrix(rows, columns, (i, j) => values[(i * columns) + j]));
    }
}
