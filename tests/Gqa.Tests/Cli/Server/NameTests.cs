using System.Text.Json.Nodes;

namespace Gqa.Tests.Cli.Server;

/// <summary>Hover, completion, go to definition, rename and the outline.</summary>
[TestClass]
public sealed class NameTests
{
    private const string Theory = """
        import gqa
        let noise = normal * normal ; add
        let noisy(v, f : m -> 1) = f * gaussian(0, v) ; add
        def twice = copy ; add
        let wrong = copy ; id ; # <b>*text*</b>
          discard
        rule sum(k) : noise ; scalar(k) = gaussian(0, 2 * k^2)
        rewrite w : twice = copy ; add by twice_def
        rewrite u : sw ; add = add by add_comm
        """;

    private const string Program = "let x = normal() in let y = x + 1 in let x = 2 * y in y + normal() =:= 3; (x, y)";

    [TestMethod]
    [DataRow("= co|py ; add", "copy : 1 -> 2")]
    [DataRow("normal |* normal", "normal * normal : 0 -> 2")]
    [DataRow("normal |; add", "normal * normal ; add : 0 -> 1\n\ngauss: N(0, 2)")]
    [DataRow(": noi|se", "noise : 0 -> 1\n\ngauss: N(0, 2)")]
    [DataRow("let noi|sy", "noisy(v, f : m -> 1) : m -> 1")]
    [DataRow("f |* gaussian", "f * gaussian(0, v) : m -> 2")]
    [DataRow("= |f *", "f : m -> 1")]
    [DataRow("wrong = co|py", "copy : 1 -> 2")]
    [DataRow("rule s|um", "sum(k) : 0 -> 1\n\nnoise ; scalar(k) = gaussian(0, 2 * k^2)\n\nsum is proved in")]
    [DataRow("by add|_comm", "add_comm : 2 -> 1\n\nsw ; add = add")]
    public void HoverGivesTheArityAndTheMeaning(string place, string start)
    {
        using var file = new OpenFile(Theory);
        file.Settled();
        JsonNode contents = file.Result("textDocument/hover", place)!["contents"]!;
        Assert.AreEqual("plaintext", $"{contents["kind"]}");
        Assert.StartsWith(start, $"{contents["value"]}");
        Assert.IsNull(file.Result("textDocument/hover", "*te|xt*"));
    }

    [TestMethod]
    [DataRow("rule a(kappa, f : m -> n) : ka|", "kappa f m n noise copy scalar", "add_comm later v")]
    [DataRow("rewrite a : id = id by |", "sum add_comm twice_def affine()", "noise copy")]
    [DataRow("rewrite a : id = id by simp(sum, -a|", "add_comm", "add")]
    [DataRow("rule a : id = id in gauss, q|", "quadrel", "copy")]
    [DataRow("rule a(f : |", "linear nat", "copy")]
    [DataRow("# no|", "", "noise")]
    public void CompletionOffersWhatMayStandThere(string typed, string offered, string withheld)
    {
        using var file = new OpenFile($"{Theory}\n{typed.TrimEnd('|')}\nlet later = id");
        string[] labels = [.. file.Result("textDocument/completion", typed)!.AsArray().Select(item => $"{item!["label"]}")];
        Assert.IsEmpty(offered.Split(' ', StringSplitOptions.RemoveEmptyEntries).Except(labels));
        Assert.IsEmpty(withheld.Split(' ').Intersect(labels));
    }

    [TestMethod]
    [DataRow("import |", "gqa near sub.")]
    [DataRow("import sub.|", "gqa sub.far")]
    public void CompletionOffersTheTheoriesThatCanBeImported(string typed, string offered)
    {
        using var folder = new TempFolder();
        folder.Write("near.gqa", "");
        folder.Write("notes.txt", "");
        folder.Write(Path.Combine("sub", "far.chyp"), "");
        using var file = new OpenFile(typed.TrimEnd('|'), folder.At("main.gqa"));
        Assert.AreEqual(offered, string.Join(' ', file.Result("textDocument/completion", typed)!.AsArray().Select(item => item!["label"])));
    }

