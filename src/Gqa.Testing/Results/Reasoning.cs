namespace Gqa.Testing.Results;

/// <summary>Why a law is proved in a model. Models that one proof serves share the object.</summary>
internal abstract class Reasoning
{
    /// <summary>The argument for a person to read, a line at a time.</summary>
    /// <param name="parameters">The law's own names, which other things must keep out of the way of.</param>
    /// <param name="isInAffRel">Whether it is told of AffRel, among other models.</param>
    public abstract IEnumerable<string> Lines(IReadOnlyCollection<string> parameters, bool isInAffRel);
}
