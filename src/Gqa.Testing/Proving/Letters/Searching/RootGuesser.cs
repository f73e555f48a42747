namespace Gqa.Testing.Proving.Letters;

internal static class RootGuesser
{
    /// <summary>If vᵀSv is plainly a sum of squares, their roots are the entries of Lᵀv for an L with LLᵀ = S.</summary>
    public static Blocks? Guess(Blocks covariance)
    {
        var alphabet = new Alphabet();
        Blocks vector = Blocks.Unknown("v", covariance.Columns, [1], Role.Vector);
        Combo form = alphabet.Read((vector.Transposed * covariance * vector)[0, 0]);
        if (new Squares(alphabet).Decompose(form) is not { } squares)
            return null;
        return new Blocks(covariance.Rows, [.. squares.Select(square => alphabet.WidthOf(square.Root.Rows))], (i, j) =>
        {
            char part = alphabet.CodeOf(vector[i, 0].AsLetter!);
            Combo block = squares[j].Root.Before(Monomial.Of(part), alphabet.Rows(part));
            return Number.Sqrt(squares[j].Weight) * alphabet.Write(block.Transposed);
        });
    }
}
