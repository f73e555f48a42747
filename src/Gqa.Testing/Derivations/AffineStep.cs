using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>The reason <c>affine()</c>: the same affine relation once the normals are cut off, under some pairing of them.</summary>
internal static class AffineStep
{
    public static Objection? Check(Diagram from, Diagram to)
    {
        if (from.Usage.HasBox || to.Usage.HasBox)
            return new Objection("affine() needs a meaning for every box, and a box here has none. Use the rules about it, or bind it in an import.");
        NoiseCut left = NoiseCut.Of(from), right = NoiseCut.Of(to);
        if (left.Normals != right.Normals)
        {
            return new Objection($"affine() pairs the normals of the two sides, but the left has {((Width)left.Normals).Count("normal")} and the right has {right.Normals}. "
                + "Each conormal, gaussian and score holds one; normal_discard and normal_cozero remove one.");
        }

        if (left.Matches(right, [.. Enumerable.Range(0, left.Normals)]) || (NormalPairing.Find(left, right) is { } pairing && left.Matches(right, pairing)))
            return null;
        return left.NeedsNestedRoot || right.NeedsNestedRoot
            ? new Objection("affine() cannot compare the sides: the standard deviation of a gaussian, or the root of a score, is a nested root.", IsUndecided: true)
            : new Objection($"affine() fails: the sides are different affine relations{(left.Normals == 0 ? "" : " once the normals are cut off, however those are paired")}.");
    }
}
