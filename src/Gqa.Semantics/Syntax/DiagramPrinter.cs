using Gqa.Numbers;

namespace Gqa.Syntax;

/// <summary>Prints diagrams as text, piece by piece and without recursion.</summary>
internal static class DiagramPrinter
{
    private const int ExcerptLength = 40;

    /// <summary>How tightly a term holds together, loosest first.</summary>
    private enum Precedence
    {
        Sequence, Sum, Product, Factor,
    }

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
        Stacked stacked => [As(Precedence.Product, stacked.Top), " * ", As(Precedence.Product, stacked.Bottom)],
        Thickened thick => ["thick(", thick.Body, $", {thick.Count})"],
        Turned turned => [turned.By == Orientation.Mirror ? "mirror(" : "dual(", turned.Body, ")"],
        DerivedForm form => Parts(form, form.Operands),
        object[] group => group,
        _ => null,
    };

    private static object[] Parts(DerivedForm form, IReadOnlyList<Diagram> operands) => form.Kind switch
    {
        FormKind.Add => [As(Precedence.Sum, operands[0]), " + ", As(Precedence.Product, operands[1])],
        FormKind.Subtract => [As(Precedence.Sum, operands[0]), " - ", As(Precedence.Product, operands[1])],
        FormKind.Negate => ["-", As(Precedence.Factor, operands[0])],
        FormKind.Transpose => ["transpose(", operands[0], ")"],
        FormKind.PseudoInverse => ["pinv(", operands[0], ")"],
        FormKind.Gaussian => ["gaussian(", operands[0], ", ", operands[1], ")"],
        FormKind.Sum => [$"sum({form.Count})"],
        FormKind.Copies => [$"copies({form.Count})"],
        FormKind.Repeat => ["repeat(", operands[0], $", {form.Count})"],
        _ => ["unscored(", operands[0], ")"],
    };

    /// <summary>The diagram, in parentheses if it holds together less tightly than its place needs.</summary>
    private static object As(Precedence needed, Diagram diagram) =>
        PrecedenceOf(diagram) < needed ? new object[] { "(", diagram, ")" } : diagram;

    private static Precedence PrecedenceOf(Diagram diagram) => diagram switch
    {
        Sequence => Precedence.Sequence,
        DerivedForm { Kind: FormKind.Add or FormKind.Subtract } => Precedence.Sum,
        Stacked => Precedence.Product,
        _ => Precedence.Factor,
    };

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
