namespace Gqa.Drawing;

/// <summary>The size and the marks of each glyph.</summary>
internal static class Painter
{
    public const double DotRadius = 4;

    private const double Padding = 5;
    private const double Corner = 9;
    private const double Cut = 8;
    private const double BarOverhang = 5;
    private const double Tip = 10;

    /// <summary>The diagram without wires or nodes.</summary>
    public static Figure Nothing { get; } =
        Figure.Around([new Stroke(Curve.Through(new(0, 0), new(24, 0), new(24, 24), new(0, 24), new(0, 0)), Pen.Dashed)]);

    public static double Width(Glyph glyph) => glyph.Outline switch
    {
        Outline.Bar => 0,
        Outline.Triangle => 13,
        Outline.Regrouping => 4,
        _ when glyph.IsDot => 2 * DotRadius,
        _ => Math.Max(24, Math.Ceiling(LabelRoom(glyph) + (2 * Padding) + Nose(glyph))),
    };

    /// <summary>The least height; a glyph with several wires on one side stretches to meet them.</summary>
    public static double Height(Glyph glyph) => glyph.Outline switch
    {
        Outline.Bar or Outline.Regrouping => 14,
        Outline.Triangle => 15,
        _ when glyph.IsDot => 2 * DotRadius,
        Outline.Scalar or Outline.Rectangle => glyph.RequiredLabel.Height,
        _ => glyph.RequiredLabel.Height + 2,
    };

    /// <summary>How far a glyph that stretches reaches past its outermost wires. They meet it where its side is straight.</summary>
    public static double Overhang(Glyph glyph) => glyph.Outline == Outline.Regrouping ? BarOverhang : Corner;

    public static Mark Dot(Glyph glyph, Point centre) =>
        new Disc(centre, DotRadius, glyph.Outline == Outline.BlackDot ? Palette.Ink : Palette.Paper);

    public static IEnumerable<Mark> Paint(Glyph glyph, Bounds box)
    {
        Curve outline = Trace(glyph.Outline, box).Select(Face);
        string fill = Fill(glyph);
        string edge = glyph.Outline is Outline.Triangle or Outline.Pointed ? Palette.Grey : Palette.Ink;
        bool isPlain = glyph.Colours.Count == 0 && fill == Palette.Paper;
        Mark shape = glyph.Outline == Outline.Bar ? new Stroke(outline, Pen.Line) : new Patch(outline, fill, edge) { IsPlain = isPlain };
        if (glyph.Label is null)
            return [shape];

        var shift = new Point((glyph.Outline == Outline.Pointed ? 1 : -1) * Nose(glyph) / 2, 0);
        string ink = glyph.Colours.Count > 1 ? glyph.Colours[1] : InkOn(fill);
        IEnumerable<Label> labels = glyph.ShownLabel.Around(Face(box.Centre + shift), ink).Cast<Label>();
        return [shape, .. labels.Select(label => label with { IsOnColour = !isPlain })];

        Point Face(Point point) => glyph.FacesLeft ? point with { X = box.Left + box.Right - point.X } : point;
    }

    /// <summary>The same for a glyph and its mirror image, which share one layout.</summary>
    private static double LabelRoom(Glyph glyph) => (glyph with { FacesLeft = true }).ShownLabel.Width;

    private static string Fill(Glyph glyph) => glyph switch
    {
        { Colours: [var chosen, ..] } => chosen,
        { Outline: Outline.Triangle } => Palette.Grey,
        { Outline: Outline.Pointed or Outline.Regrouping } => Palette.PaleGrey,
        _ => Palette.Paper,
    };

    /// <summary>The width that a round or pointed end takes from the label.</summary>
    private static double Nose(Glyph glyph) => glyph.Outline switch
    {
        Outline.Pointed => Tip - 4,
        Outline.Rectangle => 0,
        _ => 2,
    };

    private static string InkOn(string fill)
    {
        byte[] rgb = Convert.FromHexString(fill);
        return (0.299 * rgb[0]) + (0.587 * rgb[1]) + (0.114 * rgb[2]) < 118 ? Palette.Paper : Palette.Ink;
    }

    private static Curve Trace(Outline outline, Bounds box)
    {
        (double left, double top, double right, double bottom) = box;
        Point topLeft = new(left, top), topRight = new(right, top), bottomRight = new(right, bottom), bottomLeft = new(left, bottom);
        Point tip = new(left, box.Centre.Y);
        return outline switch
        {
            Outline.Bar => Curve.Through(topLeft, bottomLeft),
            Outline.Triangle => Curve.Through(tip, topRight, bottomRight),
            Outline.Pointed => Curve.Through(tip, new(left + Tip, top), topRight, bottomRight, new(left + Tip, bottom)),
            Outline.Box => Curve.Through(topLeft, new(right - Cut, top), new(right, top + Cut), bottomRight, bottomLeft),
            Outline.Rectangle or Outline.Regrouping => Curve.Through(topLeft, topRight, bottomRight, bottomLeft),
            _ => Rounded(box),
        };
    }

    private static Curve Rounded(Bounds box)
    {
        var route = new Route(new Point(box.Left, box.Top));
        route.LineTo(new Point(box.Right - Corner, box.Top));
        route.Arrive(new Point(box.Right, box.Top + Corner));
        route.LineTo(new Point(box.Right, box.Bottom - Corner));
        route.Leave(new Point(box.Right - Corner, box.Bottom));
        route.LineTo(new Point(box.Left, box.Bottom));
        return route.ToCurve();
    }
}
