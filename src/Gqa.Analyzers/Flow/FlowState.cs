using System.Collections.Immutable;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Analyzers.Flow;

/// <summary>What is certain at one point of a function.</summary>
/// <param name="Variables">By symbol, and by <see cref="Hidden"/> name.</param>
/// <param name="Heap">The elements of the collections that can change. Null for one that unknown code can reach.</param>
/// <param name="Assumptions">What the tests so far say.</param>
/// <param name="Route">The tests so far that could go either way.</param>
/// <param name="IsDead">Whether nothing gets here.</param>
internal sealed record FlowState(
    ImmutableDictionary<object, Fact?> Variables,
    ImmutableDictionary<Reference, CollectionValue?> Heap,
    Assumptions Assumptions,
    Route Route,
    bool IsDead = false)
{
    private const int StepsPerFact = 4;

    public static FlowState Start { get; } = new(
        ImmutableDictionary<object, Fact?>.Empty, ImmutableDictionary<Reference, CollectionValue?>.Empty, Assumptions.None, Route.Start);

    public static FlowState Dead { get; } = Start with { IsDead = true };

    public Fact? this[object variable] => Variables.GetValueOrDefault(variable);

    public FlowState With(object variable, Fact? value) => this with { Variables = Variables.SetItem(variable, value) };

    public FlowState Without(object variable) => this with { Variables = Variables.Remove(variable) };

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
        _ => value is Reference ? Inspection.Instance : value,
    };

    /// <summary>Forgets the elements of each collection that can be reached from the value.</summary>
    public FlowState Releasing(Fact? value)
    {
        if (value is Reference collection && Heap.GetValueOrDefault(collection) is { } elements)
            return Holding(collection, null).Releasing(elements);
        return value is null ? this : value.Parts.Aggregate(this, static (state, part) => state.Releasing(part));
    }

    public FlowState ReleasingAll() => Heap.Keys.Aggregate(this, static (state, collection) => state.Holding(collection, null));

    /// <summary>Lays two states over each other; see <see cref="Fact.Zip"/>. What only one of them has is kept as it is.</summary>
    public FlowState Zip(FlowState other, Func<Width?, Width?, Width?> mix) => Zip(other, (a, b) => Fact.Zip(a, b, mix));

    public FlowState Zip(FlowState other, Func<Fact?, Fact?, Fact?> combine)
    {
        Work.Charge(StepsPerFact * (Variables.Count + Heap.Count));
        var lost = new List<Fact>();
        FlowState zipped = this with { Variables = Merge(Variables, other.Variables), Heap = Merge(Heap, other.Heap) };
        return lost.Aggregate(zipped, static (state, collection) => state.Releasing(collection));

        ImmutableDictionary<TKey, TFact?> Merge<TKey, TFact>(
            ImmutableDictionary<TKey, TFact?> mine, ImmutableDictionary<TKey, TFact?> theirs)
            where TKey : notnull
            where TFact : Fact
        {
            if (ReferenceEquals(mine, theirs))
                return mine;
            foreach (KeyValuePair<TKey, TFact?> their in theirs)
            {
                if (!mine.TryGetValue(their.Key, out TFact? my))
                    mine = mine.Add(their.Key, their.Value);
                else if (!ReferenceEquals(my, their.Value))
                    mine = mine.SetItem(their.Key, Combine(my, their.Value) as TFact);
            }

            return mine;
        }

        // A collection that a variable may or may not hold can be changed unseen.
        Fact? Combine(Fact? a, Fact? b)
        {
            Fact? both = combine(a, b);
            lost.AddRange(ReferencesIn(a).Concat(ReferencesIn(b)).Except(ReferencesIn(both)));
            return both;
        }
    }

    public FlowState Under(Substitution values) => this with
    {
        Variables = Variables.ToImmutableDictionary(each => each.Key, each => each.Value?.Under(values) ?? Lost(each.Value)),
        Heap = Heap.ToImmutableDictionary(each => each.Key, each => each.Value?.Under(values) as CollectionValue),
    };

    /// <summary>Whether the other state says the same of everything that this one has.</summary>
    public bool AgreesWith(FlowState other) =>
        Variables.All(variable => Equals(variable.Value, other[variable.Key]))
        && Heap.All(collection => Equals(collection.Value, other.Heap.GetValueOrDefault(collection.Key)));

    /// <summary>Drops the variables and collections that the earlier state does not have.</summary>
    public FlowState ScopedAs(FlowState earlier) =>
        this with { Variables = Within(Variables, earlier.Variables), Heap = Within(Heap, earlier.Heap) };

    private static ImmutableDictionary<TKey, TValue> Within<TKey, TValue>(
        ImmutableDictionary<TKey, TValue> entries, ImmutableDictionary<TKey, TValue> scope)
        where TKey : notnull
    {
        foreach (KeyValuePair<TKey, TValue> entry in entries)
        {
            if (!scope.ContainsKey(entry.Key))
                entries = entries.Remove(entry.Key);
        }

        return entries;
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
