namespace Gqa.Models;

/// <summary>Places two relations' coefficients, each on its own inputs and then outputs, on the variables of a composite.</summary>
internal static class JointVector
{
    /// <summary>For first(x, y) and second(y, z): the columns y, x, z, so that elimination takes y first.</summary>
    public static ExactMatrix InSequence(ExactMatrix first, ExactMatrix second, int middle)
    {
        int inputs = first.Columns - middle;
        return new ExactMatrix(first.Rows + second.Rows, inputs + second.Columns, Entry);

        Number Entry(int i, int j) => (i < first.Rows) switch
        {
            true when j < middle => first[i, inputs + j],
            true when j < first.Columns => first[i, j - middle],
            false when j < middle => second[i - first.Rows, j],
            false when j >= first.Columns => second[i - first.Rows, j - inputs],
            _ => default,
        };
    }

    /// <summary>For top(x₁, y₁) and bottom(x₂, y₂): the columns x₁, x₂, y₁, y₂.</summary>
    public static ExactMatrix InParallel(ExactMatrix top, int topInputs, ExactMatrix bottom, int bottomInputs)
    {
        int topOutputs = top.Columns - topInputs, bottomOutputs = bottom.Columns - bottomInputs;
        ExactMatrix onInputs = top.ColumnRange(0, topInputs).DirectSum(bottom.ColumnRange(0, bottomInputs));
        ExactMatrix onOutputs = top.ColumnRange(topInputs, topOutputs).DirectSum(bottom.ColumnRange(bottomInputs, bottomOutputs));
        return onInputs.Beside(onOutputs);
    }

    /// <summary>Moves the first columns to the end.</summary>
    public static ExactMatrix Rotate(ExactMatrix coefficients, int first) =>
        new(coefficients.Rows, coefficients.Columns, (i, j) => coefficients[i, (j + first) % coefficients.Columns]);
}
