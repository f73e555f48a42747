using Gqa.Syntax;
using static Gqa.Diagrams;

namespace Gqa.Tests.Drawing;

/// <summary>Seeded diagrams of every kind of node, which count the crossings that they are written with.</summary>
internal sealed class RandomTerms(int seed, bool swaps)
{
    private const int Widest = 7;

    private static readonly Diagram[] Pieces =
    [
        Copy, Copy, Add, Add, Discard, Zero, One, Normal, Scalar(2), Scalar(Number.Parse("-1/3 + sqrt(2)")), Cup, Const(4, 5), Gaussian(1, 25), Score(3),
        Matrix([1, 2, 3], [4, 5, 6]), new Box("f", 1, 3, null, []), new Box("a_long_name", 2, 0, null, ["ffdddd"]),
    ];

    private readonly Random random = new(seed);

    public int WrittenCrossings { get; private set; }

    public Diagram Next(int size) => Next(random.Next(4), size);

    private Diagram Next(int inputs, int size)
    {
        if (size == 1)
            return Slice(inputs);
        int part = random.Next(1, size), top = random.Next(inputs + 1);
        if (inputs < Widest && random.Next(4) == 0)
            return Next(top, part) * Next(inputs - top, size - part);
        Diagram first = Next(inputs, part);
        return first >> Next(first.Outputs, size - part);
    }

    private Diagram Slice(int inputs)
    {
        Diagram piece;
        do
        {
            piece = swaps && inputs > 1 && random.Next(4) == 0 ? Shuffle(random.Next(2, Math.Min(inputs, 4) + 1)) : Pieces[random.Next(Pieces.Length)];
            piece = random.Next(3) == 0 && piece is not Permutation ? piece.Mirror() : piece;
            piece = random.Next(4) == 0 && !piece.Usage.Turned(Orientation.Dual).HasDualOfOne ? piece.Dual() : piece;
        }
        while (piece.Inputs > inputs || (inputs >= Widest && piece.Outputs > piece.Inputs));
        int above = random.Next(inputs - piece.Inputs + 1);
        return Wires(above) * piece * Wires(inputs - piece.Inputs - above);
    }

    private Diagram Shuffle(int count)
    {
        int[] sources = [.. Enumerable.Range(0, count)];
        random.Shuffle(sources);
        WrittenCrossings += sources.Select((source, i) => sources.Take(i).Count(earlier => earlier > source)).Sum();
        return Permute(sources);
    }
}
