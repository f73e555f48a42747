using Gqa.Syntax;

namespace Gqa.Models;

/// <summary>
/// Consecutive atoms of a sweep. Each operation on a long number costs its length, so once the numbers on the cut are long
/// it pays to work out a narrow stretch by itself, in short numbers, and to apply its normal form in one go.
/// </summary>
internal sealed class Stretch
{
    private const int Length = 512;
    private const int MostWires = 8;

    private readonly List<WiringNode> nodes = [];

    public IReadOnlyList<WiringNode> Nodes => nodes;

    public bool IsFull => nodes.Count == Length;

    public void Add(WiringNode node) => nodes.Add(node);

    public void Clear() => nodes.Clear();

    /// <summary>The wires that enter and leave, or null when there are too many for a dense normal form to be small.</summary>
    public (int[] Inputs, int[] Outputs)? NarrowBoundary()
    {
        var inputs = new List<int>();
        var open = new HashSet<int>();
        foreach (WiringNode node in nodes)
        {
            foreach (int wire in node.Inputs)
            {
                if (!open.Remove(wire))
                    inputs.Add(wire);
            }

            open.UnionWith(node.Outputs);
        }

        return inputs.Count + open.Count <= MostWires ? ([.. inputs], [.. open.Order()]) : null;
    }
}
