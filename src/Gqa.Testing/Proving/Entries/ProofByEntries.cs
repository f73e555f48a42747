using Gqa.Language;
using Gqa.Testing.Claims;
using Gqa.Testing.Guarding;
using Gqa.Testing.Methods;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Proving.Entries;

/// <summary>
/// At small widths, makes the entries of the diagram variables real parameters, and hands the law to the prover by cases. That finds
/// the one bad value, or proves the law at those widths; and it proves the law if there are no others.
/// </summary>
internal sealed class ProofByEntries(Inquiry inquiry)
{
    private const long StepsForProof = 6_000_000;
    private const long StepsForCoverage = 1_500_000;
    private const long StepsForBound = 300_000;
    private const int WidestCovered = 4;

    // By the number of nats, so that there are at most some hundred combinations.
    private static readonly int[] Bounds = [0, 64, 11, 4, 2, 1, 1, 1];

    private readonly IReadOnlyList<string> nats = inquiry.Trial.Nats.Names;
    private readonly List<WidthProof> proved = [];
    private readonly List<Widths> tooHard = [];
    private Answer doubt = Answer.None;
    private bool hasGap;

    private Trial Trial => inquiry.Trial;

    /// <summary>Without hypotheses or variables that adapt to the model, a rule has the same instances in each, so the functors carry it.</summary>
    private bool IsCarried => Trial.Model != ModelKinds.None && inquiry.Law.Rule is { } rule
        && !rule.Hypotheses.Any()
        && !rule.Parameters.Any(parameter => parameter is { Sort: Sort.Diagram, Class: DiagramClass.Any });

    public static Answer Attempt(Inquiry inquiry) =>
        inquiry.Trial is { HasWidthsOrDiagrams: true, HasDraws: false } ? new ProofByEntries(inquiry).Attempt() : Answer.None;

    private Answer Attempt()
    {
        bool isFinite = nats.Count == 0 || ConditionsBoundNats();
        var allowance = new Allowance(isFinite ? StepsForProof : StepsForCoverage);
        long cap = isFinite ? StepsForProof : StepsForCoverage / 2;
        foreach (Widths widths in Combinations(isFinite))
        {
            if (allowance.IsSpent || tooHard.Exists(widths.IsAtLeast))
                hasGap = true;
            else if (Settle(widths, allowance, cap) is { } failing)
                return new Answer.Refuted(failing);
        }

        // Contradictory hypotheses prove anything, so a proof counts only beside an instance that is not degenerate.
        if (isFinite && !hasGap && proved.Count > 0 && GenericInstance.Find(inquiry) is GenericFinding.Found)
            return new Answer.Proved(new EntryProof(proved));
        inquiry.ProvedWidths.AddRange(proved.Select(part => part.Widths).Where(widths => widths.Names.Count > 0));

        // A sample that cannot be evaluated bars the law already, and in plainer words.
        return inquiry.Sample?.Unevaluable is null ? doubt : Answer.None;
    }

    private IEnumerable<Widths> Combinations(bool isFinite)
    {
        if (nats.Count >= Bounds.Length)
            return [Widths.All(nats, 1)];
        return Widths.UpTo(nats, isFinite ? Bounds[nats.Count] : Math.Min(WidestCovered, Bounds[nats.Count]));
    }

    private bool ConditionsBoundNats()
    {
        if (inquiry.Law.Rule is not { } rule || !NatBounds.MayBound(rule) || nats.Count >= Bounds.Length)
            return false;
        Proof? bounded = new Allowance(StepsForBound).Spend(() => NatBounds.Attempt(rule, Trial, Bounds[nats.Count]));
        return bounded is { Decisive: null, Gap: null };
    }

    /// <summary>Notes what becomes of the law at these widths, and gives its counterexample if there is one.</summary>
    private Instance? Settle(Widths widths, Allowance allowance, long cap)
    {
        Dictionary<string, (ModelKinds Model, WidthProof Proof)> earlier = inquiry.Shared.Of<EarlierProofs>().ByWidths;
        if (IsCarried && earlier.TryGetValue(widths.ToString(), out (ModelKinds Model, WidthProof Proof) known) && known.Model < Trial.Model)
        {
            proved.Add(known.Proof);
            return null;
        }

        var restated = new EntryLaw(inquiry.Law, Trial, widths);
        Trial entries = Trial.Of(restated.Law);
        Proof? proof = allowance.Spend(() => Prover.Attempt(entries), cap);
        if (proof is { Decisive: null, Gap: null } && restated is { IsFaithful: true, HasUnknownNat: false })
        {
            if (!proof.HasInstance)
                return null;
            proved.Add(new WidthProof(widths, restated.Legend, proof.Reasoning!));
            if (IsCarried)
                earlier[widths.ToString()] = (Trial.Model, proved[^1]);
            return null;
        }

        hasGap = true;
        if (proof is null or { Gap.Kind: GapKind.Limit })
            tooHard.Add(widths);
        if (proof?.Gap is { Kind: GapKind.Unwritable } gap && ReferenceEquals(doubt, Answer.None))
            doubt = new Answer.Open(Doubt.Unwritable, nats.Count == 0 ? gap.Reason : $"Take {widths}. {gap.Reason}");
        return proof?.Decisive is { Outcome: Outcome.Fails } failing ? new Allowance(StepsForProof).Spend(() => restated.Restore(failing)) : null;
    }

    private sealed class EarlierProofs
    {
        public Dictionary<string, (ModelKinds Model, WidthProof Proof)> ByWidths { get; } = [];
    }
}
