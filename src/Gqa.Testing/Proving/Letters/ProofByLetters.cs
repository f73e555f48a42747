using Gqa.Language;
using Gqa.Resources;
using Gqa.Syntax;
using Gqa.Testing.Methods;

namespace Gqa.Testing.Proving.Letters;

/// <summary>The method for laws about all widths and all diagrams. The models of one law share what it finds.</summary>
internal sealed class ProofByLetters
{
    private readonly Dictionary<ModelReading, LetterProof> proofs = [];
    private readonly HashSet<(ModelReading, Effort)> failures = [];

    /// <summary>A search that costs less than a few samples. A lambda is left until after those, as a check on its placeholders.</summary>
    public static Answer Glance(Inquiry inquiry) => inquiry.Law.Rule is null ? Answer.None : Attempt(inquiry, Effort.Quick);

    public static Answer Attempt(Inquiry inquiry) => Attempt(inquiry, Effort.Full);

    /// <summary>A direct proof, or else one by induction. Each try has a budget of its own.</summary>
    public static LetterProof? Search(Law law, ModelReading reading, Effort effort)
    {
        foreach (int? counter in Induction.Counters(law.Rule).Prepend(null))
        {
            try
            {
                using var work = Work.Begin(effort == Effort.Quick ? Limits.GlanceWork : Limits.ProverWork);
                if (new LetterProver(law, reading, effort, counter).Attempt() is { } proof)
                    return proof;
            }
            catch (LimitExceededException)
            {
                // The problem is undecidable in general, so sampling follows.
            }
        }

        return null;
    }

    private static Answer Attempt(Inquiry inquiry, Effort effort)
    {
        if (inquiry.Trial.Model == ModelKinds.None || !inquiry.Trial.HasWidthsOrDiagrams)
            return Answer.None;
        if (inquiry.Shared.Of<ProofByLetters>().Find(inquiry, effort) is not { } proof)
            return Answer.None;

        // Whether the law is defined on more than a sliver is judged with the help of samples.
        return proof.ReliesOnBeingDefined && inquiry.Sample is null ? Answer.None : new Answer.Proved(proof);
    }

    public static ModelReading ReadingIn(ModelKinds model, RuleDefinition? rule)
    {
        bool adapts = rule is null || rule.Parameters.Any(parameter => parameter is { Sort: Sort.Diagram, Class: DiagramClass.Any });
        return model switch
        {
            ModelKinds.Gauss when adapts => new ModelReading(DiagramClass.Causal, HasCosts: true),
            ModelKinds.GaussEx when adapts => new ModelReading(DiagramClass.Extended, HasCosts: true),
            _ => new ModelReading(DiagramClass.Any, HasCosts: model != ModelKinds.AffRel),
        };
    }

    /// <summary>Without noise in them, hypotheses say the same in AffRel as in QuadRel.</summary>
    private static bool CarriesToAffRel(RuleDefinition? rule) => rule is not null && rule.Hypotheses
        .Select(hypothesis => hypothesis.Left.Shape.Using(hypothesis.Right.Shape))
        .All(shape => !shape.UsageWith(rule.Parameters).Plain.HasFlag(Features.Noise)
            && shape.VariableUses.All(use => rule.Parameters[use.Index].Class != DiagramClass.Any));

    private LetterProof? Find(Inquiry inquiry, Effort effort)
    {
        ModelReading own = ReadingIn(inquiry.Trial.Model, inquiry.Law.Rule), withCosts = own with { HasCosts = true };
        if (own.HasCosts || !CarriesToAffRel(inquiry.Law.Rule))
            return Find(inquiry, own, effort);
        bool wasTriedWithCosts = inquiry.Law.Models.HasFlag(ModelKinds.QuadRel);
        LetterProof? proof = proofs.GetValueOrDefault(withCosts) ?? Find(inquiry, own, effort);
        return proof is not null || wasTriedWithCosts ? proof : Find(inquiry, withCosts, effort);
    }

    private LetterProof? Find(Inquiry inquiry, ModelReading reading, Effort effort)
    {
        if (proofs.TryGetValue(reading, out LetterProof? known) || !failures.Add((reading, effort)))
            return known;
        return Search(inquiry.Law, reading, effort) is { } proof ? proofs[reading] = proof : null;
    }
}
