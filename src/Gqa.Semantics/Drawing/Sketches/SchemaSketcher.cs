using System.Diagnostics;
using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Drawing;

/// <summary>Interprets a <see cref="Template"/> at the names of its parameters: diagrams are sketches, and numbers formulas.</summary>
internal sealed class SchemaSketcher : IInterpretation<SchemaSketcher.Part>
{
    private const int MostStepsInFull = 8;

    private static readonly SchemaSketcher Instance = new();

    public static Sketch SketchOf(Template template, IReadOnlyList<Parameter> parameters) => Run(template, parameters).Sketch;

    public static Formula FormulaOf(Template template, IReadOnlyList<Parameter> parameters) => Run(template, parameters).Formula;

    public Part Constant(Instruction.Constant constant) => constant.Value switch
    {
        { AsDiagram: { } diagram } => new Part(DiagramSketcher.Of(diagram), TermLabel.Of(diagram)),
        { AsAngle: { } angle } => new Part(Formulas.Of(angle)),
        { AsRow: { } row } => new Part([.. row.Select(Formulas.Of)]),
        { Number: var multiple } when constant.Sort == Sort.PiMultiple => new Part(Formulas.PiTimes(multiple)),
        { Number: var number } => new Part(Formulas.Of(number), WidthArithmetic.Of(number)),
    };

    public Part Apply(Instruction.Apply step, Part[] operands) => step.Sort switch
    {
        Sort.Diagram => Draw(step.Operation, operands),
        Sort.Row => new Part([.. Labels(operands)]),
        _ => new Part(Write(step.Operation, operands), WidthArithmetic.Of(step.Operation, operands[0].Width, operands[^1].Width)),
    };

    private static Part Run(Template template, IReadOnlyList<Parameter> parameters)
    {
        Limits.DrawingArea.Check(template.Size);
        return template.Interpret([.. parameters.Select(Unknown)], Instance);
    }

    private static Part Unknown(Parameter parameter)
    {
        Formula name = Formula.Parameter(parameter.Name);
        return parameter.Sort switch
        {
            Sort.Diagram => new Part(Sketch.Of(Glyph.Named(name, parameter.Inputs, parameter.Outputs)), TermLabel.Of(name)),
            Sort.Nat => new Part(name, Width.Unknown(parameter.Name)),
            _ => new Part(name),
        };
    }

    private static Formula Write(Operation operation, Part[] a) => operation switch
    {
        Operation.Negate or Operation.NegateAngle => a[0].Formula.Negated(),
        Operation.Add or Operation.AddAngles => a[0].Formula.Plus(a[1].Formula),
        Operation.Subtract or Operation.SubtractAngles => a[0].Formula.Minus(a[1].Formula),
        Operation.Multiply or Operation.IntegerTimesAngle or Operation.AngleTimesInteger => a[0].Formula.Times(a[1].Formula),
        Operation.Divide => a[0].Formula.Over(a[1].Formula),
        Operation.Power => a[0].Formula.Raised(a[1].Formula),
        Operation.Sqrt => a[0].Formula.Root(),
        Operation.ToAngle => a[0].Formula,
        _ => Formula.Call(Formula.Function(Builtins.Function(operation).Name), Labels(a)),
    };

    private static Part Draw(Operation operation, Part[] operands)
    {
        TermLabel label = TermLabel.Of(operation, [.. operands.Select(operand => operand.Label)]);
        return new Part(Draw(operation, operands, label), label);
    }

    private static Sketch Draw(Operation operation, Part[] a, TermLabel whole) => operation switch
    {
        Operation.Scalar => Sketch.Of(Glyph.Of(Generator.Scalar, a[0].Formula)),
        Operation.Coscalar => Sketch.Of(Glyph.Of(Generator.Coscalar, a[0].Formula)),
        Operation.Const => Sketch.Stack(Labels(a).Select(label => Sketch.Of(Glyph.Constant(label)))),
        Operation.Matrix => Matrix([.. a.Select(row => row.Row)]),
        Operation.Rotate => Sketch.Of(Glyph.Rotation(a[0].Formula)),
        Operation.Gaussian => Sketch.Of(Glyph.Gaussian(a[0].Formula, a[1].Formula)),
        Operation.Score => Sketch.Of(Glyph.Score(a[0].Formula)),
        Operation.Identity => Sketch.Wires(Glyph.Ports(a[0].Count)),
        Operation.Swap => Swap(Glyph.Ports(a[0].Count), Glyph.Ports(a[1].Count)),
        Operation.Sequence => a[0].Sketch.Then(a[1].Sketch),
        Operation.Tensor => a[0].Sketch.Above(a[1].Sketch),
        Operation.Thick => Thick(a[0].Sketch, a[1].Count),
        Operation.Mirror => a[0].Sketch.Turn(Orientation.Mirror, 1),
        Operation.Dual => a[0].Sketch.Turn(Orientation.Dual, 1),
        Operation.AddDiagrams => Plus(a[0].Sketch, a[1].Sketch),
        Operation.SubtractDiagrams => Plus(a[0].Sketch, Negated(a[1].Sketch)),
        Operation.NegateDiagram => Negated(a[0].Sketch),
        Operation.Sum when a[0].Count.IsConstant => DiagramSketcher.Of(Layout.Sum(Glyph.Ports(a[0].Count).Length)),
        Operation.Sum => Sketch.Of(Glyph.Sum(a[0].Count)),
        Operation.Copies when a[0].Count.IsConstant => DiagramSketcher.Of(Layout.Fan(Glyph.Ports(a[0].Count).Length)),
        Operation.Copies => Sketch.Of(Glyph.Copies(a[0].Count)),
        Operation.MultivariateGaussian => Sketch.Of(Glyph.Gaussian(a[0].Label.Write(), a[1].Label.Write(), Total(a[0].Sketch.Outputs))),
        Operation.Repeat when a[1].Count is { IsConstant: true, Constant: <= MostStepsInFull } count => Repeat(a[0].Sketch, count),
        Operation.Repeat or Operation.Unscored => Boxed(whole, a[0].Sketch.Inputs, a[0].Sketch.Outputs),
        Operation.Transpose or Operation.PseudoInverse => Boxed(whole, a[0].Sketch.Outputs, a[0].Sketch.Inputs),

        // A permutation has constant operands, so the binder has folded it.
        _ => throw new UnreachableException($"The operation {operation} has no sketch."),
    };

