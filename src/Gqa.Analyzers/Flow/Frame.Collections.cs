using System.Collections.Immutable;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Arrays, collection expressions, and their elements.
internal sealed partial class Frame
{
    private static CollectionValue Bounded(CollectionValue elements) => elements is ListValue { Items.Length: > ListValue.MostItems }
        ? new SequenceValue(elements.Count, elements.At(null))
        : elements;

    private static CollectionValue Slice(CollectionValue elements, Width? start, Width? count) => (elements, start, count) switch
    {
        (ListValue list, { IsConstant: true } first, { IsConstant: true } length) =>
            new ListValue([.. list.Items.Skip((int)first.Constant).Take((int)length.Constant)]),
        _ => new SequenceValue(count, elements.At(null)),
    };

    private static CollectionValue Repeated(Fact? item, Width? count) => count switch
    {
        { IsConstant: true, Constant: >= 0 and <= ListValue.MostItems and var n } => new ListValue([.. Enumerable.Repeat(item, (int)n)]),
        _ => new SequenceValue(count, item),
    };

    /// <summary>The elements of any value that can be enumerated.</summary>
    private CollectionValue Elements(Fact? collection) => state.ElementsOf(collection) ?? collection switch
    {
        null or Stranger => SequenceValue.Any,
        ConstantValue { Value: string text } => Characters(text),
        _ => new SequenceValue(null, collection is Broken ? collection : Inspection.Instance),
    };

    /// <summary>The count, under a new name if it has none. It is free only for a collection that comes from outside.</summary>
    private Width CountOf(CollectionValue elements) => state.Assumptions.Resolve(elements.Count)
        ?? Width.Of(body.Fresh("count", Quantity.Length, isDerived: !ReferenceEquals(elements, SequenceValue.Any)));

    private Fact Allocate(ITypeSymbol? type, CollectionValue elements, bool isFromOutside = false)
    {
        if (!Framework.IsMutable(type) && !(isFromOutside && Framework.MayBeView(type)))
            return elements;
        var collection = new Reference(Framework.HasFixedLength(type) ? elements.Count : null) { IsFromOutside = isFromOutside };
        state = state with { Heap = state.Heap.Add(collection, elements) };
        return collection;
    }

    /// <summary>An array that goes straight to Gqa needs no place of its own.</summary>
    private Fact Allocate(IOperation creation, CollectionValue elements)
    {
        IOperation? use = creation.Parent;
        while (use is IConversionOperation or IArrayInitializerOperation or IArrayCreationOperation or ICollectionExpressionOperation)
            use = use.Parent;
        return use is IArgumentOperation argument && library.Declares(argument.Parameter) ? elements : Allocate(creation.Type, elements);
    }

    private Fact? CreateArray(IArrayCreationOperation creation)
    {
        if (creation.DimensionSizes is not [var size])
        {
            Fact?[] operands = Operands(creation);
            Fact? opaque = Opaque(creation, operands);
            return creation.DimensionSizes.Length == 2 && operands is [IntValue rows, IntValue columns, ..] && opaque is not Broken
                ? new GridValue(rows.Width, columns.Width)
                : opaque;
        }

        if (creation.Initializer is { } initializer)
            return Allocate(creation, new ListValue(Operands(initializer)));
        Fact? length = Resolve(Evaluate(size));
        ITypeSymbol? itemType = (creation.Type as IArrayTypeSymbol)?.ElementType;
        Fact blank = itemType switch
        {
            _ when itemType.IsInt() => new IntValue(0),
            { IsReferenceType: true } when !scan.MayTestNull => Unset.Instance,
            _ => Inspection.Instance,
        };
        return Allocate(creation, Repeated(blank, (length as IntValue)?.Width));
    }

    private Fact? Collect(ICollectionExpressionOperation collection)
    {
        if (collection.Elements.IsEmpty && Framework.IsDictionary(collection.Type))
            return Allocate(collection.Type, ListValue.Empty);
        if (!Framework.IsOrdered(collection.Type))
            return Opaque(collection, Operands(collection));
        if (!collection.Elements.Any(element => element is ISpreadOperation))
            return Allocate(collection, new ListValue(Operands(collection)));
        CollectionValue elements = ListValue.Empty;
        foreach (IOperation element in collection.Elements)
            elements = elements.Concat(element is ISpreadOperation spread ? Spread(spread) : new ListValue([Evaluate(element)]));
        return Allocate(collection, Bounded(elements));
    }

