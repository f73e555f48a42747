using System.Collections.Immutable;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Gqa.Language;

/// <summary>
/// A number of wires: a polynomial with integer coefficients in named unknowns, such as a law's <c>nat</c> parameters.
/// Two widths are equal when they agree for all values of the unknowns. The default value is zero.
/// </summary>
internal readonly struct Width : IEquatable<Width>
{
    private const int MostTerms = 200;
    private const int StepsPerTerm = 100;

    // Sorted by their unknowns. No coefficient is zero.
    private readonly WidthTerm[]? terms;

    private Width(long constant, WidthTerm[]? terms)
    {
        Constant = constant;
        this.terms = terms;
    }

    /// <summary>The value when every unknown is zero.</summary>
    public long Constant { get; }

    public bool IsConstant => terms is null;

    /// <summary>The terms other than <see cref="Constant"/>.</summary>
    public ImmutableArray<WidthTerm> Terms => ImmutableCollectionsMarshal.AsImmutableArray(terms ?? []);

    /// <summary>The unknowns of each term in turn.</summary>
    public IEnumerable<WidthUnknown> Unknowns => terms is [var only] ? only.Unknowns : Terms.SelectMany(term => term.Unknowns);

    public static implicit operator Width(long constant) => new(constant, null);

    public static bool operator ==(Width left, Width right) => left.Equals(right);

    public static bool operator !=(Width left, Width right) => !left.Equals(right);

    /// <exception cref="OverflowException">A coefficient, or the polynomial, is absurdly large. So for each operator.</exception>
    public static Width operator +(Width left, Width right) => left.IsConstant || right.IsConstant
        ? new Width(checked(left.Constant + right.Constant), left.terms ?? right.terms)
        : new Width(checked(left.Constant + right.Constant), Merge(left.terms!, right.terms!));

    public static Width operator -(Width left, Width right) => left + (right * -1);

    public static Width operator *(Width left, Width right) => (left.IsConstant, right.IsConstant) switch
    {
        (true, _) => right.Times(left.Constant),
        (_, true) => left.Times(right.Constant),
        _ => Product(left, right),
    };

    public static Width Of(WidthUnknown unknown) => new(0, [new WidthTerm([unknown], 1)]);

    public static Width Unknown(string name) => Of(new WidthUnknown(name));

    public Width Substitute(Func<WidthUnknown, Width> valueOf) => Terms
        .Select(term => term.Unknowns.Aggregate((Width)term.Coefficient, (product, unknown) => product * valueOf(unknown)))
        .Aggregate((Width)Constant, (sum, term) => sum + term);

    /// <summary>The quotient, or null unless the divisor is positive and divides every coefficient.</summary>
    public Width? DividedBy(long divisor) => divisor > 0 && AllTerms().All(term => term.Coefficient % divisor == 0)
        ? Sum(AllTerms().Select(term => term with { Coefficient = term.Coefficient / divisor }))
        : (Width?)null;

    public Number At(Func<WidthUnknown, Number> valueOf) => Terms
        .Select(term => term.Unknowns.Aggregate((Number)term.Coefficient, (product, unknown) => product * valueOf(unknown)))
        .Aggregate((Number)Constant, (sum, term) => sum + term);

    public bool Equals(Width other) => Constant == other.Constant && (terms == other.terms || terms.AsSpan().SequenceEqual(other.terms));

    public override bool Equals(object? obj) => obj is Width other && Equals(other);

    public override int GetHashCode() => Terms.Aggregate(Constant.GetHashCode(), (hash, term) => hash ^ term.GetHashCode());

    public override string ToString()
    {
        string text = "";
        foreach (WidthTerm term in AllTerms().Where(term => term.Coefficient != 0).OrderBy(term => term.Coefficient < 0))
        {
            string sign = (IsFirst: text.Length == 0, IsNegative: term.Coefficient < 0) switch
            {
                (true, true) => "-",
                (true, false) => "",
                (false, true) => " - ",
                (false, false) => " + ",
            };
            string size = term.Coefficient.ToString(CultureInfo.InvariantCulture).TrimStart('-');
            IEnumerable<string> factors = term.Unknowns.Select(unknown => unknown.Name);
            bool needsSize = size != "1" || term.Unknowns.Length == 0;
            text += sign + string.Join("*", needsSize ? new[] { size }.Concat(factors) : factors);
        }

        return text.Length == 0 ? "0" : text;
    }

    /// <summary>The width with a noun, as in "1 output" and "n + 1 outputs".</summary>
    public string Count(string noun) => $"{this} {Resources.Plural.Of(noun, isOne: this == 1)}";

    private static Width Product(Width left, Width right) => Sum(left.AllTerms().SelectMany(a => right.AllTerms().Select(b => a * b)));

    /// <summary>Adds two sorted lists of terms. Null if they cancel.</summary>
    private static WidthTerm[]? Merge(WidthTerm[] left, WidthTerm[] right)
    {
        Resources.Work.Charge(StepsPerTerm * (left.Length + right.Length));
        var sum = new WidthTerm[left.Length + right.Length];
        int i = 0, j = 0, count = 0;
        while (i < left.Length && j < right.Length)
        {
            WidthTerm next = WidthTerm.ByUnknowns.Compare(left[i], right[j]) switch
            {
                < 0 => left[i++],
                > 0 => right[j++],
                0 => left[i++].Plus(right[j++].Coefficient),
            };
            if (next.Coefficient != 0)
                sum[count++] = next;
        }

        while (i < left.Length)
            sum[count++] = left[i++];
        while (j < right.Length)
            sum[count++] = right[j++];
        if (count > MostTerms)
            throw new OverflowException();
        Array.Resize(ref sum, count);
        return count == 0 ? null : sum;
    }

    private Width Times(long factor)
    {
        if (terms is null || factor == 0)
            return checked(Constant * factor);
        Resources.Work.Charge(StepsPerTerm * terms.Length);
        var scaled = new WidthTerm[terms.Length];
        for (int i = 0; i < terms.Length; i++)
            scaled[i] = terms[i] with { Coefficient = checked(terms[i].Coefficient * factor) };
        return new Width(checked(Constant * factor), scaled);
    }

    private static Width Sum(IEnumerable<WidthTerm> parts)
    {
        long constant = 0;
        var sums = new SortedDictionary<WidthTerm, long>(WidthTerm.ByUnknowns);
        foreach (WidthTerm part in parts)
        {
            Resources.Work.Charge(StepsPerTerm);
            if (part.Unknowns.Length == 0)
                constant = checked(constant + part.Coefficient);
            else
                sums[part] = checked((sums.TryGetValue(part, out long sum) ? sum : 0) + part.Coefficient);
        }

        WidthTerm[] terms = [.. sums.Where(sum => sum.Value != 0).Select(sum => sum.Key with { Coefficient = sum.Value })];
        if (terms.Length > MostTerms)
            throw new OverflowException();
        return new Width(constant, terms.Length == 0 ? null : terms);
    }

    private IEnumerable<WidthTerm> AllTerms() => Terms.Concat([new WidthTerm([], Constant)]);
}
