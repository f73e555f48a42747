using System.Collections.Immutable;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Gqa.Resources;
using Collections = System.Collections.Immutable.ImmutableDictionary<Gqa.Analyzers.Values.Reference, Gqa.Analyzers.Values.CollectionValue?>;

namespace Gqa.Analyzers.Flow;

/// <summary>What is certain at one point of a function.</summary>
/// <param name="Variables">By symbol, and by <see cref="Hidden"/> name.</param>
/// <param name="Heap">The elements of the collections that can change. Null for one that unknown code can reach.</param>
/// <param name="Assumptions">What the tests so far say.</param>
/// <param name="Route">The tests so far that could go either way.</param>
/// <param name="IsDead">Whether nothing gets here.</param>
internal sealed record FlowState(
    VariableMap Variables,
    Collections Heap,
    Assumptions Assumptions,
    Route Route,
    bool IsDead = false)
{
    private const int StepsPerFact = 4;

    public static FlowState Start { get; } = new(
        VariableMap.Empty, Collections.Empty, Assumptions.None, Route.Start);

    public static FlowState Dead { get; } = Start with { IsDead = true };

    public Fact? this[object variable] => Variables.TryGetValue(variable, out Fact? value) ? value : null;

    public FlowState With(object variable, Fact? value) =>
        Variables.With(variable, value) is var changed && changed.IsSameAs(Variables) ? this : this with { Variables = changed };

    public FlowState Without(object variable) => this with { Variables = Variables.Without(variable) };

    /// <summary>Replaces the elements of a collection, unless they are lost already.</summary>
    public FlowState Holding(Reference collection, CollectionValue? elements) =>
        Heap.GetValueOrDefault(collection) is null ? this : this with { Heap = Heap.SetItem(collection, elements) };

    public CollectionValue? ElementsOf(Fact? value) => value switch
    {
        Reference { Basis.Length: > 0 } query when !Array.TrueForAll(query.Basis, Heap.Contains) => null,
        Reference { Length: { } length } array => Heap.GetValueOrDefault(array) ?? new SequenceValue(length, Inspection.Instance),
        Reference list => Heap.GetValueOrDefault(list),
        _ => value as CollectionValue,
    };

    /// <summary>The value with each collection in it as it is at this moment.</summary>
    public Fact? Frozen(Fact? value) => ElementsOf(value) switch
    {
        ListValue list => new ListValue(Array.ConvertAll(list.Items, Frozen)),
        SequenceValue sequence => sequence with { Item = Frozen(sequence.Item) },
        _ => value is Reference or AnyShared ? Inspection.Instance : value,
    };

    /// <summary>Forgets the elements of each collection that can be reached from the value.</summary>
    public FlowState Releasing(Fact? value)
    {
        if (value is AnyShared)
            return ReleasingAll();
        if (value is Reference collection && Heap.GetValueOrDefault(collection) is { } elements)
            return Holding(collection, null).Releasing(elements);
        return value is null ? this : ReleasingEach(value.Parts);
    }

    public FlowState ReleasingEach(IEnumerable<Fact?> values) => values.Aggregate(this, static (state, value) => state.Releasing(value));

    public FlowState ReleasingAll() => Heap.Keys.Aggregate(this, static (state, collection) => state.Holding(collection, null));

    /// <summary>Forgets the collections that were made elsewhere, which other code may hold too.</summary>
    public FlowState ReleasingOutside(Reference? except = null) =>
        Heap.IsEmpty ? this : ReleasingEach(Heap.Keys.Where(held => held.IsFromOutside && held != except));

    /// <summary>Lays two states over each other; see <see cref="Fact.Zip"/>. What only one of them has is kept as it is.</summary>
    public FlowState Zip(FlowState other, Func<Width?, Width?, Width?> mix) => Zip(other, (a, b) => Fact.Zip(a, b, mix));

    public FlowState Zip(FlowState other, Func<Fact?, Fact?, Fact?> combine)
    {
        Work.Charge(StepsPerFact * (Variables.Count + Heap.Count));
        var lost = new List<Fact>();
        FlowState zipped = this with { Variables = MergeVariables(Variables, other.Variables), Heap = MergeHeaps(Heap, other.Heap) };
        return zipped.ReleasingEach(lost);

        VariableMap MergeVariables(VariableMap mine, VariableMap theirs)
        {
            if (mine.IsSameAs(theirs))
                return mine;
            foreach (KeyValuePair<object, Fact?> their in theirs)
                mine = mine.With(their.Key, mine.TryGetValue(their.Key, out Fact? my) ? Combine(my, their.Value) : their.Value);
            return mine;
        }

        Collections MergeHeaps(Collections mine, Collections theirs)
        {
            if (mine == theirs)
                return mine;
            foreach (KeyValuePair<Reference, CollectionValue?> their in theirs)
            {
                bool isShared = mine.TryGetValue(their.Key, out CollectionValue? my);
                mine = mine.SetItem(their.Key, isShared ? Combine(my, their.Value) as CollectionValue : their.Value);
            }

            return mine;
        }

        // A collection that a variable may or may not hold can be changed unseen.
        Fact? Combine(Fact? a, Fact? b)
        {
            if (ReferenceEquals(a, b))
                return a;
            Fact? both = combine(a, b);
            if (!Heap.IsEmpty || !other.Heap.IsEmpty)
                lost.AddRange(ReferencesIn(a).Concat(ReferencesIn(b)).Except(ReferencesIn(both)));
            return both;
        }
    }

    public FlowState Under(Substitution values)
    {
        FlowState changed = this;
        foreach (KeyValuePair<object, Fact?> variable in Variables)
            changed = changed.With(variable.Key, variable.Value?.Under(values) ?? Lost(variable.Value));
        foreach (KeyValuePair<Reference, CollectionValue?> collection in Heap)
            changed = changed.Holding(collection.Key, collection.Value?.Under(values) as CollectionValue);
        return changed;
    }

    /// <summary>Whether the other state says the same of everything that this one has.</summary>
    public bool AgreesWith(FlowState other) =>
        (Variables.IsSameAs(other.Variables) || Variables.All(variable => Equals(variable.Value, other[variable.Key])))
        && (Heap == other.Heap || Heap.All(collection => Equals(collection.Value, other.Heap.GetValueOrDefault(collection.Key))));

    /// <summary>Drops the variables and collections that the earlier state does not have.</summary>
    public FlowState ScopedAs(FlowState earlier)
    {
        (VariableMap variables, Collections heap) = (Variables, Heap);
        foreach (KeyValuePair<object, Fact?> variable in Variables)
            variables = earlier.Variables.TryGetValue(variable.Key, out _) ? variables : variables.Without(variable.Key);
        foreach (KeyValuePair<Reference, CollectionValue?> collection in Heap)
            heap = earlier.Heap.ContainsKey(collection.Key) ? heap : heap.Remove(collection.Key);
        return this with { Variables = variables, Heap = heap };
    }

    private static Inspection? Lost(Fact? value) => value is null ? null : Inspection.Instance;

    private static IEnumerable<Reference> ReferencesIn(Fact? value) =>
        value is null or DiagramValue or IntValue ? [] : value.SelfAndParts().OfType<Reference>();
}

