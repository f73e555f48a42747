using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>The law of the outputs of feasible equations. Nothing changes once it is built.</summary>
internal sealed class Solution<T>
    where T : struct, IScalar<T>
{
    private readonly Factor<T> factor;
    private readonly FreeDirections<T> directions;

    // Each output as a combination of positions, rising.
    private readonly Term<T>[] terms;
    private readonly int[] starts;

    public Solution(Equations<T> equations, Factor<T> factor)
    {
        this.factor = factor;
        directions = new FreeDirections<T>(factor);
        int first = equations.Start(equations.FirstOutput);
        terms = new Term<T>[equations.Entries - first];
        for (int i = 0; i < terms.Length; i++)
            terms[i] = new Term<T>(factor.PositionOf(equations.VariableAt(first + i)), equations.CoefficientAt(first + i));
        starts = new int[equations.Outputs + 1];
        Means = new T[equations.Outputs];

        // From here on the offsets are the means.
        factor.Propagate(factor.Offsets);
        for (int output = 0; output < Means.Length; output++)
        {
            starts[output + 1] = equations.End(equations.FirstOutput + output) - first;
            terms.AsSpan(starts[output]..starts[output + 1]).Sort((a, b) => a.Variable.CompareTo(b.Variable));
            Means[output] = equations.Constant(equations.FirstOutput + output) + Evaluate(output, factor.Offsets);
        }
    }

    /// <summary>The means when the free variables are 0.</summary>
    public T[] Means { get; }

    public T SumOfSquares => factor.SumOfSquares;

    public ReadOnlySpan<Term<T>> Output(int output) => terms.AsSpan(starts[output]..starts[output + 1]);

    /// <summary>The free variables that an output moves with; none when it is determined.</summary>
    public Term<T>[] Moves(int output) => directions.Of(Output(output));

    public SelectedInverse<T> Invert() => new(factor);

    public T Covariance(int first, int second) => factor.Covariance(Output(first), Output(second));

    /// <summary>The covariance matrix of the outputs when the free variables are 0, a column at a time.</summary>
    public T[][] CovarianceMatrix()
    {
        int size = Means.Length;
        T[][] matrix = [.. Means.Select(_ => new T[size])];
        var shared = new T[factor.Size];
        for (int j = 0; j < size; j++)
        {
            Array.Clear(shared);
            T variance = default;
            foreach ((int position, T coefficient) in factor.InNoises(Output(j)))
                variance += coefficient * (shared[position] = coefficient * factor.Variances[position]);
            matrix[j][j] = variance;
            if (j > 0)
                factor.Propagate(shared);
            for (int i = 0; i < j; i++)
                matrix[i][j] = matrix[j][i] = Evaluate(i, shared);
        }

        return matrix;
    }

    /// <summary>Endless draws of the outputs, given a source of standard normal numbers.</summary>
    public IEnumerable<double[]> Draw(Func<double> normal)
    {
        Factor<Rounded> rounded = factor.Round();
        Rounded[] deviations = [.. rounded.Variances.Select(variance => variance.Sqrt())], means = Array.ConvertAll(Means, mean => mean.Round());
        Rounded[] coefficients = Array.ConvertAll(terms, term => term.Coefficient.Round());
        while (true)
        {
            Rounded[] noise = Array.ConvertAll(deviations, deviation => deviation.IsZero ? default : deviation * new Rounded(normal(), 0, 0));
            rounded.Propagate(noise);
            double[] draw = new double[means.Length];
            for (int output = 0; output < draw.Length; output++)
            {
                Rounded sum = means[output];
                for (int i = starts[output]; i < starts[output + 1]; i++)
                    sum += coefficients[i] * noise[terms[i].Variable];
                draw[output] = sum.ToDouble();
            }

            yield return draw;
        }
    }

    private T Evaluate(int output, ReadOnlySpan<T> values)
    {
        Work.Charge(1 + Output(output).Length);
        T sum = default;
        foreach ((int position, T coefficient) in Output(output))
            sum += coefficient * values[position];
        return sum;
    }
}
