using Gqa.Algebra;

namespace Gqa.Testing.Auditing;

/// <summary>
/// A meaning up to the order of its inputs and of its outputs, and without the plain wires that run through it. The mean, the
/// covariance and the orthogonal projection onto the fibre are permuted with the boundary, so this is a graph with weights.
/// </summary>
internal sealed class Silhouette
{
    private readonly int inputs;
    private readonly Number? score;
    private readonly IReadOnlyList<Number> mean;
    private readonly ExactMatrix covariance, projection;

    // Hashes of each port of the core, which only prune: no result depends on their values.
    private readonly int[] colours;

    public Silhouette(QuadRel meaning)
    {
        inputs = meaning.Inputs;
        int width = inputs + meaning.Outputs;
        if (meaning.IsFeasible)
        {
            score = meaning.Score;
            mean = meaning.Mean;
            covariance = meaning.Covariance;
            projection = Subspaces.RightInverse(meaning.Fibre) * meaning.Fibre;
            Wires = [.. from input in Enumerable.Range(0, inputs)
                        from output in Enumerable.Range(inputs, meaning.Outputs)
                        where IsPlainWire(input, output)
                        select (input, output)];
        }
        else
        {
            // Beside a contradiction, any input may as well run straight to any output.
            mean = new Number[width];
            covariance = projection = ExactMatrix.Zero(width, width);
            Wires = [.. Enumerable.Range(0, Math.Min(inputs, meaning.Outputs)).Select(input => (input, inputs + input))];
        }

        Core = [.. Enumerable.Range(0, width).Where(port => !Wires.Any(wire => wire.Input == port || wire.Output == port))];
        colours = Refined(Refined([.. Core.Select(port => HashCode.Combine(port < inputs, mean[port], WeightHash(port, port)))]));
        Key = HashCode.Combine(score, colours.Aggregate(0, (sum, colour) => unchecked(sum + colour)));
    }

    /// <summary>The pairs of ports that a plain wire joins. Ports are numbered from the inputs on to the outputs.</summary>
    public (int Input, int Output)[] Wires { get; }

    /// <summary>The other ports.</summary>
    public int[] Core { get; }

    /// <summary>The same for silhouettes whose cores are alike.</summary>
    public int Key { get; }

    /// <summary>For each place in this core, a place in the other's, so that the meanings agree; null if they differ.</summary>
    public int[]? MapTo(Silhouette other)
    {
        int[] images = new int[Core.Length];
        return score == other.score && Core.Length == other.Core.Length && Extend(other, images, 0) ? images : null;
    }

    /// <summary>Permutations of the core that keep the meaning, and that give all others.</summary>
    public IEnumerable<int[]> Symmetries()
    {
        // Those found so far fix every earlier place, so they join places into orbits of that stabiliser.
        int[] orbits = [.. Enumerable.Range(0, Core.Length)];
        for (int place = Core.Length - 2; place >= 0; place--)
        {
            for (int image = place + 1; image < Core.Length; image++)
            {
                int[] images = [.. Enumerable.Range(0, Core.Length)];
                images[place] = image;
                if (orbits[place] == orbits[image] || !Fits(this, images, place) || !Extend(this, images, place + 1))
                    continue;
                for (int moved = place; moved < images.Length; moved++)
                    orbits.AsSpan().Replace(orbits[images[moved]], orbits[moved]);
                yield return images;
            }
        }
    }

    private bool IsPlainWire(int input, int output)
    {
        Number half = Number.Fraction(1, 2);
        bool isJoined = projection[input, output] == half && projection[input, input] == half && projection[output, output] == half;
        return isJoined && mean[input].IsZero && covariance[input, input].IsZero;
    }

    private int WeightHash(int a, int b) => HashCode.Combine(projection[a, b], covariance[a, b]);

    private int[] Refined(int[] old) => [.. Core.Select((port, place) => HashCode.Combine(
        old[place], Core.Select((other, at) => HashCode.Combine(old[at], WeightHash(port, other))).Aggregate((a, b) => unchecked(a + b))))];

    /// <summary>
    /// Maps the places from this one on. It recurses as deep as the boundary is wide, which the audit's size keeps small.
    /// </summary>
    private bool Extend(Silhouette other, int[] images, int place)
    {
        if (place == images.Length)
            return true;
        for (int image = 0; image < images.Length; image++)
        {
            images[place] = image;
            if (Fits(other, images, place) && Extend(other, images, place + 1))
                return true;
        }

        return false;
    }

    private bool Fits(Silhouette other, int[] images, int place)
    {
        if (colours[place] != other.colours[images[place]] || images.AsSpan(0, place).Contains(images[place]))
            return false;
        int port = Core[place], image = other.Core[images[place]];
        if ((port < inputs) != (image < other.inputs) || mean[port] != other.mean[image])
            return false;
        for (int earlier = 0; earlier <= place; earlier++)
        {
            int from = Core[earlier], to = other.Core[images[earlier]];
            if (projection[port, from] != other.projection[image, to] || covariance[port, from] != other.covariance[image, to])
                return false;
        }

        return true;
    }
}
