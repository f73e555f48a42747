using Gqa.Resources;

namespace Gqa.Testing.Proving.Cases;

/// <summary>
/// A polynomial modulo a prime, seen along each of its variables while the others stand at a fixed point. There Euclid's algorithm
/// has one variable and no growing coefficients. An image only ever rules a common factor out, so an unlucky one costs time, not truth.
/// </summary>
internal sealed class ModularImage
{
    private const long Prime = int.MaxValue;

    // By rising power. Each list is as long as the polynomial's own degree asks, so it ends in zero if the leading term was lost.
    private readonly Dictionary<int, List<long>> lines = [];
    private bool isFaithful = true;

    private ModularImage()
    {
    }

    /// <summary>Null when a coefficient is irrational, or has the prime in its denominator.</summary>
    public static ModularImage? Of(Polynomial polynomial)
    {
        var image = new ModularImage();
        long value = image.Collect(polynomial, 1);
        foreach (List<long> line in image.lines.Values)
            line[0] = (value + Prime - (line.Sum() % Prime)) % Prime;
        return image.isFaithful ? image : null;
    }

    /// <summary>True only if they are coprime.</summary>
    public static bool ShowsCoprime(Polynomial first, Polynomial second) =>
        first.Image is { } a && second.Image is { } b && b.lines.Keys.All(variable => a.CommonDegreeAtMost(b, variable) == 0);

    public int DegreeIn(int variable) => lines.TryGetValue(variable, out List<long>? line) ? line.Count - 1 : 0;

    /// <summary>A common factor keeps its degree in the image if either leading coefficient survives.</summary>
    public int CommonDegreeAtMost(ModularImage other, int variable)
    {
        if (!lines.TryGetValue(variable, out List<long>? first) || !other.lines.TryGetValue(variable, out List<long>? second))
            return 0;
        if (first[^1] == 0 && second[^1] == 0)
            return Math.Min(first.Count, second.Count) - 1;
        (List<long> a, List<long> b) = (Trimmed([.. first]), Trimmed([.. second]));
        while (b.Count > 1)
        {
            Reduce(a, b);
            (a, b) = (b, a);
        }

        return b.Count == 1 ? 0 : a.Count - 1;
    }

    /// <summary>Replaces a polynomial by its remainder.</summary>
    private static void Reduce(List<long> rest, List<long> divisor)
    {
        long scale = Invert(divisor[^1]);
        while (rest.Count >= divisor.Count)
        {
            Work.Charge(4 + divisor.Count);
            long factor = Prime - (rest[^1] * scale % Prime);
            for (int i = 1; i <= divisor.Count; i++)
                rest[^i] = (rest[^i] + (factor * divisor[^i])) % Prime;
            Trimmed(rest);
        }
    }

    private static List<long> Trimmed(List<long> line)
    {
        while (line is [.., 0])
            line.RemoveAt(line.Count - 1);
        return line;
    }

    // Fermat's little theorem.
    private static long Invert(long value)
    {
        long inverse = 1;
        for (long exponent = Prime - 2; exponent > 0 && value != 1; exponent >>= 1, value = value * value % Prime)
            inverse = exponent % 2 == 1 ? inverse * value % Prime : inverse;
        return inverse;
    }

    /// <summary>The coordinates of the fixed point, scattered so that no simple polynomial vanishes there.</summary>
    private static long PointOf(int variable)
    {
        ulong mixed = unchecked((ulong)(variable + 1) * 0x9E3779B97F4A7C15);
        mixed = unchecked((mixed ^ (mixed >> 29)) * 0xBF58476D1CE4E5B9);
        return 2 + (long)((mixed >> 16) % (Prime - 2));
    }

    /// <summary>Adds each term's value at the point to the line of each of its variables, and returns the sum of those values.</summary>
    private long Collect(Polynomial part, long weight)
    {
        if (part.IsConstant)
            return part.IsZero ? 0 : weight * Residue(part.Constant) % Prime;
        Work.Charge(2 + part.Degree);
        if (!lines.TryGetValue(part.Variable, out List<long>? line))
            lines[part.Variable] = line = [];
        while (line.Count <= part.Degree)
            line.Add(0);

        long point = PointOf(part.Variable), sum = 0;
        for (int power = 0; power <= part.Degree; power++, weight = weight * point % Prime)
        {
            long value = Collect(part.Coefficients[power], weight);
            sum += value;
            if (power > 0)
                line[power] = (line[power] + value) % Prime;
        }

        return sum % Prime;
    }

    private long Residue(Number coefficient)
    {
        long denominator = coefficient.IsRational ? (long)(coefficient.Denominator % Prime) : 0;
        isFaithful &= denominator != 0;
        return isFaithful ? ((long)(coefficient.Numerator % Prime) + Prime) * Invert(denominator) % Prime : 0;
    }
}
