using Gqa.Testing.Derivations;

namespace Gqa.Tests.Derivations;

[TestClass]
public sealed class MeshTests
{
    [TestMethod]
    [DataRow("copy * add ; sw * id", "(copy ; sw) * id(2) ; id(2) * add", true)]
    [DataRow("(zero ; discard) * id * (one ; cozero)", "(one ; cozero) * (zero ; discard) * id", true)]
    [DataRow("zero * one ; add ; discard", "one * zero ; sw ; add ; discard", true)]
    [DataRow("zero * one ; add ; discard", "one * zero ; add ; discard", false)]
    [DataRow("zero ; copy ; sw ; add ; discard", "zero ; copy ; add ; discard", false)]
    [DataRow("sw ; add", "add", false)]
    [DataRow("sw", "id(2)", false)]
    [DataRow("scalar(2)", "scalar(4/2)", true)]
    [DataRow("scalar(2)", "scalar(3)", false)]
    [DataRow("const(2)", "one ; scalar(2)", true)]
    public void MeshesAreEqualExactlyWhenTheWiringIsTheSame(string left, string right, bool same)
    {
        var alphabet = new TagTable();
        Assert.AreEqual(same, RuleStep.SameWiring(Diagram.Parse(left), Diagram.Parse(right)));
        Assert.AreEqual(same, alphabet.Read(Diagram.Parse(left)).Equals(alphabet.Read(Diagram.Parse(right))));
    }

    [TestMethod]
    [DataRow("copy ; add ; copy ; add", "add ; copy", "copy * copy ; id * sw * id ; add * add")]
    [DataRow("copy ; id * scalar(2) ; add", "copy * id ; id * add", "id * id")]
    [DataRow("copy ; scalar(2) * scalar(2) ; add ; scalar(2)", "scalar(2) * scalar(2)", "sw")]
    [DataRow("copy ; scalar(2) * id ; add", "id * scalar(2)", "sw")]
    [DataRow("copy ; add", "id * id", "add ; copy")]
    [DataRow("copy ; add", "id0", "one ; discard")]
    [DataRow("zero * zero ; add ; copy ; discard * discard", "zero * discard", "id")]
    public void AReplacementGivesWhatTheCheckersDoes(string term, string left, string right)
    {
        var alphabet = new TagTable();
        var equation = new Equation(MeshOf(left), MeshOf(right), new Warrant.Assumed());
        IEnumerable<Mesh> expected = Rewriting.Results(NetOf(left), NetOf(right), NetOf(term)).Select(net => alphabet.Read(net.Wiring));
        IEnumerable<Mesh> found = equation.Forward.Hops(new Host(MeshOf(term))).Select(hop => hop.Result);
        CollectionAssert.AreEquivalent(expected.ToList(), found.ToList());

        Mesh MeshOf(string text) => alphabet.Read(Diagram.Parse(text));

        static Net NetOf(string text) => TagTable.Reading.Read(Diagram.Parse(text));
    }
}
