using System.Text.Json.Nodes;

namespace Gqa.Tests.Cli.Server;

/// <summary>The diagnostics follow the text, and whatever it depends on.</summary>
[TestClass]
public sealed class VerdictTests
{
    [TestMethod]
    public void ABrokenStatementDoesNotSilenceTheOthers()
    {
        using var file = new OpenFile("""
            rule good : normal ; scalar(-1) = normal
            rule open : (copy ; add =
            rule wide : normal ; add = normal
            rule bad(k) : normal ; scalar(k) = normal
            rule never(k) : scalar(k) = id where k < k
            """);
        Shown[] shown = file.Settled();
        Assert.AreEqual("good proved, = GQA005, ; GQA001, bad refuted, never undecided", file.Summary());
        Assert.AreEqual("4 1 1 1 2", string.Join(' ', shown.Select(each => each.Severity)));
        Assert.MatchesRegex(@"(?s)^bad is refuted in gauss.*with +k = 0.*right +N\(0, 1\)", shown[3].Message);
    }

    [TestMethod]
    public void AStepIsRefutedOnlyIfItIsFalse()
    {
        using var file = new OpenFile("""
            import gqa
            rewrite fine : sw ; add = add by add_comm
            rewrite unearned : copy ; sw
              = copy by add_comm
            rewrite untrue : zero
              = one by affine()
            """);
        Shown[] shown = file.Settled();
        Assert.AreEqual("fine valid, = copy by add_comm invalid, untrue refuted, = one by affine() refuted", file.Summary());
        Assert.DoesNotContain("refuted", shown[1].Message);
        Assert.MatchesRegex("(?s)^The step is refuted.*left .*right ", shown[3].Message);
    }

    [TestMethod]
    [DataRow("let k = 1\nlet s = scalar(k)\nrule a : s = id", "k = 1", "k = 2", "a proved", "a refuted")]
    [DataRow("rule a : zero = zero ; id\n#", "#", "; scalar(2) ; discard ; one", "a proved", "a refuted")]
    [DataRow("gen f : 1 -> 1\nrule a : f = id\n#", "#", "def f = scalar(2)", "a assumed", "a refuted")]
    [DataRow("rule a : one = const(1)\nlet one = zero\n", "rule a : one = const(1)\nlet one = zero", "let one = zero\nrule a : one = const(1)", "a proved", "a refuted")]
    [DataRow("rule r : one = one\nrewrite w : one = one by r", "r : one = one", "r : one = zero", "r proved, w valid", "r refuted, = one by r invalid")]
    [DataRow("import gqa\n#\nrewrite w : sw ; add = add by add_comm", "#", "rule add_comm : one = one", "w valid", "add_comm proved, = add by add_comm invalid")]
    public void AVerdictFollowsWhatTheLawDependsOn(string text, string old, string edit, string before, string after)
    {
        using var file = new OpenFile(text);
        Assert.AreEqual(before, file.Summary());
        file.Replace(old, edit);
        Assert.AreEqual(after, file.Summary());
        file.Set(text);
        Assert.AreEqual(before, file.Summary());
    }

    [TestMethod]
    public void ALineInAMessageMovesWithTheText()
    {
        using var file = new OpenFile("rewrite a : copy ; sw = copy\nrewrite b : copy ; sw = copy by a");
        Assert.Contains("line 1", file.Settled()[1].Message);
        file.Replace("rewrite a", "\n\nrewrite a");
        Assert.Contains("line 3", file.Settled()[1].Message);
    }

    [TestMethod]
    public void AnImportThatChangesOnDiskIsReadAgainUnasked()
    {
        using var folder = new TempFolder();
        string path = folder.Write("base.gqa", "let s = scalar(1)\n");
        using var main = new OpenFile("import base\nrule a : s = id\n", folder.At("main.gqa"));
        Assert.AreEqual("a proved", main.Summary());

        main.Forget();
        File.Move(folder.Write("other", "let s = scalar(2)\n"), path, overwrite: true);
        Assert.AreEqual("a refuted", main.Summary());

        main.Forget();
        File.Delete(path);
        Assert.AreEqual("base GQA005", main.Summary());
    }

    [TestMethod]
    public void AHalfTypedRuleHidesTheAxiomOfItsName()
    {
        using var file = new OpenFile("import gqa\nrewrite r : sw ; add = add by add_comm");
        Assert.AreEqual("r valid", file.Summary());
        file.Replace("rewrite", "rule add_comm : id =\nrewrite");
        Assert.AreEqual("GQA005", file.Settled().Single().Code);
    }

