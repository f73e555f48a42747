using Gqa.Resources;

namespace Gqa.Testing.Proving.Letters;

/// <summary>
/// A polynomial as the search holds it, with its highest word first. The sizes are numbered by an <see cref="Alphabet"/>.
/// </summary>
internal sealed class Combo
{
    private Combo(int rows, int columns, (Monomial Word, Number Factor)[] terms) => (Rows, Columns, Terms) = (rows, columns, terms);

    public int Rows { get; }

    public int Columns { get; }

    public (Monomial Word, Number Factor)[] Terms { get; }

    public bool IsZero => Terms.Length == 0;

    public Monomial Lead => Terms[0].Word;

    public int Degree => IsZero ? 0 : Terms.Max(term => term.Word.Length);

    public bool HasVector => Array.Exists(Terms, term => term.Word.HasVector);

    public Combo Transposed => Of(Columns, Rows, Terms.Select(term => (term.Word.Transposed, term.Factor)));

    /// <summary>The words alone, which is enough to tell most polynomials apart without a question about a symbolic number.</summary>
    public string Outline =>
        string.Join('+', Terms.Select(term => term.Word.Text + (term.Factor.Symbolic is null ? term.Factor.ToString() : "?")));

    public static Combo operator +(Combo a, Combo b) => Of(a.Rows, a.Columns, a.Terms.Concat(b.Terms));

    public static Combo operator -(Combo a, Combo b) => a + (-1 * b);

    public static Combo operator *(Number factor, Combo a) =>
        Of(a.Rows, a.Columns, a.Terms.Select(term => (term.Word, factor * term.Factor)));

    public static Combo operator *(Combo a, Combo b) =>
        Of(a.Rows, b.Columns, a.Terms.SelectMany(_ => b.Terms, (left, right) => (left.Word + right.Word, left.Factor * right.Factor)));

    public static Combo Zero(int rows, int columns) => new(rows, columns, []);

    public static Combo Of(int rows, int columns, Monomial word) => new(rows, columns, [(word, 1)]);

    public static Combo Of(int rows, int columns, IEnumerable<(Monomial Word, Number Factor)> parts)
    {
        var sums = new Dictionary<Monomial, Number>();
        foreach ((Monomial word, Number factor) in parts)
        {
            Work.Charge(12);
            sums[word] = sums.GetValueOrDefault(word) + factor;
        }

        (Monomial Word, Number Factor)[] terms = [.. sums.Where(sum => !sum.Value.IsSurelyZero).Select(sum => (sum.Key, sum.Value))];
        Array.Sort(terms, (a, b) => b.Word.CompareTo(a.Word));
        return new Combo(rows, columns, terms);
    }

    public static Combo Identity(int size) => Of(size, size, Monomial.Empty);

    public Number FactorOf(Monomial word) => Array.Find(Terms, term => term.Word == word).Factor;

    public Combo Where(Func<Monomial, bool> keeps) => new(Rows, Columns, Array.FindAll(Terms, term => keeps(term.Word)));

    /// <summary>What follows the prefix in the terms that start with it.</summary>
    public Combo After(Monomial prefix, int rows) =>
        Of(rows, Columns, Terms.Where(term => term.Word.StartsWith(prefix)).Select(term => (term.Word[prefix.Length..], term.Factor)));

    /// <summary>What precedes the suffix in the terms that end with it.</summary>
    public Combo Before(Monomial suffix, int columns) =>
        Of(Rows, columns, Terms.Where(term => term.Word.EndsWith(suffix)).Select(term => (term.Word[..^suffix.Length], term.Factor)));

    public Combo Between(Monomial left, Monomial right, int rows, int columns) =>
        Of(rows, columns, Terms.Select(term => (Monomial.Join(left, term.Word, right), term.Factor)));
}
