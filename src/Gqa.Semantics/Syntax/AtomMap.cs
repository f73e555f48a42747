using Gqa.Resources;

namespace Gqa.Syntax;

/// <summary>
/// What an atom says: y = Matrix·x + Offset + noise of the given variance on each output, at a constant cost.
/// When <paramref name="Mirrored"/>, x is on the right and y on the left.
/// </summary>
internal sealed record AtomMap(
    ExactMatrix Matrix, ExactMatrix Offset, Number Variance = default, Number Score = default, bool Mirrored = false)
{
    private static readonly AtomMap[] Generators = BuildGenerators();

    public ExactMatrix Covariance => new(Matrix.Rows, Matrix.Rows, (i, j) => i == j ? Variance : default);

    public int Inputs => Mirrored ? Matrix.Rows : Matrix.Columns;

    public int Outputs => Mirrored ? Matrix.Columns : Matrix.Rows;

    /// <summary>The coefficients of y − Matrix·x on the joint vector: the left wires, then the right ones.</summary>
    public ExactMatrix Equations => Mirrored
        ? ExactMatrix.Identity(Matrix.Rows).Beside(-Matrix)
        : (-Matrix).Beside(ExactMatrix.Identity(Matrix.Rows));

    public static AtomMap Linear(ExactMatrix matrix) => new(matrix, ExactMatrix.Zero(matrix.Rows, 1));

    public static AtomMap Of(Atom atom, bool mirrored) => atom switch
    {
        Primitive { Info.TakesScalar: true } scalar => Scaling(scalar.Factor) with { Mirrored = scalar.Generator == Generator.Coscalar },
        Primitive primitive => Generators[(int)primitive.Generator],
        MatrixAtom matrix => Linear(matrix.Matrix) with { Mirrored = mirrored },
        ConstAtom constant => Point([.. constant.Values]) with { Mirrored = mirrored },
        GaussianAtom gaussian => Point(gaussian.Mean) with { Variance = gaussian.Variance, Mirrored = mirrored },
        ScoreAtom score => Point() with { Score = score.Cost },
        _ => throw new InvalidOperationException("A box is unfolded or refused before it is evaluated."),
    };

    /// <summary>Whether any of its numbers passes the test.</summary>
    public bool Has(Func<Number, bool> test)
    {
        for (int i = 0; i < Matrix.Rows; i++)
        {
            for (int j = 0; j < Matrix.Columns; j++)
            {
                if (test(Matrix[i, j]))
                    return true;
            }

            if (test(Offset[i, 0]))
                return true;
        }

        return test(Variance) || test(Score);
    }

    private static AtomMap Scaling(Number factor) => Linear(new ExactMatrix(1, 1, (_, _) => factor));

    private static AtomMap Point(params Number[] values) => new(ExactMatrix.Zero(values.Length, 0), ExactMatrix.Column(values));

    private static AtomMap[] BuildGenerators()
    {
        using var unmetered = Work.Suspend();
        return [.. GeneratorInfo.All.Select(info => Causal(info.Generator) ?? Causal(info.Mirror)! with { Mirrored = true })];
    }

    private static AtomMap? Causal(Generator generator) => generator switch
    {
        Generator.Copy => Linear(ExactMatrix.FromRows([1], [1])),
        Generator.Discard => Linear(ExactMatrix.Zero(0, 1)),
        Generator.Add => Linear(ExactMatrix.FromRows([1, 1])),
        Generator.Scalar => Linear(ExactMatrix.Zero(1, 1)),
        Generator.Zero => Point(0),
        Generator.One => Point(1),
        Generator.Normal => Point(0) with { Variance = 1 },
        _ => null,
    };
}
