using System.Text.Json.Nodes;
using System.Xml.Linq;
using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Auditing;

[TestClass]
public sealed class AuditTests
{
    private static readonly AuditOptions Quick = new() { Budget = 1_000_000, Generators = [Copy, Discard, Add, Zero], Threads = 1 };

    public static IEnumerable<string> BimonoidNames => SmallTheories.BimonoidNames;

    [TestMethod]
    public void NothingIsMissingFromTheBimonoid()
    {
        AuditResult result = Theory.Parse(SmallTheories.Bimonoid).Audit(Quick with { Size = 4, Generators = null, Budget = 600_000 });
        Assert.IsTrue(result.Passed, result.ToString());
        Assert.AreEqual("copy discard add zero", string.Join(' ', result.Generators));
    }

    [TestMethod]
    public void FromNoRulesTheBimonoidIsRediscovered()
    {
        AuditResult result = Theory.Parse("").Audit(Quick with { Size = 4 });
        Assert.HasCount(10, result.Missing);
        Assert.IsTrue(Theory.Parse(AsRules(result)).DeriveAll(Theory.Parse(SmallTheories.Bimonoid)).Passed);
    }

    [TestMethod]
    [DynamicData(nameof(BimonoidNames))]
    public void AnAxiomThatIsTakenOutIsRestored(string name)
    {
        string rest = SmallTheories.Of(BimonoidNames.Except([name]));
        AuditResult result = Theory.Parse(rest).Audit(Quick with { Size = name == "add_copy" ? 4 : 3, Budget = 500_000 });
        Assert.IsNotEmpty(result.Missing);
        Assert.IsTrue(Theory.Parse(rest + AsRules(result)).DeriveAll(Theory.Parse(SmallTheories.Of(name))).Passed, result.ToString());
    }

    [TestMethod]
    [DataRow(ModelKinds.QuadRel, "normal, scalar(-1), one, add, cozero, conormal")]
    [DataRow(ModelKinds.AffRel, "normal, codiscard, one, cozero, cocopy")]
    [DataRow(ModelKinds.Gauss, "normal, copy, add, discard, scalar(0)")]
    public void EveryMissingEquationIsTrue(ModelKinds model, string generators)
    {
        Diagram[] pieces = [.. generators.Split(", ").Select(text => Diagram.Parse(text))];
        AuditResult result = Theory.Parse("").Audit(Quick with { Size = 3, Generators = pieces, Model = model, Budget = 100_000 });
        Assert.IsGreaterThan(4, result.Missing.Count);
        foreach (MissingEquation equation in result.Missing)
            Law.Equal(equation.Left, equation.Right).In(model).Assert();
    }

    [TestMethod]
    [DataRow("quadrel", "", 0)]
    [DataRow("affrel", "", 1)]
    [DataRow("affrel", "rule free : normal = codiscard in affrel", 0)]
    public void TheModelSaysWhatIsTrue(string model, string theory, int missing)
    {
        JsonNode json = Audit(theory, "--generators", "normal,codiscard", "--size", "1", "--model", model, "--json").Exits(missing).Json;
        Assert.HasCount(missing, json["missing"]!.AsArray());
    }

    [TestMethod]
    [DataRow("rule extra : id * zero ; add = id", "extra")]
    [DataRow("rule again : sw ; add = add rule turned : add = sw ; add", "again turned")]
    [DataRow("rule right : id * zero ; add = id rule both : zero * zero ; add = zero rule same : add ; id = add", "right both same")]
    public void AllRedundantRulesCanGoAtOnce(string extras, string names)
    {
        string kept = SmallTheories.Of("add_comm", "add_unit");
        JsonArray redundant = Audit(kept + extras, "--size", "0", "--json").Exits(1).Json["redundant"]!.AsArray();
        Assert.AreEqual(names, string.Join(' ', redundant.Select(rule => (string?)rule!["name"])));
        TheoryResult check = Theory.Parse(kept + string.Join('\n', redundant.Select(rule => (string?)rule!["derivation"]))).Check();
        Assert.IsTrue(check.Passed, check.ToString());
    }

