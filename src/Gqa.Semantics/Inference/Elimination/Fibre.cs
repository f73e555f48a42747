using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>The directions in which outputs move at no cost, and the projection that takes them out of a mean and a covariance.</summary>
internal static class Fibre<T>
    where T : struct, IScalar<T>
{
    /// <summary>A basis in reduced row echelon form.</summary>
    public static T[][] Of(Solution<T> solution, ref Doubts doubts)
    {
        int size = solution.Means.Length;
        var directions = new Dictionary<int, List<Term<T>>>();
        for (int output = 0; output < size; output++)
        {
            foreach ((int free, T rate) in solution.Moves(output))
                (directions.TryGetValue(free, out List<Term<T>>? direction) ? direction : directions[free] = []).Add(new Term<T>(output, rate));
        }

        if (directions.Count == 0)
            return [];
        var triangle = new Triangle<T>();
        triangle.Reset(size);
        foreach (List<Term<T>> direction in directions.Values)
        {
            Span<T> row = triangle.NewRow();
            foreach ((int output, T rate) in direction)
                row[output] = rate;
            triangle.Insert(variance: default);
        }

        var basis = new List<(int Lead, T[] Row)>();
        for (int lead = size - 1; lead >= 0; lead--)
        {
            if (!triangle.HasRow(lead))
                continue;
            Span<T> echelon = triangle.Row(lead)[..^1];
            echelon[0].CheckNotZero(ref doubts);
            var row = new T[size];
            for (int i = 0; i < echelon.Length; i++)
                row[lead + i] = i == 0 ? T.One : echelon[i] / echelon[0];
            foreach ((int later, T[] other) in basis)
                Subtract(row, row[later], other);
            basis.Add((lead, row));
        }

        return [.. basis.Select(each => each.Row).Reverse()];
    }

    /// <summary>Replaces μ by Pμ and Σ by PΣP, where P is the orthogonal projection along the fibre.</summary>
    public static void Project(T[][] fibre, T[] mean, T[][] covariance)
    {
        // Gram–Schmidt, without roots: each direction is kept with its squared length.
        var orthogonal = new List<(T[] Direction, T Square)>();
        foreach (T[] row in fibre)
        {
            T[] direction = [.. row];
            Remove(direction);
            orthogonal.Add((direction, Dot(direction, direction)));
        }

        Remove(mean);
        Array.ForEach(covariance, Remove);
        ForEachPair((i, j) => (covariance[i][j], covariance[j][i]) = (covariance[j][i], covariance[i][j]));
        Array.ForEach(covariance, Remove);

        // Rounding must not leave it unsymmetric.
        ForEachPair((i, j) => covariance[j][i] = covariance[i][j]);

        void Remove(T[] vector) => orthogonal.ForEach(each => Subtract(vector, Dot(vector, each.Direction) / each.Square, each.Direction));

        void ForEachPair(Action<int, int> action)
        {
            for (int i = 0; i < mean.Length; i++)
            {
                for (int j = 0; j < i; j++)
                    action(i, j);
            }
        }
    }

    private static void Subtract(T[] row, T factor, T[] other)
    {
        if (factor.IsZero)
            return;
        Work.Charge(row.Length);
        T.SubtractMultiple(row, factor, other);
    }

    private static T Dot(T[] left, T[] right)
    {
        Work.Charge(left.Length);
        return T.Dot(left, right);
    }
}
