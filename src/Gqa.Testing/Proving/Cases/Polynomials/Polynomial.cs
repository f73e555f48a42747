using Gqa.Resources;

namespace Gqa.Testing.Proving.Cases;

/// <summary>
/// A polynomial with exact coefficients in numbered variables. It is a constant, or a polynomial in its highest
/// <see cref="Variable"/> whose coefficients are polynomials in lower ones.
/// </summary>
internal sealed partial class Polynomial : IEquatable<Polynomial>
{
    private const int NoVariable = -1;

    // By rising power; empty for a constant, and otherwise the last is not zero.
    private readonly Polynomial[] coefficients;

    private ModularImage? image;
    private bool hasNoImage;
    private int size;

    private Polynomial(int variable, Polynomial[] coefficients, Number constant)
    {
        Variable = variable;
        this.coefficients = coefficients;
        Constant = constant;
    }

    public static Polynomial Zero { get; } = new(NoVariable, [], 0);

    public static Polynomial One { get; } = new(NoVariable, [], 1);

    public int Variable { get; }

    /// <summary>The value of a polynomial that <see cref="IsConstant"/>.</summary>
    public Number Constant { get; }

    public bool IsConstant => Variable == NoVariable;

    public bool IsZero => IsConstant && Constant.IsPlainZero;

    public bool IsUnivariate => !IsConstant && Array.TrueForAll(coefficients, coefficient => coefficient.IsConstant);

    /// <summary>The degree in <see cref="Variable"/>.</summary>
    public int Degree => Math.Max(0, coefficients.Length - 1);

    /// <summary>The coefficients of the powers of <see cref="Variable"/>, lowest first.</summary>
    public IReadOnlyList<Polynomial> Coefficients => coefficients;

    public Polynomial Leading => IsConstant ? this : coefficients[^1];

    /// <summary>The coefficient of the lexicographically highest term.</summary>
    public Number LeadingNumber => IsConstant ? Constant : Leading.LeadingNumber;

    /// <summary>The number of its terms.</summary>
    public int Size
    {
        get
        {
            if (IsConstant)
                return IsZero ? 0 : 1;
            return size > 0 ? size : size = coefficients.Sum(coefficient => coefficient.Size);
        }
    }

    /// <summary>The coefficients of its terms, and some zeros.</summary>
    public IEnumerable<Number> Numbers => IsConstant ? [Constant] : coefficients.SelectMany(coefficient => coefficient.Numbers);

    /// <summary>Null when it has none.</summary>
    public ModularImage? Image
    {
        get
        {
            if (image is null && !hasNoImage)
                hasNoImage = (image = ModularImage.Of(this)) is null;
            return image;
        }
    }

    /// <summary>Its <see cref="Factoring.Factors"/>, once they are known.</summary>
    public IReadOnlyList<(Polynomial Factor, int Power)>? KnownFactors { get; set; }

    /// <summary>Its variables, highest first.</summary>
    public IEnumerable<int> Variables
    {
        get
        {
            var found = new SortedSet<int>();
            CollectVariables(found);
            return found.Reverse();
        }
    }

    public static implicit operator Polynomial(Number constant) => constant.IsPlainZero ? Zero : new(NoVariable, [], constant);

    public static Polynomial operator +(Polynomial a, Polynomial b)
    {
        if (a.IsZero || b.IsZero)
            return a.IsZero ? b : a;
        if (a.IsLowerThan(b))
            (a, b) = (b, a);
        Work.Charge(4 + a.Degree);
        if (a.IsConstant)
            return a.Constant + b.Constant;
        Polynomial[] sum = [.. a.coefficients];
        if (b.Variable < a.Variable)
        {
            sum[0] += b;
            return Build(a.Variable, sum);
        }

        for (int i = 0; i <= b.Degree; i++)
            sum[i] += b.coefficients[i];
        return Build(a.Variable, sum);
    }

    public static Polynomial operator -(Polynomial a) => a * (Number)(-1);

    public static Polynomial operator -(Polynomial a, Polynomial b) => a + -b;

    public static Polynomial operator *(Polynomial a, Polynomial b)
    {
        if (a.Variable < b.Variable)
            (a, b) = (b, a);
        if (a.IsZero || b.IsZero)
            return Zero;
        if (b.IsConstant && b.Constant.IsPlainOne)
            return a;
        if (a.IsConstant && a.Constant.IsPlainOne)
            return b;
        Work.Charge(4 + a.Degree);
        if (a.IsConstant)
            return a.Constant * b.Constant;
        if (b.Variable < a.Variable)
            return new Polynomial(a.Variable, Array.ConvertAll(a.coefficients, coefficient => coefficient * b), default);

        var product = new Polynomial[a.Degree + b.Degree + 1];
        Array.Fill(product, Zero);
        for (int i = 0; i <= a.Degree; i++)
        {
            if (a.coefficients[i].IsZero)
                continue;
            Work.Charge(b.Degree);
            for (int j = 0; j <= b.Degree; j++)
                product[i + j] += a.coefficients[i] * b.coefficients[j];
        }

        return Build(a.Variable, product);
    }

