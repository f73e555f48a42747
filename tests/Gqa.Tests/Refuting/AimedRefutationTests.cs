using System.Text.Json.Nodes;
using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Refuting;

[TestClass]
public sealed class AimedRefutationTests
{
    private static readonly CheckOptions Few = new() { Cases = 10 };

    // On these, a search for a proof spends its whole budget first.
    private static readonly string[] Slow = ["seventh", "distributive_lines_3d", "loop_invertible"];

    private static bool IsThorough => Environment.GetEnvironmentVariable("GQA_LONG_TESTS") is not null;

    [TestMethod]
    [DataRow("false.gqa")]
    [DataRow("aimed.gqa")]
    public void EveryLawGetsTheVerdictInItsComment(string name)
    {
        string[] lines = File.ReadAllLines(Repository.Case(name));
        foreach (Law law in Theory.Load(Repository.Case(name)).Laws.Where(law => IsThorough || !Slow.Contains(law.Name)))
        {
            string[] comment = lines[law.Line - 1].Split("# ")[1].Split(' ');
            Verdict[] allowed = comment[0] switch
            {
                "sound" => [Verdict.Proved, Verdict.Tested],
                "unproved" => [Verdict.Refuted, Verdict.Undecided],
                _ => [Enum.Parse<Verdict>(comment[0], ignoreCase: true)],
            };
            ModelKinds first = Enum.GetValues<ModelKinds>().First(model => model != ModelKinds.None && law.Models.HasFlag(model));
            LawResult result = (IsThorough ? law : law.In(first)).Check(Few);
            foreach (ModelResult model in result.Models.Where(model => model.Verdict != Verdict.Undefined))
                Assert.Contains(model.Verdict, allowed, $"{law.Name} in {model.Model}");
            if (comment is [_, "at", ['n', '=', .. var width], ..])
                Assert.IsLessThanOrEqualTo(Number.Parse(width), Number.Parse(result.Counterexample!.Bindings["n"]), law.Name);
        }
    }

    [TestMethod]
    public void ALambdaIsAimedAtToo()
    {
        Law bound = Law.ForAll((int n) => Law.Below(Score(40), (One >> Conormal).Thick(n))).In(ModelKinds.QuadRel);
        Assert.AreEqual("81", bound.Check(Few).Counterexample!.Bindings["n"]);
        Law loop = Law.ForAll(
            Gens.Diagrams(1, 1, DiagramClass.Linear), f => Law.Equal(Codiscard >> (Scalar(17) + (f >> Scalar(3))), Codiscard));
        Assert.AreEqual("matrix([-17/3])", loop.Check(Few).Counterexample!.Bindings["f"]);
    }

    [TestMethod]
    public void TestedSaysWhatWasCovered()
    {
        const string Rule = "rule settles(f : linear n -> n) : codiscard(n) ; repeat(f, n) = codiscard(n) ; repeat(f, n + 1) in affrel";
        TheoryResult theory = Theory.Parse(Rule).Check(Few);
        ModelResult result = theory.Laws[0][ModelKinds.AffRel];
        Assert.AreEqual(Verdict.Tested, result.Verdict);
        Assert.Contains(13, result.SampledWidths["n"]);
        Assert.AreEqual("0 1 2", string.Join(' ', result.ProvedWidths.Select(widths => widths["n"])));
        Assert.StartsWith("No proof was found. Sampled at n = 0 to ", result.Reason);
        Assert.EndsWith("Proved outright for n = 0 to 2.", result.Reason);

        JsonNode json = JsonNode.Parse(Testing.Reports.JsonReport.Of(theory))!["laws"]![0]!["models"]!["affrel"]!;
        Assert.AreEqual("""[{"n":0},{"n":1},{"n":2}]""", json["provedWidths"]!.ToJsonString());
        Assert.HasCount(result.SampledWidths["n"].Count, json["sampledWidths"]!["n"]!.AsArray());
    }
}
