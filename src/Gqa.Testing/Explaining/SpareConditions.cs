using Gqa.Language;
using Gqa.Syntax;
using Gqa.Testing.Strategy;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Explaining;

/// <summary>Finds the conditions of a proved rule that it does not need, by proving it again without each.</summary>
internal static class SpareConditions
{
    private const int MostConditions = 12;

    /// <summary>Each is tried without those found before it, so all that are named can be left out together.</summary>
    public static IEnumerable<string> Of(LawResult result, CancellationToken cancellation)
    {
        ModelKinds proved = result.Models.Where(model => model.Verdict == Verdict.Proved)
            .Aggregate(ModelKinds.None, (kinds, model) => kinds | (ModelInfo.Find(model.Model)?.Kind ?? ModelKinds.None));
        if (proved == ModelKinds.None || result.Law.Rule is not { Alternatives: [var kept] } rule)
            yield break;
        foreach (Hypothesis hypothesis in kept.Hypotheses.Take(MostConditions))
        {
            if (CanDoWith(kept with { Hypotheses = [.. kept.Hypotheses.Where(other => other != hypothesis)] }))
                yield return $"The hypothesis {hypothesis.Text} is not needed: the law is proved without it.";
        }

        foreach (Condition condition in kept.Conditions.Take(MostConditions))
        {
            if (CanDoWith(kept with { Conditions = [.. kept.Conditions.Where(other => other != condition)] }))
                yield return $"The condition {condition.Text} is not needed: the law is proved without it, wherever it is defined.";
        }

        bool CanDoWith(Alternative fewer)
        {
            var weaker = new RuleDefinition(rule.Name, rule.Origin, rule.Kind, rule.Left, rule.Right)
            {
                IsInequality = rule.IsInequality,
                Parameters = rule.Parameters,
                Alternatives = [fewer],
                NamedModels = proved,
            };
            CheckOptions brief = result.Options with { Cases = 20, Progress = null };
            bool isProved = LawChecker.Check(Law.Of(weaker), Judge.BuiltIn, brief, cancellation).Verdict == Verdict.Proved;
            kept = isProved ? fewer : kept;
            return isProved;
        }
    }
}
