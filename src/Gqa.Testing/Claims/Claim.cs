using Gqa.Syntax;

namespace Gqa.Testing.Claims;

/// <summary>One instance of a law. <paramref name="Models"/> is null unless the law names its models.</summary>
internal sealed record Claim(Diagram Left, Diagram Right, bool IsInequality, ModelKinds? Models = null)
{
    /// <summary>One alternative, which asks for nothing.</summary>
    public static IReadOnlyList<IReadOnlyList<Claim>> Unconditional { get; } = [[]];

    /// <summary>The claim is made where all hypotheses of one of these alternatives hold, in the model at hand.</summary>
    public IReadOnlyList<IReadOnlyList<Claim>> Given { get; init; } = Unconditional;

    public bool HasHypotheses => !ReferenceEquals(Given, Unconditional);

    /// <summary>The claim without its hypotheses.</summary>
    public Claim Conclusion => HasHypotheses ? this with { Given = Unconditional } : this;

    /// <summary>Every hypothesis of every alternative.</summary>
    public IEnumerable<Claim> Hypotheses => Given.SelectMany(alternative => alternative);

    /// <summary>What its two sides use.</summary>
    public Usage Usage => Left.Usage | Right.Usage;
}
