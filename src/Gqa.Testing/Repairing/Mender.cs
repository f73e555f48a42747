using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Testing.Repairing;

/// <summary>Tries the mends of a law, first those that keep the most of what it meant to say.</summary>
internal sealed class Mender(Workshop shop, Limit budget, CancellationToken cancellation)
{
    private const ModelKinds Ordered = ModelKinds.QuadRel | ModelKinds.AffRel;

    /// <summary>What <c>gqa repair</c> spends on each kind of mend.</summary>
    public static Limit FullBudget { get; } = new("repair work", 5 * Limits.ProverWork.Maximum, "steps");

    /// <summary>The mended rule's text, to stand in the place of <see cref="Skeleton.Defining"/>. Null when no mend is found.</summary>
    public static string? MendedRule(LawResult result, CancellationToken cancellation) =>
        result.Law.Rule is { } rule && Find(result, FullBudget, cancellation) is { } mend
            ? Skeleton.Of(rule.Origin.Source).Reworded(rule, mend.Text)
            : null;

    /// <summary>A law that is undecided may fail at a value that cannot be written, so it too is given its exact condition.</summary>
    /// <param name="result">The verdicts on a law.</param>
    /// <param name="budget">For each kind of mend, with all the proofs that it asks for.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static Mend? Find(LawResult result, Limit budget, CancellationToken cancellation)
    {
        bool isInBuiltInModels = result.Models.All(model => ModelInfo.Find(model.Model) is not null);
        if (result.Verdict is not (Verdict.Refuted or Verdict.Undecided) || !isInBuiltInModels)
            return null;
        if (result.Law.Rule is not { } rule)
            return Within(budget, () => LambdaMend.Find(result), cancellation);

        // C# may have narrowed the law that the text states.
        if (result.Law.Models != rule.Models || result.Law.Suppose is null || RuleText.Of(rule) is not { } text)
            return null;
        return new Mender(new Workshop(result, rule, text), budget, cancellation).Find();
    }

    private static T? Within<T>(Limit budget, Func<T?> search, CancellationToken cancellation)
    {
        try
        {
            using var work = Work.BeginTotal(budget, cancellation);
            T? found = search();

            // The checker takes a spent budget for a doubt and goes on, so what was found after that may not be the best.
            Work.Charge(0);
            return found;
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException or InvalidTextException)
        {
            return default;
        }
    }

    private Mend? Find()
    {
        (Mend Mend, bool IsThin)? condition = Within(budget, () => ConditionMend.Find(shop), cancellation);

        // A law about diagrams that holds only for c = 1 has most likely lost its point.
        bool isAboutDiagrams = shop.Rule.Parameters.Any(parameter => parameter.Sort == Language.Sort.Diagram);
        bool isConditionBest = condition is { } found && !(found.IsThin && isAboutDiagrams);
        if (isConditionBest || shop.Failed.Verdict != Verdict.Refuted)
            return condition?.Mend;

        // In affrel noise is a free choice, so a law about noise says little there.
        ModelKinds holding = shop.ModelsWhere(verdict => verdict == Verdict.Proved);
        bool keepsItsPoint = holding != ModelKinds.AffRel || !shop.Rule.Usage.Plain.HasFlag(Features.Noise);
        return Try(() => ScoreMend.Find(shop))
            ?? Try(() => keepsItsPoint ? InModels(holding) : null)
            ?? Try(() => ClassMend.Find(shop))
            ?? condition?.Mend
            ?? Try(AsInequality)
            ?? Try(() => keepsItsPoint ? null : InModels(holding));
    }

    private Mend? Try(Func<Mend?> search) => Within(budget, search, cancellation);

    private Mend? InModels(ModelKinds holding) => holding == ModelKinds.None
        ? null
        : shop.Try(MendKind.Models, $"It holds in {RuleText.NamesOf(holding)}.", shop.Text with { Models = holding });

    /// <summary>An equation between Gaussian maps becomes an inequality between their costs.</summary>
    private Mend? AsInequality()
    {
        RuleText text = shop.Text with { IsInequality = true };
        if (text.Models is { } named)
            text = text with { Models = (named & Ordered) == ModelKinds.None ? ModelKinds.QuadRel : named & Ordered };
        RuleText reversed = text with { Left = text.Right, Right = text.Left };
        bool triesAsWritten = !shop.Rule.IsInequality && !AllowsEverything(shop.Rule.Right.ConstantDiagram);
        if (triesAsWritten && shop.Try(MendKind.Inequality, "It holds as an inequality.", text) is { } mend)
            return mend;
        return AllowsEverything(shop.Rule.Left.ConstantDiagram)
            ? null
            : shop.Try(MendKind.Inequality, "It holds as an inequality from right to left.", reversed);
    }

    /// <summary>Every diagram lies below such a side, so an inequality would say nothing.</summary>
    private static bool AllowsEverything(Diagram? side) => side is { Usage.HasBox: false }
        && QuadRel.Of(side).Equals(QuadRel.Of(Diagrams.Discard.Thick(side.Inputs) * Diagrams.Codiscard.Thick(side.Outputs)));
}
