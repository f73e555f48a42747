using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Proving.Letters;

/// <summary>A matrix cut into blocks, each of which is a polynomial in letters.</summary>
internal sealed class Blocks
{
    private readonly WordSum[] entries;

    /// <summary>A block that <paramref name="entry"/> gives as null is zero.</summary>
    public Blocks(Width[] rows, Width[] columns, Func<int, int, WordSum?> entry)
    {
        Work.Charge(8L * (1 + rows.Length) * (1 + columns.Length));
        (Rows, Columns, entries) = (rows, columns, new WordSum[rows.Length * columns.Length]);
        for (int at = 0; at < entries.Length; at++)
        {
            (int i, int j) = Math.DivRem(at, columns.Length);
            entries[at] = entry(i, j) ?? WordSum.Zero(rows[i], columns[j]);
        }
    }

    public Width[] Rows { get; }

    public Width[] Columns { get; }

    /// <summary>Row by row.</summary>
    public IReadOnlyList<WordSum> Entries => entries;

    public bool IsEmpty => Array.TrueForAll(entries, entry => entry.IsEmpty);

    public Blocks Transposed => new(Columns, Rows, (i, j) => this[j, i].IsEmpty ? null : this[j, i].Transposed);

    public WordSum this[int row, int column] => entries[(row * Columns.Length) + column];

    public static Blocks operator +(Blocks a, Blocks b)
    {
        MisfitException.ThrowUnless(a.HasSizesOf(b));
        return new(a.Rows, a.Columns, (i, j) => a[i, j] + b[i, j]);
    }

    public static Blocks operator -(Blocks a) => -1 * a;

    public static Blocks operator -(Blocks a, Blocks b) => a + -b;

    public static Blocks operator *(Number factor, Blocks a) => new(a.Rows, a.Columns, (i, j) => factor * a[i, j]);

    public static Blocks operator *(Blocks a, Blocks b)
    {
        MisfitException.ThrowUnless(a.Columns.SequenceEqual(b.Rows));
        return new(a.Rows, b.Columns, (i, j) =>
        {
            WordSum? sum = null;
            for (int k = 0; k < a.Columns.Length; k++)
            {
                if (!a[i, k].IsEmpty && !b[k, j].IsEmpty)
                    sum = sum is null ? a[i, k] * b[k, j] : sum + (a[i, k] * b[k, j]);
            }

            return sum;
        });
    }

    public static Blocks Zero(Width[] rows, Width[] columns) => new(rows, columns, (_, _) => null);

    public static Blocks Identity(Width[] sizes) => new(sizes, sizes, (i, j) => i == j ? WordSum.Identity(sizes[i]) : null);

    /// <summary>An arbitrary matrix: a new letter in each block, numbered where there are several.</summary>
    public static Blocks Unknown(string name, Width[] rows, Width[] columns, Role role = Role.Matrix) => new(rows, columns, (i, j) =>
        new Letter(name + Subscript(i, rows.Length) + Subscript(j, columns.Length), rows[i], columns[j], role));

    /// <summary>Whether the two are equal term by term.</summary>
    public bool IsSameAs(Blocks other) => HasSizesOf(other) && (this - other).IsEmpty;

    public Blocks Beside(Blocks right)
    {
        MisfitException.ThrowUnless(Rows.SequenceEqual(right.Rows));
        return new(Rows, [.. Columns, .. right.Columns], (i, j) => j < Columns.Length ? this[i, j] : right[i, j - Columns.Length]);
    }

    public Blocks Above(Blocks below)
    {
        MisfitException.ThrowUnless(Columns.SequenceEqual(below.Columns));
        return new([.. Rows, .. below.Rows], Columns, (i, j) => i < Rows.Length ? this[i, j] : below[i - Rows.Length, j]);
    }

    public Blocks Diagonal(Blocks next) => Beside(Zero(Rows, next.Columns)).Above(Zero(next.Rows, Columns).Beside(next));

    public Blocks WithRows(params int[] kept) => new([.. kept.Select(row => Rows[row])], Columns, (i, j) => this[kept[i], j]);

    public Blocks WithColumns(params int[] kept) => new(Rows, [.. kept.Select(column => Columns[column])], (i, j) => this[i, kept[j]]);

    private static string Subscript(int index, int count) => count == 1 ? "" : Letter.Subscript(index + 1);

    private bool HasSizesOf(Blocks other) => Rows.SequenceEqual(other.Rows) && Columns.SequenceEqual(other.Columns);
}
