using System.Text;
using static Gqa.Drawing.Markup;

namespace Gqa.Drawing;

/// <summary>Writes a figure as an SVG element that needs no style sheet, script or font file.</summary>
internal static class SvgWriter
{
    private const double Border = 8;
    private const int LongNumber = 7;
    private const string Fonts = "'Latin Modern Roman','Times New Roman',Times,'Liberation Serif',serif";
    private const string NameSpace = " xmlns=\"http://www.w3.org/2000/svg\"";
    private const string Sheet = $"<rect class=\"paper\" width=\"100%\" height=\"100%\" rx=\"6\" fill=\"#{Palette.Paper}\"/>\n";

    /// <summary>The figure on a white sheet, so that black and white dots keep their meaning on a dark page.</summary>
    public static string Write(Figure figure, string title) =>
        Write(figure.Padded(Border, Border, Border, Border), title, NameSpace, Sheet);

    /// <summary>The bare figure, for an HTML page that is light or has <see cref="SvgTheme.Css"/>.</summary>
    public static string WriteInline(Figure figure, string title) => Write(figure, title, "", "");

    private static string Write(Figure figure, string title, string nameSpace, string sheet)
    {
        string width = Number(Math.Ceiling(figure.Width)), height = Number(Math.Ceiling(figure.Height));
        return $"<svg{nameSpace} class=\"gqa\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" role=\"img\" "
            + $"fill=\"none\" stroke-width=\"1.1\" stroke-linejoin=\"round\" font-family=\"{Fonts}\">\n"
            + $"<title>{Escape(title)}</title>\n{sheet}{string.Concat(figure.Marks.Select(mark => Element(mark) + "\n"))}</svg>\n";
    }

    private static string Element(Mark mark) => mark switch
    {
        Stroke stroke => $"<path {Attributes(stroke.Pen)} d=\"{Data(stroke.Curve)}\" stroke=\"#{Palette.Ink}\"/>",
        Patch patch => $"<path class=\"node\"{SvgTheme.Hook(patch)} d=\"{Data(patch.Curve)}Z\" {Colours(patch)}/>",
        Disc disc => $"<circle class=\"node\" {Circle(disc)} fill=\"#{disc.Fill}\" stroke=\"#{Palette.Ink}\"/>",
        _ => Text((Label)mark),
    };

    private static string Attributes(Pen pen) => pen switch
    {
        Pen.Wire => "class=\"wire\"",
        Pen.Bundle => "class=\"wire\" stroke-width=\"2.6\"",
        Pen.Line => "class=\"line\"",
        _ => "class=\"empty\" stroke-width=\"0.8\" stroke-dasharray=\"3 3\" stroke-dashoffset=\"1.5\"",
    };

    private static string Colours(Patch patch) => $"fill=\"#{patch.Fill}\" stroke=\"#{patch.Edge}\"";

    private static string Circle(Disc disc) => $"cx=\"{Number(disc.Centre.X)}\" cy=\"{Number(disc.Centre.Y)}\" r=\"{Number(disc.Radius)}\"";

    private static string Data(Curve curve) => $"M{Pair(curve.Start)}{string.Concat(curve.Steps.Select(Segment))}";

    private static string Segment(Point[] step) => (step.Length == 1 ? "L" : "C") + string.Join(' ', step.Select(Pair));

    private static string Pair(Point point) => $"{Number(point.X)},{Number(point.Y)}";

    /// <summary>A long number is held to its measured width, so that it stays in its box in a wider font.</summary>
    private static string FixedLength(Label label)
    {
        bool isLongNumber = label.Formula.Runs.Any(run => run.Text.Count(char.IsAsciiDigit) >= LongNumber) && !label.Flush;
        return isLongNumber ? $" textLength=\"{Number(Metrics.Width(label.Formula, label.Size))}\" lengthAdjust=\"spacingAndGlyphs\"" : "";
    }

    private static string Text(Label label)
    {
        string place = $"x=\"{Number(label.At.X)}\" y=\"{Number(label.Baseline)}\"";
        var text = new StringBuilder($"<text{SvgTheme.Hook(label)} {place} font-size=\"{Number(label.Size)}\" fill=\"#{label.Colour}\"");
        text.Append(FixedLength(label)).Append(label.Flush ? ">" : " text-anchor=\"middle\">");
        double lift = 0, slant = 1;
        foreach (Run run in label.Formula.Runs.Where(run => run.Text.Length > 0))
        {
            double next = label.Size * run.Level switch { 0 => 0, > 0 => 0.3, _ => -0.22 };
            string style = (run.Italic ? " font-style=\"italic\"" : "")
                + (run.Level == 0 ? "" : $" font-size=\"{Number(label.Size * Metrics.ScriptScale)}\"")
                + (next == lift ? "" : $" dy=\"{Number(lift - next)}\"")
                + (next > 0 && lift == 0 ? $" dx=\"{Number(slant)}\"" : "");
            text.Append(style.Length == 0 ? Escape(run.Text) : $"<tspan{style}>{Escape(run.Text)}</tspan>");
            lift = next;

            // An italic f leans over whatever is raised after it.
            slant = run.Italic && run.Text.EndsWith('f') ? 3 : 1;
        }

        return text.Append("</text>").ToString();
    }
}
