using Gqa.Testing.Claims;

namespace Gqa.Testing.Methods;

/// <summary>Whether a law says something of instances that are not degenerate.</summary>
internal abstract record GenericFinding
{
    /// <summary>This instance holds. It has wires in every width that may have some, and is as little degenerate as any admitted.</summary>
    public sealed record Found(Instance Instance) : GenericFinding;

    /// <summary>This instance fails.</summary>
    public sealed record Fails(Instance Instance) : GenericFinding;

    /// <summary>The generic instances that the law admits are all undefined.</summary>
    public sealed record Sliver(string Reason) : GenericFinding;

    /// <summary>No instance with wires was found that meets the conditions and the hypotheses.</summary>
    public sealed record None(string Reason) : GenericFinding;
}
