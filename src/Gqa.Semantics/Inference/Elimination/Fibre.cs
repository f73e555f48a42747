using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>The directions in which outputs move at no cost, and the orthogonal projection that takes them out.</summary>
internal sealed class Fibre<T>
    where T : struct, IScalar<T>
{
    // The same span twice more: reduced on the largest entry of each row; and orthogonal, with each squared length.
    private readonly List<(int Lead, T[] Row)> pivoted = [];
    private readonly List<(T[] Direction, T Square)> orthogonal = [];

    public Fibre(OutputLaw<T> law, ref Doubts doubts)
    {
        Basis = Echelon(law, ref doubts);
        foreach (T[] original in Basis)
        {
            T[] row = [.. original];
            Reduce(row, pivoted);
            (int lead, T largest) = row.Index().MaxBy(entry => entry.Item.Magnitude);
            row = [.. row.Select((entry, i) => i == lead ? T.One : entry / largest)];
            pivoted.ForEach(earlier => Reduce(earlier.Row, [(lead, row)]));
            pivoted.Add((lead, row));
        }

        // Gram–Schmidt, without roots.
        foreach (T[] direction in pivoted.Select(each => (T[])[.. each.Row]))
        {
            Orthogonalise(direction);
            orthogonal.Add((direction, Dot(direction, direction)));
        }
    }

    /// <summary>Rows in reduced row echelon form.</summary>
    public T[][] Basis { get; }

    /// <summary>Moving along the fibre first changes nothing, and leaves no large part to cancel when the units differ widely.</summary>
    public void Project(T[] vector)
    {
        Reduce(vector, pivoted);
        Orthogonalise(vector);
    }

    private static T[][] Echelon(OutputLaw<T> law, ref Doubts doubts)
    {
        int size = law.Means.Length;
        var directions = new Dictionary<int, List<Term<T>>>();
        for (int output = 0; output < size; output++)
        {
            foreach ((int free, T rate) in law.Moves(output))
            {
                if (!directions.TryGetValue(free, out List<Term<T>>? direction))
                    directions[free] = direction = [];
                direction.Add(new Term<T>(output, rate));
            }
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
            Reduce(row, basis);
            basis.Add((lead, row));
        }

        return [.. basis.Select(each => each.Row).Reverse()];
    }

    private static void Reduce(T[] row, List<(int Lead, T[] Row)> basis) => basis.ForEach(each => Subtract(row, row[each.Lead], each.Row));

    private void Orthogonalise(T[] vector) =>
        orthogonal.ForEach(each => Subtract(vector, Dot(vector, each.Direction) / each.Square, each.Direction));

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
