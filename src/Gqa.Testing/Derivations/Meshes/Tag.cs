using System.Collections.Concurrent;
using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>
/// What a node of a <see cref="Mesh"/> is. An <see cref="TagTable"/> has one instance of each, so they compare by reference.
/// </summary>
internal sealed class Tag
{
    private const int FirstBoxBit = 16;

    public Tag(WiringNode node, string kind)
    {
        Node = node;
        Inputs = node.Inputs.Length;
        Outputs = node.Outputs.Length;
        Kind = StableHash.Of(kind);
        Hash = StableHash.Mix(Kind, StableHash.Of(string.Join(',', NodeLabel.Numbers(node))));
        int bit = node.Atom is Primitive primitive ? (int)primitive.Generator : FirstBoxBit + (int)(Kind % (64 - FirstBoxBit));
        KindBit = 1UL << bit;
    }

    /// <summary>A node with this tag. Its wires mean nothing.</summary>
    public WiringNode Node { get; }

    public int Inputs { get; }

    public int Outputs { get; }

    /// <summary>The same for tags that differ only in their scalars.</summary>
    public ulong Kind { get; }

    /// <summary>The kind as a member of a set of 64. Boxes may share one.</summary>
    public ulong KindBit { get; }

    public ulong Hash { get; }
}

/// <summary>The tags of one task. A box is known by its name, so two files that declare it mean the same.</summary>
internal sealed class TagTable
{
    private readonly ConcurrentDictionary<(string Kind, Number Factor), Tag> tags = [];

    /// <summary>Terms are read as their generators, which is the reading under which the most steps hold.</summary>
    public static Reading Reading => new(ExpandsAtoms: true);

    public Mesh Read(Diagram diagram) => Read(Reading.Wire(diagram));

    public Mesh Read(Wiring wiring)
    {
        var draft = Draft.Begin(wiring.WireCount);
        foreach (WiringNode node in wiring.Nodes)
            draft.Add(TagOf(node), node.Inputs, node.Outputs);
        return draft.Finish([.. Enumerable.Range(0, wiring.Inputs)], wiring.Outputs);
    }

    private Tag TagOf(WiringNode node)
    {
        (string Kind, Number Factor) key = node.Atom is Primitive primitive
            ? (primitive.Info.Name, primitive.Factor)
            : ($"{Piece.Of(node).Diagram} : {node.Inputs.Length} -> {node.Outputs.Length}", default);
        return tags.GetOrAdd(key, static (found, first) => new Tag(first, found.Kind), node);
    }
}
