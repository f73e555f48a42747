using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Derivations.Writing;

/// <summary>Derives a list of goals from one theory. Each that is derived and accepted is a lemma for the others.</summary>
internal sealed class GoalSearch
{
    // The easy goals go first, since the hard ones may need them.
    private const int QuickShare = 40;

    private readonly Deriver deriver;
    private readonly ProofReader reader;
    private readonly long budget;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<Goal, Warrant.Named> derived = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Goal, GoalResult> results = new(ReferenceEqualityComparer.Instance);

    public GoalSearch(GivenRules givens, Unfolder unfolder, long budget, CancellationToken cancellation)
    {
        this.budget = budget;
        this.cancellation = cancellation;
        deriver = new Deriver([.. givens.Usable], unfolder, cancellation);
        reader = new ProofReader(givens, unfolder, cancellation);
        foreach (RuleDefinition rewrite in givens.All.Where(rule => rule.Kind == RuleKind.Derived))
            Adopt(rewrite);
    }

    /// <summary>Searches for them all.</summary>
    public void Run(IReadOnlyList<Goal> goals, IProgress<string>? progress)
    {
        Pass(budget / QuickShare);
        int before = deriver.Lemmas;
        Pass(budget);
        if (deriver.Lemmas > before)
            Pass(budget / QuickShare, keepsFailures: true);

        void Pass(long allowance, bool keepsFailures = false)
        {
            foreach (Goal goal in goals.Where(goal => !derived.ContainsKey(goal)))
            {
                progress?.Report($"derived {derived.Count} of {goals.Count}, trying {InertText.Of(goal.Name)}");
                GoalResult result = Attempt(goal, allowance);
                if (result.Status == GoalStatus.Derived || !keepsFailures)
                    results[goal] = result;
            }
        }
    }

    public GoalResult ResultOf(Goal goal) => results[goal];

    /// <summary>The theory file for those of the goals that are derived.</summary>
    public string Write(IEnumerable<Goal> goals)
    {
        using Work work = ChainFinder.Meter(cancellation);
        (Accepted? accepted, string? problem) = reader.Check([.. goals.Where(derived.ContainsKey).Select(goal => derived[goal])]);
        return accepted?.Text ?? throw new InvalidOperationException($"The derivations pass apart, and not together. {problem}");
    }

    private static GoalResult NotDerived(Goal goal, string why) =>
        new(goal.Name, GoalStatus.NotDerived, $"{goal.Name} is not derived. {why}") { Origin = goal.Origin };

    private void Adopt(RuleDefinition rewrite)
    {
        try
        {
            if (deriver.Follow(rewrite, new Exertion(budget / QuickShare)) is { } chain)
                deriver.Keep(new Warrant.Named(Goal.Of(rewrite), chain));
        }
        catch (LimitExceededException)
        {
            // A lemma that is too large to search with is only left unused.
        }
    }

    private GoalResult Attempt(Goal goal, long allowance)
    {
        try
        {
            using Work work = ChainFinder.Meter(cancellation);
            Attempt attempt = deriver.Derive(goal, new Exertion(allowance));
            if (attempt.Chain is not { } chain)
                return NotDerived(goal, attempt.Extent);
            var lemma = new Warrant.Named(goal, chain);
            (Accepted? accepted, string? problem) = reader.Check([lemma]);
            if (accepted is null)
                return NotDerived(goal, $"The checker does not accept the chain that was found. {problem}");
            derived[goal] = lemma;
            deriver.Keep(lemma);
            return new GoalResult(goal.Name, GoalStatus.Derived, accepted.Text) { Steps = accepted.Steps, Origin = goal.Origin };
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            return NotDerived(goal, stop.Message);
        }
    }
}
