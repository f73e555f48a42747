using Gqa.Cli.Server.Reading;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Derivations;
using Gqa.Testing.Derivations.Advising;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Server.Verdicts;

/// <summary>Checks the rules of one version of a theory, in any order and on any thread, as <c>gqa check</c> does.</summary>
internal sealed class TheoryCheck
{
    private readonly Dictionary<RuleDefinition, Slot> slots;
    private readonly CancellationToken cancellation;
    private readonly Lock chainGate = new();
    private readonly StepAdvisor chains;
    private readonly Dictionary<RuleDefinition, DerivationResult> derived = [];

    public TheoryCheck(TheoryReading reading, VerdictCache cache, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        Reading = reading;
        slots = cache.Match(reading, cancellation);
        var checker = new ChainChecker(VerdictOf, law => law.Check(cancellation: cancellation), Hints.Searched, cancellation);
        chains = new StepAdvisor([.. reading.Rules], checker, cancellation) { NamesOnlyAxioms = true };
        Rules = [.. reading.Rules.Where(slots.ContainsKey)];
    }

    public TheoryReading Reading { get; }

    /// <summary>The laws and derivations, imported ones included, in the order read.</summary>
    public IReadOnlyList<RuleDefinition> Rules { get; }

    /// <summary>Null until the rule has been checked, and for an axiom or a definition.</summary>
    public RuleOutcome? Known(RuleDefinition rule) => slots.GetValueOrDefault(rule)?.Outcome;

    /// <summary>The rules that have no outcome yet, nearest to an offset first.</summary>
    public RuleDefinition[] PendingNear(int offset)
    {
        return [.. Rules.Where(rule => Known(rule) is null).OrderBy(rule => Distance(Reading.PassageOf(rule).Extent))];

        int Distance(TextRange extent) => Math.Max(0, Math.Max(extent.Start - offset, offset - extent.End));
    }

    /// <summary>The outcome of one of the <see cref="Rules"/>, which is checked now unless it is known.</summary>
    public RuleOutcome Check(RuleDefinition rule) => slots[rule].Outcome ??= new RuleOutcome(CheckLaw(rule), CheckSteps(rule));

    private LawOutcome? CheckLaw(RuleDefinition rule) =>
        slots.TryGetValue(rule, out Slot? slot) && Theory.IsLaw(rule) ? slot.Law ??= LawOutcome.Of(Law.Of(rule), cancellation) : null;

    private Verdict VerdictOf(RuleDefinition rule) =>
        CheckLaw(rule) is { } law ? DerivationChecker.VerdictForSteps(law.Verdict, law.Models) : Verdict.Assumed;

    private StepOutcome[] CheckSteps(RuleDefinition rule)
    {
        try
        {
            return rule.Steps.Count == 0 ? [] : [.. Derive(rule).Steps.Select(step => StepOutcome.Of(step, cancellation))];
        }
        catch (Exception stop) when (!cancellation.IsCancellationRequested)
        {
            return [.. rule.Steps.Select(_ => new StepOutcome(FindingKind.Undecided, $"The step is undecided. {stop.Message}"))];
        }
    }

    /// <summary>The checker must have met each derivation that this one cites. A chain of them may be too long to recurse on.</summary>
    private DerivationResult Derive(RuleDefinition rule)
    {
        lock (chainGate)
        {
            var pending = new Stack<RuleDefinition>([rule]);
            while (pending.TryPeek(out RuleDefinition? next))
            {
                IEnumerable<RuleDefinition> cited = next.Steps.SelectMany(step => step.Rules).Select(use => use.Rule);
                if (cited.FirstOrDefault(each => each.Kind == RuleKind.Derived && !derived.ContainsKey(each)) is { } unmet)
                    pending.Push(unmet);
                else if (!derived.ContainsKey(pending.Pop()))
                    derived[next] = chains.Check(next);
            }

            return derived[rule];
        }
    }
}
