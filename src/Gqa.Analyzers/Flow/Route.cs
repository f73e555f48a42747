namespace Gqa.Analyzers.Flow;

/// <summary>
/// The undecided tests that lead to a point of the code, as the arms by which it can be reached. Where both arms of a test meet
/// again, the route is the one before the test.
/// </summary>
internal sealed class Route
{
    private const int MostArms = 16;

    private readonly Arm[] arms;

    private Route(Arm[] arms) => this.arms = arms;

    /// <summary>The route of code that always runs.</summary>
    public static Route Start { get; } = new([]);

    /// <summary>Whether every way here passes a test that may depend on the widths and is not worked out.</summary>
    public bool IsDoubtful => arms.Length > 0 && Array.TrueForAll(arms, static arm => arm.IsDoubtful);

    /// <summary>Whether a value that tells this route from another may depend on the widths.</summary>
    public bool Tells => IsDoubtful || Array.Exists(arms, static arm => arm.Tells);

    public (Route WhenTrue, Route WhenFalse) Split(bool isDoubtful, bool tells = false)
    {
        Arm first = new(this, isDoubtful, tells), second = new(this, isDoubtful, tells);
        (first.Other, second.Other) = (second, first);
        return (new Route([first]), new Route([second]));
    }

    public Route Join(Route other)
    {
        if (arms.Length == 0 || other.arms.Length == 0)
            return Start;
        if (arms is [var mine] && other.arms is [var theirs] && mine.Other == theirs)
            return mine.Before;
        List<Arm> all = [.. arms.Union(other.arms)];
        if (all.Find(arm => all.Contains(arm.Other)) is not { } half)
            return new Route([.. all.Take(MostArms)]);
        Arm[] rest = [.. all.Except([half, half.Other])];
        return rest.Length == 0 ? half.Before : new Route(rest).Join(half.Before);
    }

    public bool IsSameAs(Route other) =>
        ReferenceEquals(this, other) || (arms.Length == other.arms.Length && arms.All(other.arms.Contains));

    /// <summary>Notes that the code throws here.</summary>
    public void EndInThrow() => Array.ForEach(arms, static arm => arm.Throws = true);

    /// <summary>Notes that the code starts a pass of a loop here.</summary>
    public void BeginPass() => Array.ForEach(arms, static arm => arm.IsPass = true);

    /// <summary>Whether code that has come by the earlier route either comes here or throws for a reason that is understood.</summary>
    public bool MustFollow(Route earlier, bool ifLoopsRun = false)
    {
        if (IsSameAs(earlier))
            return true;
        return arms is [{ IsGuard: false } only] && IsTaken(only) && only.Before.MustFollow(earlier, ifLoopsRun);

        bool IsTaken(Arm arm) => arm.Other.Throws || (ifLoopsRun && arm.IsPass);
    }

    private sealed class Arm(Route before, bool isGuard, bool tells)
    {
        public Route Before => before;

        public bool IsGuard => isGuard;

        public bool IsDoubtful { get; } = isGuard || before.IsDoubtful;

        public bool Tells { get; } = tells || before.Tells;

        public Arm Other { get; set; } = null!;

        public bool Throws { get; set; }

        public bool IsPass { get; set; }
    }
}
