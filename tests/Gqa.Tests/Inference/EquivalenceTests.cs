using System.Text.Json.Nodes;
using Gqa.Inference;

namespace Gqa.Tests.Inference;

[TestClass]
public sealed class EquivalenceTests
{
    [TestMethod]
    [DataRow("3 * normal() + 4 * normal()", "5 * normal()", true, true)]
    [DataRow("normal() + normal()", "2 * normal()", false, false)]
    [DataRow("normal()", "(1 + 1e-50) * normal()", false, false)]
    [DataRow("uniform()", "1e50 * normal()", false, false)]
    [DataRow("let x = 10 * normal() in x + 5 * normal() =:= 40; x", "gaussian(32, 20)", false, true)]
    [DataRow("let x = normal() in (x, x)", "let x = normal() in (x, -x)", false, false)]
    [DataRow("((1, 2), (), 3)", "(1, 2, 3)", true, true)]
    [DataRow("input a; let x = uniform() in x =:= a; x", "input b; b", true, true)]
    [DataRow("input a, b; a =:= b; a", "input a, b; a =:= b; b", true, true)]
    [DataRow("input a, b; a", "input a, b; b", false, false)]
    [DataRow("input a; a =:= normal(); a", "input a; a", false, false)]
    [DataRow("0 =:= 1; normal()", "1 =:= 3; 7", true, true)]
    [DataRow("0 =:= 1; 7", "7", false, false)]
    [DataRow("7", "0 =:= 1; 7", false, false)]
    public void TheVerdictIsExact(string left, string right, bool same, bool sameButForScore)
    {
        (GaussianProgram a, GaussianProgram b) = (GaussianProgram.Parse(left), GaussianProgram.Parse(right));
        ProgramComparison comparison = AssertAgreesWithQuadRel(a, b, left);
        Assert.AreEqual((same, !same && sameButForScore), (comparison.AreEquivalent, comparison.DifferInScoreOnly));
        ProgramComparison ignoring = ProgramComparison.Of(a, b, ignoreScore: true);
        Assert.AreEqual(sameButForScore, ignoring.AreEquivalent);
        Assert.AreEqual(sameButForScore, ignoring.Witness?.Left == ignoring.Witness?.Right);
    }

    [TestMethod]
    public void ASmallChangeIsJudgedAsQuadRelJudgesIt()
    {
        (string From, string To)[] changes = [("+ normal()", "+ 2 * normal()"), ("+ normal()", "- normal()"), ("+ normal()", "+ uniform()"), ("uniform()", "0"), ("(1)", "(-1)")];
        int different = 0;
        for (int seed = 0; seed < EnginePropertyTests.Cases; seed++)
        {
            string text = new RandomProgram(seed, 8).Text, changed = text.Replace(changes[seed % 5].From, changes[seed % 5].To, StringComparison.Ordinal);
            different += AssertAgreesWithQuadRel(GaussianProgram.Parse(text), GaussianProgram.Parse(changed), text).AreEquivalent ? 0 : 1;
        }

        Assert.IsInRange(EnginePropertyTests.Cases / 5, 4 * EnginePropertyTests.Cases / 5, different);
    }

    [TestMethod]
    public void TheToolGivesAWitness()
    {
        using var folder = new TempFolder();
        string a = folder.Write("a.gpl", "input a; a + normal()"), b = folder.Write("b.gpl", "input a; 2 * a + normal()"), closed = folder.Write("c.gpl", "1");
        Assert.AreEqual("equivalent\n", ToolRun.Of("equiv", a, a).Exits(0).Out);
        Assert.AreEqual($"different: at a = 1, result 1\n  {a} costs 0\n  {b} costs 1/2\n", ToolRun.Of("equiv", a, b).Exits(1).Out);
        JsonAssert.Matches(
            JsonNode.Parse("""{"equivalent": false, "witness": {"input": ["1"], "output": ["1"], "left": "0", "right": "1/2"}}"""), ToolRun.Of("equiv", a, b, "--json").Exits(1).Json, "witness");
        Assert.Contains("c.gpl : 0 -> 1", ToolRun.Of("equiv", a, closed).Exits(1).Out);
        Assert.Contains("matched by position", ToolRun.Of("equiv", folder.Write("d.gpl", "input a, b; a"), folder.Write("e.gpl", "input b, a; a")).Exits(1).Out);

        string errors = ToolRun.Of("equiv", folder.Write("f.gpl", "x"), folder.Write("g.gpl", "y")).Exits(2).Error;
        Assert.Contains("f.gpl(1,1)", errors);
        Assert.Contains("g.gpl(1,1)", errors);
    }

    private static ProgramComparison AssertAgreesWithQuadRel(GaussianProgram left, GaussianProgram right, string context)
    {
        (QuadRel a, QuadRel b) = (QuadRel.Of(left.ToDiagram()), QuadRel.Of(right.ToDiagram()));
        ProgramComparison comparison = ProgramComparison.Of(left, right);
        Assert.AreEqual(a.Equals(b), comparison.AreEquivalent, context);
        Assert.AreEqual(a.Equals(b), comparison.Witness is null, context);
        if (comparison.Witness is { } witness)
        {
            Assert.AreEqual((a.CostAt(witness.Input, witness.Output), b.CostAt(witness.Input, witness.Output)), (witness.Left, witness.Right), context);
            Assert.AreNotEqual(witness.Left, witness.Right, context);
        }

        return comparison;
    }
}