    [TestMethod]
    [DataRow(": noi|se", "1:4")]
    [DataRow("scalar(|k)", "6:9")]
    [DataRow("by twi|ce_def", "3:4")]
    [DataRow("= co|py", null)]
    public void DefinitionLeadsToTheName(string place, string? expected)
    {
        using var file = new OpenFile(Theory);
        JsonNode? start = file.Result("textDocument/definition", place)?["range"]!["start"];
        Assert.AreEqual(expected, start is null ? null : $"{start["line"]}:{start["character"]}");
    }

    [TestMethod]
    public void TheOutlineHasBrokenStatementsToo()
    {
        using var file = new OpenFile("let a = id # one\nrule b : (id\nrewrite c : id\n = id\nshow c\ngen d : 1 -> 1 \"ffdddd\"\n");
        JsonArray symbols = file.Result("textDocument/documentSymbol", "|let")!.AsArray();
        string[] expected = ["a: let a = id", "b: rule b : (id", "c: rewrite c : id\n = id", "d: gen d : 1 -> 1 \"ffdddd\""];
        CollectionAssert.AreEqual(expected, symbols.Select(symbol => $"{symbol!["name"]}: {file.TextOf(symbol["range"]!)}").ToArray());
    }

    [TestMethod]
    [DataRow("let |a = id let b(a) = scalar(a) rule a : a = a # a", "z", "let z = id let b(a) = scalar(a) rule a : z = z # a")]
    [DataRow("let b(|k) = scalar(k) let c(k, z) = scalar(k)", "z", "let b(z) = scalar(z) let c(k, z) = scalar(k)")]
    [DataRow("let s = one let |one = zero let t = one", "z", "let s = one let z = zero let t = z")]
    [DataRow("rule r(f : m -> |n) : f ; id(n) = f", "z", "rule r(f : m -> z) : f ; id(z) = f")]
    [DataRow("def a = id rewrite w : a = id by |a_def show a", "z", "def z = id rewrite w : z = id by z_def show z")]
    [DataRow("rule |r : id = id rewrite w : id = id by -r", "z", "rule z : id = id rewrite w : id = id by -z")]
    public void RenameChangesJustThatName(string marked, string name, string expected)
    {
        using var file = new OpenFile(marked.Replace("|", ""));
        file.Apply(file.Result("textDocument/rename", marked, name));
        Assert.AreEqual(expected, file.Text);
    }

    [TestMethod]
    [DataRow("let |a = id let b = copy", "copy", "in use")]
    [DataRow("let |a = id let b = id", "b", "in use")]
    [DataRow("let |a = 2 let b(k) = scalar(k * a)", "k", "in use")]
    [DataRow("let |a = id", "rule", "word of the language")]
    [DataRow("let |a = id", "a b", "no name")]
    [DataRow("let a = |id", "z", "Only what a file defines")]
    [DataRow("let |a = id let b = (a ;", "z", "Mend it first")]
    [DataRow("let |c = 1 rule a(f : linear n -> n) : f = transpose(f)", "n", "in use")]
    [DataRow("let c = 1 rule a(f : linear |n -> n) : f = transpose(f)", "c", "in use")]
    [DataRow("rule a(f : linear |n -> n) : f = transpose(f)", "pi", "built in")]
    [DataRow("gen g : 1 -> 1 rule |z_def : g ; g = g rewrite r : g ; g = g by simp()", "z", "simp unfolds")]
    public void RenameRefusesToChangeAMeaning(string marked, string name, string reason)
    {
        using var file = new OpenFile(marked.Replace("|", ""));
        Assert.Contains(reason, $"{file.Ask("textDocument/rename", marked, name)["error"]!["message"]}");
    }

