using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>The law of the outputs of feasible equations. Nothing changes once it is built.</summary>
internal sealed class OutputLaw<T>
    where T : struct, IScalar<T>
{
    private readonly Factor<T> factor;
    private readonly FreeDirections<T> directions;

    // Each output as a combination of positions, rising.
    private readonly Term<T>[] terms;
    private readonly int[] starts;

    public OutputLaw(Equations<T> equations, Factor<T> factor)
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

    /// <summary>The covariance matrix of the outputs once the fibre is projected out, a column at a time.</summary>
    public T[][] CovarianceMatrix(Fibre<T> fibre)
    {
        int size = Means.Length;
        var matrix = new T[size][];
        var shared = new T[factor.Size];
        for (int j = 0; j < size; j++)
        {
            // Projecting the output, and not its covariances, spares the variance a cancellation among squares.
            var column = new T[size];
            column[j] = T.One;
            fibre.Project(column);
            T variance = default;
            Array.Clear(shared);
            foreach ((int position, T coefficient) in factor.InNoises(Combine(column)))
            {
                shared[position] = coefficient * factor.Variances[position];
                variance += coefficient * shared[position];
            }

            factor.Propagate(shared);
            for (int i = 0; i < size; i++)
                column[i] = Evaluate(i, shared);
            fibre.Project(column);
            column[j] = variance;
            matrix[j] = column;
        }

        // Of the two values for an entry, that from the column of smaller variance has the smaller error.
        for (int j = 0; j < size; j++)
        {
            for (int i = 0; i < j; i++)
                matrix[i][j] = matrix[j][i] = matrix[i][i].Magnitude < matrix[j][j].Magnitude ? matrix[i][j] : matrix[j][i];
        }

        return matrix;
    }

    /// <summary>Endless draws of the outputs, given a source of standard normal numbers.</summary>
    public IEnumerable<double[]> Draw(Func<double> normal)
    {
        Factor<Rounded> rounded = factor.Round();
        Rounded[] deviations = [.. rounded.Variances.Select(variance => variance.Sqrt())];
        Rounded[] means = Array.ConvertAll(Means, mean => mean.Round());
        Rounded[] coefficients = Array.ConvertAll(terms, term => term.Coefficient.Round());
        Converter<Rounded, Rounded> drawNoise = deviation => deviation.IsZero ? default : deviation * new Rounded(normal(), 0, 0);
        while (true)
        {
            Rounded[] noise = Array.ConvertAll(deviations, drawNoise);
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

    /// <summary>Σ weight · output, as a combination of positions.</summary>
    private Term<T>[] Combine(T[] weights) =>
        [.. weights.Index().Where(weight => !weight.Item.IsZero).SelectMany(weight => Scaled(weight.Index, weight.Item))];

    private IEnumerable<Term<T>> Scaled(int output, T weight) =>
        terms[starts[output]..starts[output + 1]].Select(term => term with { Coefficient = weight * term.Coefficient });

    private T Evaluate(int output, ReadOnlySpan<T> values)
    {
        Work.Charge(1 + Output(output).Length);
        T sum = default;
        foreach ((int position, T coefficient) in Output(output))
            sum += coefficient * values[position];
        return sum;
    }
}
