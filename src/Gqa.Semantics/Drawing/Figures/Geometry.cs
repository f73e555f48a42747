namespace Gqa.Drawing;

/// <summary>A place in CSS pixels; y grows downwards.</summary>
internal readonly record struct Point(double X, double Y)
{
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);
}

internal readonly record struct Bounds(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Point Centre => new((Left + Right) / 2, (Top + Bottom) / 2);

    public static Bounds Of(Point point) => new(point.X, point.Y, point.X, point.Y);

    public static Bounds Of(IEnumerable<Point> points) => points.Select(Of).Aggregate((a, b) => a.With(b));

    public Bounds With(Bounds other) =>
        new(Math.Min(Left, other.Left), Math.Min(Top, other.Top), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    public Bounds Grown(double x, double y) => new(Left - x, Top - y, Right + x, Bottom + y);
}

/// <summary>A start, then steps: one point for a straight line, three for a cubic Bézier curve.</summary>
internal sealed record Curve(Point Start, IReadOnlyList<Point[]> Steps)
{
    public static Curve Through(params Point[] corners) => new(corners[0], [.. corners.Skip(1).Select(corner => new[] { corner })]);

    public Bounds Bounds => Bounds.Of(Steps.SelectMany(step => step).Append(Start));

    public Curve Select(Func<Point, Point> move) => new(move(Start), [.. Steps.Select(step => step.Select(move).ToArray())]);
}

/// <summary>Builds a curve from lines and smooth turns.</summary>
internal sealed class Route(Point start)
{
    // The control points of a quarter of an ellipse are this far along its tangents.
    private const double Round = 0.5523;

    private readonly List<Point[]> steps = [];

    private Point Here => steps.Count == 0 ? start : steps[^1][^1];

    private Point Before => steps.Count == 1 ? start : steps[^2][^1];

    public void LineTo(Point to)
    {
        bool extendsLevelLine = steps is [.., [var last]] && last.Y == to.Y && Before.Y == to.Y;
        if (extendsLevelLine)
            steps[^1] = [to];
        else if (to != Here)
            steps.Add([to]);
    }

    /// <summary>Starts level and ends level.</summary>
    public void Sway(Point to) => Bend(new Point((Here.X + to.X) / 2, Here.Y), new Point((Here.X + to.X) / 2, to.Y), to);

    /// <summary>Starts upright and ends level.</summary>
    public void Leave(Point to)
    {
        Point reach = Reach(to);
        Bend(Here with { Y = Here.Y + reach.Y }, to with { X = to.X - reach.X }, to);
    }

    /// <summary>Starts level and ends upright.</summary>
    public void Arrive(Point to)
    {
        Point reach = Reach(to);
        Bend(Here with { X = Here.X + reach.X }, to with { Y = to.Y - reach.Y }, to);
    }

    public Curve ToCurve() => new(start, [.. steps]);

    private Point Reach(Point to) => new(Round * (to.X - Here.X), Round * (to.Y - Here.Y));

    private void Bend(Point first, Point second, Point to)
    {
        if (to.Y == Here.Y)
            LineTo(to);
        else
            steps.Add([first, second, to]);
    }
}
