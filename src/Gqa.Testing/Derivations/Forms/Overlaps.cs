using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>The smallest forms in which two patterns share a node, so that either rewrite spoils the other.</summary>
internal static class Overlaps
{
    private const int Apart = -1;

    public static IEnumerable<Form> Of(Ports first, Ports second)
    {
        if ((first.Form.Kinds & second.Form.Kinds) == 0)
            yield break;
        for (int node = 0; node < second.Form.Size; node++)
        {
            for (int image = 0; image < first.Form.Size; image++)
            {
                if (second.Form.Nodes[node] != first.Form.Nodes[image] || Share(first, second, node, image) is not { } shared)
                    continue;

                // Each shared node leads to the same overlap, so only the first of them counts.
                if (Array.FindIndex(shared, each => each != Apart) == node && Glue(first, second, shared) is { } glued)
                    yield return glued;
            }
        }
    }

    /// <summary>For each node of the second pattern, the one of the first that it must be once one pair is the same.</summary>
    private static int[]? Share(Ports first, Ports second, int root, int rootImage)
    {
        Work.Charge(8 + second.Form.Size);
        int[] images = new int[second.Form.Size];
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
                if (images[next] != Apart || images.Contains(image) || second.Form.Nodes[next] != first.Form.Nodes[image])
                    return null;
                images[next] = image;
                pending.Push(next);
            }
        }

        return images;
    }

    /// <summary>Null when the shared nodes are wired differently in the two, or when the union has a cycle.</summary>
    private static Form? Glue(Ports first, Ports second, int[] shared)
    {
        int offset = first.Form.WireCount, total = offset + second.Form.WireCount;
        int[] names = [.. Enumerable.Range(offset, second.Form.WireCount)];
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
        for (int node = 0; node < first.Form.Size; node++)
            Add(first.Form.Nodes[node], first.InputsOf(node).ToArray(), first.OutputsOf(node).ToArray());
        for (int node = 0; node < shared.Length; node++)
        {
            if (shared[node] == Apart)
                Add(second.Form.Nodes[node], Renamed(second.InputsOf(node)), Renamed(second.OutputsOf(node)));
        }

        if (starts.Any(count => count > 1) || ends.Any(count => count > 1))
            return null;
        IEnumerable<int> wires = Enumerable.Range(0, total);
        Form glued = draft.Finish([.. wires.Where(wire => ends[wire] > starts[wire])], [.. wires.Where(wire => starts[wire] > ends[wire])]);
        return new Ports(glued).OrderOfUse().Length == glued.Size ? glued : null;

        int[] Renamed(ReadOnlySpan<int> old) => NetBuilder.Rename(old.ToArray(), names);

        void Add(Label label, int[] inputs, int[] outputs)
        {
            Work.Charge(16);
            draft.Add(label, inputs, outputs);
            Array.ForEach(inputs, wire => ends[wire]++);
            Array.ForEach(outputs, wire => starts[wire]++);
        }
    }
}
