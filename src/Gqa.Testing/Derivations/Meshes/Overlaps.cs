using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>The smallest meshes in which two motifs share a node, so that either rewrite spoils the other.</summary>
internal static class Overlaps
{
    private const int Apart = -1;

    public static IEnumerable<Mesh> Of(Ports first, Ports second)
    {
        if ((first.Mesh.Kinds & second.Mesh.Kinds) == 0)
            yield break;
        for (int node = 0; node < second.Mesh.Size; node++)
        {
            for (int image = 0; image < first.Mesh.Size; image++)
            {
                if (second.Mesh.Nodes[node] != first.Mesh.Nodes[image] || Share(first, second, node, image) is not { } shared)
                    continue;

                // Each shared node leads to the same overlap, so only the first of them counts.
                if (Array.FindIndex(shared, each => each != Apart) == node && Glue(first, second, shared) is { } glued)
                    yield return glued;
            }
        }
    }

    /// <summary>For each node of the second motif, the one of the first that it must be once one pair is the same.</summary>
    private static int[]? Share(Ports first, Ports second, int root, int rootImage)
    {
        Work.Charge(8 + second.Mesh.Size);
        int[] images = new int[second.Mesh.Size];
        Array.Fill(images, Apart);
        images[root] = rootImage;
        var pending = new Stack<int>([root]);
        while (pending.TryPop(out int node))
        {
            for (int port = 0; port < second.PortCount(node); port++)
            {
                int next = second.Neighbour(node, port), image = first.Neighbour(images[node], port);
                if (next == Ports.Boundary || image == Ports.Boundary || images[next] == image)
                    continue;
                if (images[next] != Apart || images.Contains(image) || second.Mesh.Nodes[next] != first.Mesh.Nodes[image])
                    return null;
                images[next] = image;
                pending.Push(next);
            }
        }

        return images;
    }

    /// <summary>Null when the shared nodes are wired differently in the two, or when the union has a cycle.</summary>
    private static Mesh? Glue(Ports first, Ports second, int[] shared)
    {
        int offset = first.Mesh.WireCount, total = offset + second.Mesh.WireCount;
        int[] names = [.. Enumerable.Range(offset, second.Mesh.WireCount)];
        for (int node = 0; node < shared.Length; node++)
        {
            for (int port = 0; shared[node] != Apart && port < second.PortCount(node); port++)
            {
                int wire = second.WireAt(node, port), image = first.WireAt(shared[node], port);
                if (names[wire] < offset && names[wire] != image)
                    return null;
                names[wire] = image;
            }
        }

        var draft = Draft.Begin(total);
        int[] starts = new int[total], ends = new int[total];
        for (int node = 0; node < first.Mesh.Size; node++)
            Add(first.Mesh.Nodes[node], first.InputsOf(node).ToArray(), first.OutputsOf(node).ToArray());
        for (int node = 0; node < shared.Length; node++)
        {
            if (shared[node] == Apart)
                Add(second.Mesh.Nodes[node], Renamed(second.InputsOf(node)), Renamed(second.OutputsOf(node)));
        }

        if (starts.Any(count => count > 1) || ends.Any(count => count > 1))
            return null;
        IEnumerable<int> wires = Enumerable.Range(0, total);
        Mesh glued = draft.Finish([.. wires.Where(wire => ends[wire] > starts[wire])], [.. wires.Where(wire => starts[wire] > ends[wire])]);
        return new Ports(glued).OrderOfUse().Length == glued.Size ? glued : null;

        int[] Renamed(ReadOnlySpan<int> old) => NetBuilder.Rename(old.ToArray(), names);

        void Add(Tag tag, int[] inputs, int[] outputs)
        {
            Work.Charge(16);
            draft.Add(tag, inputs, outputs);
            Array.ForEach(inputs, wire => ends[wire]++);
            Array.ForEach(outputs, wire => starts[wire]++);
        }
    }
}
