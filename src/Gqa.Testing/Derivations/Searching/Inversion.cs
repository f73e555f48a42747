namespace Gqa.Testing.Derivations;

/// <summary>Likely values of a parameter, given the value of an expression in it.</summary>
internal static class Inversion
{
    /// <summary>
    /// Solutions of f(x) = y if f is the identity, a quotient of affine functions, or a quadratic, its reciprocal or its root.
    /// </summary>
    /// <param name="f">Null where it is undefined.</param>
    /// <param name="x">Three distinct points at which to sample it.</param>
    /// <param name="y">The value sought.</param>
    public static IEnumerable<Number> Preimages(Func<Number, Number?> f, Number[] x, Number y)
    {
        yield return y;
        Number[] values = [.. x.Select(f).OfType<Number>()];
        if (values.Length < x.Length)
            yield break;
        Func<Number[]>[] fits =
        [
            () => Quadratic(x, values, y),
            () => Fractional(x, values, y),
            () => Quadratic(x, [.. values.Select(value => value * value)], y * y),
            () => Quadratic(x, [.. values.Select(value => 1 / value)], 1 / y),
        ];
        foreach (Number solution in fits.SelectMany(fit => OrDefault(fit) ?? []))
            yield return solution;
    }

    /// <summary>Angles whose cosine or sine is among the values, then their halves, then the multiples of π/12.</summary>
    public static IEnumerable<Angle> Angles(Number[] values)
    {
        IEnumerable<Angle> whole =
            from value in values
            from other in values.Where(other => (value * value) + (other * other) == 1).DefaultIfEmpty(Complement(value))
            where (value * value) + (other * other) == 1
            from angle in (Angle[])[new(value, other), new(other, value)]
            from turned in (Angle[])[angle, -angle, Angle.Pi + angle, Angle.Pi - angle]
            select turned;
        return whole
            .Concat(whole.Select(angle => OrDefault(() => Angle.Atan2(angle.Sin, 1 + angle.Cos))))
            .Concat(Enumerable.Range(0, 24).Select(twelfths => Angle.PiTimes(twelfths, 12)));

        Number Complement(Number value) => OrDefault(() => values.Length > 2 ? 0 : Number.Sqrt(1 - (value * value)));
    }

    /// <summary>The value, or the default where it is undefined, or cannot be written.</summary>
    public static T? OrDefault<T>(Func<T> compute)
    {
        try
        {
            return compute();
        }
        catch (Exception none) when (none is UndefinedValueException or DivideByZeroException or UnrepresentableNumberException
            || (none is LimitExceededException { Limit: var limit } && limit != Limits.MatchingWork))
        {
            return default;
        }
    }

    private static Number[] Quadratic(Number[] x, Number[] f, Number y)
    {
        // Newton's divided differences give f − y = ax² + bx + c.
        Number slope = (f[1] - f[0]) / (x[1] - x[0]), a = (((f[2] - f[1]) / (x[2] - x[1])) - slope) / (x[2] - x[0]);
        Number b = slope - (a * (x[0] + x[1])), c = f[0] - y - (x[0] * (b + (a * x[0])));
        if (a.IsZero)
            return b.IsZero ? [] : [-c / b];
        Number root = Number.Sqrt((b * b) - (4 * a * c));
        return [(root - b) / (2 * a), (-root - b) / (2 * a)];
    }

    private static Number[] Fractional(Number[] x, Number[] f, Number y)
    {
        // Such a function keeps cross-ratios.
        Number top = (y - f[0]) * (f[1] - f[2]) * (x[1] - x[0]), bottom = (y - f[2]) * (f[1] - f[0]) * (x[1] - x[2]);
        return top == bottom ? [] : [((bottom * x[0]) - (top * x[2])) / (bottom - top)];
    }
}
