using System.Xml.Linq;
using Gqa.Drawing;

namespace Gqa.Tests.Drawing;

[TestClass]
public sealed class FormPictureTests
{
    [TestMethod]
    [DataRow("let x(a : linear m -> n, b : linear n -> m) = transpose(a ; b)", "(a;b)T")]
    [DataRow("let x(a : linear m -> n) = pinv(transpose(a) - transpose(a))", "(aT−aT)+")]
    [DataRow("let x(u : affine 0 -> n, s : covariance n -> n) = gaussian(u, (s ; s) + s)", "N(u,(s;s)+s)")]
    [DataRow("let x(f : n -> n, k : nat) = repeat(f, k + 1)", "repeat(f,k+1)")]
    [DataRow("let x(f : n -> n) = unscored(f * (copy ; add))", "unscored(f*(copy;add))")]
    [DataRow("let x(s : covariance n -> n) = gaussian(zero(n), s)", "N(zero(n),s)")]
    [DataRow("let x(f : n -> n) = f - f", "−1")]
    [DataRow("let x = unscored(const(2) ; conormal)", "score(−2)")]
    [DataRow("rule x(k) : id = id where k = 1 or k = 2, k > 0", "wherek=1ork=2,k>0")]
    [DataRow("rule x(f : 1 -> 1, k) : id = id where f = id, k > 0 or f <= id", "wheref=andk>0orf≤")]
    public void APictureNamesTheForm(string theory, string text) => Assert.Contains(text, TextOf(Picture.OfTheory(theory, captions: false)));

    [TestMethod]
    public void AnOperandTooLongForALabelIsElided()
    {
        string chain = string.Join(" ; ", Enumerable.Repeat("a", 500));
        string text = TextOf(Picture.OfTheory($"let x(a : linear n -> n) = pinv({chain})", captions: false));
        Assert.Contains("…", text);
        Assert.IsLessThan(200, text.Length);
    }

    private static string TextOf(Picture picture)
    {
        IEnumerable<XElement> labels = XDocument.Parse(picture.ToSvg()).Descendants().Where(element => element.Name.LocalName == "text");
        return string.Concat(labels.SelectMany(label => label.Value).Where(c => !char.IsWhiteSpace(c)));
    }
}
