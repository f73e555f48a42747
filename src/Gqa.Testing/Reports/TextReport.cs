using System.Text;
using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Testing.Reports;

/// <summary>The report for people: a table of verdicts, then whatever needs explaining with the worst last, then a summary line.</summary>
internal sealed class TextReport
{
    private const int Column = 11;
    private const int LongestAligned = 48;
    private const int Red = 31, Green = 32, Yellow = 33, Cyan = 36;

    private readonly StringBuilder text = new();
    private readonly int nameWidth;
    private readonly bool colour;

    private TextReport(int nameWidth, bool colour)
    {
        this.nameWidth = nameWidth;
        this.colour = colour;
    }

    public static string Of(TheoryResult theory, bool colour)
    {
        IEnumerable<Subject> subjects = theory.Laws.Select(Subject.Of).Concat(theory.Derivations.Select(Subject.Of));
        int nameWidth = 2 + Math.Min(LongestAligned, subjects.Max(subject => subject.QualifiedName.Length));
        return new TextReport(nameWidth, colour).Write(theory);
    }

    private static int? ColourOf(FindingKind? kind) => kind switch
    {
        FindingKind.Proved or FindingKind.Valid => Green,
        FindingKind.Tested => Cyan,
        FindingKind.Undecided => Yellow,
        FindingKind.Refuted or FindingKind.Invalid => Red,
        _ => null,
    };

    private string Write(TheoryResult theory)
    {
        ILookup<string?, LawResult> laws = theory.Laws.ToLookup(law => law.Law.File);
        ILookup<string, DerivationResult> derivations = theory.Derivations.ToLookup(each => each.File);
        foreach (string file in laws.Select(group => group.Key!).Union(derivations.Select(group => group.Key)))
            WriteTable(file, laws[file], derivations[file]);
        foreach (Findings findings in TheoryFindings.Of(theory).Where(each => each.Details.Count > 0).OrderBy(each => each.Level))
            text.Append((findings with { File = ReportPaths.Printable(findings.File!) }).ToString()).Append("\n\n");
        return text.Append(TheoryFindings.Summary(theory)).Append('\n').ToString();
    }

    private void WriteTable(string file, IEnumerable<LawResult> laws, IEnumerable<DerivationResult> derivations)
    {
        text.Append(ReportPaths.Printable(file)).Append('\n');
        if (laws.Any(law => law.Models.Count > 0))
            WriteRow("", ModelInfo.All.Select(model => Cell(model.Name)));
        foreach (LawResult law in laws)
            WriteRow(Subject.Of(law).QualifiedName, law.Models.Count == 0 ? [Cell(law.Verdict.Kind())] : law.Models.Select(Cell));
        foreach (DerivationResult derivation in derivations)
        {
            string steps = $"derivation, {Plural.Count(derivation.Steps.Count, "step")}";
            WriteRow(Subject.Of(derivation).QualifiedName, [Cell(DerivationFindings.Of(derivation).Kind), Cell(steps)]);
        }

        text.Append('\n');
    }

    private void WriteRow(string name, IEnumerable<string> cells) =>
        text.Append($"  {(name + " ").PadRight(nameWidth)}{string.Concat(cells)}".TrimEnd()).Append('\n');

    private string Cell(ModelResult model) => model.Verdict == Verdict.Undefined ? Cell("-") : Cell(model.Verdict.Kind());

    private string Cell(FindingKind kind) => Cell(kind.Word(), kind);

    private string Cell(string word, FindingKind? kind = null)
    {
        string painted = colour && ColourOf(kind) is { } code ? $"\e[{code}m{word}\e[0m" : word;
        return painted + new string(' ', Math.Max(1, Column - word.Length));
    }
}
