using Gqa.Language;

namespace Gqa.Testing.Proving.Letters;

/// <summary>
/// For all <paramref name="Given"/> vectors that make the premises zero, there are <paramref name="Wanted"/> ones that make
/// the conclusions zero, and that leave the <paramref name="Surplus"/>, if there is one, not negative.
/// </summary>
internal sealed record Clause(
    ClauseForm Form,
    bool StartsOnRight,
    Letter[] Given,
    WordSum[] Premises,
    Letter[] Wanted,
    WordSum[] Conclusions,
    Surplus? Surplus = null)
{
    /// <summary>The vectors that an explanation solves an equation for, where it can.</summary>
    public Letter[] Subjects { get; init; } = [];

    public IEnumerable<WordSum> Equations => Premises.Concat(Conclusions);

    public IEnumerable<Letter> Letters => Given.Concat(Wanted).Concat(Equations.SelectMany(equation => equation.Letters));

    /// <summary>The clause that some matrices are zero.</summary>
    public static Clause OfMaps(params WordSum[] differences) => new(ClauseForm.Maps, StartsOnRight: false, [], [], [], differences);
}

/// <summary>What a clause says of two diagrams. Only the explanation goes by it.</summary>
internal enum ClauseForm
{
    /// <summary>Two Gaussian maps have the same matrix, mean and covariance.</summary>
    Maps,

    /// <summary>Each point of one relation lies in the other, at no greater cost.</summary>
    Points,

    /// <summary>The same for the convex conjugates, or for the orthogonal complements.</summary>
    Conjugates,

    /// <summary>Each point of one cost, with a slope of the cost there, is also such a pair of the other.</summary>
    Slopes,
}

/// <summary>The squared length of some vectors, less that of others.</summary>
internal sealed record Surplus(Letter[] Longer, Letter[] Shorter)
{
    public WordSum At(Func<Letter, WordSum> valueOf, Width columns)
    {
        return SquaredLength(Longer) - SquaredLength(Shorter);

        WordSum SquaredLength(Letter[] vectors) =>
            WordSum.Total(columns, columns, vectors.Select(valueOf).Select(value => value.Transposed * value));
    }
}

/// <summary>Where an assumption comes from.</summary>
/// <param name="Text">The reason in words, such as "r is orthogonal".</param>
/// <param name="IsHypothesis">Whether the law states it.</param>
internal sealed record Ground(string Text, bool IsHypothesis = false);

/// <summary>A law as a question about real matrices. It holds if all the clauses of any one of the <paramref name="Ways"/> do.</summary>
/// <param name="Equations">Polynomials that are zero.</param>
/// <param name="Rules">Clauses that hold.</param>
/// <param name="Ways">The ways to prove the law.</param>
internal sealed record Problem(
    IReadOnlyList<(WordSum Zero, Ground Ground)> Equations,
    IReadOnlyList<(Clause Clause, Ground Ground)> Rules,
    IReadOnlyList<Clause[]> Ways)
{
    public IEnumerable<Letter> Letters => Equations.SelectMany(equation => equation.Zero.Letters)
        .Concat(Rules.Select(rule => rule.Clause).Concat(Ways.SelectMany(way => way)).SelectMany(clause => clause.Letters));
}
