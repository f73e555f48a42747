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
    public void AnActionDoesWhatItSays(string marked, string title, string outcome)
    {
        using var file = new OpenFile(marked.Replace("|", ""));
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
