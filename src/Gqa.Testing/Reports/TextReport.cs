using System.Text;
using Gqa.Syntax;

namespace Gqa.Testing.Reports;

/// <summary>The report for people: a table of verdicts, then whatever needs explaining with the worst last, then a summary line.</summary>
internal static class TextReport
{
    private const int Column = 11;
    private const int LongestAligned = 48;

    public static string Of(TheoryResult theory, bool colour)
    {
        var text = new StringBuilder();
        IEnumerable<Subject> subjects = theory.Laws.Select(Subject.Of).Concat(theory.Derivations.Select(Subject.Of));
        int width = 2 + Math.Min(LongestAligned, subjects.Max(subject => subject.QualifiedName.Length));
        ILookup<string?, LawResult> laws = theory.Laws.ToLookup(law => law.Law.File);
        ILookup<string, DerivationResult> derivations = theory.Derivations.ToLookup(each => each.File);
        foreach (string file in laws.Select(group => group.Key!).Union(derivations.Select(group => group.Key)))
        {
            text.Append(Printable(file)).Append('\n');
            if (laws[file].Any(law => law.Models.Count > 0))
                Row("", ModelInfo.All.Select(model => model.Name));
            foreach (LawResult law in laws[file])
                Row(Subject.Of(law).QualifiedName, law.Models.Count == 0 ? [Findings.NameOf(law.Verdict)] : law.Models.Select(model => model.Verdict == Verdict.Undefined ? "-" : Findings.NameOf(model.Verdict)));
            foreach (DerivationResult derivation in derivations[file])
                Row(Subject.Of(derivation).QualifiedName, [Findings.Of(derivation).Kind, $"derivation, {Count(derivation.Steps.Count, "step")}"]);
            text.Append('\n');
        }

        foreach (Findings findings in Findings.Of(theory).Where(each => each.Details.Count > 0).OrderBy(each => each.Level))
            text.Append((findings with { File = Printable(findings.File!) }).ToString()).Append("\n\n");
        return text.Append(Summary(theory)).Append('\n').ToString();

        void Row(string name, IEnumerable<string> cells) =>
            text.Append($"  {(name + " ").PadRight(width)}{string.Concat(cells.Select(cell => Paint(cell, colour) + new string(' ', Math.Max(1, Column - cell.Length))))}".TrimEnd()).Append('\n');
    }

    public static string Summary(TheoryResult theory)
    {
        Verdict[] order = [Verdict.Proved, Verdict.Tested, Verdict.Assumed, Verdict.Undefined, Verdict.Undecided, Verdict.Refuted];
        string?[] parts =
        [
            Tally("law", [.. theory.Laws.OrderBy(law => Array.IndexOf(order, law.Verdict)).Select(law => Findings.NameOf(law.Verdict))]),
            Tally("derivation", [.. theory.Derivations.Select(Findings.Of).OrderBy(each => each.Level).Select(each => each.Kind)]),
            !theory.Laws.Any(law => law.Verdict == Verdict.Tested) ? null
                : FormattableString.Invariant($"Seed {theory.Options.Seed}.{(theory.Options.RequireProof ? " A proof is required." : "")}"),
        ];
        return string.Join(" ", parts.OfType<string>());
    }

    /// <summary>A path may hold control characters, which would talk to the terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? '\uFFFD' : c));

    private static string? Tally(string noun, string[] kinds) =>
        kinds.Length == 0 ? null : $"{Count(kinds.Length, noun)}: {string.Join(", ", kinds.CountBy(kind => kind).Select(kind => $"{kind.Value} {kind.Key}"))}.";

    private static string Count(int count, string noun) => ((Language.Width)count).Count(noun);

    private static string Paint(string cell, bool colour) =>
        (colour ? cell switch { "proved" or "valid" => 32, "tested" => 36, "undecided" => 33, "refuted" or "invalid" => 31, _ => 0 } : 0) is var code and not 0 ? $"\e[{code}m{cell}\e[0m" : cell;
}
