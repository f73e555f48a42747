using Gqa.Algebra;
using Gqa.Syntax;
using static Gqa.Diagrams;

namespace Gqa.Testing.Derivations.Writing;

/// <summary>One normal, with its coefficient in each equation.</summary>
internal sealed class Source(Number[] weights)
{
    public Number[] Weights { get; set; } = weights;

    /// <summary>Whether it has its final form, so that no rotation may touch it.</summary>
    public bool IsSettled { get; set; }
}

/// <summary>
/// A feasible diagram as equations on its outputs, its inputs and its normals. Row reduction, which <c>affine()</c> justifies, has
/// substituted every free variable away. An equation that is left with normals alone is a condition.
/// </summary>
internal sealed class NoiseSystem
{
    private readonly int inputs;
    private readonly int outputs;

    // The coefficients of the outputs and then the inputs, in reduced row echelon form.
    private readonly ExactMatrix boundary;
    private readonly int[] pivots;

    public NoiseSystem(NoiseCut cut)
    {
        (inputs, outputs) = (cut.FirstNormal, cut.Relation.Outputs);
        ExactMatrix outputsFirst = Models.JointVector.Rotate(cut.Relation.Coefficients, cut.Relation.Inputs);
        Echelon echelon = Echelon.Of(outputsFirst.Beside(cut.Relation.Constants));
        Number[][] columns = echelon.Matrix.Transpose().ToRows();
        boundary = echelon.Matrix.ColumnRange(0, outputs + inputs);
        pivots = [.. echelon.Pivots.Where(pivot => pivot < boundary.Columns)];
        Sources = [.. columns[boundary.Columns..^1].Select(column => new Source(column))];
        Constants = columns[^1];
    }

    public List<Source> Sources { get; }

    /// <summary>The right side of each equation.</summary>
    public Number[] Constants { get; }

    public IEnumerable<int> Conditions => Enumerable.Range(pivots.Length, Constants.Length - pivots.Length);

    /// <summary>
    /// How the normals enter the equations on the boundary, a column for each. Equal relations have equal equations there but for
    /// this.
    /// </summary>
    public ExactMatrix Noise => new(pivots.Length, Sources.Count, (row, column) => Sources[column].Weights[row]);

    /// <summary>Subtracts a multiple of a condition from an equation.</summary>
    public void Subtract(int row, Number factor, int condition)
    {
        foreach (Number[] column in Sources.Select(source => source.Weights).Append(Constants))
            column[row] -= factor * column[condition];
    }

    /// <summary>The diagram, with a state that has one output for each source in the place of the normals.</summary>
    public Diagram Term(Diagram normals)
    {
        int[] free = [.. Enumerable.Range(0, outputs).Except(pivots)];
        bool offset = Constants.Any(constant => !constant.IsZero);
        List<Number[]> rows =
        [
            .. Enumerable.Range(0, outputs).Select(Output),
            .. Enumerable.Range(0, Constants.Length).Skip(outputs - free.Length).Select(Row).Where(row => row.Any(entry => !entry.IsZero)),
        ];
        Diagram sources = Layout.Stack(normals, Wires(inputs), Layout.Repeat(Codiscard, free.Length), offset ? One : Empty);
        bool isSum = rows is [[{ IsPlainOne: true }, { IsPlainOne: true }]];
        Diagram map = isSum ? Add : Models.NormalForm.Map(ExactMatrix.FromRows(rows, sources.Outputs));
        return Layout.Chain(sources, map, Layout.Stack(Wires(outputs), Layout.Repeat(Cozero, rows.Count - outputs)));

        // An equation's left side less its right, without the output that it defines.
        Number[] Row(int row) =>
        [
            .. Sources.Select(source => source.Weights[row]),
            .. boundary.Row(row)[outputs..],
            .. free.Select(output => boundary[row, output]),
            .. offset ? [-Constants[row]] : (Number[])[],
        ];

        Number[] Output(int output) =>
            Array.IndexOf(pivots, output) is >= 0 and int row ? [.. Row(row).Select(entry => -entry)] : FreeOutput(output);

        Number[] FreeOutput(int output) =>
        [
            .. new Number[Sources.Count + inputs],
            .. free.Select(other => (Number)(other == output ? 1 : 0)),
            .. new Number[offset ? 1 : 0],
        ];
    }
}
