using System.Diagnostics;
using Gqa.Testing.Claims;

namespace Gqa.Testing;

public sealed partial class Law
{
    /// <summary>
    /// This law where a hypothesis holds, in the model being checked. Use it inside <c>ForAll</c>, and chain it for several.
    /// </summary>
    /// <param name="hypothesis">A law from <see cref="Equal"/> or <see cref="Below"/>.</param>
    /// <exception cref="ArgumentException">The hypothesis has variables or hypotheses of its own.</exception>
    public Law Given(Law hypothesis)
    {
        if (!hypothesis.IsClosed)
            throw new ArgumentException("A hypothesis has no variables of its own. Put ForAll around the whole law.", nameof(hypothesis));
        Claim? premise;
        try
        {
            premise = hypothesis.Instantiate(_ => throw new UnreachableException("A closed law has no variables."));
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException)
        {
            return Where(false);
        }

        if (premise is { HasHypotheses: true })
            throw new ArgumentException("A hypothesis has no hypotheses of its own. Call Given once for each.", nameof(hypothesis));

        // A law that claims nothing holds.
        return premise is null ? this : Assuming(premise with { Models = null });
    }

    private Law Assuming(Claim premise)
    {
        return new Law(this)
        {
            Instantiate = valueOf => Instantiate(valueOf) is { } claim ? claim with { Given = Joined(claim.Given) } : null,
            Suppose = Suppose is { } suppose ? valueOf => JoinedIfAny(suppose(valueOf)) : null,
        };

        IReadOnlyList<Claim>[] Joined(IReadOnlyList<IReadOnlyList<Claim>> given) =>
            [.. given.Select(IReadOnlyList<Claim> (alternative) => [.. alternative, premise])];

        IReadOnlyList<Claim>[]? JoinedIfAny(IReadOnlyList<IReadOnlyList<Claim>>? given) => given is null ? null : Joined(given);
    }
}
