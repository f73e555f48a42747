using System.Collections.Immutable;
using Gqa.Language;

namespace Gqa.Analyzers.Values;

/// <summary>Values for unknowns. A null value makes each width that mentions the unknown null too.</summary>
internal readonly struct Substitution
{
    private readonly Func<Unknown, Width?>? valueOf;

    /// <summary>The arguments of a call, if the unknowns are its parameters.</summary>
    private readonly Fact?[]? arguments;

    public Substitution(Func<Unknown, Width?> valueOf) => this.valueOf = valueOf;

    private Substitution(Fact?[] arguments) => this.arguments = arguments;

    public static Substitution Of(Unknown replaced, Width? value) => new(unknown => unknown == replaced ? value : Width.Of(unknown));

    /// <summary>
    /// The arguments of one call, in the order of the parameters. The callee's other unknowns mean nothing to the caller.
    /// </summary>
    public static Substitution OfCall(Fact?[] arguments) => new(arguments);

    public DiagramValue Apply(DiagramValue diagram) => diagram is { IsConstant: true, Needs.Parameters: 0 }
        ? diagram
        : new DiagramValue(Apply(diagram.Inputs), Apply(diagram.Outputs), Apply(diagram.Needs));

    public Needs Apply(Needs needs) => arguments is null ? needs : needs.Substitute(arguments);

    public Width? Apply(Width? width)
    {
        if (width is not { IsConstant: false } polynomial)
            return width;
        Width? sum = polynomial.Constant;
        foreach ((ImmutableArray<WidthUnknown> unknowns, long coefficient) in polynomial.Terms)
        {
            Width? term = coefficient;
            foreach (WidthUnknown unknown in unknowns)
                term = Widths.Product(term, ValueOf((Unknown)unknown));
            sum = Widths.Sum(sum, term);
        }

        return sum;
    }

    private Width? ValueOf(Unknown unknown) =>
        unknown.Slot < arguments?.Length ? Measure(arguments[unknown.Slot], unknown.Quantity) : valueOf?.Invoke(unknown);

    private static Width? Measure(Fact? argument, Quantity quantity) => quantity switch
    {
        Quantity.Inputs => (argument as DiagramValue)?.Inputs,
        Quantity.Outputs => (argument as DiagramValue)?.Outputs,
        _ => (argument as IntValue)?.Width,
    };
}
