using Gqa.Analyzers.Values;
using Gqa.Language;
using Gqa.Resources;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Gqa.Analyzers.Flow;

/// <summary>What is certain at one point of a function: the values of variables and temporaries, and which unknowns are counts.</summary>
internal sealed class FlowState
{
    private static readonly Fact Holds = new BoolValue(true);

    private readonly Dictionary<Subject, Fact> facts;

    public FlowState() => facts = [];

    private FlowState(Dictionary<Subject, Fact> facts) => this.facts = facts;

    public Fact? this[ISymbol variable]
    {
        get => Get(new Subject(Variable: variable));
        set => Set(new Subject(Variable: variable), value);
    }

    public Fact? this[CaptureId temporary]
    {
        get => Get(new Subject(Temporary: temporary));
        set => Set(new Subject(Temporary: temporary), value);
    }

    /// <summary>Whether an unknown lies between 0 and the limit on widths.</summary>
    public bool IsCount(Unknown unknown) => unknown.IsOfDiagram || facts.ContainsKey(new Subject(Count: unknown));

    /// <summary>Notes that the library has accepted this as a number of wires.</summary>
    public void NoteCount(Width width)
    {
        if (Widths.IsBare(width))
            facts[new Subject(Count: (Unknown)width.Terms[0].Unknowns[0])] = Holds;
    }

    public FlowState Copy()
    {
        Work.Charge(4 * facts.Count);
        return new FlowState(new Dictionary<Subject, Fact>(facts));
    }

    /// <summary>Keeps what holds in the other state too, and says whether anything was lost.</summary>
    public bool Join(FlowState other)
    {
        Work.Charge(4 * facts.Count);
        List<(Subject Key, Fact? Value)>? changes = null;
        foreach (KeyValuePair<Subject, Fact> fact in facts)
        {
            Fact? joined = Fact.Join(fact.Value, other.Get(fact.Key));
            if (joined != fact.Value)
                (changes ??= []).Add((fact.Key, joined));
        }

        changes?.ForEach(change => Set(change.Key, change.Value));
        return changes is not null;
    }

    private Fact? Get(Subject subject) => facts.TryGetValue(subject, out Fact? fact) ? fact : null;

    private void Set(Subject subject, Fact? fact)
    {
        if (fact is null)
            facts.Remove(subject);
        else
            facts[subject] = fact;
    }

    /// <summary>What a fact is about: one of a variable, a temporary of the graph, and an unknown that is a count.</summary>
    private readonly record struct Subject(ISymbol? Variable = null, CaptureId Temporary = default, Unknown? Count = null);
}
