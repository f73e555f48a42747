using Gqa.Testing.Derivations;
using static Gqa.Diagrams;

namespace Gqa.Tests.Derivations;

/// <summary>These call the reason alone, so that the guard in QuadRel hides nothing.</summary>
[TestClass]
public sealed class AffineStepTests
{
    [TestMethod]
    [DataRow("copy ; add", "scalar(2)", true)]
    [DataRow("copy ; add", "scalar(3)", false)]
    [DataRow("normal * normal ; matrix([1, 2])", "normal * normal ; matrix([2, 1])", true)]
    [DataRow("normal * normal ; matrix([1, 2])", "normal * normal ; matrix([2, -1])", false)]
    [DataRow("normal ; scalar(-1)", "normal", false)]
    [DataRow("normal ; discard", "id0", false)]
    [DataRow("normal", "codiscard", false)]
    [DataRow("normal", "codiscard * (normal ; discard)", false)]
    [DataRow("normal ; copy", "normal * normal", false)]
    [DataRow("gaussian(3, 4)", "normal * one ; matrix([2, 3])", true)]
    [DataRow("gaussian(3, 4)", "gaussian(3, 5)", false)]
    [DataRow("gaussian(0, sqrt(2)) * normal ; add", "normal * gaussian(0, sqrt(2)) ; add", true)]
    [DataRow("gaussian(0, sqrt(2))", "normal", false)]
    [DataRow("gaussian(0, sqrt(2))", "gaussian(0, sqrt(3))", false)]
    [DataRow("conormal", "id * normal ; cap", true)]
    [DataRow("conormal", "discard * (normal ; discard)", false)]
    [DataRow("mirror(gaussian(1, 4))", "id * const(-1) ; add ; scalar(1/2) ; conormal", true)]
    [DataRow("dual(gaussian(0, 4))", "normal ; scalar(1/2)", true)]
    [DataRow("score(2)", "normal ; coscalar(2) ; coone", true)]
    [DataRow("score(2)", "score(3)", false)]
    [DataRow("score(sqrt(2))", "score(1/2)", false)]
    [DataRow("score(sqrt(2)) * score(1)", "score(1) * score(sqrt(2))", true)]
    [DataRow("(one ; cozero) * normal", "(const(2) ; coone) * (normal ; scalar(5))", true)]
    [DataRow("(one ; cozero) * normal", "normal", false)]
    public void TheCutRelationsMustAgree(string left, string right, bool valid)
    {
        Assert.AreEqual(valid, CheckAffine(Diagram.Parse(left), Diagram.Parse(right)) is null);
        Assert.AreEqual(valid, CheckAffine(Diagram.Parse(right), Diagram.Parse(left)) is null);
    }

    [TestMethod]
    public void ANestedRootLeavesATrueStepUndecided() =>
        Assert.IsTrue(Chains.Step("gaussian(0, sqrt(2)) ; scalar(2) = gaussian(0, 4*sqrt(2)) by affine()").IsUndecided);

    [TestMethod]
    public void ManyNormalsArePairedWithoutTryingEveryOrder()
    {
        var random = new Random(1);
        Diagram weights = Matrix(new ExactMatrix(3, 40, (_, _) => random.Next(-2, 3)));
        Assert.IsNull(CheckAffine(Normal.Thick(40) >> weights, Shuffled(weights, random)));
    }

    /// <summary>Colour refinement cannot tell a hexagon from two triangles, and the other parts have 12! symmetries.</summary>
    [TestMethod]
    public void SymmetricPartsDoNotMultiplyTheSearch()
    {
        var random = new Random(2);
        Diagram pairs = (Add >> Cozero).Thick(12), hexagon = Ring(6), triangles = Ring(3) * Ring(3);
        Assert.IsNull(CheckAffine(Shuffled(pairs * hexagon * triangles, random), Shuffled(triangles * pairs * hexagon, random)));
        Assert.IsTrue(CheckAffine(Shuffled(pairs * hexagon, random), Shuffled(pairs * triangles, random)) is { IsUndecided: false });
    }

    [TestMethod]
    public void ThePairingAgreesWithTryingEveryOrder()
    {
        var random = new Random(3);
        int[][] orders = [.. Enumerable.Range(0, 256).Select(code => new[] { code & 3, (code >> 2) & 3, (code >> 4) & 3, code >> 6 }).Where(order => order.Distinct().Count() == 4)];
        int found = 0;
        for (int i = 0; i < 300; i++)
        {
            NoiseCut left = Conditions(), right = Conditions();
            bool exists = orders.Any(order => left.Matches(right, order));
            Assert.AreEqual(exists, NormalPairing.Find(left, right) is { } pairing && left.Matches(right, pairing));
            found += exists ? 1 : 0;
        }

        Assert.IsInRange(10, 290, found);

        NoiseCut Conditions() => NoiseCut.Of(Normal.Thick(4) >> Matrix(new ExactMatrix(2, 4, (_, _) => random.Next(2))) >> Cozero.Thick(2));
    }

    /// <summary>Each edge's normal is the sum of those at its ends.</summary>
    private static Diagram Ring(int size) =>
        Matrix(new ExactMatrix(size, 2 * size, (i, j) => j == size + i ? -1 : j == i || j == (i + 1) % size ? 1 : 0)) >> Cozero.Thick(size);

    private static Diagram Shuffled(Diagram diagram, Random random)
    {
        int[] order = [.. Enumerable.Range(0, diagram.Inputs)];
        random.Shuffle(order);
        return Normal.Thick(order.Length) >> Permute(order) >> diagram;
    }

    private static Objection? CheckAffine(Diagram from, Diagram to) => AffineStep.Check(from, to, Hints.Searched);
}
