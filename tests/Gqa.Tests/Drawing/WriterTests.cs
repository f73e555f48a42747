using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Xml.Linq;
using Gqa.Drawing;
using Gqa.Syntax;
using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Drawing;

[TestClass]
public sealed class WriterTests
{
    private const string Awkward = @"</text><script>&""a_b%c#d$e{f}\input~^|--";

    [TestMethod]
    [DataRow(Awkward, Awkward)]
    [DataRow("正規分布_Ωж", "正規分布_Ωж")]
    [DataRow("a\u0001b\u202Ec\uFFFF", "a\uFFFDb\uFFFDc\uFFFD")]
    public void NamesStayTextInSvg(string name, string shown)
    {
        string svg = Picture.Of(Named(name)).ToSvg();
        Assert.AreEqual(shown, new Scene(svg).Texts.Single());
        CollectionAssert.IsSubsetOf(XElement.Parse(svg).Descendants().Select(element => element.Name.LocalName).Distinct().ToArray(), new[] { "title", "rect", "path", "text", "tspan" });
    }

    [TestMethod]
    [DataRow("a_b", @"\textit{a\_b}")]
    [DataRow(@"\end{x}%", @"\textit{\textbackslash{}end\{x\}\%}")]
    [DataRow("<$#&>", @"\textit{\textless{}\$\#\&\textgreater{}}")]
    [DataRow("éΩ正", @"\textit{é$\Omega$\gqachar{6B63}{正}}")]
    public void NamesStayTextInTikz(string name, string tex) => Assert.Contains($"{{${tex}$}};", Picture.Of(Named(name)).ToTikz());

    [TestMethod]
    public void TikzCompilesWithNothingButTikz()
    {
        using var folder = new TempFolder();
        Picture[] pictures =
        [
            Picture.OfFile(Repository.Case("axioms.gqa"), ["rotation", "inverse", "add_copy", "one_discard"]),
            Picture.OfFile(Repository.At("examples/derivations.gqa")),
            Picture.OfTheory("""gen g' : 1 -> 1 "000080" rule r(n : nat, a_1, f : 1 -> 1) : thick(dual(f) ; g', n) <= thick(scalar(sqrt(a_1^n^2)), n) where a_1 >= 3^200"""),
            Law.Below(Codiscard * Normal, Gaussian(0, 2) * Zero).Check().Counterexample!.Draw(),
            Picture.Of(Named(Awkward) >> Named("正規ðąж\u0001\U0001F600")),
            Picture.Of(Layout.Chain(Enumerable.Repeat(Named(new string('w', 100)), 30))),
        ];
        folder.Write("page.tex", $"\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}\n{string.Join("\\par\n", pictures.Select(picture => picture.ToTikz()))}\\end{{document}}\n");
        try
        {
            using Process latex = Process.Start(new ProcessStartInfo("pdflatex", "-interaction=nonstopmode -halt-on-error page.tex") { WorkingDirectory = folder.Root, RedirectStandardOutput = true })!;
            string log = latex.StandardOutput.ReadToEnd();
            latex.WaitForExit();
            if (log.Contains("tikz.sty' not found"))
                Assert.Inconclusive("TikZ is not installed.");
            Assert.AreEqual(0, latex.ExitCode, log);
        }
        catch (Win32Exception)
        {
            Assert.Inconclusive("pdflatex is not installed.");
        }
    }

    [TestMethod]
    public void OutputIsTheSameInEveryLocale()
    {
        string invariant = Both();
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "~");
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.AreEqual(invariant, Both());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        static string Both()
        {
            var picture = Picture.Of(Diagram.Parse("copy ; scalar(-1e-40) * scalar(0.12345678) ; rotate(-pi/4)"));
            return picture.ToSvg() + picture.ToTikz();
        }
    }

    [TestMethod]
    [DataRow("id(1000000)", "drawing size")]
    [DataRow("thick(thick(score(1), 1000), 1000)", "drawing size")]
    [DataRow("thick(normal ; discard, 1001)", "drawing size")]
    public void AHugeDiagramIsRefusedByName(string term, string limit) =>
        Assert.AreEqual(limit, Assert.ThrowsExactly<LimitExceededException>(() => Picture.Of(Diagram.Parse(term))).Limit.Name);

    [TestMethod]
    public void TheAreaIsLimitedToo()
    {
        Assert.AreSame(Limits.DrawingArea, Assert.ThrowsExactly<LimitExceededException>(() => Picture.Of(Wires(500) * Layout.Chain(Enumerable.Repeat(Scalar(2), 500)))).Limit);
        string doubling = string.Concat(Enumerable.Range(1, 20).Select(i => $"let f{i}(x) = f{i - 1}(x + x) "));
        Assert.AreSame(Limits.LabelLength, Assert.ThrowsExactly<LimitExceededException>(() => Picture.OfTheory($"let f0(x) = x {doubling} let d(k) = scalar(f20(k))")).Limit);
    }

    [TestMethod]
    public void AnAbsurdBundleIsRefused() => Assert.AreSame(Limits.Width, Assert.ThrowsExactly<LimitExceededException>(
        () => Picture.OfTheory("let d(m : nat, n : nat) = thick(thick(score(1), (m + 1)^20) * score(2), (n + 1)^20)")).Limit);

    [TestMethod]
    public void ADeepDiagramWithFewNodesIsDrawn()
    {
        Diagram deep = Enumerable.Range(0, 50_000).Aggregate(Copy, (diagram, _) => (diagram >> Wires(diagram.Outputs)).Mirror());
        Assert.AreEqual("black", Scene.Of(deep).Nodes.Single().Look);
    }

    [TestMethod]
    public void DrawingCanBeCancelled() => Assert.ThrowsExactly<OperationCanceledException>(() => Picture.Of(Copy, new CancellationToken(canceled: true)));

    private static Box Named(string name) => new(name, 1, 1, null, []);
}
