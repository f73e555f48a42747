using Gqa.Language;

namespace Gqa.Analyzers.Values;

/// <summary>The arguments of one call, in the order of the parameters.</summary>
internal readonly record struct Substitution(int FirstSlot, Fact?[] Arguments)
{
    public Fact? Apply(Fact? value) => value switch
    {
        DiagramValue diagram => Apply(diagram),
        IntValue integer => IntValue.Of(Apply(integer.Width)),
        LawValue law => law with { Needs = Apply(law.Needs) },
        Summary function => Close(function),
        _ => value,
    };

    public DiagramValue Apply(DiagramValue diagram) => diagram is { IsConstant: true, Needs.Parameters: 0 }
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
            foreach (WidthUnknown unknown in unknowns)
                term = Widths.Product(term, ValueOf((Unknown)unknown));
            sum = Widths.Sum(sum, term);
        }

        return sum;
    }

    /// <summary>
    /// A returned delegate outlives the call. Its slots would clash with the caller's, so it keeps only a result that is its own.
    /// </summary>
    private static Summary? Close(Summary function)
    {
        var forget = new Substitution(0, []);
        return function.Result switch
        {
            DiagramValue diagram when diagram.Unknowns.All(unknown => unknown.Slot >= function.FirstSlot) =>
                new Summary(function.FirstSlot, diagram with { Needs = diagram.Needs.From(function.FirstSlot) }, []),
            Summary => null,
            _ => new Summary(function.FirstSlot, forget.Apply(function.Result), []),
        };
    }

    private Width? ValueOf(Unknown unknown)
    {
        int index = unknown.Slot - FirstSlot;
        if (index < 0)
            return Width.Of(unknown);
        Fact? argument = index < Arguments.Length ? Arguments[index] : null;
        return unknown.Quantity switch
        {
            Quantity.Inputs => (argument as DiagramValue)?.Inputs,
            Quantity.Outputs => (argument as DiagramValue)?.Outputs,
            _ => (argument as IntValue)?.Width,
        };
    }
}
