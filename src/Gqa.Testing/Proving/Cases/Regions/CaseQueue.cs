using Gqa.Resources;

namespace Gqa.Testing.Proving.Cases;

/// <summary>The cases that are left to examine. Breadth first, so that the least degenerate ones come before a budget ends.</summary>
internal sealed class CaseQueue(Case? start = null)
{
    private readonly Queue<Case> cases = new([start ?? new Case(Region.Everywhere)]);

    /// <summary>The cases not yet done with, the one under examination included.</summary>
    public IReadOnlyCollection<Case> Remaining => cases;

    public void SetAside(Case other) => cases.Enqueue(other);

    /// <summary>Splits the cases until they are regions, and hands those out. More may be set aside meanwhile.</summary>
    public IEnumerable<Region> Regions(Func<bool> wantsMore)
    {
        while (wantsMore() && cases.TryPeek(out Case? next))
        {
            Work.Charge(50);
            if (next.Pending.IsEmpty)
                yield return next.Region;
            else
                next.Split().ToList().ForEach(cases.Enqueue);

            // Last, so that a case remains if a limit stops the work on it.
            cases.Dequeue();
        }
    }
}
