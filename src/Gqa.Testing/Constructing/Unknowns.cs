using Gqa.Algebra;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using static Gqa.Diagrams;

namespace Gqa.Testing.Constructing;

/// <summary>Some of the numbers in one variable's value, to be solved for together.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Moved">The value after a step in each, or null if there is none. Steps that are not negative give one.</param>
internal sealed record Unknowns(int Count, Func<Number[], object?> Moved)
{
    /// <summary>A real number, or the matrix and the offset of a map.</summary>
    public static Unknowns? OfMap(Binding binding)
    {
        if (binding is { Variable: Variable.Real, Value: Number real })
            return new Unknowns(1, steps => real + steps[0]);
        if (MapOf(binding) is not var (domain, map))
            return null;
        if (domain.Class == DiagramClass.Covariance)
            return Symmetric(map.Matrix, Matrix);
        int entries = map.Outputs * map.Inputs;
        int offsets = domain.IsOfMatrices ? 0 : map.Outputs;
        return new Unknowns(entries + offsets, steps => Maps.Of(
            new ExactMatrix(map.Outputs, map.Inputs, (i, j) => map.Matrix[i, j] + steps[(i * map.Inputs) + j]),
            offsets == 0 ? map.MeanColumn : map.MeanColumn + ExactMatrix.Column(steps[entries..]),
            map.Covariance));
    }

    /// <summary>The covariance of a map that may have noise.</summary>
    public static Unknowns? OfNoise(Binding binding) => MapOf(binding) is var (domain, map) && domain.AllowsGeneratorsOf(Normal)
        ? Symmetric(map.Covariance, covariance => Maps.Of(map.Matrix, map.MeanColumn, covariance))
        : null;

    private static (DiagramDomain Domain, Gauss Map)? MapOf(Binding binding) =>
        binding is { Variable: Variable.Shaped shaped, Value: Diagram diagram } && Maps.IsCausal(diagram)
            ? (shaped.Domain, Gauss.Of(diagram))
            : null;

    /// <summary>Steps along vvᵀ, for each v with one or two entries 1. These span the symmetric matrices, and are covariances.</summary>
    private static Unknowns Symmetric(ExactMatrix start, Func<ExactMatrix, Diagram> build)
    {
        (int, int)[] pairs = [.. from i in Enumerable.Range(0, start.Rows) from j in Enumerable.Range(0, i + 1) select (i, j)];
        return new Unknowns(pairs.Length, steps =>
        {
            Number[][] rows = start.ToRows();
            foreach (((int i, int j), Number step) in pairs.Zip(steps))
            {
                rows[i][i] += step;
                if (i == j)
                    continue;
                rows[i][j] += step;
                rows[j][i] += step;
                rows[j][j] += step;
            }

            var moved = ExactMatrix.FromRows(rows, start.Columns);
            return Ldl.NegativeDirection(moved) is null ? build(moved) : null;
        });
    }
}
