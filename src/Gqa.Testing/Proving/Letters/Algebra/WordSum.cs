using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Proving.Letters;

/// <summary>
/// A polynomial in letters, which do not commute. The operators refuse sizes that do not fit, so every word is a real product.
/// </summary>
internal sealed class WordSum
{
    private readonly Dictionary<Word, Number> terms = [];

    private WordSum(Width rows, Width columns, IEnumerable<(Word Word, Number Factor)> parts)
    {
        (Rows, Columns) = (rows, columns);
        foreach ((Word word, Number factor) in parts)
        {
            Work.Charge(10 + word.Letters.Length);
            Number sum = terms.GetValueOrDefault(word) + factor;
            if (sum.IsPlainZero)
                terms.Remove(word);
            else
                terms[word] = sum;
        }
    }

    public Width Rows { get; }

    public Width Columns { get; }

    public IEnumerable<(Word Word, Number Factor)> Terms => terms.Select(term => (term.Key, term.Value));

    public IEnumerable<Letter> Letters => terms.Keys.SelectMany(word => word.Letters).Select(letter => letter.Plain);

    /// <summary>Whether it has no terms. With symbolic coefficients it may vanish all the same.</summary>
    public bool IsEmpty => terms.Count == 0;

    /// <summary>The number k, when it is k times the identity.</summary>
    public Number? AsScalar => terms.Count == 1 && terms.TryGetValue(new Word([]), out Number factor) ? factor : null;

    /// <summary>The letter, when it is one letter and no more.</summary>
    public Letter? AsLetter => Terms.ToArray() is [({ Letters: [var only] }, { IsPlainOne: true })] ? only : null;

    public WordSum Transposed => new(Columns, Rows, Terms.Select(term => (term.Word.Transposed, term.Factor)));

    public static implicit operator WordSum(Letter letter) => new(letter.Rows, letter.Columns, [(new Word([letter]), 1)]);

    public static WordSum operator +(WordSum a, WordSum b)
    {
        MisfitException.ThrowUnless(a.Rows == b.Rows && a.Columns == b.Columns);
        return b.IsEmpty ? a : new WordSum(a.Rows, a.Columns, a.Terms.Concat(b.Terms));
    }

    public static WordSum operator -(WordSum a, WordSum b) => a + (-1 * b);

    public static WordSum operator *(Number factor, WordSum a) =>
        a.IsEmpty ? a : new(a.Rows, a.Columns, a.Terms.Select(term => (term.Word, factor * term.Factor)));

    public static WordSum operator *(WordSum a, WordSum b)
    {
        MisfitException.ThrowUnless(a.Columns == b.Rows);
        return new WordSum(a.Rows, b.Columns,
            from left in a.Terms
            from right in b.Terms
            select (new Word([.. left.Word.Letters, .. right.Word.Letters]), left.Factor * right.Factor));
    }

    public static WordSum Zero(Width rows, Width columns) => new(rows, columns, []);

    public static WordSum Identity(Width size) => new(size, size, [(new Word([]), 1)]);

    public static WordSum Total(Width rows, Width columns, IEnumerable<WordSum> parts) => new(rows, columns, parts.SelectMany(part =>
    {
        MisfitException.ThrowUnless(part.Rows == rows && part.Columns == columns);
        return part.Terms;
    }));

    public WordSum Where(Func<Number, bool> keeps) => new(Rows, Columns, Terms.Where(term => keeps(term.Factor)));

    /// <summary>The value when some letters are replaced by values of their own sizes.</summary>
    public WordSum With(Letter[] letters, WordSum[] values) => Replace(letter => ValueAmong(letter, letters, values), Rows, Columns);

    public static WordSum ValueAmong(Letter letter, Letter[] letters, WordSum[] values) =>
        Array.IndexOf(letters, letter) is >= 0 and var place ? values[place] : letter;

    /// <summary>The value when each plain letter is replaced. The sizes are those of the result.</summary>
    public WordSum Replace(Func<Letter, WordSum> valueOf, Width rows, Width columns) => Total(rows, columns, Terms.Select(term =>
        term.Word.Letters.Aggregate(
            term.Factor * Identity(rows),
            (product, letter) => product * (letter.IsTransposed ? valueOf(letter.Plain).Transposed : valueOf(letter)))));
}

/// <summary>Matrices were added or multiplied whose sizes do not fit.</summary>
internal sealed class MisfitException : Exception
{
    public static void ThrowUnless(bool fits)
    {
        if (!fits)
            throw new MisfitException();
    }
}
