using Gqa.Language;
using Gqa.Testing.Claims;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Repairing;

/// <summary>
/// Adds the exact condition on a rule's numbers and angles. Widths and diagrams are fixed at those of a counterexample, and each
/// counterexample to the mended rule is added to them. So every value shut out has a counterexample, and the proof covers the rest.
/// </summary>
internal static class ConditionMend
{
    private const int MostCounterexamples = 4;

    public static (Mend Mend, bool IsThin)? Find(Workshop shop)
    {
        IReadOnlyList<Parameter> parameters = shop.Rule.Parameters;
        bool hasDiagrams = parameters.Any(parameter => parameter.Sort == Sort.Diagram);
        Trial[] trials = TrialsOf(shop.Failed, firstModelDecides: !hasDiagrams && !shop.Rule.Hypotheses.Any());
        List<Chooser> discrete = [];
        if (parameters.Count > 0 && !hasDiagrams && TruthMap.Of(trials, discrete) is { } whole)
            return Attempt(shop, whole, out _);
        if (!parameters.Any(parameter => parameter.Sort is Sort.Number or Sort.Angle))
            return null;
        for (Counterexample? next = shop.Failed.Counterexample; next is not null && discrete.Count < MostCounterexamples;)
        {
            discrete.Add(Replaying(next));
            if (TruthMap.Of(trials, discrete) is not { } map)
                return null;
            if (Attempt(shop, map, out next) is { } found)
                return found;
        }

        return null;
    }

    /// <summary>Where a law has the same instances in each model, the functors carry its truth from the first to the others.</summary>
    public static Trial[] TrialsOf(LawResult result, bool firstModelDecides) =>
    [
        .. Judge.BuiltIn.Where(judge => result.Models.Any(model => model.Model == judge.Name && model.Verdict != Verdict.Undefined))
            .Take(firstModelDecides ? 1 : Judge.BuiltIn.Count)
            .Select(judge => new Trial(result.Law, SymbolicJudge.For(judge), new HashSet<string>())),
    ];

    public static Chooser Replaying(Counterexample found) => (variable, _) =>
    {
        string text = found.Bindings[variable.Name];
        return variable is Variable.Shaped ? Diagram.Parse(text) : Number.Parse(text);
    };

    private static (Mend, bool)? Attempt(Workshop shop, TruthMap map, out Counterexample? objection)
    {
        objection = null;
        foreach (ExactCondition condition in ExactCondition.Of(map))
        {
            RuleText text = shop.Text with { Alternatives = [.. condition.Alternatives.SelectMany(each => WithOld(each, shop))] };
            if (shop.Read(text) is not { } law || !condition.LosesNothingIn(law))
                continue;
            LawResult result = Workshop.Check(law, shop.Failed.Options);
            string change = $"{(shop.Rule.HasWhere ? "Under its old condition, it" : "It")} holds exactly where {condition}.";
            if (result.Verdict == Verdict.Proved)
                return (new Mend(MendKind.Condition, change, text.ToString(), law), condition.IsThin);
            objection = result.Counterexample;
            if (objection is not null)
                break;
        }

        return null;
    }

    /// <summary>An old condition that mentions a width or a diagram has been tried at only some of them, so it always stays.</summary>
    private static IEnumerable<string> WithOld(Conjunction added, Workshop shop)
    {
        bool isAllTried = !shop.Rule.Hypotheses.Any() && shop.Rule.Parameters.All(parameter => parameter.Sort is Sort.Number or Sort.Angle);
        bool needsOld = shop.Rule.HasWhere && !(isAllTried && added.ImpliesOldCondition);
        return needsOld ? shop.Text.Alternatives.Select(old => $"{old}, {added.Text}") : [added.Text];
    }
}
