using System.Runtime.CompilerServices;
using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>What a node is, apart from its wires.</summary>
internal static class NodeLabel
{
    /// <summary>Whether the nodes are the same but for their numbers.</summary>
    public static bool SameShape(WiringNode a, WiringNode b) =>
        ReferenceEquals(Kind(a.Atom), Kind(b.Atom)) && SameOrientation(a, b) && SameWidths(a, b);

    public static bool Same(WiringNode a, WiringNode b) =>
        SameShape(a, b) && (ReferenceEquals(a.Atom, b.Atom) || Numbers(a).SequenceEqual(Numbers(b)));

    public static int Hash(WiringNode node) => Numbers(node).Aggregate(RuntimeHelpers.GetHashCode(Kind(node.Atom)), HashCode.Combine);

    public static IReadOnlyList<Number> Numbers(WiringNode node) => node.Atom switch
    {
        Primitive { Info.TakesScalar: true } scalar => [scalar.Factor],
        MatrixAtom matrix => matrix.Matrix.Entries,
        ConstAtom constant => constant.Values,
        GaussianAtom gaussian => [gaussian.Mean, gaussian.Variance],
        ScoreAtom score => [score.Cost],
        _ => [],
    };

    private static object Kind(Atom atom) => atom switch { Primitive primitive => primitive.Info, Box => atom, _ => atom.GetType() };

    // A score is its own mirror image.
    private static bool IsMirrored(WiringNode node) => node.Mirrored && node.Atom is not ScoreAtom;

    private static bool SameOrientation(WiringNode a, WiringNode b) => IsMirrored(a) == IsMirrored(b) && a.Dual == b.Dual;

    private static bool SameWidths(WiringNode a, WiringNode b) =>
        a.Inputs.Length == b.Inputs.Length && a.Outputs.Length == b.Outputs.Length;
}
