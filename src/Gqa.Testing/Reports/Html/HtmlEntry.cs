using Gqa.Language;

namespace Gqa.Testing.Reports.Html;

/// <summary>A law or a derivation on the page.</summary>
internal sealed record HtmlEntry(Findings Findings, LawResult? Law, DerivationResult? Derivation)
{
    public string Anchor { get; private init; } = "";

    /// <summary>A <c>rewrite</c> is listed twice, and its equation can be true while its steps are wrong.</summary>
    public string Aside => Law?.Law.Rule?.Kind == RuleKind.Derived ? " <small>(as a law)</small>" : "";

    /// <summary>The files with failures come first, and so do the failures in a file.</summary>
    public static IGrouping<string?, HtmlEntry>[] ByFile(TheoryResult theory)
    {
        IEnumerable<HtmlEntry> all = theory.Laws.Select(Of).Concat(theory.Derivations.Select(Of));
        IEnumerable<HtmlEntry> worstFirst = all.OrderByDescending(entry => entry.Findings.Level);
        return [.. worstFirst.Select((entry, i) => entry with { Anchor = $"item-{i + 1}" }).GroupBy(entry => entry.Findings.File)];
    }

    private static HtmlEntry Of(LawResult law)
    {
        Findings findings = LawFindings.Of(law);
        return new HtmlEntry(law.Verdict == Verdict.Undefined ? findings with { Level = Level.Pass } : findings, law, null);
    }

    private static HtmlEntry Of(DerivationResult derivation) => new(DerivationFindings.Of(derivation), null, derivation);
}
