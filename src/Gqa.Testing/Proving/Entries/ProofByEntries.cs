using Gqa.Language;
using Gqa.Testing.Claims;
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
    private Answer doubt = Answer.None;
    private bool hasGap;

    private Trial Trial => inquiry.Trial;

    private EarlierModels Earlier => inquiry.Shared.Of<EarlierModels>();

    /// <summary>A variable without a class ranges over more in each model, and a lambda may say which models it means.</summary>
    private bool HasSameInstancesInEachModel =>
        inquiry.Law.Rule?.Parameters.Any(parameter => parameter is { Sort: Sort.Diagram, Class: DiagramClass.Any }) == false;

    public static Answer Attempt(Inquiry inquiry) =>
        inquiry.Trial is { HasWidthsOrDiagrams: true, HasDraws: false } ? new ProofByEntries(inquiry).Attempt() : Answer.None;

    private Answer Attempt()
    {
        bool isFinite = nats.Count == 0 || ConditionsBoundNats();
        var allowance = new Allowance(isFinite ? StepsForProof : StepsForCoverage);
        long cap = isFinite ? StepsForProof : StepsForCoverage / 2;

        // What was too hard in one model is so in the next, but for AffRel, which has no costs to compare.
        if (isFinite && Trial.Model == ModelKinds.AffRel)
            Earlier.TooHard.Clear();
        foreach (Widths widths in Combinations(isFinite))
        {
            if (Carried(widths) is { } carried)
                proved.Add(carried);
            else if (allowance.IsSpent || Earlier.TooHard.Exists(widths.IsAtLeast))
                hasGap = true;
            else if (Settle(widths, allowance, cap) is { } failing)
                return new Answer.Refuted(failing);
        }

        if (isFinite && !hasGap && proved.Count > 0)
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

    private WidthProof? Carried(Widths widths)
    {
        (ModelKinds model, WidthProof? proof) = Earlier.Proofs.GetValueOrDefault(widths.ToString());
        return HasSameInstancesInEachModel && Trial.Follows(model) ? proof : null;
    }

    /// <summary>Notes what becomes of the law at these widths, and gives its counterexample if there is one.</summary>
    private Instance? Settle(Widths widths, Allowance allowance, long cap)
    {
        var restated = new EntryLaw(inquiry.Law, Trial, widths);
        Proof? proof = allowance.Spend(() => Prover.Attempt(Trial.Of(restated.Law)), cap);
        bool isSettled = proof is { Decisive: null, Gap: null } && restated is { IsFaithful: true, HasUnknownNat: false };
        hasGap |= !isSettled;
        switch (proof)
        {
            case { HasInstance: true, Reasoning: { } cases } when isSettled:
                proved.Add(new WidthProof(widths, restated.Legend, cases));
                Earlier.Proofs[widths.ToString()] = (Trial.Model, proved[^1]);
                break;
            case { Decisive: { Outcome: Outcome.Fails } failing }:
                return new Allowance(StepsForProof).Spend(() => restated.Restore(failing));
            case null or { Gap.Kind: GapKind.Limit }:
                Earlier.TooHard.Add(widths);
                break;
            case { Gap: { Kind: GapKind.Unwritable } gap } when doubt == Answer.None:
                doubt = new Answer.Open(Doubt.Unwritable, nats.Count == 0 ? gap.Reason : $"Take {widths}. {gap.Reason}");
                break;
        }

        return null;
    }

    private sealed class EarlierModels
    {
        public Dictionary<string, (ModelKinds Model, WidthProof Proof)> Proofs { get; } = [];

        public List<Widths> TooHard { get; } = [];
    }
}
