using Gqa.Language;

namespace Gqa.Analyzers.Values;

/// <summary>Values for unknowns. A null value makes each width that mentions the unknown null too.</summary>
/// <param name="ValueOf">The value of each unknown.</param>
/// <param name="Arguments">The arguments of a call, if the unknowns are its parameters.</param>
internal readonly record struct Substitution(Func<Unknown, Width?> ValueOf, Fact?[]? Arguments = null)
{
    public static Substitution Of(Unknown replaced, Width? value) => new(unknown => unknown == replaced ? value : Width.Of(unknown));

    /// <summary>
    /// The arguments of one call, in the order of the parameters. The callee's other unknowns mean nothing to the caller.
    /// </summary>
    public static Substitution OfCall(Fact?[] arguments) =>
        new(unknown => unknown.Slot < arguments.Length ? Measure(arguments[unknown.Slot], unknown.Quantity) : null, arguments);

    public DiagramValue Apply(DiagramValue diagram) => diagram is { IsConstant: true, Needs.Parameters: 0 }
        ? diagram
        : new DiagramValue(Apply(diagram.Inputs), Apply(diagram.Outputs), Apply(diagram.Needs));

    public Needs Apply(Needs needs) => Arguments is null ? needs : needs.Substitute(Arguments);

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

    private static Width? Measure(Fact? argument, Quantity quantity) => quantity switch
    {
        Quantity.Inputs => (argument as DiagramValue)?.Inputs,
        Quantity.Outputs => (argument as DiagramValue)?.Outputs,
        _ => (argument as IntValue)?.Width,
    };
}
