using Gqa.Resources;
using Gqa.Testing.Derivations;
using Gqa.Testing.Theories;

namespace Gqa.Testing.Auditing;

/// <summary>What the search for missing equations found, and how much it looked at.</summary>
internal sealed record Shortfall(IReadOnlyList<MissingEquation> Missing, int SizeReached, int Wirings, int Meanings, int Equations, long Work);

/// <summary>Tries to derive each true equation, smallest first. One that fails is reported, and is then a rule for the rest.</summary>
internal sealed class GapSearch(Rulebook rules, AuditOptions options, CancellationToken cancellation)
{
    private const int BudgetsInAll = 100;
    private const int Batch = 64;
    private const long QuickWork = 150_000;

    // An equation that took this much is kept as a lemma. Keeping them all would slow every later search.
    private const long LemmaWork = 30_000;

    private readonly Quota allowance = new(BudgetsInAll * options.Budget);
    private readonly List<Conjecture> gaps = [];
    private Rulebook book = rules;
    private int tried;

    public Shortfall Run(Catalogue catalogue, IndependenceSearch independence)
    {
        int size = 0;
        while (size < options.Size && Settle(catalogue, size + 1))
            size++;
        options.Progress?.Report($"seeking readings for {Plural.Count(gaps.Count, "missing equation")}");
        MissingEquation[] missing = Workers.Map(gaps, Describe, options.Threads, null);
        return new Shortfall(missing, size, catalogue.Wirings, catalogue.Meanings, tried, allowance.Spent);

        MissingEquation Describe(Conjecture gap)
        {
            Countermodel? model = independence.OfEquation(gap.Left, gap.Right, options.Budget / 4);
            return new MissingEquation(gap.Left.ToDiagram(), gap.Right.ToDiagram(), model?.ToString());
        }
    }

    /// <summary>Settles the equations of one size, unless the allowance runs out.</summary>
    private bool Settle(Catalogue catalogue, int size)
    {
        List<Conjecture>? conjectures = catalogue.Grow(
            allowance, options.Threads, count => options.Progress?.Report($"size {size}: evaluated {count} diagrams"), cancellation);
        if (conjectures is null)
            return false;

        // The searches of a batch all see the same rules, so the result does not depend on which thread ends first.
        foreach ((int number, Conjecture[] batch) in conjectures.Chunk(Batch).Index())
        {
            options.Progress?.Report($"size {size}: tried {number * Batch} of {conjectures.Count} equations, {gaps.Count} missing");
            Attempt[] quick = Workers.Map(batch, conjecture => Try(conjecture, Math.Min(QuickWork, options.Budget)), options.Threads, null);
            foreach ((Conjecture conjecture, Attempt attempt) in batch.Zip(quick))
            {
                if (allowance.IsSpent)
                    return false;
                allowance.Spend(attempt.Work);
                if (attempt.Chain is null)
                    TryHarder(conjecture);
                tried++;
            }
        }

        return true;
    }

    private void TryHarder(Conjecture conjecture)
    {
        Attempt attempt = Try(conjecture, options.Budget);
        allowance.Spend(attempt.Work);
        if (attempt.Chain is null)
        {
            gaps.Add(conjecture);
            book = book.WithRules(new Equation(conjecture.Left, conjecture.Right, new Warrant.Assumed()));
        }
        else if (attempt.Work > LemmaWork)
        {
            book = book.WithLemmas(Equation.Shortcut(attempt.Chain));
        }
    }

    private Attempt Try(Conjecture conjecture, long budget)
    {
        using Work work = ChainFinder.Meter(cancellation);
        Attempt attempt = ChainFinder.Find(book, conjecture.Left, conjecture.Right, isInequality: false, new Exertion(budget), cancellation);
        if (attempt.Chain is { } chain && !chain.Proves(conjecture.Left, conjecture.Right))
            throw new InvalidOperationException($"The checker rejects a step of the derivation of {conjecture.Left} = {conjecture.Right}.");
        return attempt;
    }
}
