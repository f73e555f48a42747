namespace Gqa.Testing.Proving.Letters;

/// <summary>All that the search for one clause knows, which each way of learning more adds to.</summary>
internal sealed class Knowledge
{
    public Knowledge()
    {
        Ledger = new Ledger(Alphabet);
        Completion = new Completion(Alphabet, Ledger);
        Squares = new Squares(Alphabet);
    }

    public Alphabet Alphabet { get; } = new();

    public Ledger Ledger { get; }

    public Completion Completion { get; }

    public Squares Squares { get; }

    /// <summary>Grows whenever something is learnt.</summary>
    public int Size => Completion.Found.Count;

    public Combo Reduce(Combo combo, List<Use>? uses = null) => Completion.Rules.Reduce(combo, uses);

    /// <summary>Multiples of known zeros that add up to the polynomial, or null.</summary>
    public List<Use>? WhyZero(Combo combo)
    {
        var uses = new List<Use>();
        return Reduce(combo, uses).IsZero ? uses : null;
    }

    public void Learn(IReadOnlyList<Use> uses, Func<Citation, ProofStep> step) => Completion.Add(Ledger.Step(uses, step));

    public LinearSystem System(Letter[] unknowns, IEnumerable<WordSum> equations) => new(Alphabet, Ledger, Completion, unknowns, equations);

    public Square[] Write(IEnumerable<(Number Weight, Combo Root)> squares) =>
        [.. squares.Select(square => new Square(square.Weight, Alphabet.Write(square.Root)))];
}
