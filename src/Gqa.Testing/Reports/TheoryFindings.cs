using Gqa.Resources;

namespace Gqa.Testing.Reports;

/// <summary>What the reports say of a whole theory.</summary>
internal static class TheoryFindings
{
    private static readonly Verdict[] SummaryOrder =
        [Verdict.Proved, Verdict.Tested, Verdict.Assumed, Verdict.Undefined, Verdict.Undecided, Verdict.Refuted];

    /// <summary>The laws that some model interprets, then the derivations.</summary>
    public static IEnumerable<Findings> Of(TheoryResult theory) =>
        theory.Laws.Where(law => law.Verdict != Verdict.Undefined).Select(LawFindings.Of)
            .Concat(theory.Derivations.Select(DerivationFindings.Of));

    public static IEnumerable<Findings> NotPassing(TheoryResult theory) => Of(theory).Where(each => each.Level != Level.Pass);

    public static string Summary(TheoryResult theory)
    {
        IEnumerable<LawResult> laws = theory.Laws.OrderBy(law => Array.IndexOf(SummaryOrder, law.Verdict));
        IEnumerable<Findings> derivations = theory.Derivations.Select(DerivationFindings.Of).OrderBy(each => each.Level);
        string?[] parts =
        [
            Tally("law", [.. laws.Select(law => law.Verdict.Kind())]),
            Tally("derivation", [.. derivations.Select(each => each.Kind)]),
            theory.Laws.Any(law => law.Verdict == Verdict.Tested) ? Sampling(theory.Options) : null,
        ];
        return string.Join(" ", parts.OfType<string>());
    }

    private static string Sampling(CheckOptions options) =>
        FormattableString.Invariant($"Seed {options.Seed}.{(options.RequireProof ? " A proof is required." : "")}");

    private static string? Tally(string noun, FindingKind[] kinds)
    {
        if (kinds.Length == 0)
            return null;
        IEnumerable<string> counts = kinds.CountBy(kind => kind).Select(same => $"{same.Value} {same.Key.Word()}");
        return $"{Plural.Count(kinds.Length, noun)}: {string.Join(", ", counts)}.";
    }
}
