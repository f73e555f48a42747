namespace Gqa.Testing.Proving.Cases;

/// <summary>What a search found in a region.</summary>
internal abstract record Finding
{
    /// <summary>The region has no point.</summary>
    public sealed record Empty : Finding;

    /// <summary>No point was found, and none was ruled out.</summary>
    public sealed record Unknown : Finding;

    /// <summary>
    /// A point, by the values of the free variables that the facts mention. When <paramref name="Inexact"/> is set,
    /// that root is one of them.
    /// </summary>
    public sealed record Point(IReadOnlyDictionary<int, Number> Values, RealRoot? Inexact = null) : Finding
    {
        /// <summary>The value of a free variable. One that no fact mentions may have any, and gets 1.</summary>
        public Number ValueOf(int variable) => Values.GetValueOrDefault(variable, 1);
    }
}
