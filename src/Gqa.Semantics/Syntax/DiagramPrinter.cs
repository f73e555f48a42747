using Gqa.Numbers;

namespace Gqa.Syntax;

/// <summary>Prints diagrams as text, piece by piece and without recursion.</summary>
internal static class DiagramPrinter
{
    private const int ExcerptLength = 40;

    public static string Start(Diagram diagram) => Excerpt(diagram, backwards: false);

    public static string End(Diagram diagram) => Excerpt(diagram, backwards: true);

    /// <summary>The pieces of the text, from its end when <paramref name="backwards"/>.</summary>
    public static IEnumerable<string> Pieces(Diagram diagram, bool backwards = false)
    {
        var pending = new Stack<object>();
        pending.Push(diagram);
        while (pending.Count > 0)
        {
            object next = pending.Pop();
            if (Parts(next) is not { } parts)
            {
                yield return next as string ?? Leaf((Diagram)next);
                continue;
            }

            for (int i = 0; i < parts.Length; i++)
                pending.Push(parts[backwards ? i : parts.Length - 1 - i]);
        }
    }

    private static object[]? Parts(object item) => item switch
    {
        Sequence sequence => [sequence.First, " ; ", sequence.Second],
        Stacked stacked => [Factor(stacked.Top), " * ", Factor(stacked.Bottom)],
        Thickened thick => ["thick(", thick.Body, $", {thick.Count})"],
        Turned turned => [turned.By == Orientation.Mirror ? "mirror(" : "dual(", turned.Body, ")"],
        object[] group => group,
        _ => null,
    };

    private static object Factor(Diagram diagram) => diagram is Sequence ? new object[] { "(", diagram, ")" } : diagram;

    private static string Leaf(Diagram diagram) => diagram switch
    {
        Primitive primitive => primitive.Info.TakesScalar ? $"{primitive.Info.Name}({primitive.Factor})" : primitive.Info.Name,
        Identity => diagram.Inputs switch { 0 => "id0", 1 => "id", _ => $"id({diagram.Inputs})" },
        Permutation permutation => permutation.Sources is [1, 0] ? "sw" : $"sw[{string.Join(", ", permutation.Sources)}]",
        MatrixAtom atom => $"matrix({string.Join(", ", atom.Matrix.ToRows().Select(row => $"[{string.Join(", ", row)}]"))})",
        ConstAtom constant => $"const({string.Join(", ", constant.Values)})",
        GaussianAtom gaussian => $"gaussian({gaussian.Mean}, {gaussian.Variance})",
        ScoreAtom score => $"score({score.Cost})",
        Abbreviation abbreviation => abbreviation.Text,
        _ => ((Box)diagram).Name,
    };

    private static string Excerpt(Diagram diagram, bool backwards)
    {
        string text = "";
        foreach (string piece in Pieces(diagram, backwards).Select(NumberText.Shorten))
        {
            if (text.Length > 0 && text.Length + piece.Length > ExcerptLength)
                return backwards ? "… " + text.TrimStart() : text.TrimEnd() + " …";
            text = backwards ? piece + text : text + piece;
        }

        return text;
    }
}
