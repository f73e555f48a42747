using System.Text.Json.Nodes;
using System.Xml.Linq;
using Gqa.Testing;
using Gqa.Testing.Reports;

namespace Gqa.Tests.Reports;

[TestClass]
public sealed class ListingTests : IDisposable
{
    private const string Monoid = "gen m : 2 -> 1\ngen u : 0 -> 1\nrule unit : u * id ; m = id\nrewrite twice : u * u ; m = u by unit\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestMethod]
    [DataRow("import lib", "import lib")]
    [DataRow("import lib as A", "import lib as B")]
    [DataRow("import b import lib", "import lib")]
    public void WhatSeveralFilesImportAlikeIsListedOnce(string first, string second)
    {
        string library = folder.Write("lib.gqa", Monoid + """
            import gqa
            rewrite turned : sw ; add = add by add_comm
            let shrink(k) = scalar(1 / k)
            def d = matrix([1, sqrt(2)])
            rule turn(a : angle, k) : rotate(2 * a) ; d ; shrink(k) = rotate(a) ; rotate(a) ; d ; shrink(k) where k > 0
            """);
        string[] importers = [folder.Write("a.gqa", first), folder.Write("b.gqa", second)];
        TheoryResult all = Theory.Load(folder.Root).Check();
        Assert.AreEqual("unit turned turn | twice turned", Names(all));
        Assert.IsTrue(all.Passed, all.ToString());
        Assert.HasCount(3, Theory.Load(importers).Laws);
        Assert.HasCount(3, Theory.Load([importers[0], library]).Laws);
    }

    [TestMethod]
    public void AFileIsTheSameThroughLinks()
    {
        string file = folder.Write("real/lib.gqa", Monoid);
        folder.Write("real/user.gqa", "import lib");
        File.CreateSymbolicLink(folder.At("same.gqa"), "real/lib.gqa");
        Directory.CreateSymbolicLink(folder.At("view"), "real");
        string[] paths = [file, folder.At("same.gqa"), folder.At("view/lib.gqa"), folder.At("view/user.gqa"), folder.At("real/../real/lib.gqa")];
        Assert.AreEqual("unit | twice", Names(Theory.Load(paths).Check()));
    }

    [TestMethod]
    public void ALinkThatFindsOtherImportsHasOtherLaws()
    {
        string file = folder.Write("a/lib.gqa", "import part rule r(k) : f(k) = scalar(k)");
        folder.Write("a/part.gqa", "let f(k) = scalar(k)");
        folder.Write("b/part.gqa", "let f(k) = coscalar(k)");
        File.CreateSymbolicLink(folder.At("b/lib.gqa"), file);
        Assert.AreEqual("Proved Refuted", string.Join(' ', Theory.Load(folder.Root).Check().Laws.Select(law => law.Verdict)));
    }

    [TestMethod]
    [DataRow("import lib(m = add, u = zero)", "import lib(m = add, u = normal)")]
    [DataRow("def m = add def u = zero import lib", "def m = add def u = normal import lib")]
    [DataRow("import lib def m = add def u = zero", "import lib def m = add def u = normal")]
    public void OtherBindingsGetOtherNamesInEveryFormat(string sound, string unsound)
    {
        folder.Write("lib.gqa", Monoid);
        string good = folder.Write("good.gqa", sound), bad = folder.Write("bad.gqa", "\n" + unsound);
        TheoryResult result = Theory.Load(folder.Root).Check();
        string[] names = [$"unit (via {bad})", $"unit (via {good})", $"unit (in {folder.At("lib.gqa")})"];

        JsonNode[] units = [.. JsonNode.Parse(result.ToJson())!["laws"]!.AsArray().OfType<JsonNode>().Where(law => (string?)law["name"] == "unit")];
        CollectionAssert.AreEqual(names, units.Select(law => (string?)law["qualifiedName"]).ToArray());
        CollectionAssert.AreEqual(new[] { bad, good, null }, units.Select(law => (string?)law["importer"]).ToArray());
        Assert.AreEqual("refuted proved assumed", string.Join(' ', units.Select(law => (string?)law["verdict"])));
        Assert.AreEqual("False True True", string.Join(' ', result.Derivations.Select(derivation => derivation.IsValid)));

        string?[] cases = [.. XDocument.Parse(result.ToJUnit()).Descendants("testcase").Select(each => (string?)each.Attribute("name"))];
        CollectionAssert.AllItemsAreUnique(cases);
        CollectionAssert.IsSubsetOf(names, cases);
        foreach (string report in new[] { TextReport.Of(result, false), result.ToJUnit(), result.ToHtml(), GitHubReport.Of(result) })
        {
            Assert.Contains(names[0], report);
            Assert.Contains($"twice (via {bad})", report);
            Assert.Contains($"imported by {bad}(2)", report);
            Assert.DoesNotContain($"imported by {good}", report);
        }
    }

    [TestMethod]
    public void ACopyOfARuleHasTheVerdictOfTheListedOne()
    {
        folder.Write("lib.gqa", "rule wrong(k) : scalar(k) = id\nrewrite leap : scalar(2) = id");
        folder.Write("user.gqa", "import lib as L gen f : 1 -> 1 rewrite d : f ; scalar(1) = f by L.wrong(1) rewrite e : f ; scalar(2) = f by L.leap");
        Theory theory = Theory.Load(folder.Root);
        TheoryResult result = theory.Check();
        Assert.AreEqual("wrong leap | leap d e", Names(result));
        Assert.Contains("L.wrong, which is refuted", result.Derivations[1].Steps[0].Problem!);
        Assert.IsFalse(result.Derivations[2].IsValid);
        Assert.AreSame(theory["wrong"], theory["L.wrong"]);
    }

    [TestMethod]
    public void LawsOfOneNameInTwoFilesAreToldApart()
    {
        string first = folder.Write("a.gqa", "rule r : id = id"), second = folder.Write("b.gqa", "rule r : id = id");
        string page = Theory.Load(folder.Root).Check().ToHtml();
        Assert.Contains($">r (in {first})</a>", page);
        Assert.Contains($">r (in {second})</a>", page);
    }

    [TestMethod]
    public void TwoNamesInOneFileAreBothListed()
    {
        folder.Write("lib.gqa", Monoid);
        folder.Write("user.gqa", "import lib as A(m = add, u = zero) import lib as B(m = add, u = zero)");
        Assert.AreEqual("unit A.unit A.twice B.unit B.twice | twice A.twice B.twice", Names(Theory.Load(folder.Root).Check()));
    }

    private static string Names(TheoryResult result) =>
        $"{string.Join(' ', result.Laws.Select(law => law.Law.Name))} | {string.Join(' ', result.Derivations.Select(each => each.Name))}";
}
