using Gqa.Drawing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Drawing;

[TestClass]
public sealed class LayoutTests
{
    private const int Samples = 120;

    private static readonly Lazy<(Diagram Diagram, int Written, Scene Scene)[]> Tangled = new(() => Sample(swaps: true));
    private static readonly Lazy<(Diagram Diagram, int Written, Scene Scene)[]> Planar = new(() => Sample(swaps: false));

    [TestMethod]
    public void DrawnWiresConnectWhatTheDiagramConnects()
    {
        foreach ((Diagram diagram, _, Scene scene) in Tangled.Value.Concat(Planar.Value))
            CollectionAssert.AreEqual(Connections.Of(diagram), Connections.Of(scene), diagram.ToString());
    }

    [TestMethod]
    [DataRow("sw ; add", "add")]
    [DataRow("copy ; scalar(2) * scalar(3) ; add", "copy ; scalar(3) * scalar(2) ; add")]
    [DataRow("scalar(2)", "coscalar(2)")]
    [DataRow("sw[1, 2, 0]", "sw[2, 0, 1]")]
    [DataRow("mirror(sw[1, 2, 0])", "sw[1, 2, 0]")]
    [DataRow("thick(add, 2)", "add * add")]
    [DataRow("dual(matrix([1, 2], [3, 4]))", "mirror(matrix([1, 2], [3, 4]))")]
    public void APictureShowsItsOwnWiringAndNoOther(string drawn, string other)
    {
        int[] seen = Connections.Of(Scene.Of(Diagram.Parse(drawn)));
        CollectionAssert.AreEqual(Connections.Of(Diagram.Parse(drawn)), seen);
        CollectionAssert.AreNotEqual(Connections.Of(Diagram.Parse(other)), seen);
    }

    [TestMethod]
    public void NothingOverlapsOrLeavesThePage()
    {
        foreach ((Diagram diagram, _, Scene scene) in Tangled.Value.Concat(Planar.Value))
            Assert.IsNull(scene.Collisions().FirstOrDefault(), diagram.ToString());
    }

    [TestMethod]
    [DataRow("""<circle class="node" cx="50" cy="21" r="4" fill="#000000"/>""", "runs through")]
    [DataRow("""<circle class="node" cx="99" cy="50" r="4" fill="#000000"/>""", "clipped")]
    [DataRow("""<text x="50" y="60" font-size="14">a</text><text x="52" y="62" font-size="14">b</text>""", "overlaps")]
    public void TheMeasureSeesCollisions(string marks, string expected) =>
        Assert.Contains(expected, new Scene($"""<svg width="100" height="100"><path class="wire" d="M5,20L95,20"/>{marks}</svg>""").Collisions().First());

    [TestMethod]
    public void ATermWithoutSwapsHasNoCrossings()
    {
        foreach ((Diagram diagram, _, Scene scene) in Planar.Value)
            Assert.AreEqual(0, scene.Crossings(), diagram.ToString());
    }

    [TestMethod]
    public void MostWrittenCrossingsAreRemoved()
    {
        int drawn = Tangled.Value.Sum(each => each.Scene.Crossings()), written = Tangled.Value.Sum(each => each.Written);
        Assert.IsLessThan(written * 0.4, drawn);
        Assert.IsLessThanOrEqualTo(Samples / 50, Tangled.Value.Count(each => each.Scene.Crossings() > each.Written));
    }

    [TestMethod]
    [DataRow("sw", 1)]
    [DataRow("sw ; sw", 0)]
    [DataRow("copy ; sw", 1)]
    [DataRow("sw ; scalar(2) * id ; sw", 0)]
    [DataRow("(normal ; scalar(2) ; scalar(3)) * id ; sw ; add", 0)]
    [DataRow("copy * copy ; id * sw * id ; add * add", 1)]
    [DataRow("id * conormal * id ; sw ; cap", 1)]
    [DataRow("swap(2, 3)", 6)]
    [DataRow("thick(normal ; scalar(2) ; copy ; add, 3)", 0)]
    public void CrossingsAreTheFewestPossible(string term, int fewest) => Assert.AreEqual(fewest, Scene.Of(Diagram.Parse(term)).Crossings());

    [TestMethod]
    public void WiresThatCrossNothingAreStraight()
    {
        Scene scene = Scene.Of(Diagram.Parse("matrix([1, 2], [3, 4], [5, 6]) * normal ; scalar(2) * id * rotate(pi) ; id * conormal * id(2)"));
        Assert.IsTrue(scene.Wires.TrueForAll(wire => wire is [var start, var end] && start.Y == end.Y));
        Assert.IsFalse(Scene.Of(Swap).Wires.Exists(wire => wire.Length == 2));
    }

    [TestMethod]
    public void AMirrorImageIsDrawnAsOne()
    {
        foreach ((Diagram diagram, _, Scene scene) in Tangled.Value.Take(60).Where(each => each.Scene.Wires.Count > 0))
        {
            Point[] mirrored = Corners(Scene.Of(diagram.Mirror()), 1), flipped = Corners(scene, -1);
            Assert.HasCount(flipped.Length, mirrored);
            Assert.IsTrue(flipped.All(point => mirrored.Any(other => Math.Abs(point.X - other.X) + Math.Abs(point.Y - other.Y) < 0.1)), diagram.ToString());
        }

        static Point[] Corners(Scene scene, int facing)
        {
            Point[] points = [.. scene.Wires.SelectMany(wire => wire).Select(point => point with { X = facing * point.X })];
            double left = points.Min(point => point.X);
            return [.. points.Select(point => point with { X = point.X - left })];
        }
    }

    [TestMethod]
    public void AnEffectAndTheStateAfterItAreInLine()
    {
        Assert.HasCount(1, Scene.Of(Discard >> Zero).Nodes.DistinctBy(node => node.Bounds.Top));
        Assert.HasCount(2, Scene.Of(Discard * Zero).Nodes.DistinctBy(node => node.Bounds.Top));
    }

    [TestMethod]
    public void TwoHundredGeneratorsAreDrawnCleanly()
    {
        var terms = new RandomTerms(7, swaps: true);
        Diagram diagram = terms.Next(260);
        Scene scene = Scene.Of(diagram);
        Assert.IsGreaterThan(200, scene.Nodes.Count);
        Assert.IsNull(scene.Collisions().FirstOrDefault());
        Assert.IsLessThan(terms.WrittenCrossings, scene.Crossings());
        CollectionAssert.AreEqual(Connections.Of(diagram), Connections.Of(scene));
    }

    private static (Diagram, int, Scene)[] Sample(bool swaps) =>
    [
        .. Enumerable.Range(0, Samples).Select(seed =>
        {
            var terms = new RandomTerms(seed, swaps);
            Diagram diagram = terms.Next(1 + (seed % 30));
            return (diagram, terms.WrittenCrossings, Scene.Of(diagram));
        }),
    ];
}
