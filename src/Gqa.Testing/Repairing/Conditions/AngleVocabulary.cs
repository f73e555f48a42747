using Gqa.Testing.Proving.Cases;

namespace Gqa.Testing.Repairing;

/// <summary>
/// Says of angles what the prover knows of the tangents of their halves. In the polynomials that this class gives, an angle's two
/// coordinates stand for its cosine and its sine.
/// </summary>
internal sealed class AngleVocabulary(Coordinates coordinates)
{
    private const int MostMultiplied = 6;
    private const int HighestMultiple = 12;

    private readonly OrderedDictionary<int, string> angles = new(coordinates.Angles.ToDictionary());

    public string NameOf(int variable)
    {
        if (!coordinates.IsOfAngle(variable))
            return coordinates.NameOf(variable);
        return angles.TryGetValue(variable, out string? name) ? $"cos({name})" : $"sin({angles[variable - 1]})";
    }

    /// <summary>The values of the variables, given those of the coordinates.</summary>
    public Func<int, Number> Read(Func<int, Number> valueOf) => variable =>
    {
        if (!coordinates.IsOfAngle(variable))
            return valueOf(variable);
        return angles.ContainsKey(variable) ? Coordinates.AngleAt(variable, valueOf).Cos : Coordinates.AngleAt(variable - 1, valueOf).Sin;
    };

    /// <summary>A factor of odd degree gains a zero at π on the way, so products of two are offered too.</summary>
    public IEnumerable<Polynomial> InCosinesAndSines(Polynomial[] factors)
    {
        Polynomial[] ofTangents = [.. factors.Where(factor => !factor.Variables.Any(angles.ContainsKey))];
        IEnumerable<Polynomial> products = ofTangents.Length > MostMultiplied
            ? []
            : ofTangents.SelectMany((first, i) => ofTangents.Skip(i + 1).Select(second => first * second));
        Polynomial[] converted = [.. ofTangents.Concat(products).Select(each => angles.Keys.Aggregate(each, WithoutTangent))];
        IEnumerable<Polynomial> plain = angles.Keys.SelectMany(first => new[] { Polynomial.Of(first), Polynomial.Of(first + 1) });
        return plain.Concat(converted.SelectMany(Factoring.Factors).Select(part => part.Factor)).Concat(converted)
            .Where(polynomial => !polynomial.IsConstant);
    }

    /// <summary>Equations of a parameter, or a multiple of it, with a constant.</summary>
    public IEnumerable<Quantity> Equations(Polynomial[] factors) => angles.Keys.SelectMany(first =>
    {
        Polynomial[] own = [.. factors.Where(factor => factor.IsUnivariate && factor.Variable == first + 1)];
        return WithConstants(first, own).Concat(OfMultiples(first, own));
    });

    /// <summary>
    /// Divides by a power of 1 + t², which keeps the sign. With h half the angle, that leaves products of
    /// sin²h = (1 − cos)/2, cos²h = (1 + cos)/2 and sin h cos h = sin/2.
    /// </summary>
    private static Polynomial WithoutTangent(Polynomial polynomial, int first)
    {
        IReadOnlyList<Polynomial> coefficients = polynomial.In(first + 1);
        Polynomial cos = Polynomial.Of(first), sin = Polynomial.Of(first + 1), sum = Polynomial.Zero;
        int half = coefficients.Count / 2;
        foreach ((int power, Polynomial coefficient) in coefficients.Index())
        {
            Polynomial squares = (Polynomial.One - cos).Pow(power / 2) * (Polynomial.One + cos).Pow(half - ((power + 1) / 2));
            sum += coefficient * squares * sin.Pow(power % 2);
        }

        return sum;
    }

    private IEnumerable<Quantity> WithConstants(int first, Polynomial[] own)
    {
        IEnumerable<Number> tangents = own.SelectMany(factor => ExactRoots.Of(factor).Roots);
        IEnumerable<Angle> roots = tangents.Select(tangent => Coordinates.AngleAt(0, coordinate => coordinate == 0 ? 1 : tangent));
        return
            from value in roots.Prepend(Angle.Pi).Prepend(default)
            let equation = Quantity.Equation(angles[first], value.ToString(), first, at => Coordinates.AngleAt(first, at) == value)
            select equation with { IsBound = true };
    }

    /// <summary>n·φ = 0 has n solutions, all but one of which show as roots, so the degrees bound the multiples worth trying.</summary>
    private IEnumerable<Quantity> OfMultiples(int first, Polynomial[] own) =>
        from n in Enumerable.Range(3, HighestMultiple - 2)
        where n <= own.Sum(factor => factor.Degree) + 1
        from value in new[] { default, Angle.Pi }
        select Quantity.Equation($"{n}*{angles[first]}", value.ToString(), first, at => n * Coordinates.AngleAt(first, at) == value);
}
