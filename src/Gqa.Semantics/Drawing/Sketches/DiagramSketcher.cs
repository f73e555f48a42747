using System.Diagnostics;
using Gqa.Syntax;

namespace Gqa.Drawing;

/// <summary>Sketches a diagram. A shared part is visited once, so a huge diagram with a short text is refused at once.</summary>
internal static class DiagramSketcher
{
    private const string Rotate = "rotate(";

    public static Sketch Of(Diagram diagram)
    {
        var done = new Dictionary<Diagram, Sketch>(ReferenceEqualityComparer.Instance);
        var pending = new Stack<(Diagram Diagram, Diagram[]? Parts)>([(diagram, null)]);
        while (pending.TryPop(out (Diagram Diagram, Diagram[]? Parts) next))
        {
            if (next.Parts is not null)
            {
                done[next.Diagram] = Combine(next.Diagram, [.. next.Parts.Select(part => done[part])]);
            }
            else if (!done.ContainsKey(next.Diagram))
            {
                Limits.DrawingSize.Check(Math.Max(next.Diagram.Inputs, next.Diagram.Outputs));
                Diagram[] parts = Parts(next.Diagram);
                pending.Push((next.Diagram, parts));
                foreach (Diagram part in parts)
                    pending.Push((part, null));
            }
        }

        return done[diagram];
    }

    private static Diagram[] Parts(Diagram diagram) => diagram switch
    {
        Sequence sequence => [sequence.First, sequence.Second],
        Stacked stacked => [stacked.Top, stacked.Bottom],
        Turned turned => [turned.Body],
        Thickened thick => [thick.Expand()],
        Abbreviation abbreviation => [abbreviation.Body],
        DerivedForm { Kind: FormKind.Unscored, Usage.HasBox: false } unscored => [unscored.Operands[0]],
        DerivedForm form => [form.Expansion],
        _ => [],
    };

    private static Sketch Combine(Diagram diagram, Sketch[] parts) => diagram switch
    {
        Sequence => parts[0].Then(parts[1]),
        Stacked => parts[0].Above(parts[1]),
        Turned turned => parts[0].Turn(turned.By, 1),
        Abbreviation { Text: var text } when text.StartsWith(Rotate, StringComparison.Ordinal) => Rotation(text),
        DerivedForm { Kind: FormKind.Unscored, Usage.HasBox: false } unscored => WithScoreTakenOff(parts[0], unscored.Operands[0]),
        Abbreviation or Thickened or DerivedForm => parts[0],
        Identity => Sketch.Wires(Glyph.Ports(diagram.Inputs)),
        Permutation permutation => Sketch.Permute(Glyph.Ports(diagram.Inputs), permutation.Sources),
        ConstAtom constant => Sketch.Stack(constant.Values.Select(value => Sketch.Of(Glyph.Constant(Formulas.Of(value))))),
        _ => Sketch.Of(GlyphOf((Atom)diagram)),
    };

    private static Sketch WithScoreTakenOff(Sketch sketch, Diagram scored)
    {
        Number score = Expansions.MayHaveScore(scored) ? CutSweep.EquationsOf(scored)?.Score ?? 0 : 0;
        return score.IsZero ? sketch : sketch.Above(Sketch.Of(Glyph.Score(Formulas.Of(-score))));
    }

    private static Sketch Rotation(string call) => Sketch.Of(Glyph.Rotation(Formulas.Of(Angle.Parse(call[Rotate.Length..^1]))));

    private static Glyph GlyphOf(Atom atom) => atom switch
    {
        Primitive primitive => Glyph.Of(primitive.Generator, primitive.Info.TakesScalar ? Formulas.Of(primitive.Factor) : null),
        MatrixAtom matrix => Glyph.Matrix(Table.Of(matrix.Matrix), atom.Inputs, atom.Outputs),
        GaussianAtom gaussian => Glyph.Gaussian(Formulas.Of(gaussian.Mean), Formulas.Of(gaussian.Variance)),
        ScoreAtom score => Glyph.Score(Formulas.Of(score.Cost)),
        Box box => Glyph.Named(Formula.Name(box.Name), box.Inputs, box.Outputs) with { Colours = box.Colours },
        _ => throw new UnreachableException(),
    };
}
