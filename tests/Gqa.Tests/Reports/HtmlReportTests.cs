using System.Xml.Linq;
using Gqa.Syntax;
using Gqa.Testing;
using Gqa.Testing.Reports.Html;
using Gqa.Tests.Drawing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Reports;

[TestClass]
public sealed class HtmlReportTests
{
    private const string Laws = """
        import gqa
        rule good(r) : scalar(r) ; coscalar(r) = id where r != 0
        rule open(k) : codiscard ; scalar(k^3 - 2) = codiscard
        rule bad(r) : scalar(r) ; coscalar(r) = id
        rule sampled(n : nat) : id * id(n) = id(n) * id
        gen m : 2 -> 1
        rule boxed : sw ; m = m
        rewrite steps : sw ; m
          = m by boxed
          = sw ; m by add_comm
        """;

    private static readonly Lazy<XElement> Page = new(() => Parse(Theory.Parse(Laws).Check(new CheckOptions { Cases = 10 }).ToHtml()));

    [TestMethod]
    public void FailuresComeFirst()
    {
        string[] order = ["bad", "steps", "open", "good", "sampled", "boxed"];
        CollectionAssert.AreEqual(order, Page.Value.Descendants("h2").Select(heading => heading.Value).ToArray());
        CollectionAssert.AreEqual(order, Page.Value.Descendants("a").Select(link => Section(link.Value)).Zip(Page.Value.Descendants("a"))
            .Where(pair => "#" + pair.First.Attribute("id")!.Value == pair.Second.Attribute("href")!.Value).Select(pair => pair.Second.Value).ToArray());
    }

    [TestMethod]
    [DataRow("bad", "– – refuted refuted")]
    [DataRow("good", "– – proved proved")]
    [DataRow("sampled", "tested tested tested tested")]
    [DataRow("boxed", "assumed")]
    [DataRow("steps", "invalid derivation, 2 steps")]
    public void TheTableHasAVerdictForEachModel(string name, string verdicts) =>
        Assert.AreEqual(verdicts, string.Join(' ', Page.Value.Descendants("tr").Single(row => row.Element("th")!.Value == name).Elements("td").Select(cell => cell.Value)));

    [TestMethod]
    public void AFolderIsGroupedByFileWithItsFailuresFirst()
    {
        using var folder = new TempFolder();
        folder.Write("a.gqa", "rule a1 : id = id rule a2 : sw = sw");
        folder.Write("b.gqa", "rule b1 : id = id rule b2 : id = scalar(2)");
        XElement page = Parse(ToolRun.Of("check", folder.Root, "--html", "-").Exits(1).Out);
        string[] order = ["b.gqa", "b2", "b1", "a.gqa", "a1", "a2"];
        CollectionAssert.AreEqual(order, page.Descendants("h2").Select(heading => Path.GetFileName(heading.Value)).ToArray());
        CollectionAssert.AreEqual(order, page.Descendants("tbody").Descendants("th").Select(row => Path.GetFileName(row.Value)).ToArray());
    }

    [TestMethod]
    public void OnlyVerdictsGetABadge() =>
        Assert.AreEqual("proved in quadrel, affrel", Section("good").Elements("p").Single(p => (string?)p.Attribute("class") == "models").Value);

    [TestMethod]
    public void BothSidesAreDrawnWithTheirConditions()
    {
        CollectionAssert.AreEqual(new[] { "r r", "" }, Labels(Section("good")));
        Assert.Contains("where r != 0", Section("good").Value);
        Assert.Contains("no counterexample in 10 cases", Section("sampled").Value);
    }

    [TestMethod]
    public void ACounterexampleIsDrawnWithItsMeanings()
    {
        XElement[] figures = [.. Section("bad").Descendants("figure")];
        CollectionAssert.AreEqual(new[] { "0 0", "", "0 0", "" }, figures.SelectMany(Labels).ToArray());
        CollectionAssert.AreEqual(new[] { "x ↦ ℝ", "x ↦ x" }, figures.Take(2).Select(figure => figure.Descendants("code").Single().Value).ToArray());
        Assert.IsEmpty(Section("good").Descendants("figure"));
    }

    [TestMethod]
    public void ADerivationIsShownStepByStep()
    {
        XElement[] steps = [.. Section("steps").Descendants("li")];
        CollectionAssert.AreEqual(new[] { 1, 0, 1 }, steps.Select(step => new Scene(step.Descendants("svg").Single().ToString()).Crossings()).ToArray());
        Assert.StartsWith("valid line 9, by boxed", steps[1].Value);
        Assert.StartsWith("invalid line 10, by add_comm", steps[2].Value);
        Assert.Contains("add_comm", steps[2].Elements("p").Last().Value);
    }

    [TestMethod]
    public void ADiagramTooLargeToDrawIsGivenAsText()
    {
        XElement sheet = Parse(Theory.Parse("rule huge : thick(normal ; discard, 1500) = id0").Check().ToHtml()).Descendants("section").Single().Element("div")!;
        Assert.StartsWith("thick(normal ; discard, 1500)Not drawn: it passes the limit on drawing size", sheet.Value);
        Assert.HasCount(1, sheet.Descendants("svg"));
    }

    [TestMethod]
    public void APageStopsDrawingWhenItIsFull()
    {
        var pictures = new HtmlPictures(default);
        var box = new Box(new string('x', 90_000), 0, 0, null, []);
        string[] sides = [.. Enumerable.Range(0, 90).Select(_ => pictures.Of(box))];
        Assert.Contains("<svg", sides[80]);
        Assert.Contains("x …</code><small>Not drawn: it passes the limit on pictures in a report", sides[^1]);
    }

    [TestMethod]
    public void NamesStayTextAndNothingIsFetched()
    {
        const string Name = "<script>alert(\"&\")</script>";
        string fromFile = Theory.Parse("rule r : id = id # <b>\n ; id", Name).Check().ToHtml();
        string fromCode = Assert.ThrowsExactly<LawException>(() => Law.ForAll(k => Law.Equal(Scalar(k), Id)).Named(Name).Assert()).Result.ToHtml();
        foreach (string html in new[] { fromFile, fromCode })
        {
            Assert.Contains(Name, Parse(html).Value);
            Assert.DoesNotMatchRegex("<script|<b>|<link|<img|src=|url\\(|https?:", html);
        }
    }

    [TestMethod]
    public void TheToolWritesThePageAndKeepsItsExitCode()
    {
        using var folder = new TempFolder();
        ToolRun.Of("check", folder.Write("t.gqa", "rule r : normal ; copy = normal * normal"), "--html", folder.At("r.html")).Exits(1);
        Assert.AreEqual("gqa check: failed", Parse(File.ReadAllText(folder.At("r.html"))).Descendants("h1").Single().Value);
    }

    // The page is also well-formed XML.
    private static XElement Parse(string html) => XElement.Parse(html["<!DOCTYPE html>".Length..], LoadOptions.PreserveWhitespace);

    private static XElement Section(string name) => Page.Value.Descendants("section").Single(section => section.Descendants("h2").Single().Value == name);

    private static string[] Labels(XElement part) => [.. part.Descendants("svg").Select(svg => string.Join(' ', svg.Elements("text").Select(text => text.Value)))];
}
