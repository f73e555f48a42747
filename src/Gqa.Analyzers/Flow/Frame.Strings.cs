using Gqa.Analyzers.Values;

namespace Gqa.Analyzers.Flow;

// The members of known strings.
internal sealed partial class Frame
{
    private static CollectionValue Characters(string text) => text.Length <= ListValue.MostItems
        ? new ListValue([.. text.Select(character => new ConstantValue(character))])
        : new SequenceValue(text.Length, Inspection.Instance);

    private Known? CallString(Call call) => (call.Name, call.Receiver, call.Arguments) switch
    {
        (nameof(string.Join), _, [ConstantValue { Value: string } separator, var parts]) => Join(separator, parts),
        (nameof(string.Length), ConstantValue { Value: string text }, []) => new Known(new IntValue(text.Length)),
        ("this[]", ConstantValue { Value: string text }, [var index]) => new Known(Characters(text).At(WidthOf(Resolve(index)))),
        (nameof(string.Split), ConstantValue { Value: string text }, [ConstantValue { Value: char separator }, var options])
            when IntValue.ConstantOf(options) is 0 or 1 => Split(text, separator, (StringSplitOptions)IntValue.ConstantOf(options)!, call),
        _ => null,
    };

    private Known Split(string text, char separator, StringSplitOptions options, Call call)
    {
        var parts = new ListValue([.. text.Split([separator], options).Select(part => new ConstantValue(part))]);
        return new Known(Allocate(call.Site.Type, Bounded(parts)));
    }

    private Known? Join(ConstantValue separator, Fact? parts)
    {
        if (state.ElementsOf(parts) is not ListValue list || !list.Items.All(item => TextValue.From(item) is not null))
            return null;
        IEnumerable<Fact?> separated = list.Items.SelectMany(item => new[] { separator, item }).Skip(1);
        return new Known(TextValue.Of([.. separated.SelectMany(text => TextValue.From(text)!.Pieces)]));
    }
}
