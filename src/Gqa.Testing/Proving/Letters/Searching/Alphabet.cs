using Gqa.Language;

namespace Gqa.Testing.Proving.Letters;

/// <summary>Numbers the letters and the sizes of one search, and converts between its polynomials and the checker's.</summary>
internal sealed class Alphabet
{
    private readonly List<Width> sizes = [1];
    private readonly Dictionary<Letter, char> codes = [];
    private readonly Dictionary<char, (Letter? Letter, int Rows, int Columns)> entries = [];
    private readonly Dictionary<char, int> taken = [];

    /// <summary>The size of one wire.</summary>
    public const int Unit = 0;

    /// <summary>The rows of a tag.</summary>
    public const int NoSize = -1;

    /// <summary>Every letter met so far, without the transposes.</summary>
    public IEnumerable<char> All => codes.Values.Where(code => code < Codes.Unknown);

    public int SizeOf(Width width)
    {
        if (!sizes.Contains(width))
            sizes.Add(width);
        return sizes.IndexOf(width);
    }

    public Width WidthOf(int size) => sizes[size];

    public int Rows(char code) => code % 2 == 0 ? entries[code].Rows : entries[(char)(code ^ 1)].Columns;

    public int Columns(char code) => Rows((char)(code ^ 1));

    /// <summary>The size between two letters of a word with these rows.</summary>
    public int SizeAt(Monomial word, int place, int rows) => place == 0 ? rows : Columns(word[place - 1]);

    /// <summary>The size before each letter of a word, and that after the last.</summary>
    public IEnumerable<int> SizesAlong(Monomial word, int rows) => word.Text.Select(Columns).Prepend(rows);

    public char CodeOf(Letter letter)
    {
        if (!codes.TryGetValue(letter.Plain, out char code))
            code = Declare(letter.Plain, letter.Role switch { Role.Vector => Codes.Vector, Role.Slack => Codes.Slack, _ => Codes.Matrix });
        return letter.IsTransposed ? (char)(code ^ 1) : code;
    }

    /// <summary>The code of a vector that is to be solved for.</summary>
    public char UnknownFor(Letter vector) => codes.TryGetValue(vector, out char code) ? code : Declare(vector, Codes.Unknown);

    /// <summary>The tag of a row or of a column with this size.</summary>
    public char Tag(char kind, int index, int size)
    {
        char code = (char)(kind + (2 * index));
        entries[code] = (null, NoSize, size);
        return code;
    }

    public Combo Single(char code) => Combo.Of(Rows(code), Columns(code), Monomial.Of(code));

    public Combo Read(WordSum sum) => Combo.Of(SizeOf(sum.Rows), SizeOf(sum.Columns),
        [.. sum.Terms.Select(term => (new Monomial(string.Concat(term.Word.Letters.Select(CodeOf))), term.Factor))]);

    public WordSum Write(Combo combo) =>
        WordSum.Total(sizes[combo.Rows], sizes[combo.Columns], combo.Terms.Select(term => term.Factor * Write(term.Word, combo.Rows)));

    public WordSum Write(Monomial word, int rows) =>
        word.Text.Aggregate(WordSum.Identity(sizes[rows]), (product, code) => product * LetterOf(code));

    private Letter LetterOf(char code) => code % 2 == 0 ? entries[code].Letter! : entries[(char)(code ^ 1)].Letter!.Transposed;

    private char Declare(Letter plain, char kind)
    {
        const int MostOfAKind = 1000;
        int count = taken[kind] = taken.GetValueOrDefault(kind) + 1;
        if (count > MostOfAKind)
            throw new LimitExceededException(Limits.ProverWork);
        char code = codes[plain] = (char)(kind + (2 * count));
        entries[code] = (plain, SizeOf(plain.Rows), SizeOf(plain.Columns));
        return code;
    }
}