    private static Sketch Plus(Sketch left, Sketch right) =>
        OnBundle(Glyph.Of(Generator.Copy), left.Inputs).Then(left.Above(right)).Then(OnBundle(Glyph.Of(Generator.Add), left.Outputs));

    private static Sketch Negated(Sketch operand) =>
        operand.Then(OnBundle(Glyph.Of(Generator.Scalar, Formulas.Of((Number)(-1))), operand.Outputs));

    private static Sketch OnBundle(Glyph generator, Width[] ports) => Thick(Sketch.Of(generator), Total(ports));

    private static Sketch Repeat(Sketch step, Width count) =>
        Glyph.Ports(count).Aggregate(Sketch.Wires(step.Inputs), (chain, _) => chain.Then(step));

    private static Sketch Boxed(TermLabel label, Width[] inputs, Width[] outputs) =>
        Sketch.Of(new Glyph(Outline.Box, inputs, outputs, new Table([label.Write()])));

    private static Width Total(Width[] ports) => ports.Aggregate((Width)0, (sum, width) => sum + width);

    private static Formula[] Labels(Part[] operands) => [.. operands.Select(operand => operand.Formula)];

    private static Sketch Matrix(Formula[][] rows) => Sketch.Of(Glyph.Matrix(new Table(rows), rows[0].Length, rows.Length));

    private static Sketch Swap(Width[] top, Width[] bottom)
    {
        int[] order = [.. Enumerable.Range(top.Length, bottom.Length), .. Enumerable.Range(0, top.Length)];
        return Sketch.Permute([.. top, .. bottom], order);
    }

    /// <summary>A known number of copies of single wires is drawn in full, as it is in a diagram.</summary>
    private static Sketch Thick(Sketch body, Width count)
    {
        if (!count.IsConstant || body.Inputs.Concat(body.Outputs).Any(width => width != 1))
            return body.Turn(Orientation.Plain, count);
        Sketch[] copies = [.. Glyph.Ports(count).Select(_ => body)];
        return DiagramSketcher.Of(Layout.Transposition(body.Inputs.Length, copies.Length))
            .Then(Sketch.Stack(copies))
            .Then(DiagramSketcher.Of(Layout.Transposition(copies.Length, body.Outputs.Length)));
    }

    /// <summary>A subexpression as it is drawn: a sketch, the formula of a number or an angle, or the formulas of a row.</summary>
    internal sealed class Part
    {
        private readonly Sketch? sketch;
        private readonly TermLabel? label;
        private readonly Formula? formula;
        private readonly Formula[]? row;

        public Part(Sketch sketch, TermLabel label)
        {
            this.sketch = sketch;
            this.label = label;
        }

        public Part(Formula[] row) => this.row = row;

        public Part(Formula formula, Width? width = null)
        {
            this.formula = formula;
            Width = width;
        }

        public Sketch Sketch => sketch ?? throw new UnreachableException("The binder has checked that this is a diagram.");

        public Formula Formula => formula ?? throw new UnreachableException("The binder has checked that this is a number or an angle.");

        public Formula[] Row => row ?? throw new UnreachableException("The binder has checked that this is a row.");

        /// <summary>The part as an operand in the label of a box.</summary>
        public TermLabel Label => label ?? (row is null ? TermLabel.Of(Formula) : TermLabel.Of(row));

        /// <summary>The polynomial of a number that can serve as a width.</summary>
        public Width? Width { get; }

        public Width Count => Width ?? throw new LimitExceededException(Limits.Width);
    }
}
