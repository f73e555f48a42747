using System.Collections.Immutable;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>The result of a member that is understood, though its value may be unknown.</summary>
internal readonly record struct Known(Fact? Value);

// The members of .NET that are understood, apart from queries. Each method gives null for a use that is not.
internal sealed partial class Frame
{
    private static Known Void => new(null);

    private Known? CallFramework(Call call)
    {
        if (!Framework.Declares(call.Member))
            return null;
        return call.Traits.TypeName switch
        {
            nameof(Enumerable) or "ImmutableArrayExtensions" => Query(call),
            "MemoryExtensions" when call.Name == nameof(Enumerable.Contains) => Query(call),
            nameof(Math) or nameof(Int32) => CallMath(call),
            nameof(ArgumentOutOfRangeException) => ThrowIf(call),
            nameof(ArgumentNullException) => Void,
            nameof(Enum) => CallEnum(call),
            nameof(String) => CallString(call),
            "ImmutableArray" or "ImmutableList" when call.Name == nameof(ImmutableArray<>.Empty) => new Known(ListValue.Empty),
            "ImmutableArray" or "ImmutableList" when call.Member.IsStatic => CreateImmutable(call),
            nameof(Lazy<>) => CallLazy(call),
            nameof(Task) or "ValueTask" or "TaskAwaiter" or "ValueTaskAwaiter" => CallTask(call),
            nameof(Array) when call is { Name: nameof(Array.GetLength), Receiver: GridValue grid, Arguments: [var dimension] } =>
                new Known(IntValue.OrLost(grid.LengthOf(IntValue.ConstantOf(dimension)))),
            nameof(Array) when call.Member.IsStatic => CallArray(call),
            nameof(KeyValuePair<,>) when call.Receiver is ListValue { Items: [var key, var value] } && call.Member is IPropertySymbol =>
                new Known(call.Name == nameof(KeyValuePair<,>.Key) ? key : value),
            nameof(Nullable<>) when call is { Name: "Value", Receiver: IntValue or NumberValue } => new Known(call.Receiver),
            nameof(Nullable<>) when call.Name == nameof(Nullable<>.HasValue) => new Known(HasValue(call.Receiver)),
            _ when Framework.IsDictionary(call.Member.ContainingType) => CallDictionary(call),
            _ => CallCollection(call),
        };
    }

    private Fact? CreateInFramework(Call call, ITypeSymbol type) => call.Arguments switch
    {
        [Closure factory, ..] when Framework.Is(type, nameof(Lazy<>)) => Postpone(factory, call.Site),
        [MethodGroup factory, ..] when Framework.Is(type, nameof(Lazy<>)) => new SupplierValue(state.Frozen(Invoke(factory, call.Site))),
        [] or [IntValue] when Framework.IsList(type) || Framework.IsDictionary(type) => Allocate(type, ListValue.Empty),
        [] or [IntValue] when Framework.IsWorklist(type) => Allocate(type, ListValue.Empty),
        [CollectionValue or Reference] when Framework.Is(type, nameof(Stack<>)) => Allocate(type, Reversed(Elements(call.Arguments[0]))),
        [CollectionValue or Reference] when Framework.IsList(type) || Framework.IsWorklist(type) =>
            Allocate(type, Elements(call.Arguments[0])),
        _ => null,
    };

    private Known? CreateImmutable(Call call) => (call.Name, call.Arguments) switch
    {
        ("Create", _) when call.Formals.All(formal => formal.OriginalDefinition.Type is ITypeParameterSymbol) =>
            new Known(new ListValue(call.Arguments)),
        ("Create" or "CreateRange" or "ToImmutableArray" or "ToImmutableList", [var items]) => new Known(Elements(items)),
        _ => null,
    };

    private Known? CallMath(Call call) => (call.Name, call.Arguments) switch
    {
        (nameof(Math.Max), [IntValue a, IntValue b]) => Pick(BinaryOperatorKind.GreaterThanOrEqual, a, b),
        (nameof(Math.Min), [IntValue a, IntValue b]) => Pick(BinaryOperatorKind.LessThanOrEqual, a, b),
        (nameof(Math.Abs), [IntValue a]) => Pick(BinaryOperatorKind.GreaterThanOrEqual, a, new IntValue(0 - a.Width)),
        _ => RealArithmetic.Call(call.Name, call.Arguments) is { } real ? new Known(real) : null,
    };

    private Known? CallEnum(Call call) => (call.Member, IntValue.ConstantOf(Resolve(call.Receiver)), call.Arguments) switch
    {
        ({ Name: nameof(Enum.HasFlag) }, { } flags, [_]) when FlagIn(call.SiteOf(0)) is { } flag =>
            new Known(new BoolValue((flags & flag) == flag)),
        (IMethodSymbol { Name: nameof(Enum.GetValues), TypeArguments: [{ TypeKind: TypeKind.Enum } type] }, _, []) when IsInteger(type) =>
            new Known(Allocate(call.Site.Type, Bounded(ValuesOf(type)))),
        _ => null,
    };

