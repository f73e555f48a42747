namespace Gqa.Analyzers.Values;

/// <summary>What a member, a local function or a lambda does, in terms of its parameters. It is also the value of a delegate.</summary>
/// <param name="FirstSlot">The slot of its first parameter; see <see cref="Unknown"/>.</param>
/// <param name="Result">What it returns.</param>
/// <param name="Demands">What its arguments must satisfy on every call.</param>
internal sealed record Summary(int FirstSlot, Fact? Result, IReadOnlyList<Demand> Demands) : Fact
{
    public bool Equals(Summary? other) =>
        other is not null && FirstSlot == other.FirstSlot && Result == other.Result && Demands.SequenceEqual(other.Demands);

    public override int GetHashCode() => (FirstSlot, Result).GetHashCode();
}
