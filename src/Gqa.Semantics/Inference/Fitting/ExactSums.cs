using System.Numerics;
using Gqa.Numbers;
using Gqa.Resources;

namespace Gqa.Inference.Fitting;

/// <summary>
/// The exact inner products of the columns of [A y]. Each column is multiplied by its common denominator, so that the sums need no gcd.
/// </summary>
internal sealed class ExactSums
{
    public const int MostRowsInBlock = 1024;

    // A block's sum of products of such limbs fits in 128 bits.
    private const int LimbBits = 58;
    private const long LimbMask = (1L << LimbBits) - 1;
    private const int LimbProductsPerStep = 8;

    private readonly Number[][] sums;
    private readonly BigInteger[] scales;

    public ExactSums(int terms)
    {
        sums = [.. Enumerable.Range(1, terms + 1).Select(length => new Number[length])];
        scales = [.. sums.Select(_ => BigInteger.One)];
    }

    public long Rows { get; private set; }

    /// <summary>The number of columns of A, which is also the index of y.</summary>
    public int Terms => sums.Length - 1;

    /// <summary>The inner product of two columns, each times its <see cref="Scale"/>: an integer, unless the data hold roots.</summary>
    public Number this[int i, int j] => i >= j ? sums[i][j] : sums[j][i];

    public Number Scale(int column) => scales[column];

    /// <summary>Adds at most <see cref="MostRowsInBlock"/> rows, each the terms and then the response.</summary>
    public void Add(List<Number[]> block)
    {
        var limbs = new long[sums.Length][][];
        for (long i = 0, limbsSoFar = 0; i < sums.Length; i++)
        {
            limbs[i] = Split(block, (int)i, limbsSoFar);
            limbsSoFar += limbs[i].Length;
        }

        for (int i = 0; i < sums.Length; i++)
        {
            for (int j = 0; j <= i; j++)
                sums[i][j] += limbs[i].Length > 0 && limbs[j].Length > 0 ? Dot(limbs[i], limbs[j]) : DotWithRoots(block, i, j);
        }

        Rows += block.Count;
    }

    private static BigInteger Dot(long[][] left, long[][] right)
    {
        BigInteger total = 0;
        for (int place = left.Length + right.Length - 2; place >= 0; place--)
        {
            BigInteger here = 0;
            for (int i = Math.Max(0, place - right.Length + 1); i <= Math.Min(place, left.Length - 1); i++)
            {
                long[] a = left[i], b = right[place - i];
                Int128 sum = 0;
                for (int row = 0; row < a.Length; row++)
                    sum += Math.BigMul(a[row], b[row]);
                here += sum;
            }

            total = (total << LimbBits) + here;
        }

        return total;
    }

    private Number DotWithRoots(List<Number[]> block, int i, int j) =>
        block.Aggregate(default(Number), (sum, row) => sum + (row[i] * row[j])) * scales[i] * scales[j];

    /// <summary>A column times its scale, as arrays of signed limbs, lowest first; none if it holds a root.</summary>
    private long[][] Split(List<Number[]> block, int column, long otherLimbs)
    {
        if (!block.TrueForAll(row => row[column].IsRational))
            return [];
        ClearDenominators(block, column);
        BigInteger[] values = [.. block.Select(row => Integers.Multiply(row[column].Numerator, scales[column] / row[column].Denominator))];
        long count = (values.Max(value => value.GetBitLength()) / LimbBits) + 1;

        // Paid before any product is formed, so that a hopeless table is refused at once.
        Work.Charge(count * (count + otherLimbs) * (4 + (block.Count / LimbProductsPerStep)));
        long[][] limbs = new long[count][];
        for (int place = 0; place < count; place++)
        {
            limbs[place] = new long[values.Length];
            for (int row = 0; row < values.Length; row++)
            {
                bool isTop = place == count - 1;
                limbs[place][row] = (long)(isTop ? values[row] : values[row] & LimbMask);
                if (!isTop)
                    values[row] >>= LimbBits;
            }
        }

        return limbs;
    }

    private void ClearDenominators(List<Number[]> block, int column)
    {
        BigInteger scale = scales[column];
        foreach (Number[] row in block)
        {
            BigInteger denominator = row[column].Denominator;
            if (!(scale % denominator).IsZero)
                scale = Integers.Multiply(scale, denominator / Integers.Gcd(scale, denominator));
        }

        Number growth = scale / scales[column];
        scales[column] = scale;
        for (int other = 0; other < sums.Length; other++)
            sums[Math.Max(column, other)][Math.Min(column, other)] *= other == column ? growth * growth : growth;
    }
}
