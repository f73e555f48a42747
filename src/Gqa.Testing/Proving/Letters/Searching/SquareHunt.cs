namespace Gqa.Testing.Proving.Letters;

/// <summary>Learns from the matrices being real: where a sum of squares vanishes, so does each square.</summary>
internal sealed class SquareHunt(Knowledge known)
{
    private const int MostTerms = 60;

    private int examined;

    /// <summary>Looks at each zero once. S·v = 0 with S a sum of squares gives vᵀSv = 0.</summary>
    public void AmongZeros()
    {
        for (int last = known.Size; examined < last; examined++)
        {
            KnownZero zero = known.Completion.Found[examined];
            if (zero.Value.Terms.Length > MostTerms || TryRoots(zero, zero.Value, Combo.Identity(zero.Value.Rows)))
                continue;
            _ = known.Squares.Products(zero.Value).Any(product => TryRoots(zero, product.Left, product.Right));
        }
    }

    /// <summary>
    /// Rewriting may hide a square, so this asks of each suspect whether its own square rewrites to minus a sum of squares.
    /// </summary>
    public void Among(IEnumerable<Combo> suspects)
    {
        IEnumerable<Combo> small = suspects.Where(suspect => suspect.Terms.Length <= MostTerms);
        foreach (Combo suspect in small.DistinctBy(suspect => suspect.Outline).ToList())
        {
            Combo root = known.Reduce(suspect);
            if (root.IsZero)
                continue;
            var uses = new List<Use>();
            if (known.Squares.Decompose(-1 * known.Reduce(root.Transposed * root, uses)) is { } others)
                TakeRoots([(1, root), .. others], uses);
        }
    }

    /// <summary>The zero is matrix·vector.</summary>
    private bool TryRoots(KnownZero zero, Combo matrix, Combo vector)
    {
        if (matrix.Rows != matrix.Columns || !Array.Exists(matrix.Terms, term => term.Word is { Length: > 0, IsSquare: true }))
            return false;
        foreach (Number sign in new Number[] { 1, -1 })
        {
            if (known.Squares.Decompose(sign * matrix) is not { } squares)
                continue;
            var uses = vector.Transposed.Terms.Select(term => zero.Whole with { Factor = sign * term.Factor, Left = term.Word });
            TakeRoots([.. squares.Select(square => (square.Weight, square.Root * vector))], [.. uses]);
            return true;
        }

        return false;
    }

    private void TakeRoots(List<(Number Weight, Combo Root)> squares, List<Use> uses)
    {
        if (squares.TrueForAll(square => known.Reduce(square.Root).IsZero))
            return;
        int size = squares[0].Root.Columns;
        Use[] rest = [.. uses.Select(use => use.Times(-1))];
        Language.Width width = known.Alphabet.WidthOf(size);
        known.Learn(rest, cite => new ProofStep.TakeRoots(width, new SumOfSquares(known.Write(squares), cite(rest, size))));
    }
}
