using System.Runtime.InteropServices;
using Gqa.Inference.Tables;

namespace Gqa.Inference.Fitting;

/// <summary>How finely a column is written, whether to so many decimals or to so many digits, and with or without final zeros.</summary>
internal sealed class ColumnPrecision
{
    private const int LongDigits = 19;

    private static readonly long[] PowersOfTen = [.. Enumerable.Range(0, LongDigits).Select(power => (long)Math.Pow(10, power))];

    // The number of cells by their size: 1 for units, 2 for tens, 0 for tenths.
    private readonly Dictionary<int, long> sizes = [];
    private int finestPlace = int.MaxValue;

    /// <summary>Whether any cell has a fraction. A column of whole numbers is taken to be exact.</summary>
    public bool MayBeRounded { get; private set; }

    public int MostDigits { get; private set; }

    public void Add(Numeral cell)
    {
        if (cell.IsZero)
            return;
        int digits = Digits(cell);
        MostDigits = Math.Max(MostDigits, digits);
        finestPlace = Math.Min(finestPlace, cell.Exponent);
        CollectionsMarshal.GetValueRefOrAddDefault(sizes, digits + cell.Exponent, out _)++;
        MayBeRounded = MayBeRounded || HasFraction(cell);
    }

    /// <summary>A unit in the last place of a number of this column.</summary>
    public double LastPlace(double value) =>
        MayBeRounded ? Math.Pow(10, Math.Max(finestPlace, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - MostDigits)) : 0;

    /// <summary>The expected sum of squared rounding errors, each uniform over a last place, in units of two to this power.</summary>
    public double SquaredError(int unit)
    {
        double Step(int size) => Math.Pow(10, Math.Max(finestPlace, size - MostDigits) - (unit * Math.Log10(2)));
        return MayBeRounded ? sizes.Sum(each => each.Value * Math.Pow(Step(each.Key), 2) / 12) : 0;
    }

    private static int Digits(Numeral cell)
    {
        if (cell.LongMantissa is { } text)
            return text.AsSpan(1).TrimStart('0').Length;
        int digits = 1;
        while (digits < LongDigits && Math.Abs(cell.Mantissa) >= PowersOfTen[digits])
            digits++;
        return digits;
    }

    private static bool HasFraction(Numeral cell) => cell switch
    {
        { Exponent: >= 0 } => false,
        { LongMantissa: { } text } => text.Length - text.AsSpan().TrimEnd('0').Length < -cell.Exponent,
        _ => -cell.Exponent >= LongDigits || cell.Mantissa % PowersOfTen[-cell.Exponent] != 0,
    };
}
