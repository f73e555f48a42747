using System.Text.RegularExpressions;
using Gqa.Testing;

namespace Gqa.Tests.Proving.Letters;

/// <summary>Each true law with one thing changed is not proved where sampling refutes it.</summary>
[TestClass]
public sealed class ChangedLawTests
{
    private static readonly (string Pattern, string Replacement)[] Changes =
    [
        (@"\btranspose\(", "("),
        (@"\bpinv\(", "transpose("),
        (@"\bmirror\(", "("),
        (@"\b([a-z]) ; ([a-z])\b(?!\()", "$2 ; $1"),
        (@" where [^#]*?(?= in |  #)", ""),
        (@"\b(orthogonal|invertible|covariance) ", "linear "),
        (@"\blinear ", "affine "),
        (@"\baffine ", "causal "),
        (@"\b(linear|causal) ", ""),
        (@" in gauss\b[^#]*", "  "),
        (" <= ", " = "),
        (" - ", " + "),
    ];

    [TestMethod]
    [DataRow("widths.gqa", 1)]
    [DataRow("matrices.gqa", 8)]
    public void AChangedLawIsNotProvedWhereItIsRefuted(string file, int stride)
    {
        string[] lines = File.ReadAllLines(Repository.Case(file));
        string lets = string.Join('\n', lines.Where(line => line.StartsWith("let", StringComparison.Ordinal)));
        IEnumerable<string> changed = lines.Where(line => line.EndsWith("# proved", StringComparison.Ordinal)).SelectMany(ChangesOf);
        stride = Environment.GetEnvironmentVariable("GQA_CASES") is null ? stride : 1;
        int proved = 0, unproved = 0;
        foreach (string rule in changed.Where((_, place) => place % stride == 0))
        {
            if (Read($"{lets}\n{rule}") is not { } law)
                continue;
            foreach (ModelKinds model in Certificates.ModelsOf(law))
            {
                bool isProved = Certificates.Find(law, model) is not null;
                if (isProved)
                    Assert.AreNotEqual(Verdict.Refuted, Certificates.Sample(law, model, cases: 15).Verdict, $"{rule} in {model}");
                proved += isProved ? 1 : 0;
                unproved += isProved ? 0 : 1;
            }
        }

        Assert.IsGreaterThan(10, proved);
        Assert.IsGreaterThan(10, unproved);
    }

    private static IEnumerable<string> ChangesOf(string rule) =>
        from change in Changes
        from Match match in Regex.Matches(rule, change.Pattern)
        select rule[..match.Index] + match.Result(change.Replacement) + rule[(match.Index + match.Length)..];

    private static Law? Read(string text)
    {
        try
        {
            return Theory.Parse(text).Laws[0];
        }
        catch (InvalidTextException)
        {
            return null;
        }
    }
}
