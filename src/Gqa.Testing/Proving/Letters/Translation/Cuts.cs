using Gqa.Language;

namespace Gqa.Testing.Proving.Letters;

/// <summary>Neighbouring wires that are never parted. It is one piece of a bundle, unless it cannot be cut further.</summary>
internal sealed record Port(Width Size, (int Bundle, int Piece)? Place = null)
{
    public static Port[] Singles(int count) => [.. Enumerable.Repeat(new Port(1), count)];

    /// <exception cref="UnevenCutException">The same wires are cut in different places.</exception>
    public static void Align(Port[] some, Port[] others)
    {
        foreach ((Port one, Port other) in some.Zip(others).Where(pair => pair.First.Size != pair.Second.Size))
            throw new UnevenCutException(one, other);
        if (some.Length != others.Length)
            throw new OutOfReachException("a width that is zero for all values");
    }
}

internal static class Ports
{
    public static Width[] Sizes(this Port[] ports) => Array.ConvertAll(ports, port => port.Size);
}

/// <summary>Where each bundle of a law is cut. A bundle starts whole, and the translation starts again after each new cut.</summary>
internal sealed class Cuts
{
    private readonly Dictionary<int, List<Width>> pieces = [];

    // A law claims nothing where one of its own widths is negative.
    private readonly HashSet<Width> written = [];

    public static bool IsNeverNegative(Width width) => width.Constant >= 0 && width.Terms.All(term => term.Coefficient > 0);

    /// <summary>The ports of the bundle that the translation meets after this many others.</summary>
    public Port[] Of(int bundle, Width width)
    {
        written.Add(width);
        pieces.TryAdd(bundle, width == 0 ? [] : [width]);
        if (pieces[bundle].Aggregate((Width)0, (sum, piece) => sum + piece) != width)
            throw new OutOfReachException("bundles that change with their cuts");
        return [.. pieces[bundle].Select((size, piece) => new Port(size, (bundle, piece)))];
    }

    /// <summary>Cuts the start off a port, if what is left is sure to be a number of wires.</summary>
    public bool TryCut(Port port, Width start)
    {
        Width rest = port.Size - start;
        if (port.Place is not (int bundle, int piece) || !(IsNeverNegative(rest) || written.Contains(rest)))
            return false;
        pieces[bundle][piece] = rest;
        pieces[bundle].Insert(piece, start);
        return true;
    }
}

/// <summary>Two ports start at the same wire and end at different ones.</summary>
internal sealed class UnevenCutException(Port one, Port other) : Exception
{
    public Port One { get; } = one;

    public Port Other { get; } = other;
}

/// <summary>The law has something that letters cannot stand for.</summary>
internal sealed class OutOfReachException(string what) : Exception(what);
