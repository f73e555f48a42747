using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Drawing;

/// <summary>
/// A subexpression written out, for a box that stands for an operation on it. Few are ever shown, so each is written on demand.
/// </summary>
internal sealed class TermLabel
{
    // This also bounds the depth to which writing recurses.
    private const int MostParts = 60;

    private static readonly TermLabel Elided = Of(Formula.Symbol("…", @"\ldots "));

    private readonly Func<Formula> write;
    private readonly int parts;

    private TermLabel(Func<Formula> write, int parts)
    {
        this.write = write;
        this.parts = parts;
    }

    /// <summary>Whether it is a generator that takes its width as an argument, as in <c>zero(n)</c>.</summary>
    private bool TakesWidth { get; init; }

    public static TermLabel Of(Formula formula) => new(() => formula, 1);

    public static TermLabel Of(Formula[] row) => new(() => Formula.Join(Formula.Symbol("["), Formula.List(row), Formula.Symbol("]")), 1);

    public static TermLabel Of(Diagram constant) =>
        new(() => Write(constant), 1) { TakesWidth = constant is Primitive { Info.TakesScalar: false } };

    public static TermLabel Of(Operation operation, TermLabel[] operands)
    {
        int parts = 1 + operands.Sum(operand => operand.parts);
        if (parts > MostParts)
            return new TermLabel(() => Write(operation, [.. operands.Select(_ => Elided.Write())]), 1);
        if (operation == Operation.Thick && operands[0].TakesWidth)
            return new TermLabel(() => Formula.Call(operands[0].Write(), operands[1].Write()), parts);
        return new TermLabel(() => Write(operation, [.. operands.Select(operand => operand.Write())]), parts);
    }

    public Formula Write() => write();

    private static Formula Write(Diagram constant)
    {
        Formula text = Formula.Text(DiagramPrinter.Start(constant));
        bool isCompound = constant is Sequence or Stacked or DerivedForm { Kind: FormKind.Add or FormKind.Subtract or FormKind.Negate };
        return isCompound ? text.Loose() : text;
    }

    private static Formula Write(Operation operation, Formula[] a) => operation switch
    {
        Operation.Sequence => a[0].Then(a[1]),
        Operation.Tensor => a[0].Tensor(a[1]),
        Operation.AddDiagrams => a[0].Within(Tightness.Sum).Plus(a[1]),
        Operation.SubtractDiagrams => a[0].Within(Tightness.Sum).Minus(a[1]),
        Operation.NegateDiagram => a[0].Negated(),
        Operation.Transpose => a[0].Raised(Formula.Symbol("T", @"\top ")),
        Operation.PseudoInverse => a[0].Raised(Formula.Symbol("+")),
        Operation.MultivariateGaussian => Formula.Call(Formula.Function("gaussian"), a),
        _ => Formula.Call(Formula.Function(Builtins.Function(operation).Name), a),
    };
}
