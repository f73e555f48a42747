using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>Decides whether a step may lean on an instance of a rule.</summary>
internal sealed class RuleTrust(Func<RuleDefinition, Verdict> verdictOf, ModelTruth truth, Func<Law, LawResult>? checkLaw)
{
    private readonly Dictionary<RuleDefinition, DerivationResult> derived = [];

    // simp uses one instance many times, and sampling it is the dear part.
    private readonly Dictionary<(RuleDefinition Rule, string Arguments), ModelResult> sampled = [];

    /// <summary>Takes note of a derivation, which later steps may cite.</summary>
    public void Add(RuleDefinition rule, DerivationResult derivation) => derived[rule] = derivation;

    /// <summary>The names of the merely tested rules that a use of this one rests on, however indirectly.</summary>
    public IEnumerable<string> TestedRulesUnder(RuleDefinition rule) => rule.Kind switch
    {
        RuleKind.Derived => derived[rule].TestedRules,
        RuleKind.Stated when verdictOf(rule) == Verdict.Tested => [rule.Name],
        _ => [],
    };

    /// <summary>Why a step may not lean on this instance, if there is a reason.</summary>
    public Objection? Distrust(RuleInstance instance)
    {
        RuleDefinition rule = instance.Rule;
        if (rule.Kind is RuleKind.Axiom or RuleKind.Definition)
            return null;
        Verdict verdict = verdictOf(rule);
        StepResult[] failed = rule.Kind == RuleKind.Derived ? [.. derived[rule].Steps.Where(step => !step.IsValid)] : [];
        if (verdict == Verdict.Refuted)
            return new Objection($"The step leans on {rule.Name}, which is refuted.");
        if (failed.FirstOrDefault(step => !step.IsUndecided) is { } wrong)
            return new Objection($"The step leans on {rule.Name}, whose derivation fails at line {wrong.Line}.");

        bool isUndecided = verdict == Verdict.Undecided || failed.Length > 0;
        Objection? toInstance = instance.HasBoxInArguments ? DistrustWithBoxes(instance, verdict) : DistrustClosed(instance, verdict);
        return toInstance ?? (isUndecided ? Undecided(instance) : null);
    }

    private static Objection Undecided(RuleInstance instance) =>
        new($"The step leans on {instance.Name}, which is undecided.", IsUndecided: true);

    private static Objection False(RuleInstance instance, string where = "") =>
        new($"The step leans on {instance.Name}, which is false in quadrel{where}.");

    /// <summary>A rule that is only tested, or that <c>in</c> keeps from QuadRel, may be false there at just these arguments.</summary>
    private Objection? DistrustClosed(RuleInstance instance, Verdict verdict)
    {
        RuleDefinition rule = instance.Rule;
        bool isAssumed = rule.Usage.HasBox, isProved = verdict == Verdict.Proved && rule.Models.HasFlag(ModelKinds.QuadRel);
        return isAssumed || isProved ? null : truth.Holds(instance.Left, instance.Right, rule.IsInequality) switch
        {
            true => null,
            false => False(instance),
            null => Undecided(instance),
        };
    }

    private Objection? DistrustWithBoxes(RuleInstance instance, Verdict verdict)
    {
        RuleDefinition rule = instance.Rule;
        var boxed = new BoxedInstance(instance);
        if (boxed.TakesDualOfBox())
            return new Objection($"{instance.Name} takes the dual of a box, which may stand for a diagram with 'one' and so have no dual.");
        if (rule.Usage.HasBox)
            return null;
        if (!rule.Models.HasFlag(ModelKinds.QuadRel))
            return new Objection($"{rule.Name} is not claimed in quadrel, so it says nothing of a box that may stand for any relation.");
        if (verdict == Verdict.Proved)
            return null;
        if (checkLaw is null)
            return Undecided(instance);

        (RuleDefinition, string) key = (rule, string.Join(", ", instance.Arguments));
        if (!sampled.TryGetValue(key, out ModelResult? result))
            result = sampled[key] = checkLaw(boxed.ToLaw())[ModelKinds.QuadRel];
        return result.Verdict switch
        {
            Verdict.Proved or Verdict.Tested => null,
            Verdict.Refuted => False(instance, $" with {result.Counterexample!.BindingsText}"),
            _ => Undecided(instance),
        };
    }
}