    [TestMethod]
    public void AnObjectionQuotesTheRuleAsItIsWrittenNow()
    {
        using var file = new OpenFile("rule u(k) : scalar (k) ; discard = discard\nrewrite r : copy ; sw = copy by u(2)");
        Assert.Contains("scalar (k)", file.Settled()[1].Message);
        file.Replace("scalar (k)", "scalar(k)");
        Assert.Contains("scalar(k)", file.Settled()[1].Message);
    }

    [TestMethod]
    public void AdviceFollowsTheTextAroundAFailure()
    {
        using var file = new OpenFile("import gqa\nlet z = ;\nrewrite r : copy ; sw = copy by add_comm\nrule u(k) : scalar(k) = id");
        Assert.Contains("copy_comm fits", file.Settled()[1].Message);
        file.Replace("let z = ;", "rule copy_comm : id = id");
        Assert.DoesNotContain("copy_comm fits", file.Settled()[1].Message);
        Assert.Contains("mended rule u", file.Settled()[2].Message);
    }

    [TestMethod]
    public void ImportsComeFromBuffersAndThenFromDisk()
    {
        using var folder = new TempFolder();
        using var main = new OpenFile("import base\nrule a : s = id\n", folder.At("main.gqa"));
        Assert.AreEqual("base GQA005", main.Summary());

        main.Forget();
        string path = folder.Write("base.gqa", "let s = scalar(1)\n");
        ServerProcess.Shared.Notify("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = new Uri(path).AbsoluteUri, type = 1 } } });
        Assert.AreEqual("a proved", main.Summary());

        main.Forget();
        using (new OpenFile("let s = scalar(2)\nrule b : s = id\nlet t = nothing", path))
        {
            Assert.AreEqual("base GQA005, base refuted, a refuted", main.Summary());
            Assert.StartsWith("base.gqa(2): b is refuted", main.Settled()[1].Message);
            main.Forget();
        }

        Assert.AreEqual("a proved", main.Summary());
    }

    [TestMethod]
    public void ASlowLawHoldsUpNothingAndIsCancelledByAnEdit()
    {
        const string Slow = "rule slow : s18 = s17\n";

        // Its numbers grow with each of 2^18 steps, until the limit on work.
        string doubled = string.Concat(Enumerable.Range(0, 18).Select(i => $"let s{i + 1} = s{i} ; s{i}\n"));
        using var file = new OpenFile($"let s0 = scalar(3/7) * normal ; add\n{doubled}{Slow}rule quick : zero = one\nlet x = nothing");
        JsonNode progress = file.Progress(progress => progress["verdicts"]!["refuted"] is not null);
        Assert.AreEqual(1, (int)progress["pending"]!);
        Assert.AreEqual("refuted GQA005", string.Join(' ', file.ShownAt(progress).Select(each => each.Code)));
        file.Replace(Slow, "");
        Assert.AreEqual("quick refuted, nothing GQA005", file.Summary());
    }

    [TestMethod]
    public void AProgramHasItsMistakesAndItsInfeasibility()
    {
        using var file = OpenFile.Program("let x = normal() in x =:= 1; y");
        Assert.AreEqual("y GQA005", file.Summary());
        file.Replace("; y", "; x =:= 2; x");
        Assert.AreEqual("x =:= 2", file.Settled().Single(each => each.Message.Contains("infeasible")).Text);
        file.Replace("=:= 2", "=:= 1");
        Assert.IsEmpty(file.Settled());
    }

    [TestMethod]
    public void APictureShowsTheLawOrStepUnderTheCaret()
    {
        using var file = new OpenFile("rule bad(k) : scalar(k) = id\n\nrewrite w : copy ; sw\n  = copy by affine()\n  = copy ; sw\nlet t = cup");
        file.Settled();
        JsonNode law = file.Result("gqa/picture", "scal|ar")!;
        Assert.AreEqual("bad law refuted", $"{law["title"]} {law["kind"]} {law["verdict"]}");
        Assert.AreEqual("gauss gaussex quadrel affrel", string.Join(' ', law["models"]!.AsArray().Select(model => model!["model"])));
        Assert.AreEqual("svg", System.Xml.Linq.XElement.Parse($"{law["svg"]}").Name.LocalName);
        Assert.Contains("with k = 0", $"{law["counterexampleSvg"]}");

        JsonNode step = file.Result("gqa/picture", "\n|  = copy ; sw")!;
        Assert.AreEqual("w, step 2 step invalid proved", $"{step["title"]} {step["kind"]} {step["verdict"]} {step["models"]![0]!["verdict"]}");
        Assert.IsNull(step["counterexampleSvg"]);
        Assert.AreEqual("derivation", $"{file.Result("gqa/picture", "rewr|ite")!["kind"]}");
        Assert.AreEqual("t : 0 -> 2", $"{file.Result("gqa/picture", "cup|")!["message"]}");
        Assert.IsNull(file.Result("gqa/picture", "id\n|\n"));
    }
}
