using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Drawing;

/// <summary>Runs a <see cref="Template"/> on the names of its parameters, so that diagrams come out as sketches and numbers as formulas.</summary>
internal static class SchemaSketcher
{
    private static readonly Dictionary<object, string> BuiltinNames = Builtins.Functions.ToDictionary(entry => (object)entry.Value.Apply, entry => entry.Key);

    public static Sketch SketchOf(Template template, IReadOnlyList<Parameter> parameters) => (Sketch)Run(template, parameters);

    public static Formula FormulaOf(Template template, IReadOnlyList<Parameter> parameters) => ((Quantity)Run(template, parameters)).Formula;

    private static object Run(Template template, IReadOnlyList<Parameter> parameters)
    {
        Limits.DrawingArea.Check(template.Size);
        return template.Interpret([.. parameters.Select(Unknown)], Perform);
    }

    private static object Unknown(Parameter parameter) => parameter.Sort == Sort.Diagram
        ? Sketch.Of(Glyph.Named(Formula.Parameter(parameter.Name), parameter.Inputs, parameter.Outputs))
        : new Quantity(Formula.Parameter(parameter.Name), parameter.Sort == Sort.Nat ? Width.Unknown(parameter.Name) : null);

    private static object Perform(Instruction instruction, object[] operands) => instruction.Action switch
    {
        Diagram diagram => DiagramSketcher.Of(diagram),
        Angle angle => new Quantity(Formulas.Of(angle)),
        Number multiple when instruction.Sort == Sort.PiMultiple => new Quantity(Formulas.PiTimes(multiple)),
        Number number => new Quantity(Formulas.Of(number), number.IsInteger && number.Numerator.GetBitLength() < 62 ? (Width)(long)number.Numerator : null),
        Number[] row => row.Select(Formulas.Of).ToArray(),
        _ when BuiltinNames.TryGetValue(instruction.Action, out string? name) => Call(name, operands),
        _ => instruction.Syntax switch
        {
            NodeKind.Row => operands.Select(operand => ((Quantity)operand).Formula).ToArray(),
            NodeKind.Sequence => ((Sketch)operands[0]).Then((Sketch)operands[1]),
            NodeKind.Multiply when operands[0] is Sketch top => top.Above((Sketch)operands[1]),
            _ => Calculate(instruction.Syntax, [.. operands.Cast<Quantity>()]),
        },
    };

    private static Quantity Calculate(NodeKind kind, Quantity[] operands)
    {
        Formula first = operands[0].Formula, last = operands[^1].Formula;
        Formula formula = kind switch
        {
            NodeKind.Negate => first.Negated(),
            NodeKind.Add => first.Plus(last),
            NodeKind.Subtract => first.Minus(last),
            NodeKind.Multiply => first.Times(last),
            NodeKind.Divide => first.Over(last),
            NodeKind.Power => first.Raised(last),

            // The binder's own step from a multiple of π to an angle.
            _ => first,
        };
        return new Quantity(formula, ExpressionBinder.WidthOf(kind, [.. operands.Select(operand => new Operand(Sort.Number, default) { AsWidth = operand.Width })]));
    }

    private static object Call(string name, object[] operands)
    {
        Formula[] labels = [.. operands.OfType<Quantity>().Select(operand => operand.Formula)];
        return name switch
        {
            "scalar" => Sketch.Of(Glyph.Of(Generator.Scalar, labels[0])),
            "coscalar" => Sketch.Of(Glyph.Of(Generator.Coscalar, labels[0])),
            "const" => Sketch.Stack(labels.Select(label => Sketch.Of(Glyph.Constant(label)))),
            "matrix" => Matrix([.. operands.Cast<Formula[]>()]),
            "rotate" => Sketch.Of(Glyph.Rotation(labels[0])),
            "gaussian" => Sketch.Of(Glyph.Gaussian(labels[0], labels[1])),
            "score" => Sketch.Of(Glyph.Score(labels[0])),
            "id" => Sketch.Wires(Glyph.Ports(Count(0))),
            "swap" => Swap(Glyph.Ports(Count(0)), Glyph.Ports(Count(1))),
            "thick" => Thick((Sketch)operands[0], Count(1)),
            "mirror" => ((Sketch)operands[0]).Turn(Orientation.Mirror, 1),
            "dual" => ((Sketch)operands[0]).Turn(Orientation.Dual, 1),
            "sqrt" => new Quantity(labels[0].Root()),
            _ => new Quantity(Formula.Call(Formula.Function(name), labels)),
        };

        Width Count(int index) => ((Quantity)operands[index]).Width ?? throw new LimitExceededException(Limits.Width);
    }

    private static Sketch Matrix(Formula[][] rows) => Sketch.Of(Glyph.Matrix(new Table(rows), rows[0].Length, rows.Length));

    private static Sketch Swap(Width[] top, Width[] bottom) => Sketch.Permute([.. top, .. bottom], [.. Enumerable.Range(top.Length, bottom.Length), .. Enumerable.Range(0, top.Length)]);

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

    /// <summary>A number or an angle, with its polynomial if it can serve as a width.</summary>
    private sealed record Quantity(Formula Formula, Width? Width = null);
}
