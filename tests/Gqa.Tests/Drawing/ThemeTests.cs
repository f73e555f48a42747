using System.Xml.Linq;
using Gqa.Drawing;

namespace Gqa.Tests.Drawing;

[TestClass]
public sealed class ThemeTests
{
    [TestMethod]
    [DataRow("gen f : 1 -> 1 let d = f", true)]
    [DataRow("let d = scalar(2)", true)]
    [DataRow("gen f : 1 -> 1 \"ffffff\" let d = f", false)]
    [DataRow("let d = gaussian(0, 2)", false)]
    public void AThemeChangesAFillAndItsLabelTogether(string theory, bool isThemed)
    {
        XElement[] marks = [.. XElement.Parse(Picture.OfTheory(theory, captions: false).ToSvg()).Elements()];
        Assert.AreEqual(isThemed, marks.Any(mark => mark.Attribute("data-plain") is not null));
        Assert.AreEqual(isThemed, marks.Any(mark => (string?)mark.Attribute("class") == "ink"));
    }

    [TestMethod]
    public void NoThemeFillsADot() => Assert.DoesNotContain("data-plain", Picture.Of(Diagram.Parse("copy ; add")).ToSvg());

    [TestMethod]
    public void TheDocsGiveTheRulesForAHostPage() => Assert.Contains(SvgTheme.Css, File.ReadAllText(Repository.At("docs/drawing.md")));

    [TestMethod]
    [DataRow("f", "f")]
    [DataRow("mirror(f)", "fop")]
    [DataRow("mirror(mirror(f))", "f")]
    public void TheMirrorImageOfABoxIsMarked(string term, string label) =>
        Assert.AreEqual(label, Scene.OfTheory($"gen f : 1 -> 1 let d = {term}").Texts.Single());
}
