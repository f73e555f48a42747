using Gqa.Algebra;

namespace Gqa.Models;

/// <summary>Checks the data from which users build meanings.</summary>
internal static class Validation
{
    public static void Size(int actual, int expected, string what)
    {
        if (actual != expected)
            throw new ArgumentException($"The {what} must be {expected}, but is {actual}.");
    }

    /// <summary>The equations C·z = N(mean, covariance), once the sizes fit and the covariance is one.</summary>
    public static NoisyEquations Noisy(ExactMatrix coefficients, IReadOnlyList<Number> mean, ExactMatrix covariance)
    {
        Size(mean.Count, coefficients.Rows, "length of the mean");
        Size(covariance.Rows, coefficients.Rows, "number of rows of the covariance");
        Size(covariance.Columns, coefficients.Rows, "number of columns of the covariance");
        if (!covariance.Equals(covariance.Transpose()))
            throw new ArgumentException("The covariance is not symmetric.");
        if (Ldl.NegativeDirection(covariance) is { } direction)
        {
            string entries = string.Join(", ", direction.Select(entry => entry.Describe()));
            throw new ArgumentException($"The covariance is not positive semidefinite: the direction ({entries}) has a negative variance.");
        }

        return new NoisyEquations(coefficients, ExactMatrix.Column(mean), covariance);
    }

    /// <summary>The joint vector of a relation.</summary>
    public static Number[] Point(IReadOnlyList<Number> input, int inputs, IReadOnlyList<Number> output, int outputs)
    {
        Size(input.Count, inputs, "length of the input");
        Size(output.Count, outputs, "length of the output");
        return [.. input, .. output];
    }

    public static void Joint(ExactMatrix coefficients, int inputs, int outputs)
    {
        int wires = Diagrams.CheckWidth(inputs) + Diagrams.CheckWidth(outputs);
        Size(coefficients.Columns, wires, "number of columns, one for each input and each output,");
    }

    public static InvalidOperationException Infeasible() =>
        new("The relation is infeasible, so it has no such part. Test IsFeasible first.");
}
