using Gqa.Language;

namespace Gqa.Analyzers.Values;

/// <summary>The elements of a collection at one moment.</summary>
internal abstract record CollectionValue(Width? Count) : Fact
{
    /// <summary>Facts of which each element fits one.</summary>
    protected abstract IEnumerable<Fact?> Samples { get; }

    /// <summary>What holds for every element of these collections.</summary>
    public static Fact? CommonItem(params CollectionValue[] collections) =>
        collections.SelectMany(each => each.Samples).DefaultIfEmpty().Aggregate(Join);

    /// <summary>The element at a position, which is null when it is unknown.</summary>
    public abstract Fact? At(Width? position);

    public CollectionValue Concat(CollectionValue after) => (this, after) switch
    {
        (ListValue first, ListValue second) => new ListValue([.. first.Items, .. second.Items]),
        _ => new SequenceValue(Widths.Sum(Count, after.Count), CommonItem(this, after)),
    };
}

/// <summary>A collection whose elements are all in sight, or a tuple. A dictionary is a list of pairs.</summary>
internal sealed record ListValue(Fact?[] Items) : CollectionValue(Items.Length)
{
    /// <summary>A longer collection is followed as a whole, not element by element.</summary>
    public const int MostItems = 24;

    public static ListValue Empty { get; } = new([]);

    public override IEnumerable<Fact?> Parts => Items;

    protected override IEnumerable<Fact?> Samples => Items;

    public override Fact? At(Width? position)
    {
        if (position is not { IsConstant: true, Constant: var index })
            return CommonItem(this) ?? Inspection.Instance;
        return index >= 0 && index < Items.Length ? Items[index] : Inspection.Instance;
    }

    public ListValue With(int index, Fact? item) => new([.. Items.Select((old, i) => i == index ? item : old)]);

    public override Fact? Under(Substitution values) => new ListValue([.. Items.Select(item => item?.Under(values))]);

    public bool Equals(ListValue? other) => other is not null && Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Length;
}

/// <summary>A collection of any length, with one fact for all its elements. That may mention the element's index.</summary>
internal sealed record SequenceValue(Width? Count, Fact? Item, Unknown? Index = null) : CollectionValue(Count)
{
    public static SequenceValue Any { get; } = new(null, null);

    public override IEnumerable<Fact?> Parts => [Item];

    public override IEnumerable<Unknown> Unknowns => base.Unknowns.Concat(Unknown.In(Count));

    protected override IEnumerable<Fact?> Samples => Count == 0 ? [] : [At(null)];

    public override Fact? At(Width? position) => Index is null ? Item : Item?.Under(Substitution.Of(Index, position));

    public override Fact? Under(Substitution values) => new SequenceValue(values.Apply(Count), Item?.Under(values), Index);
}

/// <summary>A collection that can change. Its elements are kept apart from it, so that all who share it see the same.</summary>
/// <param name="Length">The length of an array, which nothing changes.</param>
internal record Reference(Width? Length) : Individual
{
    /// <summary>Whether it was made elsewhere, so that another such may be the same collection.</summary>
    public bool IsFromOutside { get; init; }

    public override bool SharesState => true;

    /// <summary>For a lazy query, the collections as they were when it was made. Its elements are known only while they stay so.</summary>
    public KeyValuePair<Reference, CollectionValue?>[] Basis { get; init; } = [];
}

/// <summary>A member or a variable that can change under several names, as a collection of one element.</summary>
/// <param name="Delays">How many of the functions that were running when it was made run at another time than their callers.</param>
internal sealed record Cell(int Delays) : Reference(1);

/// <summary>One of several values that can change or be changed, where it is not known which. To use it is to lose them all.</summary>
internal sealed record AnyShared : Individual
{
    public static AnyShared Instance { get; } = new();

    public override bool SharesState => true;
}

/// <summary>An array of two dimensions. Only its shape is followed, which nothing changes.</summary>
internal sealed record GridValue(Width? Rows, Width? Columns) : Fact
{
    public override IEnumerable<Unknown> Unknowns => Unknown.In(Rows).Concat(Unknown.In(Columns));

    public Width? LengthOf(int? dimension) => dimension switch
    {
        0 => Rows,
        1 => Columns,
        _ => null,
    };

    public override Fact? Under(Substitution values) => new GridValue(values.Apply(Rows), values.Apply(Columns));
}
