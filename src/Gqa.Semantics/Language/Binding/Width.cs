using System.Globalization;

namespace Gqa.Language;

/// <summary>
/// A number of wires: a polynomial with integer coefficients in named unknowns, such as a law's <c>nat</c> parameters.
/// Two widths are equal when they agree for all values of the unknowns. The default value is zero.
/// </summary>
internal readonly struct Width : IEquatable<Width>
{
    private const int MostTerms = 200;
    private const int LongestMonomial = 2000;

    // Sorted by monomial, which is its unknowns in order, joined by '*'. No coefficient is zero.
    private readonly (string Monomial, long Coefficient)[]? terms;

    private Width(long constant, (string Monomial, long Coefficient)[]? terms)
    {
        Constant = constant;
        this.terms = terms;
    }

    /// <summary>The value when every unknown is zero.</summary>
    public long Constant { get; }

    public bool IsConstant => terms is null;

    /// <summary>The terms other than <see cref="Constant"/>.</summary>
    public IReadOnlyList<(string Monomial, long Coefficient)> Terms => terms ?? [];

    public static implicit operator Width(long constant) => new(constant, null);

    public static bool operator ==(Width left, Width right) => left.Equals(right);

    public static bool operator !=(Width left, Width right) => !left.Equals(right);

    /// <exception cref="OverflowException">A coefficient, or the polynomial, is absurdly large. The other operations throw it too.</exception>
    public static Width operator +(Width left, Width right) =>
        left.IsConstant || right.IsConstant ? new Width(checked(left.Constant + right.Constant), left.terms ?? right.terms) : Sum(left.AllTerms().Concat(right.AllTerms()));

    public static Width operator -(Width left, Width right) => left + (right * -1);

    public static Width operator *(Width left, Width right) => left.IsConstant && right.IsConstant
        ? checked(left.Constant * right.Constant)
        : Sum(left.AllTerms().SelectMany(a => right.AllTerms().Select(b => (Product(a.Monomial, b.Monomial), checked(a.Coefficient * b.Coefficient)))));

    /// <summary>An unknown, whose name holds no '*'.</summary>
    public static Width Unknown(string name) => new(0, [(name, 1)]);

    public Width Substitute(Func<string, Width> value) =>
        Terms.Aggregate((Width)Constant, (sum, term) => sum + term.Monomial.Split('*').Aggregate((Width)term.Coefficient, (product, name) => product * value(name)));

    public bool Equals(Width other) => Constant == other.Constant && (terms == other.terms || Terms.SequenceEqual(other.Terms));

    public override bool Equals(object? obj) => obj is Width other && Equals(other);

    public override int GetHashCode() => Terms.Aggregate(Constant.GetHashCode(), (hash, term) => hash ^ term.GetHashCode());

    public override string ToString()
    {
        string text = "";
        foreach ((string monomial, long coefficient) in AllTerms().Where(term => term.Coefficient != 0).OrderBy(term => term.Coefficient < 0))
        {
            string size = coefficient.ToString(CultureInfo.InvariantCulture).TrimStart('-');
            text += text.Length == 0 ? (coefficient < 0 ? "-" : "") : (coefficient < 0 ? " - " : " + ");
            text += monomial.Length == 0 ? size : size == "1" ? monomial : $"{size}*{monomial}";
        }

        return text.Length == 0 ? "0" : text;
    }

    /// <summary>The width with a noun, as in "1 output" and "n + 1 outputs".</summary>
    public string Count(string noun) => $"{this} {noun}{(this == 1 ? "" : "s")}";

    private static string Product(string a, string b) => a.Length + b.Length > LongestMonomial
        ? throw new OverflowException()
        : string.Join("*", $"{a}*{b}".Split(['*'], StringSplitOptions.RemoveEmptyEntries).OrderBy(name => name, StringComparer.Ordinal));

    private static Width Sum(IEnumerable<(string Monomial, long Coefficient)> parts)
    {
        var sums = new SortedDictionary<string, long>(StringComparer.Ordinal) { [""] = 0 };
        foreach ((string monomial, long coefficient) in parts)
        {
            Resources.Work.Charge(100);
            sums[monomial] = checked((sums.TryGetValue(monomial, out long sum) ? sum : 0) + coefficient);
        }

        (string, long)[] terms = [.. sums.Where(sum => sum.Key.Length > 0 && sum.Value != 0).Select(sum => (sum.Key, sum.Value))];
        return terms.Length > MostTerms ? throw new OverflowException() : new Width(sums[""], terms.Length == 0 ? null : terms);
    }

    private IEnumerable<(string Monomial, long Coefficient)> AllTerms() => Terms.Concat([("", Constant)]);
}
