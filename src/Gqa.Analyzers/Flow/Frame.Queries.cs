using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// LINQ. An operator that takes a function is run as the loop that it stands for.
internal sealed partial class Frame
{
    private static CollectionValue Reversed(CollectionValue elements) => elements is ListValue list
        ? new ListValue([.. Enumerable.Reverse(list.Items)])
        : new SequenceValue(elements.Count, elements.At(null));

    private Known? Query(Call call)
    {
        Fact? source = call.Arguments.FirstOrDefault();
        (FlowState before, int failures, int changes) = (state, body.Failures.Count, body.ChangeCount);
        bool takesFunction = call.Arguments.Any(argument => argument is FunctionValue);
        if (takesFunction && IsDisturbedByLoop(call.Site))
            return null;
        Known? result = takesFunction ? QueryWithFunction(call, source) : PlainQuery(call, Elements(source));
        result ??= Rearrange(call, Elements(source));
        if (result is not null && ChangedSince(before, changes).Any() && TakesTurns(call))
        {
            body.Doubt(failures, Doubts.LazyElement);
            state = state.ReleasingEach(ChangedSince(before, changes)).Releasing(result.Value.Value);
            return new Known(Inspection.Instance);
        }

        return IsLazy(call.Site) && result is { } made ? new Known(WhileUnchanged(made.Value, call, before)) : result;
    }

    private Known? PlainQuery(Call call, CollectionValue source) => (call.Name, Array.ConvertAll(call.Arguments, Resolve)) switch
    {
        ("Range", [var first, var count]) => new Known(Range((first as IntValue)?.Width, Counted(count))),
        ("Repeat", [var item, var count]) => new Known(Repeated(item, Counted(count))),
        ("Empty", []) => new Known(ListValue.Empty),
        ("ToArray" or "ToList" or "AsEnumerable", [_]) => new Known(Allocate(call.Site.Type, source)),
        ("Distinct", [_]) when KeysOf(source) is { } keys => new Known(new ListValue([.. keys.Distinct()])),
        ("Reverse", [_]) => new Known(Reversed(source)),
        ("Append", [_, var last]) => new Known(Bounded(source.Concat(new ListValue([last])))),
        ("Prepend", [_, var first]) => new Known(Bounded(new ListValue([first]).Concat(source))),
        ("Concat", [_, var more]) => new Known(Bounded(source.Concat(Elements(more)))),
        ("Skip", [_, IntValue count]) when Clamped(count, source) is { } skipped =>
            new Known(Slice(source, skipped, Widths.Difference(source.Count, skipped))),
        ("Take", [_, IntValue count]) when Clamped(count, source) is { } taken => new Known(Slice(source, 0, taken)),
        ("Skip" or "Take", [_, IntValue]) => new Known(Slice(source, null, null)),
        ("First" or "Single", [_]) => new Known(ElementAt(source, 0)),
        ("Last", [_]) => new Known(ElementAt(source, Widths.Difference(source.Count, 1))),
        ("ElementAt", [_, IntValue index]) => new Known(ElementAt(source, index.Width)),
        ("Contains", [_, IntValue sought]) when source is ListValue list && list.Items.All(item => item is IntValue) =>
            new Known(TruthOf(list.Items.Aggregate(Always(false), (found, item) => Or(found, () => AreEqual(item, sought))))),
        ("Min" or "Max", [_]) when call.Site.Type.IsInt() => Extreme(call.Name, source),
        ("Count", [_]) => new Known(new IntValue(CountOf(source))),
        ("Any", [_]) => new Known(new IntTest(CountOf(source), IsEquation: false)),
        ("Sum", [_]) when call.Site.Type.IsInt() => new Known(Fold(source, new IntValue(0), 0, (sum, item, _) => Plus(sum, item))),
        _ => null,
    };

    /// <summary>A count that LINQ refuses unless it is at least zero.</summary>
    private Width? Counted(Fact? count)
    {
        if (count is not IntValue known)
            return Width.Of(body.Fresh("count", Quantity.Length, isDerived: count is not null));
        var isCount = new IntTest(known.Width + 1, IsEquation: false);
        bool isRefused = state.Assumptions.Decide(isCount) == false;
        state = state with { Assumptions = state.Assumptions.Given(isCount, answer: true), IsDead = state.IsDead || isRefused };
        return known.Width;
    }

    /// <summary>The count cut down to the length of a collection, if it is known which is less.</summary>
    private Width? Clamped(IntValue count, CollectionValue source)
    {
        if (source.Count is not { } length || state.Assumptions.RangeOf(count.Width).Least < 0)
            return null;
        return (Pick(BinaryOperatorKind.LessThanOrEqual, count, new IntValue(length))?.Value as IntValue)?.Width;
    }

    private CollectionValue Range(Width? first, Width? count)
    {
        if (first is not { } start)
            return new SequenceValue(count, Inspection.Instance);
        if (Repeated(null, count) is ListValue places)
            return new ListValue([.. places.Items.Select((_, i) => new IntValue(start + i))]);
        Unknown index = body.Fresh("index", Quantity.Length, isDerived: true);
        return new SequenceValue(count, new IntValue(start + Width.Of(index)), index);
    }

    private Fact? Plus(Fact? sum, Fact? item) => Compute(BinaryOperatorKind.Add, sum, item) ?? Inspection.Instance;

