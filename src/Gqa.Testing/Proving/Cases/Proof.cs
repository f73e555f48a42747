using Gqa.Testing.Claims;
using Gqa.Testing.Methods;

namespace Gqa.Testing.Proving.Cases;

/// <summary>Why a proof is not whole. A later kind matters more.</summary>
internal enum GapKind
{
    /// <summary>A case could not be settled.</summary>
    Open,

    /// <summary>A limit was reached.</summary>
    Limit,

    /// <summary>The law fails, or has a special case, at a value that cannot be written down and evaluated.</summary>
    Unwritable,
}

internal sealed record Gap(GapKind Kind, string Reason)
{
    public Answer AsAnswer() => Kind switch
    {
        GapKind.Open => new Answer.Open(Doubt.Unproved, Reason),
        GapKind.Limit => new Answer.Open(Doubt.OutOfWork, Reason),
        _ => new Answer.Open(Doubt.Unwritable, Reason),
    };
}

/// <summary>What the prover found. With neither a decisive instance nor a gap, the law holds wherever it claims anything.</summary>
/// <param name="Decisive">An instance with plain numbers that fails, or that the model does not interpret.</param>
/// <param name="Gap">The weightiest thing left unsettled.</param>
/// <param name="HasInstance">Whether the law is known to claim something.</param>
/// <param name="Targets">The unsettled regions, for the sampler to aim at.</param>
internal sealed record Proof(Instance? Decisive, Gap? Gap, bool HasInstance, IReadOnlyList<Target> Targets)
{
    /// <summary>The cases that hold.</summary>
    public Results.Reasoning? Reasoning { get; init; }
}