    public static Polynomial Of(int variable) => new(variable, [Zero, One], default);

    /// <summary>The polynomial with these coefficients, lowest power first, which must hold only lower variables.</summary>
    public static Polynomial Build(int variable, Polynomial[] coefficients)
    {
        int length = Array.FindLastIndex(coefficients, coefficient => !coefficient.IsZero) + 1;
        return length switch
        {
            0 => Zero,
            1 => coefficients[0],
            _ when length == coefficients.Length => new Polynomial(variable, coefficients, default),
            _ => new Polynomial(variable, coefficients[..length], default),
        };
    }

    public static Polynomial Product(IEnumerable<Polynomial> factors) => factors.Aggregate(One, (product, factor) => product * factor);

    public Polynomial Pow(int exponent) => Product(Enumerable.Repeat(this, exponent));

    /// <summary>The multiple whose <see cref="LeadingNumber"/> is 1; zero stays zero.</summary>
    public Polynomial Monic() => IsZero ? this : this * LeadingNumber.Invert();

    /// <summary>The derivative by <see cref="Variable"/>.</summary>
    public Polynomial Derivative() =>
        IsConstant ? Zero : Build(Variable, [.. coefficients.Skip(1).Select((coefficient, i) => coefficient * (Number)(i + 1))]);

    /// <summary>The derivative by any variable.</summary>
    public Polynomial Derivative(int variable)
    {
        if (Variable <= variable)
            return Variable == variable ? Derivative() : Zero;
        return Build(Variable, Array.ConvertAll(coefficients, coefficient => coefficient.Derivative(variable)));
    }

    public bool Mentions(int variable) =>
        Variable == variable || (Variable > variable && Array.Exists(coefficients, coefficient => coefficient.Mentions(variable)));

    /// <summary>The coefficients of the powers of any one variable, lowest first.</summary>
    public IReadOnlyList<Polynomial> In(int variable)
    {
        if (Variable <= variable)
            return Variable == variable ? coefficients : [this];
        IReadOnlyList<Polynomial>[] parts = Array.ConvertAll(coefficients, coefficient => coefficient.In(variable));
        int count = parts.Max(part => part.Count);
        Work.Charge(8L * count * parts.Length);
        return [.. Enumerable.Range(0, count).Select(CoefficientOf)];

        Polynomial CoefficientOf(int power) => Build(Variable, Array.ConvertAll(parts, part => power < part.Count ? part[power] : Zero));
    }

    /// <summary>The value at variable = top/bottom, times bottom to the degree in that variable, which keeps it a polynomial.</summary>
    public Polynomial Substitute(int variable, Polynomial top, Polynomial? bottom = null)
    {
        IReadOnlyList<Polynomial> parts = In(variable);
        Polynomial sum = parts[^1];
        Polynomial scale = One;
        for (int power = parts.Count - 2; power >= 0; power--)
        {
            scale *= bottom ?? One;
            sum = (sum * top) + (parts[power] * scale);
        }

        return sum;
    }

    public Number At(Func<int, Number> valueOf)
    {
        if (IsConstant)
            return Constant;
        Work.Charge(2 * Degree);
        Number value = valueOf(Variable);
        Number sum = 0;
        for (int power = Degree; power >= 0; power--)
            sum = (sum * value) + coefficients[power].At(valueOf);
        return sum;
    }

    /// <summary>The value when every variable has this one.</summary>
    public Number At(Number value) => At(_ => value);

    public bool Equals(Polynomial? other)
    {
        if (ReferenceEquals(this, other))
            return true;
        if (other is null || Variable != other.Variable)
            return false;
        return Constant == other.Constant && coefficients.AsSpan().SequenceEqual(other.coefficients);
    }

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode() => HashCode.Combine(Variable, Degree, LeadingNumber);

    /// <summary>Orders by the main variable, and then by the degree in it.</summary>
    private bool IsLowerThan(Polynomial other) => Variable < other.Variable || (Variable == other.Variable && Degree < other.Degree);

    private void CollectVariables(SortedSet<int> found)
    {
        if (IsConstant)
            return;
        Work.Charge(4 + Degree);
        found.Add(Variable);
        foreach (Polynomial coefficient in coefficients)
            coefficient.CollectVariables(found);
    }
}
