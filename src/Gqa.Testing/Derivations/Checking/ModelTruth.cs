using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>Whether steps are true, whatever their reasons. What holds in QuadRel holds in every model that interprets it.</summary>
internal sealed class ModelTruth(IHints hints, CancellationToken cancellation)
{
    // A step's right side is the next one's left.
    private const string IsFalse = "The step is false in quadrel";

    private (Diagram Term, QuadRel Meaning)? last;

    /// <summary>Whether a line of an objection is the one that <see cref="Describe"/> gives for a false step.</summary>
    public static bool SaysFalse(string line) => line.StartsWith(IsFalse, StringComparison.Ordinal);

    /// <summary>Null when a box has no meaning, or a limit is reached.</summary>
    public bool? Holds(Diagram left, Diagram right, bool inequality) => left.Usage.HasBox || right.Usage.HasBox
        ? null
        : WithinLimits<bool?>(() => inequality ? Meaning(left).IsBelow(Meaning(right)) : Meaning(left).Equals(Meaning(right)));

    /// <summary>A sentence on the truth of a step that was not accepted.</summary>
    public string Describe(Step step, bool? holds) => holds switch
    {
        true when AffineWouldDo(step) => "The step is true in the models, and affine() justifies it.",
        true => "The step is true in the models.",
        false => DescribeFalse(step),
        _ when step.From.Usage.HasBox || step.To.Usage.HasBox => "No model can test the step, since it has boxes without a meaning.",
        _ => "The step is too large to test in the models.",
    };

    private static bool HoldsInAffRel(Step step)
    {
        AffRel left = AffRel.Of(step.From), right = AffRel.Of(step.To);
        return step.IsInequality ? left.IsBelow(right) : left.Equals(right);
    }

    private bool AffineWouldDo(Step step) =>
        step.Tactic != Tactic.Affine && WithinLimits(() => AffineStep.Check(step.From, step.To, hints) is null);

    private string DescribeFalse(Step step)
    {
        string sentence = $"{IsFalse}{WithinLimits(() => Witness(step))}.";
        return WithinLimits(() => HoldsInAffRel(step)) ? $"{sentence} It is true in affrel." : sentence;
    }

    private string Witness(Step step) => $": {CostPoint.Refuting(Meaning(step.From), Meaning(step.To), step.IsInequality)}";

    private QuadRel Meaning(Diagram term)
    {
        if (last is var (known, kept) && ReferenceEquals(known, term))
            return kept;
        var meaning = QuadRel.Of(term);
        last = (term, meaning);
        return meaning;
    }

    private T? WithinLimits<T>(Func<T> compute)
    {
        try
        {
            using var work = Work.Begin(Limits.EvaluationWork, cancellation);
            return compute();
        }
        catch (LimitExceededException)
        {
            return default;
        }
    }
}
