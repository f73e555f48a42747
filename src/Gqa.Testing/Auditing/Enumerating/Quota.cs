namespace Gqa.Testing.Auditing;

/// <summary>
/// The work that an audit may still do. Tasks count their own, and it is taken off in their order, whichever thread ran them.
/// </summary>
internal sealed class Quota(long budget)
{
    public long Spent { get; private set; }

    public bool IsSpent => Spent >= budget;

    public void Spend(long work) => Spent += work;
}
