using Gqa.Resources;

namespace Gqa;

/// <summary>An immutable matrix of exact numbers. It may have no rows or no columns.</summary>
public sealed class ExactMatrix : IEquatable<ExactMatrix>
{
    private readonly Number[] entries;

    /// <summary>A matrix whose entry in each row and column is computed once.</summary>
    public ExactMatrix(int rows, int columns, Func<int, int, Number> entry) : this(rows, columns)
    {
        for (int row = 0, at = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
                entries[at++] = entry(row, column);
        }
    }

    private ExactMatrix(int rows, int columns)
    {
        if (rows < 0 || columns < 0)
            throw new ArgumentException("A matrix cannot have a negative number of rows or columns.");
        Limits.MatrixEntries.Check((long)rows * columns);
        Work.Charge(4 + ((long)rows * columns));
        Rows = rows;
        Columns = columns;
        entries = rows * columns == 0 ? [] : new Number[rows * columns];
    }

    /// <summary>The number of rows.</summary>
    public int Rows { get; }

    /// <summary>The number of columns.</summary>
    public int Columns { get; }

    internal bool IsPlainZero => Array.TrueForAll(entries, entry => entry.IsPlainZero);

    /// <summary>All entries, row by row.</summary>
    internal IReadOnlyList<Number> Entries => Array.AsReadOnly(entries);

    /// <summary>An entry, counting from zero.</summary>
    public Number this[int row, int column] => (uint)row < (uint)Rows && (uint)column < (uint)Columns
        ? entries[(row * Columns) + column]
        : throw new ArgumentOutOfRangeException(nameof(row), $"A {Rows}×{Columns} matrix has no such entry.");

    /// <summary>The sum of matrices of one shape.</summary>
    public static ExactMatrix operator +(ExactMatrix left, ExactMatrix right) => left.Rows == right.Rows && left.Columns == right.Columns
        ? new(left.Rows, left.Columns, (i, j) => left[i, j] + right[i, j])
        : throw new ArgumentException($"A {left.Rows}×{left.Columns} matrix cannot be added to a {right.Rows}×{right.Columns} one.");

    /// <summary>The negation.</summary>
    public static ExactMatrix operator -(ExactMatrix value) => new(value.Rows, value.Columns, (i, j) => -value[i, j]);

    /// <summary>The difference of matrices of one shape.</summary>
    public static ExactMatrix operator -(ExactMatrix left, ExactMatrix right) => left + -right;

    /// <summary>The matrix product.</summary>
    public static ExactMatrix operator *(ExactMatrix left, ExactMatrix right)
    {
        if (left.Columns != right.Rows)
            throw new ArgumentException($"A {left.Rows}×{left.Columns} matrix cannot multiply a {right.Rows}×{right.Columns} one.");
        var product = new ExactMatrix(left.Rows, right.Columns);
        for (int i = 0; i < left.Rows; i++)
        {
            for (int k = 0; k < left.Columns; k++)
            {
                Number factor = left.entries[(i * left.Columns) + k];
                if (factor.IsPlainZero)
                    continue;
                Work.Charge(right.Columns);
                for (int j = 0; j < right.Columns; j++)
                    product.entries[(i * right.Columns) + j] += factor * right.entries[(k * right.Columns) + j];
            }
        }

        return product;
    }

    /// <summary>The matrix with these rows, which must have one length.</summary>
    public static ExactMatrix FromRows(params Number[][] rows)
    {
        int columns = rows.Length == 0 ? 0 : rows[0].Length;
        int ragged = Array.FindIndex(rows, row => row.Length != columns);
        if (ragged < 0)
            return FromRows(rows, columns);
        string lengths = $"row 1 has length {columns} and row {ragged + 1} has length {rows[ragged].Length}";
        throw new ArgumentException($"The matrix is ragged: {lengths}. Give every row the same length.");
    }

    /// <summary>The matrix of zeros.</summary>
    public static ExactMatrix Zero(int rows, int columns) => new(rows, columns);

    /// <summary>The identity matrix.</summary>
    public static ExactMatrix Identity(int size) => new(size, size, (i, j) => i == j ? 1 : 0);

    /// <summary>The transpose.</summary>
    public ExactMatrix Transpose() => new(Columns, Rows, (i, j) => this[j, i]);

    /// <summary>A copy of one row.</summary>
    public Number[] Row(int row)
    {
        var copy = new Number[Columns];
        Array.Copy(entries, row * Columns, copy, 0, Columns);
        return copy;
    }

    /// <inheritdoc/>
    public bool Equals(ExactMatrix? other) =>
        other is not null && Rows == other.Rows && Columns == other.Columns && Entries.SequenceEqual(other.entries);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ExactMatrix);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        int hash = (Rows, Columns).GetHashCode();
        foreach (Number entry in entries)
            hash = unchecked((hash * 31) + entry.GetHashCode());
        return hash;
    }

    /// <summary>The rows, as in <c>[[1, 2], [3, 4]]</c>.</summary>
    public override string ToString()
    {
        IEnumerable<string> rows = Enumerable.Range(0, Rows).Select(row => $"[{string.Join(", ", Row(row))}]");
        return $"[{string.Join(", ", rows)}]";
    }

    internal static ExactMatrix FromRows(IReadOnlyList<Number[]> rows, int columns) => new(rows.Count, columns, (i, j) => rows[i][j]);

    internal static ExactMatrix Column(IReadOnlyList<Number> values) => new(values.Count, 1, (i, _) => values[i]);

    internal static ExactMatrix Diagonal(IReadOnlyList<Number> values) =>
        new(values.Count, values.Count, (i, j) => i == j ? values[i] : default);

    internal Number[][] ToRows() => [.. Enumerable.Range(0, Rows).Select(Row)];

    internal ExactMatrix Block(int row, int rows, int column, int columns) => new(rows, columns, (i, j) => this[row + i, column + j]);

    internal ExactMatrix RowRange(int start, int count) => Block(start, count, 0, Columns);

    internal ExactMatrix ColumnRange(int start, int count) => Block(0, Rows, start, count);

    internal ExactMatrix Beside(ExactMatrix right) =>
        new(Rows, Columns + right.Columns, (i, j) => j < Columns ? this[i, j] : right[i, j - Columns]);

    internal ExactMatrix Above(ExactMatrix below) => new(Rows + below.Rows, Columns, (i, j) => i < Rows ? this[i, j] : below[i - Rows, j]);

    internal ExactMatrix DirectSum(ExactMatrix other) => new(Rows + other.Rows, Columns + other.Columns, (i, j) =>
        (i < Rows, j < Columns) switch
        {
            (true, true) => this[i, j],
            (false, false) => other[i - Rows, j - Columns],
            _ => default,
        });

    /// <summary>M Σ Mᵀ for a symmetric Σ: the covariance of Mw when w has covariance Σ.</summary>
    internal ExactMatrix PushForward(ExactMatrix covariance) =>
        covariance.IsPlainZero ? Zero(Rows, Rows) : this * (this * covariance).Transpose();
}