    [TestMethod]
    [DataRow("import a rule r : scalar(2) = id", true)]
    [DataRow("import between rule r : scalar(2) = id", true)]
    [DataRow("rule r : scalar(2) = id", false)]
    public void RenameHidesNoBuiltInNameFromAnImporter(string beside, bool isRefused)
    {
        using var folder = new TempFolder();
        folder.Write("between.gqa", "import a");
        folder.Write("b.gqa", beside);
        using var file = new OpenFile("let twice = copy ; add", folder.Write("a.gqa", "let twice = copy ; add"));
        Assert.AreEqual(isRefused, file.Ask("textDocument/rename", "let |twice", "id")["error"] is not null);
    }

    [TestMethod]
    public void NamesAreFollowedAcrossFilesThatAreNotOpen()
    {
        const string Monoid = "gen m : 2 -> 1\nrule comm : sw ; m = m\n", Other = "import monoid(m = cocopy)\nlet t = m\n";
        using var folder = new TempFolder();
        string monoid = new Uri(folder.Write("monoid.gqa", Monoid)).AbsoluteUri, other = new Uri(folder.Write("other.gqa", Other)).AbsoluteUri;
        using var file = new OpenFile("import monoid as S(m = add)\nrewrite w : sw ; S.m = S.m by S.comm\n", folder.At("main.gqa"));
        Assert.AreEqual(monoid, $"{file.Result("textDocument/definition", "S.co|mm")!["uri"]}");
        Assert.AreEqual(monoid, $"{file.Result("textDocument/definition", "mon|oid")!["uri"]}");
        Assert.AreEqual("m", file.TextOf(file.Result("textDocument/prepareRename", "S|.m")!));

        JsonNode edit = file.Result("textDocument/rename", "S.|m", "op")!;
        Assert.AreEqual(edit.ToJsonString(), file.Result("textDocument/rename", "S.|m", "S.op")!.ToJsonString());
        file.Apply(edit);
        Assert.AreEqual("import monoid as S(op = add)\nrewrite w : sw ; S.op = S.op by S.comm\n", file.Text);
        Assert.AreEqual("gen op : 2 -> 1\nrule comm : sw ; op = op\n", OpenFile.Edited(Monoid, edit["changes"]![monoid]));
        Assert.AreEqual("import monoid(op = cocopy)\nlet t = op\n", OpenFile.Edited(Other, edit["changes"]![other]));
    }

    [TestMethod]
    public void AProgramWithAMistakeHasNoPosterior()
    {
        using var file = OpenFile.Program("let x = normal() in x + norml() =:= 4; x");
        Assert.AreEqual("x : real", $"{file.Result("textDocument/hover", "let |x")!["contents"]!["value"]}");
        file.Replace("norml", "normal");
        Assert.EndsWith("N(2, 1/2)", $"{file.Result("textDocument/hover", "let |x")!["contents"]!["value"]}");
    }

    [TestMethod]
    public void AProgramKnowsItsVariables()
    {
        using var file = OpenFile.Program(Program);
        Assert.AreEqual("y : real\n\nGiven all conditions: N(2, 1/2)", $"{file.Result("textDocument/hover", "let |y")!["contents"]!["value"]}");
        Assert.AreEqual(41, (int)file.Result("textDocument/definition", "(|x, y)")!["range"]!["start"]!["character"]!);
        Assert.HasCount(3, file.Result("textDocument/documentSymbol", "|let")!.AsArray());
        Assert.Contains("\"y\"", file.Result("textDocument/completion", "(x, |y)")!.ToJsonString());
        Assert.IsNotNull(file.Ask("textDocument/rename", "let |x", "y")["error"]);
        file.Apply(file.Result("textDocument/rename", "let |x", "z"));
        Assert.AreEqual("let z = normal() in let y = z + 1 in let x = 2 * y in y + normal() =:= 3; (x, y)", file.Text);
    }
}
