namespace Gqa.Drawing;

/// <summary>Colours, as six hexadecimal digits. Black and white dots mean different things, so no theme may change their fill.</summary>
internal static class Palette
{
    public const string Ink = "000000";
    public const string Paper = "ffffff";
    public const string Grey = "808080";
    public const string PaleGrey = "d9d9d9";
    public const string Note = "555555";
    public const string Failure = "b3261e";
}

internal enum Pen
{
    Wire,

    /// <summary>A thick wire.</summary>
    Bundle,

    /// <summary>A line that is no wire, such as the bar of <c>one</c>.</summary>
    Line,

    /// <summary>The frame of the empty diagram.</summary>
    Dashed,
}

/// <summary>What a writer must be able to draw.</summary>
internal abstract record Mark
{
    public abstract Bounds Bounds { get; }

    public abstract Mark Moved(Point by);
}

internal sealed record Stroke(Curve Curve, Pen Pen) : Mark
{
    public override Bounds Bounds => Curve.Bounds;

    public override Mark Moved(Point by) => this with { Curve = Curve.Select(point => point + by) };
}

/// <summary>A closed curve, filled.</summary>
internal sealed record Patch(Curve Curve, string Fill, string Edge = Palette.Ink) : Mark
{
    /// <summary>Whether its fill means nothing, so that a theme may change it.</summary>
    public bool IsPlain { get; init; }

    public override Bounds Bounds => Curve.Bounds;

    public override Mark Moved(Point by) => this with { Curve = Curve.Select(point => point + by) };
}

internal sealed record Disc(Point Centre, double Radius, string Fill) : Mark
{
    public override Bounds Bounds => Bounds.Of(Centre).Grown(Radius, Radius);

    public override Mark Moved(Point by) => this with { Centre = Centre + by };
}

/// <summary>A line of text around a point, or from that point on if it is <paramref name="Flush"/>.</summary>
internal sealed record Label(Formula Formula, Point At, string Colour = Palette.Ink, double Size = Metrics.FontSize, bool Flush = false)
    : Mark
{
    /// <summary>Whether it stands on a fill that no theme changes.</summary>
    public bool IsOnColour { get; init; }

    public double Baseline => At.Y + (0.3 * Size);

    public override Bounds Bounds
    {
        get
        {
            double half = Metrics.Width(Formula, Size) / 2;
            return Bounds.Of(Flush ? At + new Point(half, 0) : At).Grown(half, Size * 0.6);
        }
    }

    public override Mark Moved(Point by) => this with { At = At + by };
}
