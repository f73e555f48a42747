namespace Gqa.Testing.Proving.Letters;

/// <summary>
/// Writes polynomials in letters as a mathematician would. The law's own names stay, and all other letters keep out of their way.
/// </summary>
internal sealed class Notation(IReadOnlyCollection<string> parameters, IReadOnlySet<Letter> variables, Func<int, string> nameOfCoordinate)
{
    private const int MostTerms = 24;

    private static readonly Dictionary<char, char> Alternatives = new()
    {
        ['x'] = 'ξ',
        ['y'] = 'η',
        ['z'] = 'ζ',
        ['u'] = 'ω',
        ['t'] = 'θ',
        ['p'] = 'α',
        ['q'] = 'β',
        ['w'] = 'ν',
        ['s'] = 'σ',
        ['e'] = 'ε',
    };

    private readonly Dictionary<Letter, string> names = [];
    private readonly HashSet<string> taken = [];

    /// <summary>The covariances whose roots had to be written.</summary>
    public SortedSet<string> RootsShown { get; } = new(StringComparer.Ordinal);

    public string Of(WordSum sum)
    {
        (Word Word, Number Factor)[] terms = [.. sum.Terms.OrderBy(term => IsNegative(term.Factor))];
        if (terms.Length == 0)
            return "0";
        var shown = terms.Take(MostTerms).Select((term, place) => Sign(term.Factor, place == 0) + Product(term.Word, term.Factor));
        string text = string.Concat(shown);
        return terms.Length > MostTerms ? text + " + …" : text;
    }

    /// <summary>A single block as it is, and several in brackets, row by row.</summary>
    public string Of(Blocks matrix)
    {
        if (matrix.Entries.Count <= 1 || matrix.IsEmpty)
            return matrix.IsEmpty ? "0" : Of(matrix[0, 0]);
        return $"[{string.Join("; ", matrix.Entries.Chunk(matrix.Columns.Length).Select(row => string.Join(", ", row.Select(Of))))}]";
    }

    /// <summary>
    /// That a polynomial is zero: solved for one of these vectors if it gives one outright, and otherwise with no minus signs.
    /// </summary>
    public string Equation(WordSum zero, IEnumerable<Letter>? preferred = null)
    {
        foreach (Letter letter in preferred ?? [])
        {
            (Word, Number)[] terms = [.. zero.Terms.Where(term => term.Word.Letters.Contains(letter))];
            if (terms is [({ Letters.Length: 1 }, { Symbolic: null } factor)])
                return $"{Name(letter)} = {Of(letter - ((1 / factor) * zero))}";
        }

        (WordSum plus, WordSum minus) = (zero.Where(factor => !IsNegative(factor)), -1 * zero.Where(IsNegative));
        return plus.IsEmpty ? $"{Of(minus)} = 0" : $"{Of(plus)} = {Of(minus)}";
    }

    /// <summary>Frees the names of the vectors, for an argument that starts afresh.</summary>
    public void ForgetVectors()
    {
        foreach ((Letter vector, string name) in names.Where(entry => entry.Key.Role != Role.Matrix).ToList())
        {
            names.Remove(vector);
            taken.Remove(name);
        }
    }

    public string SquaredLength(WordSum root, Number weight) => $"{Coefficient(weight)}‖{Of(root)}‖²";

    public string Name(Letter letter)
    {
        if (!names.TryGetValue(letter.Plain, out string? name))
            name = names[letter.Plain] = FreeName(letter.Plain);
        bool isCompound = name.EndsWith('⁺') || name.EndsWith('¹');
        string transposed = isCompound ? $"({name})ᵀ" : name + "ᵀ";
        return letter.IsTransposed ? transposed : name;
    }

    private bool IsNegative(Number factor) => Text(factor) is ['-', .. var rest] && !rest.Contains(' ', StringComparison.Ordinal);

    private string Sign(Number factor, bool isFirst) => (isFirst, IsNegative(factor)) switch
    {
        (true, true) => "−",
        (true, false) => "",
        (false, true) => " − ",
        (false, false) => " + ",
    };

    private string Text(Number number) => number.Symbolic?.Describe(nameOfCoordinate) ?? number.ToString();

    private string Coefficient(Number factor)
    {
        string size = Text(IsNegative(factor) ? -factor : factor);
        if (size == "1")
            return "";
        return size.Contains(' ', StringComparison.Ordinal) || size.Contains('/', StringComparison.Ordinal) ? $"({size})·" : size + "·";
    }

    private string Product(Word word, Number factor)
    {
        var factors = new List<string>();
        for (int i = 0; i < word.Letters.Length; i++)
        {
            Letter letter = word.Letters[i];
            bool precedesTranspose = word.Letters.ElementAtOrDefault(i + 1) == letter.Transposed;
            bool isCovariance = letter is { RootOf: not null, IsTransposed: false } && precedesTranspose;
            factors.Add(isCovariance ? letter.RootOf! : Name(letter));
            if (isCovariance)
                i++;
            else if (letter.Plain.RootOf is { } covariance)
                RootsShown.Add($"{covariance} = {Name(letter.Plain)}·{Name(letter.Plain.Transposed)}");
        }

        string coefficient = Coefficient(factor);
        if (factors.Count > 0)
            return coefficient + string.Join('·', factors);
        return coefficient is [.. var size, '·'] ? size : "1";
    }

    private string FreeName(Letter letter)
    {
        string name = letter.Name;
        bool isOwn = variables.Contains(letter);
        if (!isOwn && parameters.Contains(name[..1]) && !name.Contains('⁺', StringComparison.Ordinal))
            name = Alternatives.GetValueOrDefault(name[0], name[0]) + name[1..];
        string free = name;
        for (int count = 2; !taken.Add(free) || (!isOwn && parameters.Contains(free)); count++)
            free = name + Letter.Subscript(count);
        return free;
    }
}