    private static int? FlagIn(IOperation argument) => Unconverted(argument).ConstantValue.Value as int?;

    private static ListValue ValuesOf(ITypeSymbol enumeration) =>
        new([.. enumeration.EnumValues().OrderBy(value => unchecked((uint)value)).Select(value => new IntValue(value))]);

    /// <summary>The first if it stands so to the second, and else the second.</summary>
    private Known? Pick(BinaryOperatorKind relation, IntValue a, IntValue b) =>
        Settle(Compute(relation, a, b)) is BoolValue holds ? new Known(holds.IsTrue ? a : b) : null;

    private Known? ThrowIf(Call call)
    {
        BinaryOperatorKind needed = call.Name switch
        {
            "ThrowIfNotEqual" => BinaryOperatorKind.Equals,
            "ThrowIfEqual" or "ThrowIfZero" => BinaryOperatorKind.NotEquals,
            "ThrowIfLessThan" or "ThrowIfNegative" => BinaryOperatorKind.GreaterThanOrEqual,
            "ThrowIfLessThanOrEqual" or "ThrowIfNegativeOrZero" => BinaryOperatorKind.GreaterThan,
            "ThrowIfGreaterThan" => BinaryOperatorKind.LessThanOrEqual,
            "ThrowIfGreaterThanOrEqual" => BinaryOperatorKind.LessThan,
            _ => BinaryOperatorKind.None,
        };

        // The last parameter is the argument's name.
        Fact? condition = call.Arguments switch
        {
            [var value, var bound, _] => Compute(needed, value, bound),
            [var value, _] => Compute(needed, value, new IntValue(0)),
            _ => null,
        };
        if (condition is null)
            return null;
        Insist(condition);
        return Void;
    }

    private Known? CallDictionary(Call call)
    {
        if (call is { Name: "Add", Receiver: Reference table, Arguments: [var newKey, var value] })
        {
            PutEntry(table, newKey, value);
            return Void;
        }

        if (state.ElementsOf(call.Receiver) is SequenceValue { Item: null } unseen && call.Name is "Count" or "Keys" or "Values")
            return new Known(call.Name == "Count" ? new IntValue(CountOf(unseen)) : WhileUnchanged(unseen, call, state));
        if (EntriesOf(call.Receiver) is not { } entries)
            return null;
        Fact? key = KeyOf(call.Arguments.FirstOrDefault());
        var entry = (ListValue?)entries.Items.FirstOrDefault(each => Equals(((ListValue)each!).Items[0], key));
        if (key is not null)
            Dismiss(entries);
        switch (call.Name)
        {
            case "Count":
                return new Known(new IntValue(entries.Items.Length));
            case "Keys" or "Values":
                var view = new ListValue([.. entries.Items.Select(each => ((ListValue)each!).Items[call.Name == "Keys" ? 0 : 1])]);
                return new Known(WhileUnchanged(view, call, state));
            case "this[]" when key is not null && entry is null:
                // It throws, unless the dictionary has a comparer of its own.
                Doubt();
                return new Known(Inspection.Instance);
            case "this[]" when entry is not null:
                return new Known(entry.Items[1]);
            case "ContainsKey" or "TryGetValue" when key is not null:
                call.Outputs = [key, entry is null ? Inspection.Instance : entry.Items[1]];
                return new Known(new BoolValue(entry is not null));
            default:
                return null;
        }
    }

    /// <summary>The pairs of a dictionary, unless one has been added that is not in sight.</summary>
    private ListValue? EntriesOf(Fact? table) =>
        state.ElementsOf(table) is ListValue entries && Array.TrueForAll(entries.Items, each => each is ListValue { Items.Length: 2 })
            ? entries
            : null;

    /// <summary>The value, if it is a constant or a tuple of constants.</summary>
    private Fact? KeyOf(Fact? value) => Resolve(value) switch
    {
        IntValue { Width.IsConstant: true } integer => integer,
        ListValue tuple when Array.TrueForAll(tuple.Items, part => KeyOf(part) is not null) => tuple,
        var other => other is ConstantValue or BoolValue ? other : null,
    };

    /// <summary>The elements, if they are all constants.</summary>
    private Fact?[]? KeysOf(CollectionValue elements) =>
        elements is ListValue list && Array.ConvertAll(list.Items, KeyOf) is var keys && !keys.Contains(null) ? keys : null;

    private void PutEntry(Reference table, Fact? key, Fact? value)
    {
        if (EntriesOf(table) is { } entries && KeyOf(key) is { } constant)
        {
            var entry = new ListValue([constant, value]);
            int index = Array.FindIndex(entries.Items, each => Equals(((ListValue)each!).Items[0], constant));
            Change(table, index < 0 ? entries.Concat(new ListValue([entry])) : entries.With(index, entry));
            return;
        }

        Lose(new ListValue([table, value]));
        body.Changed.Add(table);
    }
}
