using Gqa.Algebra;

namespace Gqa.Testing.Constructing;

/// <summary>Finds, by exact evaluation, which entries of a function are linear, and a step that makes those zero.</summary>
internal static class LinearProbe
{
    /// <summary>
    /// A step that leaves alone whichever unknowns it can. Null if none helps, or the linear entries contradict each other.
    /// </summary>
    /// <param name="count">The number of unknowns.</param>
    /// <param name="start">The function before any step.</param>
    /// <param name="after">The function after a step, or null where it has no value.</param>
    public static Number[]? Solve(int count, Number[] start, Func<Number[], Number[]?> after)
    {
        // Two steps along one line tell most entries that are constant or curved, before the many steps that give the slopes.
        if (count == 0 || Change(i => Skew(i)) is not { } once || Array.TrueForAll(once, change => change.IsZero))
            return null;
        if (Change(i => 2 * Skew(i)) is not { } twice)
            return null;
        int[] linear = [.. Enumerable.Range(0, start.Length).Where(k => !once[k].IsZero && twice[k] == 2 * once[k])];
        if (Array.TrueForAll(linear, k => start[k].IsZero))
            return null;

        var slopes = new List<Number[]>();
        for (int unknown = 0; unknown < count; unknown++)
        {
            if (Change(i => i == unknown ? 1 : 0) is not { } slope)
                return null;
            slopes.Add(slope);
        }

        return Solve(new ExactMatrix(linear.Length, count + 1, (row, i) => i < count ? slopes[i][linear[row]] : -start[linear[row]]));

        Number[]? Change(Func<int, Number> step) =>
            after([.. Enumerable.Range(0, count).Select(step)]) is { } moved && moved.Length == start.Length
                ? [.. moved.Zip(start, (now, before) => now - before)]
                : null;
    }

    /// <summary>A direction that small coefficients seldom cancel.</summary>
    private static Number Skew(int i) => 5 + (i * ((i * i) + 6));

    private static Number[]? Solve(ExactMatrix system)
    {
        int count = system.Columns - 1;
        var echelon = Echelon.Of(system);
        if (echelon.Pivots.Contains(count))
            return null;
        var step = new Number[count];
        foreach ((int row, int unknown) in echelon.Pivots.Index())
            step[unknown] = echelon.Matrix[row, count];
        return step;
    }
}
