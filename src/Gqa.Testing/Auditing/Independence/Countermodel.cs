using Gqa.Syntax;
using Gqa.Testing.Derivations;
using static Gqa.Diagrams;

namespace Gqa.Testing.Auditing;

/// <summary>
/// Another reading of the generators. Diagrams that read alike still do in any context, so every step by a rule that the reading
/// satisfies keeps it, and a rule that it breaks has no derivation from those.
/// </summary>
internal abstract record Countermodel
{
    /// <summary>A diagram without boxes, whose meaning in QuadRel is the reading.</summary>
    public Diagram Read(Diagram diagram) => Read(new Reading(ExpandsAtoms: true, UnfoldsDefinitions: true).Wire(diagram));

    public abstract Diagram Read(Wiring wiring);

    /// <summary>The generator or box of a node, without its scalar.</summary>
    public static string KindOf(WiringNode node) => node.Atom switch
    {
        Primitive primitive => primitive.Info.Name,
        Box when GeneratorInfo.All.Any(info => info.Name == Piece.Of(node).Diagram.ToString()) => $"the box {node.Atom}",
        _ => Piece.Of(node).Diagram.ToString(),
    };

    protected static Diagram Replace(Wiring wiring, Func<WiringNode, Diagram> replace)
    {
        IEnumerable<Piece> pieces = wiring.Nodes.Select(node => new Piece(replace(node), node.Inputs, node.Outputs));
        return TermBuilder.Of([.. Enumerable.Range(0, wiring.Inputs)], pieces, wiring.Outputs);
    }
}

/// <summary>A diagram is read as whether it has any node or wire. That sets apart the only rule with <c>id0</c> as a side.</summary>
internal sealed record Emptiness : Countermodel
{
    public override Diagram Read(Wiring wiring) => wiring.Nodes.Count + wiring.WireCount == 0 ? Zero : One;

    public override string ToString() => "tell the empty diagram from all others";
}