    private Known? QueryWithFunction(Call call, Fact? source)
    {
        IOperation site = call.Site;
        Known? result = (call.Name, call.Arguments) switch
        {
            ("Aggregate", [_, var step]) => Reduce(source, step, site),
            ("Aggregate", [_, var seed, var step]) => new Known(Fold(source, seed, 0, (soFar, item, _) => Invoke(step, site, soFar, item))),
            ("Aggregate", [_, var seed, var step, var finish]) =>
                new Known(Invoke(finish, site, Fold(source, seed, 0, (soFar, item, _) => Invoke(step, site, soFar, item)))),
            ("Select", [_, var map]) => Select(source, map, site),
            ("SelectMany", [_, var map]) => Produce(source, site, (item, i) => Elements(Invoke(map, site, item, i))),
            ("SelectMany", [_, var map, var pair]) =>
                Produce(source, site, (item, i) => Map(Invoke(map, site, item, i), inner => Invoke(pair, site, item, inner))),
            ("Zip", [_, var other, var pair]) => Zip(source, other, site, (item, partner) => Invoke(pair, site, item, partner)),
            ("Count", [_, var test]) => new Known(Fold(source, new IntValue(0), 0, (count, item, _) =>
                Either(Decide(Invoke(test, site, item)), () => Plus(count, new IntValue(1)), () => count))),
            ("Min" or "Max", [_, var map]) when site.Type.IsInt() && Elements(source) is ListValue =>
                Extreme(call.Name, Map(source, item => Invoke(map, site, item))) ?? new Known(Inspection.Instance),
            ("ToDictionary", [_, var key, FunctionValue value]) when Elements(source) is ListValue =>
                Tabulate(Map(source, item => new ListValue([KeyOf(Invoke(key, site, item)), Invoke(value, site, item)])), site),
            ("Where", [_, var test]) => Produce(source, site, (item, i) => Kept(item, Invoke(test, site, item, i))),
            ("Sum", [_, var map]) when site.Type.IsInt() =>
                new Known(Fold(source, new IntValue(0), 0, (sum, item, _) => Plus(sum, Invoke(map, site, item)))),
            ("Any" or "All", [_, var test]) => Search(source, test, site, sought: call.Name == "Any"),
            _ => null,
        };
        if (result is not null)
            Array.ForEach(Array.FindAll(call.Arguments, argument => argument is FunctionValue), Dismiss);
        return result;
    }

    private static Known? Extreme(string name, CollectionValue source)
    {
        int?[] values = source is ListValue list ? Array.ConvertAll(list.Items, IntValue.ConstantOf) : [null];
        int? extreme = name == nameof(Enumerable.Min) ? values.Min() : values.Max();
        return extreme is { } known && !values.Contains(null) ? new Known(new IntValue(known)) : null;
    }

    private Known Tabulate(CollectionValue entries, IOperation site)
    {
        if (entries is ListValue list && list.Items.All(entry => entry is ListValue { Items: [not null, _] }))
            return new Known(Allocate(site.Type, entries));
        Lose(entries);
        return new Known(Inspection.Instance);
    }

    private Fact? Fold(Fact? source, Fact? seed, int first, Func<Fact?, Fact?, Fact?, Fact?> step)
    {
        object soFar = new();
        state = state.With(soFar, seed);
        ForEach(source, first, (item, index) =>
        {
            Fact? next = step(state[soFar], item, index);
            state = state.With(soFar, next);
        });
        Fact? result = state[soFar];
        state = state.Without(soFar);
        return result;
    }

    /// <summary>With no seed, an empty collection throws.</summary>
    private Known Reduce(Fact? source, Fact? step, IOperation site)
    {
        CollectionValue elements = Elements(source);
        if (elements is SequenceValue sequence)
            elements = sequence with { Count = CountOf(sequence) };
        Counted(IntValue.OrLost(Widths.Difference(elements.Count, 1)));
        return new Known(Fold(elements, elements.At(0), 1, (soFar, item, _) => Invoke(step, site, soFar, item)));
    }

    /// <summary>Of a sequence of any length, one more run at an unknown index shows how an element depends on its place.</summary>
    private Known Select(Fact? source, Fact? map, IOperation site)
    {
        int changes = body.ChangeCount;
        Known made = Produce(source, site, (item, i) => new ListValue([Invoke(map, site, item, i)]));
        bool isPure = body.ChangeCount == changes;
        if (!isPure || made.Value is not SequenceValue { Item: DiagramValue { IsConstant: false } or Inspection } mapped)
            return made;
        Unknown index = body.Fresh("index", Quantity.Length, isDerived: true);
        Fact? element = null;
        int deferral = ReadingOf(site) == Reading.Later ? 1 : 0;
        body.Deferrals += deferral;
        Aside(() => element = Invoke(map, site, Elements(source).At(Width.Of(index)), new IntValue(Width.Of(index))));
        body.Deferrals -= deferral;
        var forgetYounger = new Substitution(unknown => unknown.Serial <= index.Serial ? Width.Of(unknown) : (Width?)null);
        return element is DiagramValue or IntValue ? new Known(mapped with { Item = element.Under(forgetYounger), Index = index }) : made;
    }

    private CollectionValue Map(Fact? source, Func<Fact?, Fact?> map) =>
        Elements(Fold(source, ListValue.Empty, 0, (made, item, _) => Bounded(Elements(made).Concat(new ListValue([map(item)])))));

    private CollectionValue Kept(Fact? item, Fact? test) =>
        Elements(Either(Decide(test), () => new ListValue([Resolve(item)]), static () => ListValue.Empty));

    private Known Search(Fact? source, Fact? test, IOperation site, bool sought)
    {
        return new Known(Fold(source, new BoolValue(!sought), 0, Look));

        Fact? Look(Fact? answer, Fact? item, Fact? index)
        {
            Fork isFound = sought ? Decide(answer) : Decide(answer).Negated;
            return Either(isFound, () => new BoolValue(sought), () => Settle(Invoke(test, site, item)));
        }
    }
}
