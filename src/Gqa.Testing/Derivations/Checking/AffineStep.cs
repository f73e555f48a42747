using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>The reason <c>affine()</c>: the same affine relation once the normals are cut off, under some pairing of them.</summary>
internal static class AffineStep
{
    private const string NeedsMeanings =
        "affine() needs a meaning for every box, and a box here has none. Use the rules about it, or bind it in an import.";

    private const string NestedRoot =
        "affine() cannot compare the sides: the standard deviation of a gaussian, or the root of a score, is a nested root.";

    public static Objection? Check(Diagram from, Diagram to, IHints hints)
    {
        if (from.Usage.HasBox || to.Usage.HasBox)
            return new Objection(NeedsMeanings);
        NoiseCut left = NoiseCut.Of(from), right = NoiseCut.Of(to);
        if (left.Normals != right.Normals)
            return UnequalCounts(left.Normals, right.Normals);
        if (left.Matches(right, [.. Enumerable.Range(0, left.Normals)]))
            return null;
        if (hints.Pairing(left, right) is { } pairing && left.Matches(right, pairing))
            return null;
        if (left.NeedsNestedRoot || right.NeedsNestedRoot)
            return new Objection(NestedRoot, IsUndecided: true);
        string cut = left.Normals == 0 ? "" : " once the normals are cut off, however those are paired";
        return new Objection($"affine() fails: the sides are different affine relations{cut}.");
    }

    private static Objection UnequalCounts(int left, int right) => new(
        $"affine() pairs the normals of the two sides, but the left has {((Width)left).Count("normal")} and the right has {right}. "
        + "Each conormal, gaussian and score holds one; normal_discard and normal_cozero remove one.");
}
