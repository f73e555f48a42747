using System.Text.Json.Nodes;

namespace Gqa.Tests.Cli.Server;

/// <summary>Each action is applied, and its result is checked by the server.</summary>
[TestClass]
public sealed class ActionTests
{
    private const string Counterexample = "Add the counterexample as a rule", Derivation = "Add a derivation from the axioms";

    [TestMethod]
    [DataRow("rule a : nor|ml = normal", "Change to 'normal'", "a proved")]
    [DataRow("ru|el a : id = id", "Change to 'rule'", "a proved")]
    [DataRow("rule a : copy |; discard = id", "Insert '* id'", "a proved")]
    [DataRow("rule a(f : n -> n) : f |; copy = f ; copy(n)", "Change to 'copy(n)'", "a ")]
    [DataRow("rule |a(k) : scalar(k) = id # why", Counterexample, "a refuted, a_counterexample refuted")]
    [DataRow("rule |a(k) : scalar(k) = id let x = id", Counterexample, "a refuted, a_counterexample refuted")]
    [DataRow("let s(k) = scalar(k)\nlet scalar(k) = id\nrule |a(k) : s(k) = id", Counterexample, "a_counterexample refuted, a refuted")]
    [DataRow("rule |a : normal ; scalar(-1) = normal", Derivation, "a proved, a_derived valid")]
    [DataRow("import gqa\r\nrule a : normal ; discard = |id0\r\nrule a_derived : id = id\r\n", Derivation, "a proved, a_derived_2 valid")]
    [DataRow("rule normal_discard : id = id\nrule |a : normal ; discard = id0", Derivation, "a_derived valid, normal_discard proved")]
    [DataRow("rule |a(k) : scalar(k) = id # why", "Mend the law: rule a(k) : scalar(k) = id where k = 1", "a proved")]
    [DataRow("rule a(f : linear n -> 1) : f ; discard |= discard", "Change to 'discard(n)'", "a proved")]
    [DataRow("# Laws.\nrewrite a : sw ; add = add by add_|comm", "Insert 'import gqa'", "a valid")]
    [DataRow("import gqa rewrite a : id = id = id\nrewrite b : copy = copy ; sw by add_|comm", "Write 'by copy_comm'", "a valid, b valid")]
    [DataRow("import gqa rewrite a : sw ; add = sw ; add |= add = add", "Write 'by add_comm'", "a valid")]
    [DataRow("rewrite a : copy ; sw |= copy", "Write 'by copy_comm' and 'import gqa'", "a valid")]
    [DataRow("import gqa as G rewrite a : copy ; sw = copy by G.add_|comm", "Write 'by G.copy_comm'", "a valid")]
    [DataRow("rewrite a : copy ; sw = copy by af|ine()", "Change to 'affine'", "a valid")]
    [DataRow("rule a(k) : scalar(k) = id wh|er k = 1", "Change to 'where'", "a proved")]
    [DataRow("import gqa rewrite a : sw ; add = add by C|OM", "Change to 'com'", "a valid")]
    [DataRow("rule a(k) : scalar(k) = id where k >= 1 &|& k <= 1", "Change to ','", "a proved")]
    public void AnActionDoesWhatItSays(string marked, string title, string outcome)
    {
        using var file = new OpenFile(marked.Replace("|", ""));
        file.Settled();
        JsonNode action = file.Result("textDocument/codeAction", marked)!.AsArray().Single(each => $"{each!["title"]}" == title)!;
        file.Apply(action["edit"]);
        Assert.StartsWith(outcome, file.Summary(), file.Text);
        Assert.DoesNotContain("GQA", file.Summary());
        if (marked.Contains('\r'))
            Assert.DoesNotMatchRegex("[^\r]\n", file.Text);
    }

    [TestMethod]
    public void AMendKeepsTheCommentsInALaw()
    {
        const string Stated = "rule b(k) :\n  # why\n  normal ; scalar(k) # left\n  = normal";
        using var file = new OpenFile(Stated + " in gauss");
        file.Apply(file.Result("textDocument/codeAction", "rule |b")![0]!["edit"]);
        Assert.AreEqual(Stated + " where k = 1 or k = -1 in gauss", file.Text);
    }

    [TestMethod]
    public void ACommaStandsAgainstItsCondition()
    {
        using var file = new OpenFile("rule a(k) : id = id where k > 0 and k < 1");
        file.Apply(file.Result("textDocument/codeAction", "a|nd")![0]!["edit"]);
        Assert.AreEqual("rule a(k) : id = id where k > 0, k < 1", file.Text);
    }

    [TestMethod]
    public void AFalseStepHasOneWitnessAndNoReasonToOffer()
    {
        using var file = new OpenFile("import gqa rewrite a : normal = normal ; scalar(2) by add_comm");
        string message = file.Settled().Single(each => each.Text.StartsWith('=')).Message;
        Assert.HasCount(2, message.Split("the left side costs"), message);
        Assert.Contains("add_comm", message);
        Assert.IsEmpty(file.Result("textDocument/codeAction", "add_|comm")!.AsArray());
    }

    [TestMethod]
    public void AHalfTypedParameterLeavesTheNextLawItsVerdict()
    {
        using var file = new OpenFile("rule u(k, f :\nrule z : id = scalar(2)");
        Assert.Contains("z refuted", file.Summary());
    }

    [TestMethod]
    [DataRow("rule |a(k) : scalar(k) = scalar(k)")]
    [DataRow("rule |a : gaussian(0, 1) <= gaussian(0, 4)")]
    [DataRow("rule |a : normal = codiscard in affrel")]
    [DataRow("rule a : zero = one\n|\nlet b = id")]
    public void NothingIsOfferedWhereNothingApplies(string marked)
    {
        using var file = new OpenFile(marked.Replace("|", ""));
        Assert.IsEmpty(file.Result("textDocument/codeAction", marked)!.AsArray());
    }
}
