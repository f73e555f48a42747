using System.Globalization;
using static Gqa.Drawing.Markup;

namespace Gqa.Drawing;

/// <summary>Writes figures as TikZ pictures that need <c>\usepackage{tikz}</c> and nothing else.</summary>
internal sealed class TikzWriter
{
    // Labels come out at 8pt, and dots at about the paper's 4.5pt.
    private const double PointsPerPixel = 8 / Metrics.FontSize;

    // TeX has no length above 16383pt, so a larger figure is scaled down.
    private const double Longest = 8_000;

    private readonly double shrink;

    private TikzWriter(Figure figure) => shrink = Math.Min(1, Longest / PointsPerPixel / Math.Max(figure.Width, figure.Height));

    /// <summary>One picture a block, each in a paragraph of its own if there are several.</summary>
    public static string Write(IReadOnlyList<Figure> blocks)
    {
        string opening = blocks.Count > 1 ? "\\noindent\n" : "";
        string pictures = string.Join("\\par\\medskip\n", blocks.Select(block => opening + new TikzWriter(block).Picture(block)));
        string macros = pictures.Contains(TexText.CharacterMacro, StringComparison.Ordinal) ? TexText.CharacterDefinition : "";
        return "% Drawn by gqa. Needs \\usepackage{tikz}.\n" + macros + pictures;
    }

    private static string Colour(string hex) => hex switch
    {
        Palette.Ink => "black",
        Palette.Paper => "white",
        _ => Mixed(Convert.FromHexString(hex)),
    };

    private static string Mixed(byte[] rgb) => $"{{rgb,255:red,{rgb[0]};green,{rgb[1]};blue,{rgb[2]}}}";

    private static string Font(double size) => $"\\fontsize{{{Number(Math.Round(size * PointsPerPixel))}}}{{12}}\\selectfont";

    private string Picture(Figure figure)
    {
        // The middle of the picture sits on the axis of a formula around it.
        string baseline = Number((figure.Height / 2 * shrink * PointsPerPixel) + 2.5);
        string scale = shrink < 1 ? ", scale=" + shrink.ToString("0.#####", CultureInfo.InvariantCulture) : "";
        return $$"""
            \begin{tikzpicture}[x=1pt, y=-1pt, baseline=-{{baseline}}pt, line width={{Length(1)}}pt, line join=round,
                every node/.style={inner sep=0pt{{scale}}}, font=\normalfont{{Font(Metrics.FontSize)}}]
              \useasboundingbox (0,0) rectangle {{Pair(new Point(figure.Width, figure.Height))}};
            {{string.Concat(figure.Marks.Select(mark => $"  {Command(mark)};\n"))}}\end{tikzpicture}%

            """;
    }

    private string Command(Mark mark) => mark switch
    {
        Stroke { Pen: Pen.Bundle } stroke => $"\\draw[line width={Length(2.4)}pt] {Data(stroke.Curve)}",
        Stroke { Pen: Pen.Dashed } stroke => $"\\draw[{Dashes()}] {Data(stroke.Curve)}",
        Stroke stroke => $"\\draw {Data(stroke.Curve)}",
        Patch patch => $"\\path[draw={Colour(patch.Edge)}, fill={Colour(patch.Fill)}] {Data(patch.Curve)} -- cycle",
        Disc disc => $"\\draw[fill={Colour(disc.Fill)}] {Pair(disc.Centre)} circle[radius={Length(disc.Radius)}pt]",
        _ => Text((Label)mark),
    };

    private string Text(Label label)
    {
        string options = (label.Flush ? "anchor=base west" : "anchor=base")
            + (label.Colour == Palette.Ink ? "" : $", text={Colour(label.Colour)}")
            + (label.Size == Metrics.FontSize ? "" : $", font={Font(label.Size)}");
        return $"\\node[{options}] at {Pair(label.At with { Y = label.Baseline })} {{{TexText.Of(label.Formula)}}}";
    }

    private string Dashes() => $"dash pattern=on {Length(3)}pt off {Length(3)}pt, dash phase={Length(1.5)}pt";

    private string Data(Curve curve) => Pair(curve.Start) + string.Concat(curve.Steps.Select(Segment));

    private string Segment(Point[] step) =>
        step is [var end] ? $" -- {Pair(end)}" : $" .. controls {Pair(step[0])} and {Pair(step[1])} .. {Pair(step[2])}";

    private string Pair(Point point) => $"({Length(point.X)},{Length(point.Y)})";

    private string Length(double pixels) => Number(pixels * PointsPerPixel * shrink);
}
