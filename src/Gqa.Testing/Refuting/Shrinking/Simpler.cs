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
        Number[] candidates = [0, 1, -1, 2, -2, whole, whole + value.Sign, whole.Numerator / 2, value.Abs()];
        return candidates.Distinct().Where(other => other != value);
    }

    public static IEnumerable<Number> Counts(Number count) =>
        new[] { 0, 1, 2, (Number)(count.Numerator / 2), count - 1 }.Distinct().Where(fewer => fewer >= 0);

    /// <summary>Diagrams of the same arity, the boldest changes first.</summary>
    public static IEnumerable<Diagram> Diagrams(Diagram diagram, DiagramClass diagramClass) =>
        Smallest(diagram.Inputs, diagram.Outputs, diagramClass).Concat(WithSimplerPart(diagram, diagramClass));

    private static IEnumerable<Diagram> WithSimplerPart(Diagram diagram, DiagramClass diagramClass) => diagram switch
    {
        { Size: > LargestTakenApart } => [],
        Sequence => OfChain(Layers(diagram), diagramClass),
        Stacked stacked => OfStack(stacked, diagramClass),
        Primitive { Info.TakesScalar: true } scalar => Numbers(scalar.Factor).Select(factor => Primitive.Of(scalar.Generator, factor)),
        MatrixAtom atom => Matrices(atom.Matrix, diagramClass).Select(matrix => Matrix(matrix)),
        ConstAtom constant => OneChanged(constant.Values).Select(Const),
        GaussianAtom gaussian =>
            from parts in OneChanged([gaussian.Mean, gaussian.Variance])
            where parts[1].Sign >= 0
            select Gaussian(parts[0], parts[1]),
        _ => [],
    };

    private static IEnumerable<ExactMatrix> Matrices(ExactMatrix matrix, DiagramClass diagramClass)
    {
        IEnumerable<ExactMatrix> changed =
            from entries in OneChanged(matrix.Entries)
            select new ExactMatrix(matrix.Rows, matrix.Columns, (i, j) => entries[(i * matrix.Columns) + j]);
        bool staysSymmetric = diagramClass == DiagramClass.Covariance && matrix.Rows == matrix.Columns;
        return staysSymmetric ? changed.Select(Symmetric).Where(other => !other.Equals(matrix)) : changed;

        static ExactMatrix Symmetric(ExactMatrix upper) => new(upper.Rows, upper.Rows, (i, j) => upper[Math.Min(i, j), Math.Max(i, j)]);
    }

    private static IEnumerable<Diagram> Smallest(int inputs, int outputs, DiagramClass diagramClass)
    {
        // A part of a square matrix need not be square.
        bool isSquare = diagramClass.IsOfSquareMatrices();
        return new DiagramDomain(inputs, outputs, isSquare ? DiagramClass.Linear : diagramClass).Smallest;
    }

    private static List<Diagram> Layers(Diagram diagram) =>
        diagram is Sequence sequence ? [.. Layers(sequence.First), .. Layers(sequence.Second)] : [diagram];

    private static IEnumerable<Diagram> OfStack(Stacked stacked, DiagramClass diagramClass) => Enumerable.Concat(
        Diagrams(stacked.Top, diagramClass).Select(top => Layout.Stack(top, stacked.Bottom)),
        Diagrams(stacked.Bottom, diagramClass).Select(bottom => Layout.Stack(stacked.Top, bottom)));

    /// <summary>Each run of layers gives way to bare wires, the longest first; then each layer to a simpler one.</summary>
    private static IEnumerable<Diagram> OfChain(List<Diagram> layers, DiagramClass diagramClass)
    {
        for (int length = layers.Count - 1; length >= 1; length--)
        {
            for (int start = 0; start + length <= layers.Count; start++)
            {
                foreach (Diagram other in OfRun(layers[start..(start + length)], diagramClass))
                    yield return Layout.Chain([.. layers[..start], other, .. layers[(start + length)..]]);
            }
        }
    }

    private static IEnumerable<Diagram> OfRun(List<Diagram> run, DiagramClass diagramClass) => run.Count switch
    {
        1 => Diagrams(run[0], diagramClass),
        2 => Smallest(run[0].Inputs, run[^1].Outputs, diagramClass),
        _ => Smallest(run[0].Inputs, run[^1].Outputs, diagramClass).Take(1),
    };

    private static IEnumerable<Number[]> OneChanged(IReadOnlyList<Number> values) =>
        from changed in Enumerable.Range(0, values.Count)
        from other in Numbers(values[changed])
        select values.Select((kept, i) => i == changed ? other : kept).ToArray();
}
