using Gqa.Language;

namespace Gqa.Testing.Proving.Letters;

/// <summary>An argument for each clause of one way to prove a problem.</summary>
internal sealed record Certificate(IReadOnlyList<Argument> Arguments);

/// <summary>
/// The proof of one clause. Facts are polynomials known to be zero, and are numbered: the problem's equations, the clause's premises,
/// and then what each step yields.
/// </summary>
/// <param name="Goal">The clause.</param>
/// <param name="Steps">Derive more facts.</param>
/// <param name="Witnesses">A value for each wanted vector.</param>
/// <param name="Conclusions">Each conclusion at those values, as a sum of multiples of facts.</param>
/// <param name="Surplus">The surplus at those values as a sum of squares, if the clause has one.</param>
internal sealed record Argument(
    Clause Goal, IReadOnlyList<ProofStep> Steps, WordSum[] Witnesses, Multiple[][] Conclusions, SumOfSquares? Surplus);

/// <summary>Left · fact · Right, or the same with the fact's transpose.</summary>
internal sealed record Multiple(WordSum Left, int Fact, bool IsTransposed, WordSum Right);

/// <summary>Weight · RootᵀRoot, with a positive weight.</summary>
internal sealed record Square(Number Weight, WordSum Root);

/// <summary>Says of some polynomial that it is these squares plus these multiples of facts.</summary>
internal sealed record SumOfSquares(Square[] Squares, Multiple[] Rest);

internal abstract record ProofStep
{
    /// <summary>The new facts.</summary>
    public abstract IEnumerable<WordSum> Yields { get; }

    /// <summary>A sum of multiples of facts is zero.</summary>
    public sealed record Combine(WordSum Sum, Multiple[] Multiples) : ProofStep
    {
        public override IEnumerable<WordSum> Yields => [Sum];
    }

    /// <summary>Where a sum of squares of real matrices is zero, so is each of them.</summary>
    public sealed record TakeRoots(Width Size, SumOfSquares OfZero) : ProofStep
    {
        public override IEnumerable<WordSum> Yields => OfZero.Squares.Select(square => square.Root);
    }

    /// <summary>A matrix of one entry is its own transpose.</summary>
    public sealed record Flip(WordSum Entry) : ProofStep
    {
        public override IEnumerable<WordSum> Yields => [Entry - Entry.Transposed];
    }

    /// <summary>For square matrices, AB = 1 gives BA = 1.</summary>
    public sealed record Commute(WordSum A, WordSum B, Multiple[] Because) : ProofStep
    {
        public override IEnumerable<WordSum> Yields => [(B * A) - WordSum.Identity(B.Rows)];
    }

    /// <summary>Every matrix has a pseudoinverse, for which a fresh letter stands.</summary>
    public sealed record Invert(WordSum Matrix, Letter Inverse) : ProofStep
    {
        public override IEnumerable<WordSum> Yields => Penrose.Equations(Matrix, Inverse);
    }

    /// <summary>
    /// A rule of the problem, at values that meet its premises, gives vectors for which fresh letters stand. The values may have
    /// several columns only where the sizes allow it, which is when the rule has no constant term; its witnesses are then linear.
    /// </summary>
    public sealed record Apply(Clause Rule, Width Columns, WordSum[] Values, Multiple[][] Premises, Letter[] Fresh, Letter Slack)
        : ProofStep
    {
        public override IEnumerable<WordSum> Yields
        {
            get
            {
                IEnumerable<WordSum> conclusions = Rule.Conclusions.Select(Instance);
                WordSum spare = (WordSum)Slack.Transposed * Slack;
                return Rule.Surplus is null ? conclusions : conclusions.Append(Rule.Surplus.At(ValueOf, Columns) - spare);
            }
        }

        public WordSum Instance(WordSum equation) => equation.Replace(ValueOf, equation.Rows, Columns);

        private WordSum ValueOf(Letter letter) =>
            WordSum.ValueAmong(letter, [.. Rule.Given, .. Rule.Wanted], [.. Values, .. Fresh.Select(fresh => (WordSum)fresh)]);
    }
}