    private CollectionValue Spread(ISpreadOperation spread)
    {
        CollectionValue elements = Elements(Evaluate(spread.Operand));
        bool converts = spread.ElementConversion is { IsUserDefined: true } or { IsNumeric: true };
        return converts ? new SequenceValue(elements.Count, Inspection.Instance) : elements;
    }

    /// <summary>An element of an array, or a use of <c>^i</c> or a range on any collection.</summary>
    private Fact? ReadElement(IOperation reference)
    {
        (IOperation? collection, IOperation? index) = reference switch
        {
            IArrayElementReferenceOperation { Indices: [var only] } array => (array.ArrayReference, only),
            IImplicitIndexerReferenceOperation implied when Framework.Declares(implied.IndexerSymbol) =>
                (implied.Instance, implied.Argument),
            _ => (null, null),
        };
        if (collection is null || index is null)
            return Opaque(reference, Operands(reference)) ?? AfterLeaks();
        Fact? whole = Evaluate(collection);
        CollectionValue elements = Elements(whole);
        if (Unconverted(index) is not IRangeOperation range)
            return PartOf(whole, reference, ElementAt(elements, Position(index, elements.Count)));
        Width? start = range.LeftOperand is { } from ? Position(from, elements.Count) : 0;
        Width? end = range.RightOperand is { } to ? Position(to, elements.Count) : elements.Count;
        return SliceOf(whole, reference.Type, Slice(elements, start, Widths.Difference(end, start)));
    }

    /// <summary>A slice of an array or a list is a copy. One of a span shares its elements, so neither is followed further.</summary>
    private Fact SliceOf(Fact? whole, ITypeSymbol? type, CollectionValue slice)
    {
        if (type is { SpecialType: SpecialType.System_String })
            return Inspection.Instance;
        if (type is IArrayTypeSymbol || Framework.IsList(type) || (whole is not Reference && !Framework.IsMutable(type)))
            return Allocate(type, slice);
        Lose(whole);
        return Inspection.Instance;
    }

    /// <summary>The value of an element or a cell. Its holder is lost if the use can change it under another name.</summary>
    private Fact? PartOf(Fact? holder, IOperation use, Fact? part)
    {
        if (holder is Reference && VariableUses.MayLeaveAlias(use))
            state = state.Releasing(holder);
        return part;
    }

    /// <summary>Whether a cast makes a collection that can be changed out of a value that may be a view of another.</summary>
    private bool IsViewOpenedUp(Fact? value, ITypeSymbol? type) =>
        value is CollectionValue or Inspection or Reference { Basis.Length: > 0 } && !state.Heap.IsEmpty && Framework.IsMutable(type);

    private Inspection LoseAllShared()
    {
        state = state.ReleasingAll();
        return Inspection.Instance;
    }

    private Fact? ElementAt(CollectionValue elements, Width? position)
    {
        if (position is { IsConstant: true })
            Dismiss(elements);
        return elements.At(position);
    }

    private Width? Position(IOperation index, Width? count)
    {
        if (Unconverted(index) is IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd)
            return Widths.Difference(count, Position(fromEnd.Operand, count));
        return (Resolve(Evaluate(Unconverted(index))) as IntValue)?.Width;
    }

    private void PutElement(Reference collection, ITypeSymbol? type, Fact? key, Fact? value)
    {
        if (Framework.IsDictionary(type))
        {
            PutEntry(collection, key, value);
            return;
        }

        CollectionValue elements = Elements(collection);
        if (elements is ListValue list && IntValue.ConstantOf(Resolve(key)) is { } index)
        {
            Change(collection, list.With(index, value));
            return;
        }

        Fact? any = Fact.Join(elements.At(null), value);
        if (any is not DiagramValue)
            Lose(new ListValue([elements, value]));
        Change(collection, new SequenceValue(elements.Count, any as DiagramValue ?? (Fact)Inspection.Instance));
    }

    private void Change(Reference collection, CollectionValue? elements)
    {
        body.Changed.Add(collection);
        if (state.Heap.GetValueOrDefault(collection) is null)
            Lose(elements);
        state = state.Holding(collection, elements is null ? null : Bounded(elements));
        if (collection.IsFromOutside)
            state = state.ReleasingOutside(except: collection);
    }

    /// <summary>Adds an element to the collection in a hidden variable.</summary>
    private void Append(object variable, Fact? item) =>
        state = state.With(variable, Bounded(Elements(state[variable]).Concat(new ListValue([item]))));
}
