using Gqa.Language;

namespace Gqa.Testing.Proving.Letters;

internal static class Induction
{
    /// <summary>
    /// The places of the nats that a proof may be by induction on. Neither a variable's width nor a hypothesis may depend on one,
    /// since those are carried over unchanged to the step before.
    /// </summary>
    public static IEnumerable<int?> Counters(RuleDefinition? rule)
    {
        if (rule is null || !(Repeats(rule.Left) || Repeats(rule.Right)))
            return [];
        IEnumerable<Instruction> inHypotheses = rule.Hypotheses.SelectMany(each => each.Left.Code.Concat(each.Right.Code));
        HashSet<int> loaded = [.. inHypotheses.OfType<Instruction.Load>().Select(load => load.Index)];
        IEnumerable<WidthUnknown> inWidths = rule.Parameters.SelectMany(each => each.Inputs.Unknowns.Concat(each.Outputs.Unknowns));
        HashSet<string> widths = [.. inWidths.Select(unknown => unknown.Name)];
        return rule.Parameters.Index()
            .Where(each => each.Item.Sort == Sort.Nat && !widths.Contains(each.Item.Name) && !loaded.Contains(each.Index))
            .Select(each => (int?)each.Index);
    }

    private static bool Repeats(Template template)
    {
        var seen = new HashSet<Template>(ReferenceEqualityComparer.Instance) { template };
        for (var pending = new Stack<Template>(seen); pending.TryPop(out Template? next);)
        {
            if (Array.Exists(next.Code, step => step is Instruction.Apply { Operation: Operation.Repeat }))
                return true;
            foreach (Instruction.Call call in next.Code.OfType<Instruction.Call>().Where(call => seen.Add(call.Callee)))
                pending.Push(call.Callee);
        }

        return false;
    }
}
