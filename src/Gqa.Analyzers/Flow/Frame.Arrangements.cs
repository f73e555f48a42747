using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// The operators of LINQ that pair, group, trim or sort elements.
internal sealed partial class Frame
{
    private Known? Rearrange(Call call, CollectionValue source) => (call.Name, call.Arguments) switch
    {
        ("Zip", [_, var other]) => Zip(source, other, call.Site, static (item, partner) => new ListValue([item, partner])),
        ("Index", [_]) => Produce(source, call.Site, static (item, index) => new ListValue([new ListValue([index, item])])),
        ("Chunk", [_, var size]) when source is ListValue list && IntValue.ConstantOf(size) is > 0 and var length =>
            new Known(Chunks(list, length, call.Site)),
        ("SkipLast", [_, IntValue count]) when Clamped(count, source) is { } skipped =>
            new Known(Slice(source, 0, Widths.Difference(source.Count, skipped))),
        ("TakeLast", [_, IntValue count]) when Clamped(count, source) is { } taken =>
            new Known(Slice(source, Widths.Difference(source.Count, taken), taken)),
        ("Order" or "OrderDescending" or "OrderBy" or "OrderByDescending" or "ThenBy" or "ThenByDescending", _) => Sorted(source, call),
        _ => null,
    };

    /// <summary>Pairs elements up to the end of the shorter collection, if it is known which that is.</summary>
    private Known? Zip(Fact? source, Fact? other, IOperation site, Func<Fact?, Fact?, Fact?> pair)
    {
        CollectionValue items = Elements(source), partners = Elements(other);
        if (partners.Count is not { } most)
            return null;
        if ((most == items.Count ? most : Clamped(new IntValue(most), items)) is not { } count)
            return null;
        CollectionValue paired = count == items.Count ? items : Slice(items, 0, count);
        return Produce(paired, site, (item, index) => new ListValue([pair(item, partners.At(WidthOf(index)))]));
    }

    private ListValue Chunks(ListValue list, int length, IOperation site)
    {
        ITypeSymbol? array = (site.Type as INamedTypeSymbol)?.TypeArguments.FirstOrDefault();
        IEnumerable<int> starts = Enumerable.Range(0, list.Items.Length).Where(index => index % length == 0);
        return new ListValue([.. starts.Select(start => Allocate(array, Slice(list, start, length)))]);
    }

    /// <summary>The order is not worked out, so only the count and what all the elements share are kept.</summary>
    private Known Sorted(CollectionValue source, Call call)
    {
        Opaque(call);
        Fact? shared = source.At(null);
        bool isOfWidths = shared is DiagramValue { Inputs: not null, Outputs: not null };
        return new Known(Repeated(isOfWidths || !IsTelling(source) ? shared : Inspection.Instance, source.Count));
    }
}
