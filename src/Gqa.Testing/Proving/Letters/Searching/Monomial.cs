namespace Gqa.Testing.Proving.Letters;

/// <summary>A word as the search holds it: one code a letter, with the lowest bit set for a transpose. See <see cref="Codes"/>.</summary>
internal readonly record struct Monomial(string Text) : IComparable<Monomial>
{
    public static Monomial Empty { get; } = new("");

    public int Length => Text.Length;

    public Monomial Transposed => new(string.Create(Length, Text, (turned, text) =>
    {
        for (int i = 0; i < text.Length; i++)
            turned[^(i + 1)] = (char)(text[i] ^ 1);
    }));

    /// <summary>Whether it is wᵀw for some word w.</summary>
    public bool IsSquare => Length % 2 == 0 && this == Transposed;

    public bool HasVector => HasCodeIn(Codes.Slack, Codes.Matrix) || HasCodeIn(Codes.Vector, Codes.Unknown);

    public bool StartsWithRowTag => Length > 0 && Text[0] >= Codes.RowTag;

    public char this[Index place] => Text[place];

    public Monomial this[Range part] => new(Text[part]);

    public static Monomial operator +(Monomial a, Monomial b) => new(a.Text + b.Text);

    public static Monomial Of(char code) => new(code.ToString());

    public static Monomial Join(Monomial left, Monomial middle, Monomial right) => new(string.Concat(left.Text, middle.Text, right.Text));

    public bool StartsWith(Monomial prefix) => Text.StartsWith(prefix.Text, StringComparison.Ordinal);

    public bool EndsWith(Monomial suffix) => Text.EndsWith(suffix.Text, StringComparison.Ordinal);

    /// <summary>Whether it holds the letter or its transpose.</summary>
    public bool Mentions(char code) => Text.AsSpan().ContainsAny(code, (char)(code ^ 1));

    /// <summary>By length and then by code, except that a word with a row tag is above all without.</summary>
    public int CompareTo(Monomial other)
    {
        if (StartsWithRowTag != other.StartsWithRowTag)
            return StartsWithRowTag ? 1 : -1;
        return Length != other.Length ? Length - other.Length : string.CompareOrdinal(Text, other.Text);
    }

    private bool HasCodeIn(char start, char end) => Text.AsSpan().ContainsAnyInRange(start, (char)(end - 1));
}

/// <summary>Where the codes of each kind of letter start. Rewriting prefers words with lower codes.</summary>
internal static class Codes
{
    /// <summary>Lowest, so that a surplus is rewritten into the slack of the hypotheses.</summary>
    public const char Slack = '\u0100';
    public const char Matrix = '\u1000';
    public const char Vector = '\u4000';

    /// <summary>A vector that is to be solved for. It stands last in a word.</summary>
    public const char Unknown = '\u7000';

    /// <summary>Marks a multiple of an unknown's column. It stands first in a word.</summary>
    public const char ColumnTag = '\u9000';

    /// <summary>Marks an equation of a system. It stands first in a word.</summary>
    public const char RowTag = '\uB000';
}
