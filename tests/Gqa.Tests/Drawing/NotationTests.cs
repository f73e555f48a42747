using Gqa.Drawing;

namespace Gqa.Tests.Drawing;

[TestClass]
public sealed class NotationTests
{
    [TestMethod]
    [DataRow("-2/5", "−2/5", "$-2/5$")]
    [DataRow("1e-40", "10−40", "$10^{-40}$")]
    [DataRow("2.5e30", "2.5·1030", @"$2.5{\cdot}10^{30}$")]
    [DataRow("1.4142135623730951", "1.4142135623730951", "$1.4142135623730951$")]
    [DataRow("1/1048576", "1/1048576", "$1/1048576$")]
    [DataRow("12345/128", "12345/128", "$12345/128$")]
    [DataRow("1234567/125", "9876.536", "$9876.536$")]
    [DataRow("1234567/375", "1234567/375", "$1234567/375$")]
    [DataRow("0.000123", "0.000123", "$0.000123$")]
    [DataRow("12345600", "12345600", "$12345600$")]
    [DataRow("13117/290", "13117/290", "$13117/290$")]
    [DataRow("1 - 3 * sqrt(2) / 4", "1 − 3√2/4", @"$1 - 3\sqrt{2}/4$")]
    [DataRow("k * l", "k·l", @"$k{\cdot}l$")]
    [DataRow("k - (l - 1)", "k − (l − 1)", "$k - (l - 1)$")]
    [DataRow("k / (2 * l)", "k/(2l)", "$k/(2l)$")]
    [DataRow("k * -l", "k·(−l)", @"$k{\cdot}(-l)$")]
    [DataRow("k / (2/3)", "k/(2/3)", "$k/(2/3)$")]
    [DataRow("(-k)^2 - -k^2", "(−k)2 − (−k2)", "$(-k)^{2} - (-k^{2})$")]
    [DataRow("sqrt(k^2 + 1)", "√(k2 + 1)", @"$\sqrt{k^{2} + 1}$")]
    [DataRow("twice(k + l)", "2·(k + l)", @"$2{\cdot}(k + l)$")]
    [DataRow("cos(phi - pi/4)", "cos(φ − π/4)", @"$\mathrm{cos}({\varphi} - {\pi}/4)$")]
    [DataRow("sin(phi + atan2(3, -4))", "sin(φ + atan2(3, −4))", @"$\mathrm{sin}({\varphi} + \mathrm{atan2}(3, -4))$")]
    public void ScalarsAreTypeset(string text, string svg, string tex)
    {
        Picture picture = Picture.OfTheory($"let twice(x) = 2 * x  let d(k, l, phi : angle) = scalar({text})", captions: false);
        Assert.AreEqual(svg, new Scene(picture.ToSvg()).Texts.Single());
        Assert.Contains($"{{{tex}}};", picture.ToTikz());
    }

    [TestMethod]
    public void AVeryLongNumberShowsThatDigitsAreLeftOut() => Assert.MatchesRegex(@"^\d{28}…\d{28}/7$", Scene.Of(Diagram.Parse("scalar(3^5000 / 7)")).Texts.Single());

    [TestMethod]
    [DataRow("rule r(k) : scalar(k) <= id where k != 0, k^2 < 2 in affrel", "k|≤| where k ≠ 0, k2 < 2 in affrel")]
    [DataRow("rule r(m : nat, n : nat, f : m -> n) : f ; thick(discard, n) = thick(discard, m)", "m|n|f|=|m")]
    [DataRow("let d(n : nat, f : n -> n) = thick(f, 2)", "2n|2n|thick(f, 2)")]
    [DataRow("let d(n : nat, f : 1 -> 1) = thick(dual(f), n + 1)", "n + 1|n + 1|(f∗)⊗(n + 1)")]
    [DataRow("let d(a) = mirror(const(a, 2)) ; gaussian(a, 1) * score(a)", "a|2|N(a, 1)|score(a)")]
    [DataRow("let d = rotate(-3*pi/4)", "R−3π/4")]
    [DataRow("import gqa rewrite r : sw ; add = add by add_comm = id(2) ; add", "=|by add_comm|=")]
    public void StatementsShowTheirLabels(string theory, string labels)
    {
        Scene scene = Scene.OfTheory(theory);
        CollectionAssert.AreEquivalent(labels.Split('|'), scene.Texts.ToArray(), string.Join('|', scene.Texts));
        Assert.IsNull(scene.Collisions().FirstOrDefault());
    }

    [TestMethod]
    [DataRow("copy ; scalar(k) * coscalar(k) ; sw ; add")]
    [DataRow("thick(copy ; scalar(k) * id, 3)")]
    [DataRow("mirror(dual(matrix([k, 1, 2], [3, 4, k]) ; scalar(k) * id))")]
    [DataRow("const(k, 1) * gaussian(k, 2) ; sw[2, 0, 1]")]
    [DataRow("thick(scalar(k), 0) * score(k)")]
    public void ASchemaIsWiredAsItsInstance(string term) => CollectionAssert.AreEqual(
        Connections.Of(Diagram.Parse(term.Replace("k)", "7)").Replace("k,", "7,").Replace("k]", "7]"))),
        Connections.Of(new Scene(Picture.OfTheory($"let d(k) = {term}", captions: false).ToSvg().Replace(">k<", ">7<"))));

    [TestMethod]
    public void BundlesAreRegroupedOnlyWhereTheyDiffer()
    {
        const string Head = "let d(m : nat, n : nat, f : m + n -> 0) = ";
        Assert.HasCount(1, Scene.OfTheory(Head + "id(m + n) * id ; f * id").Nodes);
        Scene regrouped = Scene.OfTheory(Head + "swap(m, n) * id ; f * id");
        Assert.HasCount(2, regrouped.Nodes);
        Assert.HasCount(4, regrouped.Wires);
        Assert.AreEqual(1, regrouped.Crossings());
    }

    [TestMethod]
    public void BoxesKeepTheirColours()
    {
        string svg = Picture.OfTheory("""gen f : 1 -> 1 "ffdddd" "008000"  gen g : 1 -> 1 "000080"  let d = f ; g""", captions: false).ToSvg();
        Assert.MatchesRegex("fill=\"#ffdddd\".*\n<text[^>]*fill=\"#008000\"", svg);
        Assert.MatchesRegex("fill=\"#000080\".*\n<text[^>]*fill=\"#ffffff\"", svg);
    }

    [TestMethod]
    public void TheEmptyDiagramIsADashedFrame()
    {
        Assert.Contains("stroke-dasharray", Picture.Of(Diagram.Parse("id0 ; thick(add, 0)")).ToSvg());
        Assert.DoesNotContain("stroke-dasharray", Picture.Of(Diagram.Parse("one ; discard")).ToSvg());
    }

    [TestMethod]
    [DataRow("axioms.gqa")]
    [DataRow("laws.gqa")]
    [DataRow("field.gqa")]
    public void TheKnownLawsAreDrawnCleanly(string file) => AssertClean(Repository.Case(file));

    [TestMethod]
    [DataRow("frobenius")]
    [DataRow("hopf")]
    [DataRow("smc")]
    [DataRow("ssfa")]
    public void ChypsTheoriesAreDrawnCleanly(string name) => AssertClean(Repository.Reference($"chyp/{name}.chyp"));

    private static void AssertClean(string path)
    {
        foreach (Figure block in Picture.OfFile(path).Blocks)
        {
            var scene = new Scene(SvgWriter.Write(block, ""));
            Assert.IsNull(scene.Collisions().FirstOrDefault(), string.Join(' ', scene.Texts));
        }
    }
}
