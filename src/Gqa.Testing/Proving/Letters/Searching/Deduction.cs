namespace Gqa.Testing.Proving.Letters;

/// <summary>A polynomial that the search has found to be zero: one of the things that an inference yields.</summary>
internal sealed record KnownZero(Combo Value, Deduction Source, int Place)
{
    public Use Whole => new(1, Monomial.Empty, this, IsTransposed: false, Monomial.Empty);
}

/// <summary>Factor · Left · zero · Right, or the same with the transpose.</summary>
internal readonly record struct Use(Number Factor, Monomial Left, KnownZero Zero, bool IsTransposed, Monomial Right)
{
    public Use Times(Number factor) => this with { Factor = Factor * factor };
}

/// <summary>Writes uses as the checker's multiples, for a sum with these rows.</summary>
internal delegate Multiple[] Citation(IReadOnlyList<Use> uses, int rows);

/// <summary>One inference of the search. Most lead nowhere, so its step of the certificate is written only when asked for.</summary>
/// <param name="serial">Its place in the order of the search.</param>
/// <param name="uses">The zeros that it rests on.</param>
/// <param name="write">Null for the facts that an argument starts with.</param>
internal sealed class Deduction(int serial, IReadOnlyList<Use> uses, Func<Citation, ProofStep>? write)
{
    public int Serial { get; } = serial;

    public IReadOnlyList<Use> Uses { get; } = uses;

    public Func<Citation, ProofStep>? Write { get; } = write;
}
