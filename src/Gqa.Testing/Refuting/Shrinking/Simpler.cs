using Gqa.Syntax;
using Gqa.Testing.Generators;
using static Gqa.Diagrams;

namespace Gqa.Testing.Refuting;

/// <summary>Candidates to put in the place of a value. The shrinker decides which are smaller, and which still fail.</summary>
internal static class Simpler
{
    // The search below recurses on the term, and sampled diagrams are far smaller than this.
    private const int LargestTakenApart = 300;

    public static IEnumerable<Number> Numbers(Number value)
    {
        Number whole = value.IsRational ? value.Numerator / value.Denominator : 0;
        return new[] { 0, 1, -1, 2, -2, whole, whole + value.Sign, whole.Numerator / 2, value.Abs() }.Distinct().Where(other => other != value);
    }

    /// <summary>Diagrams of the same arity, the boldest changes first.</summary>
    public static IEnumerable<Diagram> Diagrams(Diagram diagram, DiagramClass diagramClass) =>
        Smallest(diagram.Inputs, diagram.Outputs, diagramClass).Concat(diagram.Size > LargestTakenApart ? [] : diagram switch
        {
            Sequence => OfChain(Layers(diagram), diagramClass),
            Stacked { Top: var top, Bottom: var bottom } =>
                Diagrams(top, diagramClass).Select(other => Layout.Stack(other, bottom)).Concat(Diagrams(bottom, diagramClass).Select(other => Layout.Stack(top, other))),
            Primitive { Info.TakesScalar: true } scalar => Numbers(scalar.Factor).Select(factor => Primitive.Of(scalar.Generator, factor)),
            MatrixAtom { Matrix: var matrix } => OneChanged(matrix.Entries).Select(entries => Matrix(new ExactMatrix(matrix.Rows, matrix.Columns, (i, j) => entries[(i * matrix.Columns) + j]))),
            ConstAtom constant => OneChanged(constant.Values).Select(Const),
            GaussianAtom gaussian => OneChanged([gaussian.Mean, gaussian.Variance]).Where(parts => parts[1].Sign >= 0).Select(parts => Gaussian(parts[0], parts[1])),
            _ => [],
        });

    private static IEnumerable<Diagram> Smallest(int inputs, int outputs, DiagramClass diagramClass) =>
        new DiagramDomain(inputs, outputs, diagramClass is DiagramClass.Orthogonal or DiagramClass.Invertible ? DiagramClass.Linear : diagramClass).Smallest;

    private static List<Diagram> Layers(Diagram diagram) => diagram is Sequence sequence ? [.. Layers(sequence.First), .. Layers(sequence.Second)] : [diagram];

    /// <summary>Each run of layers gives way to bare wires, the longest first; then each layer to a simpler one.</summary>
    private static IEnumerable<Diagram> OfChain(List<Diagram> layers, DiagramClass diagramClass)
    {
        for (int length = layers.Count - 1; length >= 1; length--)
        {
            for (int start = 0; start + length <= layers.Count; start++)
            {
                (int inputs, int outputs) = (layers[start].Inputs, layers[start + length - 1].Outputs);
                foreach (Diagram other in length == 1 ? Diagrams(layers[start], diagramClass) : Smallest(inputs, outputs, diagramClass).Take(length == 2 ? int.MaxValue : 1))
                    yield return Layout.Chain([.. layers[..start], other, .. layers[(start + length)..]]);
            }
        }
    }

    private static IEnumerable<Number[]> OneChanged(IReadOnlyList<Number> values) =>
        values.SelectMany((value, changed) => Numbers(value).Select(other => values.Select((kept, i) => i == changed ? other : kept).ToArray()));
}
