namespace Gqa.Drawing;

/// <summary>Marks in a rectangle whose top left corner is the origin. Later marks cover earlier ones.</summary>
internal sealed record Figure(double Width, double Height, IReadOnlyList<Mark> Marks)
{
    private const double Margin = 2;

    /// <summary>The marks with a margin. A label that sticks out above does not move the wires off the middle.</summary>
    public static Figure Around(IReadOnlyList<Mark> marks)
    {
        Bounds bounds = Enclose(marks), drawn = Enclose(marks.Where(mark => mark is not Label).DefaultIfEmpty(marks[0]));
        bounds = bounds.With(drawn.Grown(0, drawn.Top - bounds.Top)).Grown(Margin, Margin);
        return new Figure(bounds.Width, bounds.Height, [.. marks.Select(mark => mark.Moved(new Point(-bounds.Left, -bounds.Top)))]);
    }

    public static Figure Text(Formula text, string colour = Palette.Ink) => Around([new Label(text, default, colour, Flush: true)]);

    public static Figure CentredText(Formula text, string colour = Palette.Ink, double size = Metrics.FontSize) =>
        Around([new Label(text, default, colour, size)]);

    /// <summary>Side by side, with their middles level.</summary>
    public static Figure Row(double gap, params IReadOnlyList<Figure> parts)
    {
        double height = parts.Max(part => part.Height), x = 0;
        var marks = new List<Mark>();
        foreach (Figure part in parts)
        {
            marks.AddRange(part.At(x, (height - part.Height) / 2));
            x += part.Width + gap;
        }

        return new Figure(x - gap, height, marks);
    }

    /// <summary>One below another, flush left or centred.</summary>
    public static Figure Column(double gap, bool centred, params IReadOnlyList<Figure> parts)
    {
        double width = parts.Max(part => part.Width), y = 0;
        var marks = new List<Mark>();
        foreach (Figure part in parts)
        {
            marks.AddRange(part.At(centred ? (width - part.Width) / 2 : 0, y));
            y += part.Height + gap;
        }

        return new Figure(width, y - gap, marks);
    }

    public Figure Padded(double left, double top, double right, double bottom) =>
        new(Width + left + right, Height + top + bottom, [.. At(left, top)]);

    private static Bounds Enclose(IEnumerable<Mark> marks) => marks.Select(mark => mark.Bounds).Aggregate((a, b) => a.With(b));

    private IEnumerable<Mark> At(double x, double y) => Marks.Select(mark => mark.Moved(new Point(x, y)));
}
