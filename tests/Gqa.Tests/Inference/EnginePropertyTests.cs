using CsCheck;
using Gqa.Inference;
using Gqa.Testing;

namespace Gqa.Tests.Inference;

[TestClass]
public sealed class EnginePropertyTests
{
    // Set GQA_CASES for a longer run.
    internal static readonly int Cases = int.TryParse(Environment.GetEnvironmentVariable("GQA_CASES"), out int cases) ? cases : 300;

    [TestMethod]
    public void BothEnginesGiveTheMeaningOfAProgramsDiagram()
    {
        int infeasible = 0, open = 0;
        for (int seed = 0; seed < Cases; seed++)
        {
            string text = new RandomProgram(seed, seed % 10 == 0 ? 60 : 14).Text, context = $"seed {seed}\n{text}";
            GaussianProgram program = GaussianProgram.Parse(text);
            Posterior<Number> exact = program.Infer();
            Agreement.WithQuadRel(QuadRel.Of(program.ToDiagram()), exact, context);
            Agreement.OfEngines(exact, program.InferFloat(), context);
            infeasible += exact.IsFeasible ? 0 : 1;
            open += exact.IsFeasible && exact.Means.Contains(null) ? 1 : 0;
        }

        Assert.IsInRange(Cases / 20, Cases / 2, infeasible);
        Assert.IsInRange(Cases / 20, Cases / 2, open);
    }

    [TestMethod]
    public void BothEnginesGiveTheMeaningOfADiagram()
    {
        for (uint seed = 0; seed < Cases; seed++)
        {
            Diagram diagram = Gens.Diagrams((int)seed % 3, (int)seed % 4).Generate(new PCG(seed, 5), null, out _);
            Posterior<Number> exact = diagram.Infer();
            Agreement.WithQuadRel(QuadRel.Of(diagram), exact, diagram.ToString());
            Agreement.OfEngines(exact, diagram.InferFloat(), diagram.ToString());
        }
    }

    [TestMethod]
    public void UnitsChangeNoRankDecision()
    {
        for (int seed = 0; seed < Cases; seed++)
        {
            int size = seed % 10 == 0 ? 60 : 14;
            var scaled = new RandomProgram(seed, size, changeUnits: true);
            Posterior<Number> plain = GaussianProgram.Parse(new RandomProgram(seed, size).Text).Infer();
            Posterior<double> rounded = GaussianProgram.Parse(scaled.Text).InferFloat();
            Agreement.OfMarginals(plain, rounded, $"seed {seed}\n{scaled.Text}", scaled.Units);
            if (plain.IsFeasible)
                Assert.HasCount(plain.Joint().Fibre.Count, rounded.Joint().Fibre, scaled.Text);
        }
    }

    [TestMethod]
    public void TheFailedConditionIsTheFirstThatCannotHold()
    {
        for (int seed = 0; seed < Cases; seed++)
        {
            string text = new RandomProgram(seed, 20).Text;
            GaussianProgram program = GaussianProgram.Parse(text);
            if (program.Infer().FailedCondition is not { } failed)
                continue;
            int line = program.ExplainFailure(failed).Line;
            Assert.IsTrue(IsFeasibleUpTo(line - 1), text);
            Assert.IsFalse(IsFeasibleUpTo(line), text);

            bool IsFeasibleUpTo(int lines) => QuadRel.Of(GaussianProgram.Parse(string.Join("\n", text.Split('\n').Take(lines)) + "\n()").ToDiagram()).IsFeasible;
        }
    }
}
