using Gqa.Testing.Derivations;

namespace Gqa.Testing.Auditing;

/// <summary>The ways to put a generator after a diagram. Each of its inputs takes an output of the diagram, or is a new input.</summary>
internal static class Extensions
{
    private const int NewInput = -1;

    public static IEnumerable<Mesh> Of(Mesh first, Mesh last)
    {
        IEnumerable<int[]> choices = [[]];
        for (int port = 0; port < last.Inputs; port++)
        {
            choices =
                from chosen in choices
                from output in Enumerable.Range(0, first.Outputs).Except(chosen).Append(NewInput)
                select (int[])[.. chosen, output];
        }

        return choices.Select(chosen => Join(new Ports(first), new Ports(last), chosen));
    }

    private static Mesh Join(Ports first, Ports last, int[] chosen)
    {
        int offset = first.Mesh.WireCount;
        int[] outputs = first.Mesh.OutputWires.ToArray(), names = [.. Enumerable.Range(offset, last.Mesh.WireCount)];
        foreach ((int port, int output) in chosen.Index().Where(choice => choice.Item != NewInput))
            names[port] = outputs[output];

        var draft = Draft.Begin(offset + names.Length);
        for (int node = 0; node < first.Mesh.Size; node++)
            draft.Add(first.Mesh.Nodes[node], first.InputsOf(node), first.OutputsOf(node));
        for (int node = 0; node < last.Mesh.Size; node++)
            draft.Add(last.Mesh.Nodes[node], Renamed(last.InputsOf(node)), Renamed(last.OutputsOf(node)));

        // New inputs go above or below the old ones, and new outputs where the first used wire was, so that few wires cross.
        int above = Math.Max(0, Array.FindIndex(chosen, output => output != NewInput));
        IEnumerable<int> newBelow = Enumerable.Range(above, chosen.Length - above).Where(port => chosen[port] == NewInput);
        int[] inputs = [.. names[..above], .. Enumerable.Range(0, first.Mesh.Inputs), .. newBelow.Select(port => names[port])];
        int place = chosen.Where(output => output != NewInput).DefaultIfEmpty(outputs.Length).Min();
        IEnumerable<int> below = outputs.Where((_, output) => output > place && !chosen.Contains(output));
        return draft.Finish(inputs, [.. outputs[..place], .. Renamed(last.Mesh.OutputWires), .. below]);

        int[] Renamed(ReadOnlySpan<int> wires) => NetBuilder.Rename(wires.ToArray(), names);
    }
}
