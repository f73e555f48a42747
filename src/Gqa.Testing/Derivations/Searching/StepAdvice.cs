using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>Tells the user what a rule could have done at a step that it does not justify. No verdict depends on this.</summary>
internal static class StepAdvice
{
    private const int MostResults = 3;

    public static string ExplainMismatch(Step step, IHints hints, CancellationToken cancellation)
    {
        RuleUse use = step.Rules[0], converse = use with { Reversed = !use.Reversed };
        string name = RuleInstance.Cite(use);
        var lines = new List<string> { $"One application of {name} does not give this term." };
        try
        {
            using var work = Work.Begin(Limits.MatchingWork, cancellation);
            lines.AddRange(Outcomes(use, step).DefaultIfEmpty($"Its {Side(use)} matches nowhere in the term before."));
            if (!use.Rule.IsInequality && RuleStep.Applications(converse, step.From, step.To, hints).Any())
                lines.Add($"The other direction fits: write 'by {RuleInstance.Cite(converse)}'.");
            else if (use.Arguments is null && use.Rule.Kind != RuleKind.Axiom)
                lines.Add($"If the inference of parameters missed an instance, give them: {name}({ParameterNames(use)}).");
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            lines.Add($"The search for what it could give stopped. {stop.Message}");
        }

        return string.Join('\n', lines);
    }

    private static string ParameterNames(RuleUse use) =>
        string.Join(", ", use.Rule.Parameters.Where(parameter => !parameter.IsImplicit).Select(parameter => parameter.Name));

    private static string Side(RuleUse use)
    {
        string text = use.Rule.Origin.Source.Quote((use.Reversed ? use.Rule.Right : use.Rule.Left).Range);
        string side = use.Reversed ? "right side" : "left side";
        return text.Length == 0 ? side : $"{side}, {text},";
    }

    /// <summary>The first few distinct results, or else why the instances that would match do not exist.</summary>
    private static List<string> Outcomes(RuleUse use, Step step)
    {
        var results = new List<Net>();
        var lines = new List<string>();
        string? refusal = null;
        foreach (Reading reading in Reading.Both().TakeWhile(_ => results.Count == 0))
        {
            Net from = reading.Read(step.From);

            // Arguments that the next term suggests are the likeliest to have been meant.
            Net?[] targets = [reading.Read(step.To), null];
            foreach (Value[] arguments in targets.SelectMany(to => ArgumentGuesser.Guess(use, reading, from, to, [step.From, step.To])))
            {
                (RuleInstance? instance, string? problem) = RuleInstance.Create(use, arguments);
                refusal ??= problem;
                if (instance is null)
                    continue;
                foreach (Net result in Rewriting.Results(reading.Read(instance.Left), reading.Read(instance.Right), from).Take(100))
                {
                    if (results.Exists(known => GraphMatch.Isomorphic(known, result)))
                        continue;
                    if (results.Count == MostResults)
                        return [.. lines, "It could give other terms too."];
                    results.Add(result);
                    lines.Add($"{instance.Name} could give: {TermBuilder.Excerpt(result)}");
                }
            }
        }

        return lines.Count == 0 && refusal is not null ? [refusal] : lines;
    }
}
