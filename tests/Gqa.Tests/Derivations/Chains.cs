using Gqa.Files;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Derivations;

namespace Gqa.Tests.Derivations;

/// <summary>Runs the derivation checker alone, with the verdicts on laws given.</summary>
internal static class Chains
{
    public static TheoryModule Read(string text, string path = "test.gqa") => TextFiles.ReadTheory(new SourceFile(path, text));

    public static IReadOnlyList<DerivationResult> Check(TheoryModule theory, Verdict verdict = Verdict.Tested) =>
        DerivationChecker.Check(
            theory, rule => rule.Usage.HasBox ? Verdict.Assumed : verdict, CancellationToken.None, null, law => law.Check());

    /// <summary>The last step of a rewrite that follows the axioms and some declarations.</summary>
    public static StepResult Step(string chain, string declarations = "", Verdict verdict = Verdict.Tested) =>
        Check(Read($"import gqa\n{declarations}\nrewrite under_test : {chain}"), verdict)[^1].Steps[^1];

    public static void Accepted(string chain, string declarations = "") => Assert.IsNull(Step(chain, declarations).Problem, chain);

    public static void Rejected(string chain, string because, string declarations = "")
    {
        StepResult step = Step(chain, declarations);
        Assert.IsFalse(step.IsValid || step.IsUndecided, $"{chain}\n{step.Problem}");
        Assert.Contains(because, step.Problem!);
    }
}
