using Gqa.Analyzers.Rules;
using Gqa.Language;

namespace Gqa.Analyzers.Values;

/// <summary>What a member, a local function or a lambda does, in terms of its parameters. It is also the value of a delegate.</summary>
/// <param name="FirstSlot">The slot of its first parameter; see <see cref="Unknown"/>.</param>
/// <param name="Result">What it returns.</param>
/// <param name="Demands">What its arguments must satisfy on every call.</param>
internal sealed record Summary(int FirstSlot, Value? Result, IReadOnlyList<Demand> Demands) : Value
{
    public bool Equals(Summary? other) => other is not null && FirstSlot == other.FirstSlot && Result == other.Result && Demands.SequenceEqual(other.Demands);

    public override int GetHashCode() => (FirstSlot, Result).GetHashCode();
}

/// <summary>The arguments of one call, in the order of the parameters.</summary>
internal readonly record struct Substitution(int FirstSlot, Value?[] Arguments)
{
    public Value? Apply(Value? value) => value switch
    {
        DiagramValue diagram => Apply(diagram),
        IntValue integer => IntValue.Of(Apply(integer.Width)),
        LawValue law => law with { Needs = Apply(law.Needs) },
        Summary function => Close(function),
        _ => value,
    };

    public DiagramValue Apply(DiagramValue diagram) => diagram is { Inputs.IsConstant: true, Outputs.IsConstant: true, Needs.Parameters: 0 }
        ? diagram
        : new DiagramValue(Apply(diagram.Inputs), Apply(diagram.Outputs), Apply(diagram.Needs));

    public Needs Apply(Needs needs) => needs.Substitute(FirstSlot, Arguments);

    public Width? Apply(Width? width)
    {
        if (width is not { IsConstant: false } polynomial)
            return width;
        Width? sum = polynomial.Constant;
        foreach ((IReadOnlyList<WidthUnknown> unknowns, long coefficient) in polynomial.Terms)
        {
            Width? term = coefficient;
            foreach (string name in unknowns.Select(unknown => unknown.Name))
                term = Widths.Product(term, ValueOf(name));
            sum = Widths.Sum(sum, term);
        }

        return sum;
    }

    /// <summary>A returned delegate outlives the call. Its slots would clash with the caller's, so it keeps only a result that is its own.</summary>
    private static Summary? Close(Summary function)
    {
        var forget = new Substitution(0, []);
        return function.Result switch
        {
            DiagramValue diagram when Unknown.In(diagram.Inputs).Concat(Unknown.In(diagram.Outputs)).All(unknown => unknown.Slot >= function.FirstSlot) =>
                new Summary(function.FirstSlot, diagram with { Needs = diagram.Needs.From(function.FirstSlot) }, []),
            Summary => null,
            _ => new Summary(function.FirstSlot, forget.Apply(function.Result), []),
        };
    }

    private Width? ValueOf(string name)
    {
        (Quantity quantity, int slot) = Unknown.Parse(name);
        if (slot < FirstSlot)
            return Width.Unknown(name);
        Value? argument = slot - FirstSlot < Arguments.Length ? Arguments[slot - FirstSlot] : null;
        return quantity switch
        {
            Quantity.Inputs => (argument as DiagramValue)?.Inputs,
            Quantity.Outputs => (argument as DiagramValue)?.Outputs,
            _ => (argument as IntValue)?.Width,
        };
    }
}