    [TestMethod]
    public void RulesAboutBoxesAreAudited()
    {
        const string Text = """
            gen a : 1 -> 1  gen b : 1 -> 1  gen c : 1 -> 1
            rule ab : a = b  rule bc : b = c  rule ac : a = c  rule square : a ; a = id
            """;
        AuditResult result = Theory.Parse(Text).Audit(new AuditOptions { Budget = 1_000_000 });
        Assert.AreEqual("Open Open Redundant Independent", string.Join(' ', result.Rules.Select(rule => rule.Status)));
        Assert.Contains("No equation was sought", result.ToString());
    }

    [TestMethod]
    public void ARefutedRuleIsReportedAndNotUsed()
    {
        const string Text = "rule wrong : copy ; add = id rule right : copy ; add ; discard = discard";
        JsonNode json = Audit(Text, "--size", "0", "--json").Exits(1).Json;
        Assert.AreEqual("wrong", (string?)json["refuted"]![0]!["name"]);
        Assert.IsEmpty(json["redundant"]!.AsArray());
    }

    [TestMethod]
    public void ThreadsChangeNothing()
    {
        const string Extra = "rule extra : copy ; sw ; add = copy ; add";
        Theory theory = Theory.Parse(SmallTheories.Of("add_comm", "times", "plus", "scalar_copy") + Extra);
        AuditOptions options = Quick with { Size = 2, Generators = null, Budget = 100_000 };
        Assert.AreEqual(theory.Audit(options).ToJson(), theory.Audit(options with { Threads = 4 }).ToJson());
    }

    [TestMethod]
    public void AnAuditThatRunsOutOfBudgetDoesNotPass()
    {
        AuditResult result = Theory.Parse(SmallTheories.Bimonoid).Audit(Quick with { Size = 6, Budget = 20_000 });
        Assert.IsLessThan(6, result.SizeReached);
        Assert.IsFalse(result.Passed);
        Assert.Contains("The budget ran out", result.ToString());
    }

    [TestMethod]
    public void ThePageIsWellFormedAndHasPictures()
    {
        string page = Audit(SmallTheories.Of("add_comm") + "rule extra : add = sw ; add", "--html", "-").Exits(1).Out;
        XDocument parsed = XDocument.Parse(page[page.IndexOf("<html", StringComparison.Ordinal)..]);
        Assert.HasCount(7, parsed.Descendants().Where(element => element.Name.LocalName == "svg"));
    }

    [TestMethod]
    [DataRow("--size 9", "--size must be from 0 to 8")]
    [DataRow("--budget 0", "--budget must be at least 1")]
    [DataRow("--model gaus", "Unknown model")]
    [DataRow("--generators copy,cpy", "Did you mean 'copy'")]
    [DataRow("--generators copy,", "empty name")]
    [DataRow("--generators f", "has no meaning")]
    [DataRow("--generators cocopy --model gauss", "does not interpret 'cocopy'")]
    public void BadOptionsAreRefused(string options, string message) =>
        Assert.Contains(message, Audit("gen f : 1 -> 1 rule r : f ; f = f", options.Split(' ')).Exits(2).Error);

    [TestMethod]
    public void FromCSharp()
    {
        Theory monoid = Theory.Parse("rule unit : zero * id ; add = id");
        AuditResult audit = monoid.Audit(new AuditOptions { Size = 1 });
        string missing = string.Join("\n", audit.Missing);

        Assert.AreEqual("sw ; add = add", missing);
    }

    private static string AsRules(AuditResult result) =>
        string.Concat(result.Missing.Select((equation, i) => $"rule found{i} : {equation}\n"));

    private static ToolRun Audit(string theory, params string[] options) => ToolRun.WithInput(theory, ["audit", "-", .. options]);
}
