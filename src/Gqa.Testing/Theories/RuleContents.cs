using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Testing.Theories;

/// <summary>
/// Numbers rules by what they say once every name is resolved, down to the meanings of their boxes and the rules that their steps cite.
/// Two rules share a number only if a check of the one is a check of the other.
/// </summary>
internal sealed class RuleContents(CancellationToken cancellation)
{
    private readonly Dictionary<(object Label, string Parts), int> numbers = [];
    private readonly Dictionary<string, Dictionary<object, int>> numberedByPrefix = [];

    public int Of(RuleDefinition rule)
    {
        string prefix = rule.Provenance.Prefix;
        if (!numberedByPrefix.TryGetValue(prefix, out Dictionary<object, int>? numbered))
            numberedByPrefix[prefix] = numbered = new(ReferenceEqualityComparer.Instance);

        // Terms are too deep to recurse on. An item comes up twice: to queue its parts, and then to be numbered.
        var pending = new Stack<(object Item, Content? Opened)>([(rule, null)]);
        while (pending.TryPop(out (object Item, Content? Opened) next))
        {
            cancellation.ThrowIfCancellationRequested();
            if (next.Opened is { } content)
            {
                (object, string) key = (content.Label, string.Join(' ', content.Parts.Select(part => numbered[part])));
                numbers.TryAdd(key, numbers.Count);
                numbered[next.Item] = numbers[key];
            }
            else if (!numbered.ContainsKey(next.Item))
            {
                Content opened = Open(next.Item, prefix);
                pending.Push((next.Item, opened));
                foreach (object part in opened.Parts)
                    pending.Push((part, null));
            }
        }

        return numbered[rule];
    }

    private static Content Open(object item, string prefix) => item switch
    {
        RuleDefinition { Kind: RuleKind.Axiom } axiom => new(axiom, []),
        RuleDefinition rule => new(
            (Local(rule.Name, prefix), rule.Kind, rule.IsInequality, rule.NamedModels),
            [rule.Left, rule.Right, .. rule.Parameters, .. rule.Alternatives, .. rule.Steps]),
        Parameter parameter => new((parameter.Name, parameter.Sort, parameter.Class, $"{parameter.Inputs} -> {parameter.Outputs}"), []),
        Alternative alternative => new(typeof(Alternative), [.. alternative.Conditions, .. alternative.Hypotheses]),
        Hypothesis hypothesis => new((typeof(Hypothesis), hypothesis.IsInequality), [hypothesis.Left, hypothesis.Right]),
        Condition condition => new(condition.Comparison, [condition.Left, condition.Right]),
        Step step => new((step.IsInequality, step.Tactic, step.Reason), [step.From, step.To, .. step.Rules]),
        RuleUse use => new((use.Reversed, use.Arguments is null), [use.Rule, .. (use.Arguments ?? []).Select(ItemOf)]),
        Template template => new(typeof(Template), [.. template.Code.Cast<object>()]),
        Instruction.Constant constant => new(typeof(Instruction.Constant), [ItemOf(constant.Value)]),
        Instruction.Load load => new((typeof(Instruction.Load), load.Index), []),
        Instruction.Call call => new((typeof(Instruction.Call), call.Count), [call.Callee]),
        Instruction.Apply step => new((step.Operation, step.Count), []),
        Sequence sequence => new(typeof(Sequence), [sequence.First, sequence.Second]),
        Stacked stacked => new(typeof(Stacked), [stacked.Top, stacked.Bottom]),
        Thickened thick => new((typeof(Thickened), thick.Count), [thick.Body]),
        Turned turned => new(turned.By, [turned.Body]),
        DerivedForm form => new((form.Kind, form.Count), [.. form.Operands]),
        Box box => new(
            (Local(box.Name, prefix), box.Inputs, box.Outputs, string.Join(' ', box.Colours)),
            box.Definition is null ? [] : [box.Definition]),
        Number[] row => new(typeof(Number[]), [.. row.Cast<object>()]),
        Diagram or Number or Angle => new((item.GetType(), item.ToString()), []),
        _ => new(item, []),
    };

    private static object ItemOf(Value value) => value switch
    {
        { AsDiagram: { } diagram } => diagram,
        { AsAngle: { } angle } => angle,
        { AsRow: { } row } => row,
        _ => value.Number,
    };

    /// <summary>A name as the rule's own file knows it. One from outside is marked, to keep it apart.</summary>
    private static string Local(string name, string prefix) =>
        name.StartsWith(prefix, StringComparison.Ordinal) ? name[prefix.Length..] : "^" + name;

    private sealed record Content(object Label, object[] Parts);
}
