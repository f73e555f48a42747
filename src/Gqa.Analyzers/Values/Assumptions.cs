using System.Collections.Immutable;
using Gqa.Language;

namespace Gqa.Analyzers.Values;

/// <summary>The integers from one to another.</summary>
internal readonly record struct Interval(long Least, long Most)
{
    public static Interval Integers { get; } = new(int.MinValue, int.MaxValue);

    public static Interval Counts { get; } = new(0, Limits.Width.Maximum);

    public bool Contains(Interval other) => Least <= other.Least && other.Most <= Most;

    public Interval Hull(Interval other) => new(Math.Min(Least, other.Least), Math.Max(Most, other.Most));

    public Interval Within(Interval other) => new(Math.Max(Least, other.Least), Math.Min(Most, other.Most));
}

/// <summary>What the tests on the way to a point of the code say about the unknowns.</summary>
/// <param name="Ranges">Bounds on single unknowns.</param>
/// <param name="Equations">The unknowns that have a value, which may mention others.</param>
/// <param name="Answers">The comparisons that hold, since not all of them show in the other two.</param>
internal sealed record Assumptions(
    ImmutableDictionary<Unknown, Interval> Ranges, ImmutableDictionary<Unknown, Width> Equations, ImmutableHashSet<IntTest> Answers)
{
    // Beyond every int, and small enough that a few such bounds add up without overflow.
    private const long Unbounded = 1L << 50;

    public static Assumptions None { get; } =
        new(ImmutableDictionary<Unknown, Interval>.Empty, ImmutableDictionary<Unknown, Width>.Empty, []);

    /// <summary>Puts in the value of each unknown that has one.</summary>
    public Substitution Values => new(unknown => Equations.TryGetValue(unknown, out Width value) ? Resolve(value) : Width.Of(unknown));

    public Width? Resolve(Width? width) => Equations.IsEmpty ? width : Values.Apply(width);

    /// <summary>Whether an unknown lies between 0 and the limit on widths.</summary>
    public bool IsCount(Unknown unknown) => Interval.Counts.Contains(RangeOf(unknown));

    /// <summary>Whether a test has put an upper bound on the unknown.</summary>
    public bool Bounds(Unknown unknown) => RangeOf(unknown).Most < Interval.Counts.Most;

    /// <summary>Whether these hold a test of the unknown that the others lack.</summary>
    public bool SaysMoreOf(Unknown unknown, Assumptions than) => RangeOf(unknown) != than.RangeOf(unknown)
        || Equations.ContainsKey(unknown) != than.Equations.ContainsKey(unknown)
        || Answers.Except(than.Answers).Any(answer => answer.Unknowns.Contains(unknown));

    public Interval RangeOf(Width width)
    {
        long least = width.Constant, most = width.Constant;
        foreach ((ImmutableArray<WidthUnknown> unknowns, long coefficient) in width.Terms)
        {
            Interval range = unknowns.Length == 1 ? RangeOf((Unknown)unknowns[0]) : RangeOfProduct(unknowns);
            least += Clamp(coefficient * (coefficient > 0 ? range.Least : range.Most));
            most += Clamp(coefficient * (coefficient > 0 ? range.Most : range.Least));
        }

        return new Interval(least, most);
    }

    /// <summary>The answer to a comparison, if it has only one.</summary>
    public bool? Decide(IntTest test)
    {
        if (Resolve(test.Gap) is not { } gap)
            return null;
        (long least, long most) = RangeOf(gap);
        bool? holds = test.IsEquation switch
        {
            true when gap == 0 => true,
            true when least > 0 || most < 0 || Widths.Differ(gap, 0, IsCount) => false,
            false when least > 0 => true,
            false when most <= 0 => false,
            _ when Answers.Contains(new IntTest(gap, test.IsEquation)) => true,
            _ when Answers.Contains(new IntTest(gap, test.IsEquation, IsNegated: true)) => false,
            _ => null,
        };
        return holds ^ test.IsNegated;
    }

    /// <summary>What holds once a comparison has had an answer.</summary>
    public Assumptions Given(IntTest test, bool answer)
    {
        if (Resolve(test.Gap) is not { } gap)
            return this;
        bool holds = answer != test.IsNegated;
        Assumptions narrowed = (test.IsEquation, holds) switch
        {
            (true, true) => WithZero(gap),
            (true, false) when RangeOf(gap).Least == 0 => WithPositive(gap),
            (true, false) when RangeOf(gap).Most == 0 => WithPositive(0 - gap),
            (true, false) => this,
            (false, true) => WithPositive(gap),
            (false, false) => WithPositive(1 - gap),
        };
        return ReferenceEquals(narrowed, this) ? this with { Answers = Answers.Add(new IntTest(gap, test.IsEquation, !holds)) } : narrowed;
    }

    public Assumptions With(Unknown unknown, Interval bounds)
    {
        Interval before = RangeOf(unknown), range = before.Within(bounds);
        if (range == before || range.Least > range.Most)
            return this;
        bool isSettled = range.Least == range.Most;
        Assumptions bounded = this with { Ranges = Ranges.SetItem(unknown, range) };
        return isSettled ? bounded with { Equations = Equations.SetItem(unknown, range.Least) } : bounded;
    }

    /// <summary>What holds on both of two ways.</summary>
    public Assumptions Join(Assumptions other)
    {
        if (ReferenceEquals(this, other))
            return this;
        ImmutableDictionary<Unknown, Interval> ranges = Ranges;
        foreach (KeyValuePair<Unknown, Interval> range in Ranges)
            ranges = ranges.SetItem(range.Key, range.Value.Hull(other.RangeOf(range.Key)));
        IEnumerable<Unknown> disputed = Equations.Where(equation => !other.Equations.Contains(equation)).Select(equation => equation.Key);
        return new Assumptions(ranges, Equations.RemoveRange(disputed), Answers.Intersect(other.Answers));
    }

    private static long Clamp(long bound) => Math.Max(-Unbounded, Math.Min(Unbounded, bound));

    private Interval RangeOf(Unknown unknown)
    {
        if (!Ranges.IsEmpty && Ranges.TryGetValue(unknown, out Interval range))
            return range;
        return unknown.IsCount ? Interval.Counts : Interval.Integers;
    }

    private Interval RangeOfProduct(ImmutableArray<WidthUnknown> factors) =>
        factors.All(factor => RangeOf((Unknown)factor).Least >= 0) ? Interval.Integers with { Least = 0 } : Interval.Integers;

    private Assumptions WithPositive(Width gap)
    {
        if (gap.Terms is not [([Unknown only], var slope)])
            return this;
        double root = -gap.Constant / (double)slope;
        Interval above = Interval.Integers with { Least = (long)Math.Floor(root) + 1 };
        Interval below = Interval.Integers with { Most = (long)Math.Ceiling(root) - 1 };
        return With(only, slope > 0 ? above : below);
    }

    private Assumptions WithZero(Width gap)
    {
        if (Widths.OnlyRoot(gap) is var (only, root))
            return With(only, new Interval(root, root));

        // The youngest unknown is solved for, so that widths stay in terms of the parameters.
        foreach (WidthTerm term in gap.Terms.OrderByDescending(term => ((Unknown)term.Unknowns[0]).Serial))
        {
            if (term is ([Unknown solved], 1 or -1) && gap.Unknowns.Count(solved.Equals) == 1)
                return this with { Equations = Equations.SetItem(solved, Width.Of(solved) - (gap * term.Coefficient)) };
        }

        return this;
    }
}
