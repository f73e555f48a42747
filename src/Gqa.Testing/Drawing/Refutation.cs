using System.Text.RegularExpressions;
using Gqa.Drawing;

namespace Gqa.Testing.Drawing;

/// <summary>Draws a counterexample: the two sides in a row, and their meanings in a row below.</summary>
internal static partial class Refutation
{
    private const double Gap = 14;
    private const double Serif = 3;

    public static Figure Draw(Counterexample found)
    {
        Figure[] sides = [Statements.Draw(found.Left), Statements.Denial(found.IsInequality), Statements.Draw(found.Right)];
        Figure[] meanings = [Meaning(found.Brief(found.LeftMeaning)), new Figure(0, 0, []), Meaning(found.Brief(found.RightMeaning))];
        double[] widths = [.. sides.Zip(meanings, (side, meaning) => Math.Max(side.Width, meaning.Width))];
        string? point = found.Point is null ? null : found.Brief(found.Point.ToString());
        string?[] notes = [found.Bindings.Count > 0 ? "with " + found.BindingsText : null, point];
        IEnumerable<Figure> captions = notes.OfType<string>().Select(note => Figure.CentredText(Formula.Text(note), Palette.Note));
        return Figure.Column(Gap, centred: true, [Aligned(sides), Aligned(meanings), .. captions]);

        Figure Aligned(Figure[] cells) => Figure.Row(Gap, [.. cells.Zip(widths, Centred)]);

        static Figure Centred(Figure cell, double width) => cell.Padded((width - cell.Width) / 2, 0, (width - cell.Width) / 2, 0);
    }

    /// <summary>A meaning comes as text, even from a user's model. Each matrix in it is set in rows and columns.</summary>
    private static Figure Meaning(string text)
    {
        Limits.DrawingArea.Check(text.Length);
        return Figure.Row(0, [.. MatrixText().Split(text).Select(Part)]);

        // The split puts what the pattern captures at the odd places.
        static Figure Part(string part, int place) => place % 2 == 0 ? Figure.CentredText(Formula.Text(part.Trim())) : Matrix(part);
    }

    private static Figure Matrix(string text)
    {
        Formula[][] rows = [.. text[2..^2].Split("], [").Select(row => row.Split(", ").Select(Formula.Text).ToArray())];
        if (rows.Any(row => row.Length != rows[0].Length))
            return Figure.CentredText(Formula.Text(text));
        var entries = new Table(rows);
        double x = (entries.Width / 2) + 4, y = entries.Height / 2;
        return Figure.Around([Bracket(-1), Bracket(1), .. entries.Around(default, Palette.Ink)]);

        Stroke Bracket(int side)
        {
            double back = side * x, tip = side * (x - Serif);
            return new Stroke(Curve.Through(new(tip, -y), new(back, -y), new(back, y), new(tip, y)), Pen.Line);
        }
    }

    [GeneratedRegex(@"(\[\[[^\[\]]+(?:\], \[[^\[\]]+)*\]\])")]
    private static partial Regex MatrixText();
}
