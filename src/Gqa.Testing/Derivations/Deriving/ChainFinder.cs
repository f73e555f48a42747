using System.Globalization;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>What came of a search.</summary>
/// <param name="Chain">The derivation, if one was found.</param>
/// <param name="Work">The steps of work that it took.</param>
/// <param name="Meshes">The most meshes that one of its searches reached.</param>
/// <param name="Largest">The most nodes in a mesh.</param>
/// <param name="Lemmas">The lemmas that it found on the way.</param>
internal sealed record Attempt(Chain? Chain, long Work, int Meshes, int Largest, int Lemmas)
{
    /// <summary>How far it looked.</summary>
    public string Extent => string.Create(
        CultureInfo.InvariantCulture,
        $"The search reached {Meshes:N0} terms of up to {Plural.Count(Largest, "generator")}, "
        + $"and found {Plural.Count(Lemmas, "lemma")}, in {Work:N0} steps of work.");
}

/// <summary>How hard to search.</summary>
/// <param name="Budget">About the most steps of work.</param>
/// <param name="ExpectsFailure">Whether to give up on a small goal early, once the rules have no more small lemmas to give.</param>
internal readonly record struct Exertion(long Budget, bool ExpectsFailure = false);

/// <summary>Tries each way to search in turn, in rounds that grow, until one finds a chain or the budget is spent.</summary>
internal sealed class ChainFinder
{
    private const long FirstAllowance = 30_000;
    private const long AllowanceBeforeLemmas = 100_000;
    private const long LeastWork = 2_000_000;
    private const int SmallGoal = 8;

    // The budget is polled, so that no search stops halfway through a change. The meter only counts, and cancels.
    private static readonly Limit Unlimited = new("search work", long.MaxValue / 2, "steps");

    private readonly Rulebook book;
    private readonly Mesh left, right;
    private readonly bool isInequality;
    private readonly Work work;
    private readonly Exertion effort;
    private Saturation? completion;
    private (Chain First, Meeting Middle, Chain Last)? expanded;
    private int meshes, largest;

    private ChainFinder(Rulebook book, Mesh left, Mesh right, bool isInequality, Work work, Exertion effort)
    {
        this.book = book;
        (this.left, this.right) = (left, right);
        this.isInequality = isInequality;
        this.work = work;
        this.effort = effort;
    }

    private long Remaining => effort.Budget - work.Spent;

    private bool IsHopeless =>
        effort.ExpectsFailure && completion is { IsSaturated: true } && left.Size + right.Size <= SmallGoal && work.Spent > LeastWork;

    /// <summary>A meter for work that has no limit of its own.</summary>
    public static Work Meter(CancellationToken cancellation) => Work.Begin(Unlimited, cancellation);

    public static Attempt Find(Rulebook book, Mesh left, Mesh right, bool isInequality, Exertion effort, CancellationToken cancellation)
    {
        using Work work = Meter(cancellation);
        var finder = new ChainFinder(book, left, right, isInequality, work, effort);
        Chain? chain = left.Equals(right) ? Chain.At(left) : finder.Rounds();
        return new Attempt(chain, work.Spent, finder.meshes, finder.largest, finder.completion?.Lemmas ?? 0);
    }

    private Chain? Rounds()
    {
        Meeting guided = Between(book, left, right, Taste.Guided), brief = Between(book, left, right, Taste.Short);
        for (long allowance = FirstAllowance; Remaining > 0; allowance *= 3)
        {
            Chain? chain = Run(guided, allowance) ?? Run(brief, allowance) ?? Distributed(allowance);
            if (chain is null && !guided.IsExhausted && allowance >= AllowanceBeforeLemmas)
                chain = WithLemmas(allowance);
            if (chain is not null || guided.IsExhausted || IsHopeless)
                return chain;
        }

        return null;
    }

    private Chain? WithLemmas(long allowance)
    {
        completion ??= new Saturation(book, left.Kinds | right.Kinds);
        completion.Run(Math.Min(4 * allowance, Remaining / 2));
        return Run(Between(completion.Book, left, right, Taste.Small), allowance)
            ?? Run(Between(completion.Book, left, right, Taste.Guided), allowance);
    }

    /// <summary>Searches between the two sides multiplied out, which is larger but often where they are alike.</summary>
    private Chain? Distributed(long allowance)
    {
        if (expanded is null)
        {
            Rulebook oneWay = Reduction.OneWay(book);
            Chain start = Reduction.Distribute(left, oneWay), end = Reduction.Distribute(right, oneWay);
            expanded = (start, Between(oneWay, start.End, end.End, Taste.Guided), end);
        }

        (Chain first, Meeting meeting, Chain last) = expanded.Value;
        bool hasGrown = first.Hops.Concat(last.Hops).Any(hop => hop.Move.Growth > 0);
        return hasGrown && Run(meeting, 2 * allowance) is { } middle ? first.Then(middle).Then(last.Reversed()) : null;
    }

    private Meeting Between(Rulebook rules, Mesh from, Mesh to, Taste taste) => new(rules, from, to, taste, isInequality);

    private Chain? Run(Meeting meeting, long allowance)
    {
        Chain? chain = meeting.Run(Math.Min(allowance, Remaining));
        meshes = Math.Max(meshes, meeting.Meshes);
        largest = Math.Max(largest, meeting.Largest);
        return chain;
    }
}
