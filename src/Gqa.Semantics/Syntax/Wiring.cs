using Gqa.Resources;

namespace Gqa.Syntax;

/// <summary>
/// An atom in a <see cref="Wiring"/>. When <paramref name="Mirrored"/>, the node's inputs are the atom's outputs;
/// a <see cref="Primitive"/> is never mirrored, and only a <see cref="Box"/> is ever <paramref name="Dual"/>.
/// </summary>
internal readonly record struct WiringNode(Atom Atom, bool Mirrored, bool Dual, int[] Inputs, int[] Outputs);

/// <summary>
/// A diagram up to the laws of symmetric monoidal categories: an acyclic graph of atoms. Wires are numbered from 0,
/// the diagram's inputs first. Each starts at one place and ends at one place, and the nodes are in an order of use.
/// </summary>
internal sealed record Wiring(int Inputs, IReadOnlyList<WiringNode> Nodes, int[] Outputs, int WireCount)
{
    /// <summary>The graph of a diagram. A box stays a node, unless it has a definition and <paramref name="unfoldBoxes"/> is set.</summary>
    public static Wiring Of(Diagram diagram, bool unfoldBoxes = false)
    {
        var nodes = new List<WiringNode>();
        int[] outputs = Trace(diagram, unfoldBoxes, nodes.Add);
        return new Wiring(diagram.Inputs, nodes, outputs, diagram.Inputs + nodes.Sum(node => node.Outputs.Length));
    }

    /// <summary>Visits the nodes in order without keeping them, and returns the output wires.</summary>
    public static int[] Trace(Diagram diagram, bool unfoldBoxes, Action<WiringNode> visit)
    {
        var front = new Front(diagram.Inputs);
        var pending = new Stack<(Diagram Diagram, Orientation By, int Offset)>();
        pending.Push((diagram, Orientation.Plain, 0));
        int wires = diagram.Inputs;
        while (pending.Count > 0)
        {
            Work.Charge(1);
            (Diagram next, Orientation by, int offset) = pending.Pop();
            bool mirrored = (by & Orientation.Mirror) != 0;
            switch (next)
            {
                case Sequence sequence:
                    pending.Push((mirrored ? sequence.First : sequence.Second, by, offset));
                    pending.Push((mirrored ? sequence.Second : sequence.First, by, offset));
                    break;
                case Stacked stacked:
                    pending.Push((stacked.Bottom, by, offset + (mirrored ? stacked.Top.Inputs : stacked.Top.Outputs)));
                    pending.Push((stacked.Top, by, offset));
                    break;
                case Turned turned:
                    pending.Push((turned.Body, by ^ turned.By, offset));
                    break;
                case Thickened thick:
                    pending.Push((thick.Expand(), by, offset));
                    break;
                case Abbreviation abbreviation:
                    pending.Push((abbreviation.Body, by, offset));
                    break;
                case DerivedForm form:
                    pending.Push((form.Expansion, by, offset));
                    break;
                case Box { Definition: { } definition } when unfoldBoxes:
                    pending.Push((definition, by, offset));
                    break;
                case Permutation permutation:
                    int[] taken = front.Take(offset, permutation.Inputs);
                    front.Put([.. (mirrored ? permutation.Inverse() : permutation).Sources.Select(source => taken[source])]);
                    break;
                case Atom found:
                    (Atom atom, bool reversed) = found is Box ? (found, mirrored) : found.Turn(by);
                    int[] inputs = front.Take(offset, mirrored ? found.Outputs : found.Inputs);
                    int[] outputs = new int[mirrored ? found.Inputs : found.Outputs];
                    for (int i = 0; i < outputs.Length; i++)
                        outputs[i] = wires++;
                    front.Put(outputs);
                    visit(new WiringNode(atom, reversed, found is Box && (by & Orientation.Dual) != 0, inputs, outputs));
                    break;
            }
        }

        return front.Take(0, diagram.Outputs);
    }

    /// <summary>The wires that cross the cut, top to bottom, as a gap buffer: an edit costs its distance from the last one.</summary>
    private sealed class Front(int width)
    {
        private readonly Stack<int> above = new(Enumerable.Range(0, width));
        private readonly Stack<int> below = new();

        public int[] Take(int offset, int count)
        {
            Work.Charge(count + (Math.Abs(above.Count - offset) / 4));
            while (above.Count > offset)
                below.Push(above.Pop());
            while (above.Count < offset)
                above.Push(below.Pop());
            int[] taken = new int[count];
            for (int i = 0; i < count; i++)
                taken[i] = below.Pop();
            return taken;
        }

        public void Put(int[] wires)
        {
            foreach (int wire in wires)
                above.Push(wire);
        }
    }
}
