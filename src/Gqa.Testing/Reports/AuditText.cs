using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Testing.Reports;

/// <summary>An audit in words, for the terminal and for the page.</summary>
internal static class AuditText
{
    public static IReadOnlyList<RuleStatus> Order { get; } =
        [RuleStatus.Refuted, RuleStatus.Redundant, RuleStatus.Independent, RuleStatus.Open];

    public static string MissingHeading => "Missing: true, and not derived from the rules and the equations above it";

    public static string Of(AuditResult audit)
    {
        var blocks = new List<string>();
        foreach (RuleStatus status in Order.Where(status => audit.With(status).Count > 0))
            blocks.Add(Block(Heading(status), RuleLines(audit.With(status))));
        if (audit.Missing.Count > 0)
            blocks.Add(Block(MissingHeading, audit.Missing.Select(equation => $"{equation}\n  {Standing(equation)}")));
        blocks.Add(string.Join('\n', Summary(audit)));
        return string.Join("\n\n", blocks) + "\n";
    }

    public static string Heading(RuleStatus status) => status switch
    {
        RuleStatus.Refuted => "Refuted: false, and not used",
        RuleStatus.Redundant => "Redundant: these can all be removed at once",
        RuleStatus.Independent => "Independent: a reading satisfies every other rule, and breaks this one",
        _ => "Open: neither derived nor shown independent",
    };

    public static string Word(RuleStatus status) => status.ToString().ToLowerInvariant();

    public static string Standing(MissingEquation equation) =>
        equation.Reading is { } reading ? $"independent of the rules: {reading}" : "not shown independent: the search may have missed it";

    /// <summary>A sentence on the rules, and one or two on the equations.</summary>
    public static IEnumerable<string> Summary(AuditResult audit)
    {
        IEnumerable<string> counts =
            from status in Order
            let count = audit.With(status).Count
            where count > 0
            select $"{count} {Word(status)}";
        yield return audit.Rules.Count == 0 ? "No rules." : $"{Plural.Count(audit.Rules.Count, "rule")}: {string.Join(", ", counts)}.";
        if (audit.Options.Size == 0)
            yield break;
        if (audit.Generators.Count == 0)
        {
            yield return "No equation was sought, since the rules have no generator with a meaning. Name some with --generators.";
            yield break;
        }

        string model = ModelInfo.Of(audit.Options.Model).Name;
        string size = audit.IsComplete ? $"{audit.Options.Size}" : $"{audit.SizeReached}, and partly beyond,";
        string scope = $"Up to size {size} in {model}, over {string.Join(", ", audit.Generators)}";
        string missing = audit.Missing.Count == 0 ? "none" : $"{audit.Missing.Count}";
        yield return $"{scope}: {Plural.Count(audit.Shortfall.Equations, "true equation")} tried, {missing} missing.";
        if (!audit.IsComplete)
            yield return $"The budget ran out, so only size {audit.SizeReached} is complete. Raise --budget, or name fewer generators.";
    }

    private static IEnumerable<string> RuleLines(IReadOnlyList<AuditedRule> rules)
    {
        int width = rules.Max(rule => rule.Name.Length);
        return rules.Select(rule => NamesItself(rule) ? rule.Evidence : $"{rule.Name.PadRight(width)}  {rule.Evidence}");

        static bool NamesItself(AuditedRule rule) =>
            rule.Status is RuleStatus.Redundant or RuleStatus.Refuted
            || rule.Evidence.StartsWith($"{rule.Name} is undecided", StringComparison.Ordinal);
    }

    private static string Block(string heading, IEnumerable<string> items) =>
        string.Join('\n', items.Prepend(heading)).Replace("\n", "\n  ");
}
