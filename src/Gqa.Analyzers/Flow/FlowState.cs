using Gqa.Analyzers.Values;
using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Analyzers.Flow;

/// <summary>What is certain at one point of a function: the values of variables and temporaries, and which unknowns are counts.</summary>
internal sealed class FlowState
{
    private static readonly Value Count = new BoolValue(true);

    // A key is a variable's symbol, a temporary's CaptureId or an unknown's name.
    private readonly Dictionary<object, Value> facts;

    public FlowState() => facts = [];

    private FlowState(Dictionary<object, Value> facts) => this.facts = facts;

    public Value? this[object key]
    {
        get => facts.TryGetValue(key, out Value? value) ? value : null;
        set
        {
            if (value is null)
                facts.Remove(key);
            else
                facts[key] = value;
        }
    }

    /// <summary>Whether an unknown lies between 0 and the limit on widths.</summary>
    public bool IsCount(string unknown) => Unknown.Parse(unknown).Quantity != Quantity.Integer || facts.ContainsKey(unknown);

    /// <summary>Notes that the library has accepted this as a number of wires.</summary>
    public void NoteCount(Width width)
    {
        if (Widths.IsBare(width))
            facts[width.Terms[0].Unknowns[0].Name] = Count;
    }

    public FlowState Copy()
    {
        Work.Charge(4 * facts.Count);
        return new FlowState(new Dictionary<object, Value>(facts));
    }

    /// <summary>Keeps what holds in the other state too, and says whether anything was lost.</summary>
    public bool Join(FlowState other)
    {
        Work.Charge(4 * facts.Count);
        List<(object Key, Value? Value)>? changes = null;
        foreach (KeyValuePair<object, Value> fact in facts)
        {
            Value? joined = Value.Join(fact.Value, other[fact.Key]);
            if (joined != fact.Value)
                (changes ??= []).Add((fact.Key, joined));
        }

        changes?.ForEach(change => this[change.Key] = change.Value);
        return changes is not null;
    }
}
