using Gqa.Syntax;
using static Gqa.Diagrams;

namespace Gqa.Testing.Derivations;

/// <summary>
/// A diagram with each normal cut off and made an extra input. Its cost is the least sum of z²/2v over the values z
/// of those inputs that the affine relation allows, so the cut determines the meaning.
/// </summary>
/// <param name="Relation">On the diagram's inputs, then its normals in the order of the text, then its outputs.</param>
/// <param name="Variances">The v of each normal: 1, unless scaling it to 1 would take a nested root.</param>
internal sealed record NoiseCut(AffRel Relation, IReadOnlyList<Number> Variances)
{
    public int Normals => Variances.Count;

    /// <summary>The column of the first normal in the relation's equations.</summary>
    public int FirstNormal => Relation.Inputs - Normals;

    public bool NeedsNestedRoot => Variances.Any(variance => variance != 1);

    /// <summary>The diagram has no uninterpreted box. Each <c>conormal</c>, <c>gaussian</c> and <c>score</c> holds one normal.</summary>
    public static NoiseCut Of(Diagram diagram)
    {
        var wiring = Wiring.Of(diagram, unfoldBoxes: true);
        var pieces = new List<Piece>();
        var variances = new List<Number>();
        foreach (WiringNode node in wiring.Nodes)
        {
            if (Open(node) is not var (opened, variance))
            {
                pieces.Add(Piece.Of(node));
                continue;
            }

            // An effect, such as conormal, requires its input to equal what its mirror image gives.
            Diagram fed = node.Inputs.Length == 0 ? opened : (opened * Id) >> Cap;
            pieces.Add(new Piece(fed, [wiring.WireCount + variances.Count, .. node.Inputs], node.Outputs));
            variances.Add(variance);
        }

        int[] inputs = [.. Enumerable.Range(0, wiring.Inputs), .. Enumerable.Range(wiring.WireCount, variances.Count)];
        return new NoiseCut(AffRel.Of(TermBuilder.Of(inputs, pieces, wiring.Outputs)), variances);
    }

    /// <summary>Whether this is the other cut, with its normal i in the place of the other's normal <c>pairing[i]</c>.</summary>
    public bool Matches(NoiseCut other, int[] pairing)
    {
        bool isPermutation = Normals == other.Normals && pairing.Order().SequenceEqual(Enumerable.Range(0, Normals));
        if (!isPermutation || !Variances.SequenceEqual(pairing.Select(normal => other.Variances[normal])))
            return false;
        if (other.Relation.Equations is not { } equations)
            return !Relation.IsFeasible;
        var paired = new ExactMatrix(equations.Rows, equations.Columns, (i, j) => equations[i, Partner(j)]);
        return Relation.Equals(AffRel.Project(Relation.Inputs, Relation.Outputs, paired));

        int Partner(int column) => column >= FirstNormal && column < Relation.Inputs ? FirstNormal + pairing[column - FirstNormal] : column;
    }

    /// <summary>A node that holds a normal, as a diagram whose input is that normal.</summary>
    private static (Diagram Opened, Number Variance)? Open(WiringNode node) => node.Atom switch
    {
        Primitive { Generator: Generator.Normal or Generator.Conormal } => (Id, 1),
        GaussianAtom gaussian when Root(gaussian.Variance) is var deviation =>
            ((Scalar(deviation ?? 1) * Const(gaussian.Mean)) >> Add, deviation is null ? gaussian.Variance : 1),
        ScoreAtom score when Root(2 * score.Cost) is var value =>
            ((Id * Const(value ?? 1)) >> Cap, value is null ? 1 / (2 * score.Cost) : 1),
        _ => null,
    };

    /// <summary>The square root, or null when it is nested.</summary>
    public static Number? Root(Number square)
    {
        try
        {
            return Number.Sqrt(square);
        }
        catch (UnrepresentableNumberException)
        {
            return null;
        }
    }
}
