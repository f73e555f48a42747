using Gqa.Language;
using Gqa.Resources;
using Gqa.Testing.Derivations;
using Gqa.Testing.Derivations.Writing;
using Gqa.Testing.Theories;

namespace Gqa.Testing.Auditing;

/// <summary>Decides for each rule whether it follows from the others.</summary>
internal sealed class RuleAudit(
    GivenRules givens, Unfolder unfolder, IndependenceSearch independence, AuditOptions options, CancellationToken cancellation)
{
    private const string NotAccepted = "The checker does not accept the chain that was found.";
    private const string StoppedEarly = "It had no small lemma left to try; 'gqa derive --from' looks further.";

    private readonly ProofReader reader = new(givens, unfolder, cancellation);

    public Dictionary<RuleDefinition, AuditedRule> Run()
    {
        GivenRule[] all = [.. givens.Usable];
        var progress = new Counter(done => options.Progress?.Report($"tried {done} of {all.Length} rules"));
        Finding[] findings = Workers.Map(all, given => Examine(given, all), options.Threads, progress);
        Dictionary<RuleDefinition, AuditedRule> audited = findings.ToDictionary(finding => finding.Rule, finding => finding.Result);

        // Two rules may follow from each other, so they are removed one at a time. The later one is the likelier to be the extra.
        List<GivenRule> kept = [.. all];
        var removed = new Dictionary<RuleDefinition, Warrant.Named>();
        foreach (Finding finding in findings.Reverse().Where(finding => finding.Proof is not null))
        {
            RuleDefinition rule = finding.Rule;
            GivenRule[] rest = [.. kept.Where(given => given.Rule != rule)];
            Warrant.Named? proof = Cited(finding.Proof!).Any(removed.ContainsKey) ? Derive(Goal.Of(rule), rest).Proof : finding.Proof;
            if (proof is null)
            {
                string others = string.Join(", ", Cited(finding.Proof!).Where(removed.ContainsKey).Select(other => other.Name));
                audited[rule] = Open(rule, $"It follows from the others, but the chain found uses the redundant {others}.");
                continue;
            }

            kept = [.. rest];
            foreach (RuleDefinition earlier in removed.Keys.ToArray())
                removed[earlier] = removed[earlier] with { Proof = removed[earlier].Proof.Without(rule, proof.Proof) };
            removed[rule] = proof;
        }

        foreach ((RuleDefinition rule, Warrant.Named proof) in removed)
            audited[rule] = Checked(rule, proof);
        return audited;
    }

    private static IEnumerable<RuleDefinition> Cited(Warrant.Named lemma) =>
        lemma.Proof.Grounds.OfType<Warrant.Cited>().Select(cited => cited.Use.Rule).Distinct();

    /// <summary>A countermodel is sought first, since a search that cannot succeed takes its whole budget.</summary>
    private Finding Examine(GivenRule given, GivenRule[] all)
    {
        RuleDefinition rule = given.Rule;
        GivenRule[] others = [.. all.Where(other => other != given)];
        if (rule.Parameters.Count == 0 && Derive(Goal.Of(rule), others, options.Budget / 100).Proof is { } easy)
            return new Finding(Open(rule, ""), easy);
        if (independence.OfRule(rule, options.Budget / 4) is { } model)
            return new Finding(new AuditedRule(rule, RuleStatus.Independent, model.ToString()), null);
        if (rule.Parameters.Count > 0)
            return new Finding(Open(rule, DescribeInstance(given, others)), null);
        (Warrant.Named? proof, string whyNot) = Derive(Goal.Of(rule), others);
        return new Finding(Open(rule, $"It is not derived. {whyNot}"), proof);
    }

    private static AuditedRule Open(RuleDefinition rule, string evidence) => new(rule, RuleStatus.Open, evidence);

    /// <summary>A <c>rewrite</c> has no parameters, so an instance is all that can be derived of a rule with some.</summary>
    private string DescribeInstance(GivenRule given, GivenRule[] others)
    {
        RuleDefinition rule = given.Rule;
        if (Specimens.ArgumentsFor(rule).FirstOrDefault(each => given.At(each, unfolder) is not null) is not { } arguments)
            return "It has parameters, and no instance of it was tried.";
        (Diagram left, Diagram right) = rule.SidesAt(arguments);
        string instance = RuleInstance.Cite(new RuleUse(rule, false, arguments));
        if (Derive(new Goal(rule.Name, left, right, rule.IsInequality), others).Proof is not { } proof)
            return $"It has parameters. The instance {instance} is not derived.";
        string reasons = string.Join(", ", Cited(proof).Select(each => each.Name).DefaultIfEmpty("its wiring"));
        return $"It has parameters. The instance {instance} follows from the others, by {reasons}.";
    }

    private (Warrant.Named? Proof, string WhyNot) Derive(Goal goal, GivenRule[] rules, long? budget = null)
    {
        try
        {
            var effort = new Exertion(budget ?? options.Budget, ExpectsFailure: true);
            Attempt attempt = new Deriver(rules, unfolder, cancellation).Derive(goal, effort);
            if (attempt.Chain is not { } chain)
                return (null, attempt.Work < effort.Budget / 2 ? $"{attempt.Extent} {StoppedEarly}" : attempt.Extent);
            var proof = new Warrant.Named(goal, chain);
            return reader.Check([proof]).Problem is { } problem ? (null, $"{NotAccepted} {problem}") : (proof, "");
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            return (null, stop.Message);
        }
    }

    private AuditedRule Checked(RuleDefinition rule, Warrant.Named proof)
    {
        using Work work = ChainFinder.Meter(cancellation);
        (Accepted? accepted, string? problem) = reader.Check([proof]);
        return accepted is null
            ? Open(rule, $"{NotAccepted} {problem}")
            : new AuditedRule(rule, RuleStatus.Redundant, Transcript.Statement(proof)) { Steps = accepted.Steps };
    }

    /// <summary>What is known of a rule before any is removed. With a proof from all the others, the result is still to come.</summary>
    private sealed record Finding(AuditedRule Result, Warrant.Named? Proof)
    {
        public RuleDefinition Rule => Result.Rule;
    }

    private sealed class Counter(Action<int> report) : IProgress<int>
    {
        public void Report(int value) => report(value);
    }
}
