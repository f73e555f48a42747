using Gqa.Resources;

namespace Gqa.Testing.Proving.Letters;

/// <summary>Finds sums of squares and products by the words alone, without the rules.</summary>
internal sealed class Squares(Alphabet alphabet)
{
    /// <summary>Positive weights and roots with Σ weight·rootᵀroot equal to the polynomial, or null.</summary>
    public List<(Number Weight, Combo Root)>? Decompose(Combo sum) =>
        sum.Rows != sum.Columns
            ? null
            : CompleteSquares(sum, squaresMayBeCrossTerms: false) ?? CompleteSquares(sum, squaresMayBeCrossTerms: true);

    /// <summary>
    /// Roots that rewriting may have hidden in a quadratic form. For a projection P, |Pv|² is rewritten to vᵀPv, so these are
    /// what follows each vᵀ, and its terms.
    /// </summary>
    public IEnumerable<Combo> Guesses(Combo form) =>
        from start in form.Terms.Where(term => term.Word.Length > 0).Select(term => term.Word[..1]).Distinct().Take(8)
        let whole = form.After(start, alphabet.Columns(start[0]))
        from guess in whole.Terms.Take(8).Select(term => Combo.Of(whole.Rows, whole.Columns, term.Word)).Prepend(whole)
        select guess;

    /// <summary>Ways to write a polynomial as a product of two, the first of which is not a number.</summary>
    public IEnumerable<(Combo Left, Combo Right)> Products(Combo product)
    {
        for (int cut = product.IsZero ? 0 : product.Lead.Length; cut >= 1; cut--)
        {
            Combo right = product.After(product.Lead[..cut], alphabet.Columns(product.Lead[cut - 1]));
            if (Quotient(product, right) is { } left)
                yield return (left, right);
        }
    }

    private static Combo? Quotient(Combo product, Combo right)
    {
        Combo left = Combo.Zero(product.Rows, right.Rows);
        while (!product.IsZero)
        {
            if (!product.Lead.EndsWith(right.Lead) || right.Terms[0].Factor.IsZero)
                return null;
            Number factor = product.Terms[0].Factor / right.Terms[0].Factor;
            Combo term = factor * Combo.Of(left.Rows, left.Columns, product.Lead[..^right.Lead.Length]);
            (left, product) = (left + term, product - (term * right));
        }

        return left;
    }

    /// <summary>
    /// A longest word must be wᵀw. Its root takes w and whatever follows wᵀ elsewhere, as in Lagrange's method for a quadratic form.
    /// </summary>
    private List<(Number Weight, Combo Root)>? CompleteSquares(Combo rest, bool squaresMayBeCrossTerms)
    {
        const int MostSquares = 64;
        var squares = new List<(Number, Combo)>();
        while (!rest.IsZero && squares.Count < MostSquares)
        {
            Work.Charge(10 * rest.Terms.Length);
            int length = rest.Lead.Length;
            int found = Array.FindIndex(rest.Terms, term => term.Word.Length == length && term.Word.IsSquare);
            if (found < 0)
                return null;
            (Monomial square, Number weight) = rest.Terms[found];
            if (weight.Sign == 0)
            {
                rest = rest.Where(word => word != square);
                continue;
            }

            if (weight.Sign < 0)
                return null;
            Combo root = RootAround(rest, square, weight, squaresMayBeCrossTerms);
            squares.Add((weight, root));
            rest -= weight * (root.Transposed * root);
        }

        return rest.IsZero ? squares : null;
    }

    private Combo RootAround(Combo sum, Monomial square, Number weight, bool squaresMayBeCrossTerms)
    {
        int half = square.Length / 2;
        Monomial start = square[..half];

        // A word that is its own transpose is both of the two cross terms.
        IEnumerable<(Monomial, Number)> terms =
            from term in sum.Terms
            where term.Word.StartsWith(start) && (term.Word == square || squaresMayBeCrossTerms || !term.Word.IsSquare)
            let isBoth = term.Word != square && term.Word.IsSquare
            select (term.Word[half..], term.Factor / weight / (isBoth ? 2 : 1));
        return Combo.Of(alphabet.SizeAt(square, half, sum.Rows), sum.Columns, terms);
    }
}
