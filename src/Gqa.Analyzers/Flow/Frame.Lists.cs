using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// The methods of arrays, lists, queues and stacks. The element that a queue or a stack gives next is its first.
internal sealed partial class Frame
{
    private static bool Has(ListValue list, int index) => index >= 0 && index < list.Items.Length;

    /// <summary>A set does not grow by an element that it has.</summary>
    private static bool MayBeSet(Call call) =>
        call.Receiver is Reference { IsFromOutside: true } && !Framework.Is(call.Member.ContainingType, "List");

    private Known? CallArray(Call call) => (call.Name, call.Arguments) switch
    {
        (nameof(Array.ConvertAll), [var source, FunctionValue map]) => ConvertAll(source, map, call.Site),
        ("Fill", [Reference { Length: { } length } array, var item]) => Replace(array, Repeated(item, length)),
        _ => null,
    };

    private Known ConvertAll(Fact? source, FunctionValue map, IOperation site)
    {
        Dismiss(map);
        return new Known(Allocate(site.Type, Map(source, item => Invoke(map, site, item))));
    }

    private Known TakeFirst(Reference worklist, CollectionValue elements)
    {
        Change(worklist, elements is ListValue list ? new ListValue([.. list.Items.Skip(1)]) : null);
        return new Known(elements.At(0));
    }

    private Known? CallCollection(Call call)
    {
        if (call.Receiver is not (CollectionValue or Reference) || call.ReceiverSite?.Type is { IsTupleType: true })
            return null;
        CollectionValue elements = Elements(call.Receiver);
        return (call.Name, call.Arguments) switch
        {
            ("Length" or "Count", []) => new Known(new IntValue(CountOf(elements))),
            ("this[]", [var index]) => new Known(PartOf(call.Receiver, call.Site, ElementAt(elements, WidthOf(Resolve(index))))),
            ("ToArray", []) => new Known(Allocate(call.Site.Type, elements)),
            ("AsReadOnly", []) => new Known(call.Receiver),
            ("ForEach", [FunctionValue action]) => Visit(call.Receiver, action, call.Site),
            ("ConvertAll", [FunctionValue map]) => ConvertAll(call.Receiver, map, call.Site),
            ("IndexOf" or "Contains", [var item]) when !MayBeSet(call) && KeysOf(elements) is { } keys && KeyOf(item) is { } sought =>
                new Known(call.Name == "Contains" ? new BoolValue(keys.Contains(sought)) : new IntValue(Array.IndexOf(keys, sought))),
            ("Peek", []) => new Known(elements.At(0)),
            ("Dequeue" or "Pop", []) when call.Receiver is Reference worklist => TakeFirst(worklist, elements),
            _ when Framework.IsImmutable(call.Member.ContainingType) =>
                Changed(elements, call) is { } copy ? new Known(Bounded(copy)) : null,
            _ when MayBeSet(call) => null,
            _ when call.Receiver is Reference list && Changed(elements, call) is { } changed => Replace(list, changed),
            _ => null,
        };
    }

    private CollectionValue? Changed(CollectionValue elements, Call call) => (call.Name, call.Arguments) switch
    {
        ("Push", [var item]) => new ListValue([item]).Concat(elements),
        ("Add" or "Enqueue", [var item]) => elements.Concat(new ListValue([item])),
        ("AddRange", [var items]) => elements.Concat(Elements(items)),
        ("Insert", [IntValue { Width: var index }, var item]) when index == 0 => new ListValue([item]).Concat(elements),
        ("Insert", [var index, var item]) when elements is ListValue list && IntValue.ConstantOf(index) is { } at =>
            new ListValue([.. list.Items.Take(at), item, .. list.Items.Skip(at)]),
        ("RemoveAt", [var index]) when elements is ListValue list && IntValue.ConstantOf(index) is { } at && Has(list, at) =>
            new ListValue([.. list.Items.Where((_, i) => i != at)]),
        ("SetItem", [var index, var item]) when elements is ListValue list && IntValue.ConstantOf(index) is { } at && Has(list, at) =>
            list.With(at, item),
        ("Reverse", []) => Reversed(elements),
        ("Clear", []) when Framework.IsList(call.Member.ContainingType) => ListValue.Empty,
        _ => null,
    };

    private Known Replace(Reference list, CollectionValue elements)
    {
        Change(list, elements);
        return Void;
    }

    private Known Visit(Fact? collection, FunctionValue action, IOperation site)
    {
        Dismiss(action);
        ForEach(collection, 0, (item, _) => Invoke(action, site, item));
        return Void;
    }
}
