using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>The reason <c>simp(…)</c>: rewrites each side with the rules for as long as they match, and compares.</summary>
internal sealed class Simplifier(Step step, Reading reading, IHints hints)
{
    private readonly Dictionary<RuleUse, Oriented?> fixedRules = [];
    private bool reachedBound;

    private List<RuleInstance> Used { get; } = [];

    /// <summary>Checks the step, and then each instance that it used.</summary>
    public static Objection? Check(Step step, IHints hints, Func<RuleInstance, Objection?> distrust)
    {
        Objection? first = null;
        foreach (Reading reading in Reading.Both(unfoldsDefinitions: !step.Flags.HasFlag(SimplifyFlags.NoDefinitions)))
        {
            var simplifier = new Simplifier(step, reading, hints);
            if (simplifier.Compare() is not { } objection)
                return simplifier.Used.Distinct().Select(distrust).OfType<Objection>().MinBy(found => found.IsUndecided);
            first ??= objection;
        }

        return first;
    }

    private static bool IsDefinition(RuleUse use) => use.Rule.Name.EndsWith("_def", StringComparison.Ordinal);

    private Objection? Compare()
    {
        RuleUse[] rules = [.. step.Rules.OrderByDescending(IsDefinition)];
        Net right = reading.Read(step.To), left = Simplify(reading.Read(step.From), rules, goal: right);

        // An inequality may raise the left side, but on the right it would prove the converse.
        right = Simplify(right, [.. rules.Where(use => !use.Rule.IsInequality)], goal: left);
        if (GraphMatch.Isomorphic(left, right))
            return null;
        if (reachedBound)
        {
            const string remedy = "Leave out a rule that applies forever, or add +nobound.";
            return new Objection($"simp stopped at {Limits.Simplifications}. {remedy}", IsUndecided: true);
        }

        return new Objection(
            $"simp ends in different diagrams.\nThe left side becomes: {TermBuilder.Excerpt(left)}\n"
            + $"The right side becomes: {TermBuilder.Excerpt(right)}");
    }

    private Net Simplify(Net net, RuleUse[] rules, Net? goal)
    {
        // Each rule runs until it no longer matches; the round ends when none has matched.
        for (int index = 0, idle = 0, count = 0; idle < rules.Length && (goal is null || !GraphMatch.Isomorphic(net, goal));)
        {
            if (Apply(rules[index], net) is not var (instance, next))
            {
                (index, idle) = ((index + 1) % rules.Length, idle + 1);
                continue;
            }

            if (++count > Limits.Simplifications.Maximum && !step.Flags.HasFlag(SimplifyFlags.NoBound))
            {
                reachedBound = true;
                break;
            }

            Used.Add(instance);
            (net, idle) = (next, 0);
        }

        return net;
    }

    private (RuleInstance Instance, Net Result)? Apply(RuleUse use, Net net)
    {
        if (use.Arguments is not null && !fixedRules.ContainsKey(use))
            fixedRules[use] = Orient(use, use.Arguments);
        IEnumerable<Oriented?> rules = use.Arguments is not null
            ? [fixedRules[use]]
            : hints.Arguments(use, reading, net, null, [step.From, step.To]).Select(arguments => Orient(use, arguments));
        foreach (Oriented rule in rules.OfType<Oriented>())
        {
            if (Rewriting.Results(rule.Left, rule.Right, net).FirstOrDefault() is { } result)
                return (rule.Instance, result);
        }

        return null;
    }

    /// <summary>Null when there is no such instance, or when it changes nothing.</summary>
    private Oriented? Orient(RuleUse use, Value[] arguments)
    {
        if (RuleInstance.Create(use, arguments).Instance is not { } instance)
            return null;

        // Definitions are applied first, so another rule must look for what they leave.
        RuleUse[] definitions = IsDefinition(use) ? [] : [.. step.Rules.Where(rule => IsDefinition(rule) && !rule.Rule.IsInequality)];
        Net left = Simplify(reading.Read(instance.Left), definitions, null);
        Net right = reading.Read(instance.Right);
        return GraphMatch.Isomorphic(left, right) ? null : new Oriented(instance, left, right);
    }

    private sealed record Oriented(RuleInstance Instance, Net Left, Net Right);
}