/// <summary>The variables that the code does not name.</summary>
internal static class Hidden
{
    /// <summary>The object of an instance member, or the static members of a type under construction.</summary>
    public static object This { get; } = new();

    /// <summary>The object that an initializer fills.</summary>
    public static object Initialized { get; } = new();

    /// <summary>The value of a conditional expression or of a function, where its branches meet.</summary>
    public static object Outcome { get; } = new();

    /// <summary>What an iterator has yielded so far.</summary>
    public static object Yielded { get; } = new();
}

/// <summary>The states after a test.</summary>
/// <param name="WhenTrue">If it holds.</param>
/// <param name="WhenFalse">If it does not.</param>
/// <param name="Room">For an inequality of integers, what is positive just when it holds.</param>
internal readonly record struct Fork(FlowState WhenTrue, FlowState WhenFalse, Width? Room = null)
{
    public Fork Negated => new(WhenFalse, WhenTrue);

    public bool IsDecided => WhenTrue.IsDead || WhenFalse.IsDead;
}

/// <summary>What a width that differs between two branches is on each. It has a name of its own where they have met.</summary>
/// <param name="Route">The route on which they met. After a further test, that test may have told them apart.</param>
/// <param name="Options">The two branches.</param>
internal sealed record Choice(Route Route, Option[] Options);

/// <summary>One branch of a <see cref="Choice"/>.</summary>
/// <param name="State">The state at its end.</param>
internal sealed record Option(FlowState State)
{
    /// <summary>False for an edge case, such as a loop that makes no pass, which callers are trusted to avoid.</summary>
    public bool IsUsual { get; set; } = true;

    public Dictionary<Unknown, Width> Widths { get; } = [];

    public Substitution Values => new(unknown => Widths.TryGetValue(unknown, out Width width) ? width : Width.Of(unknown));
}
