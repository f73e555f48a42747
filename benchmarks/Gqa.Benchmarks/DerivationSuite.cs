using Gqa.Files;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Derivations;
using static Gqa.Diagrams;

namespace Gqa.Benchmarks;

internal sealed class DerivationSuite() : Suite("derivations")
{
    public override IEnumerable<Figure> Run()
    {
        const string Hopf = "read and check hopf.chyp (118 steps), warm", Target = "under 30 ms";
        if (Environment.GetEnvironmentVariable("GQA_REFERENCE_DATA") is { Length: > 0 } folder)
        {
            Cost cost = Measure.InProcess(() => CheckAll(Path.Combine(folder, "chyp", "hopf.chyp")));
            yield return new Figure(Hopf, cost.ToString(), Target, cost.Seconds < 0.030);
        }
        else
        {
            yield return new Figure(Hopf, "not run: set GQA_REFERENCE_DATA", Target, false);
        }

        // A parabola through twelve points: every normal takes part in every condition.
        Diagram residuals = Matrix(new ExactMatrix(12, 4, (i, j) => j < 3 ? ((Number)i).Pow(j) : i * i * i % 7));
        Diagram fit = (Wires(3) * One) >> residuals >> Conormal.Thick(12);
        Cost proof = Measure.InProcess(() => Derivation.ToNormalForm(fit));
        yield return new Figure($"write and check the derivation of a 12-point fit ({Derivation.ToNormalForm(fit).Steps.Count} steps)", proof.ToString(), "none", true);
    }

    private static void CheckAll(string path)
    {
        TheoryModule theory = TextFiles.ReadTheory(TextFiles.Read(path));
        if (DerivationChecker.Check(theory, _ => Verdict.Assumed, CancellationToken.None).Sum(result => result.Steps.Count(step => step.IsValid)) != 118)
            throw new InvalidOperationException("A step of hopf.chyp was not accepted.");
    }
}
