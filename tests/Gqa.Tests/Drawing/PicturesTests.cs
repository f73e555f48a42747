using Gqa.Drawing;
using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Drawing;

[TestClass]
public sealed class PicturesTests
{
    [TestMethod]
    public void TheSampleInTheDocsRuns()
    {
        string svg = Picture.Of((Normal * Normal) >> Add).ToSvg();
        string tikz = Picture.OfTheory("rule flip : normal ; scalar(-1) = normal").ToTikz();

        Law law = Law.Equal(Normal >> Copy, Normal * Normal);
        Picture claim = law.Draw();
        Picture refutation = law.Check().Counterexample!.Draw();

        Assert.HasCount(3, new Scene(svg).Nodes);
        Assert.Contains("{flip};", tikz);
        Assert.AreEqual("=", Texts(claim));
        Assert.StartsWith("≠|N((0, 0),|1|1|1|1|)|N((0, 0),|1|0|0|1|)|at y = ", Texts(refutation));
    }

    [TestMethod]
    public void ALawFromATheoryShowsItsParameters() => Assert.AreEqual("r|r|=| where r ≠ 0", Texts(Axioms.All.Single(axiom => axiom.Name == "inverse").Law.Draw()));

    [TestMethod]
    public void ALawFromALambdaShowsAnInstance()
    {
        Assert.AreEqual("2|3|=|6|for k = 2, l = 3", Texts(Law.ForAll((k, l) => Law.Equal(Scalar(k) >> Scalar(l), Scalar(k * l))).Draw()));
        Assert.AreEqual("−2|≤|for k = -2", Texts(Law.ForAll(k => Law.Below(Scalar(k), Id).Where(k < 0)).Draw()));
        Assert.AreEqual("f|=", Texts(Law.ForAll(Gens.Diagrams(1, 1), f => Law.Equal(f >> Discard, Discard)).Draw()));
        Assert.ThrowsExactly<InvalidOperationException>(() => Law.ForAll(k => Law.Equal(Id, Id).Where(k == 1000)).Draw());
    }

    [TestMethod]
    public void ARefutedInequalityIsDenied() => Assert.StartsWith("≰|N(0, 1)|0|", Texts(Law.Below(Normal, Zero).Check().Counterexample!.Draw()));

    [TestMethod]
    public void DerivationsAreDrawnAsTheToolDrawsThem()
    {
        Derivation proof = Derivation.ToNormalForm((Normal * Normal) >> Add);
        string fromText = Texts(Picture.OfTheory(proof.ToString(), captions: false));
        Assert.Contains("by -rotation(", fromText);
        Assert.AreEqual(fromText, Texts(proof.Draw()));
        Assert.AreEqual(fromText, Texts(Theory.Parse(proof.ToString()).Check().Derivations[0].Draw()));
    }

    private static string Texts(Picture picture) => string.Join('|', new Scene(picture.ToSvg()).Texts);
}
