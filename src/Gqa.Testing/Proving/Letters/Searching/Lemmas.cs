namespace Gqa.Testing.Proving.Letters;

/// <summary>Learns from the sizes of the matrices, and from every matrix having a pseudoinverse.</summary>
internal sealed class Lemmas(Knowledge known)
{
    private const int MostNumbers = 12;

    private readonly HashSet<Monomial> flipped = [];
    private readonly HashSet<string> inverted = [];
    private int examined;

    private Alphabet Alphabet => known.Alphabet;

    /// <summary>
    /// A part of a word that runs from one wire to one wire is a number. It is its own transpose, and so two of them commute.
    /// </summary>
    public void NumbersCommute(IEnumerable<Combo> polynomials)
    {
        IEnumerable<Monomial> all = polynomials.SelectMany(each => each.Terms.SelectMany(term => NumbersIn(term.Word, each.Rows)));
        List<Monomial> numbers = [.. all.Distinct().Take(MostNumbers)];
        foreach (Monomial number in numbers.Concat(numbers.SelectMany(_ => numbers, (a, b) => a + b)).Where(flipped.Add))
        {
            Combo entry = Combo.Of(Alphabet.Unit, Alphabet.Unit, number);
            if (!known.Reduce(entry - entry.Transposed).IsZero)
                known.Learn([], _ => new ProofStep.Flip(Alphabet.Write(entry)));
        }
    }

    /// <summary>A square matrix with an inverse on one side has it on the other.</summary>
    public void OneSidedInverses()
    {
        for (int last = known.Size; examined < last; examined++)
        {
            KnownZero zero = known.Completion.Found[examined];
            Number constant = zero.Value.FactorOf(Monomial.Empty);
            if (constant.IsPlainZero || zero.Value.HasVector || constant.IsZero)
                continue;
            Combo identity = (-1 / constant) * zero.Value.Where(word => word.Length > 0);
            foreach ((Combo a, Combo b) in known.Squares.Products(identity).Where(product => product.Left.Rows == product.Left.Columns))
            {
                Use[] uses = [zero.Whole.Times(-1 / constant)];
                if (!known.Reduce((b * a) - Combo.Identity(a.Rows)).IsZero)
                    known.Learn(uses, cite => new ProofStep.Commute(Alphabet.Write(a), Alphabet.Write(b), cite(uses, a.Rows)));
            }
        }
    }

    /// <summary>
    /// Brings in the pseudoinverse of the first of some matrices that has none yet. With it, every vector is one in the
    /// matrix's image plus one that the transpose kills.
    /// </summary>
    public bool InvertOneOf(IEnumerable<Combo> matrices)
    {
        if (matrices.FirstOrDefault(IsWorthInverting) is not { } matrix)
            return false;
        inverted.UnionWith([matrix.Outline, matrix.Transposed.Outline, (-1 * matrix).Outline, (-1 * matrix.Transposed).Outline]);
        WordSum written = Alphabet.Write(matrix);
        var inverse = new Letter("G", written.Columns, written.Rows);
        known.Learn([], _ => new ProofStep.Invert(written, inverse));
        return true;
    }

    private bool IsWorthInverting(Combo matrix) =>
        matrix is { Degree: > 0, Terms.Length: <= 6, HasVector: false } && !inverted.Contains(matrix.Outline);

    private IEnumerable<Monomial> NumbersIn(Monomial word, int rows)
    {
        int[] cuts = [.. Enumerable.Range(0, word.Length + 1).Where(place => Alphabet.SizeAt(word, place, rows) == Alphabet.Unit)];
        return cuts.Zip(cuts.Skip(1), (start, end) => word[start..end]).Where(number => !number.HasVector);
    }
}
