using System.Text;
using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Testing.Reports;

/// <summary>The report for people: a table of verdicts, then whatever needs explaining with the worst last, then a summary line.</summary>
internal sealed class TextReport
{
    private const int Column = 11;
    private const int LongestAligned = 48;
    private const string Legend = "A dash (-) means that the model does not interpret the law, or that the law's 'in' leaves it out.";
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

    private static IEnumerable<Findings[]> Paragraphs(TheoryResult theory)
    {
        IEnumerable<Findings> others = TheoryFindings.Of(theory).Where(each => each.IsDerivation || each.Kind != FindingKind.Tested);
        IEnumerable<Findings[]> alone = others.Where(each => each.Details.Count > 0).Select(each => (Findings[])[each]);
        return TestedParagraphs.Of(theory.Laws).Concat(alone).OrderBy(paragraph => paragraph[0].Level);
    }

    private string Write(TheoryResult theory)
    {
        ILookup<string?, LawResult> laws = theory.Laws.ToLookup(law => law.Law.File);
        ILookup<string, DerivationResult> derivations = theory.Derivations.ToLookup(each => each.File);
        foreach (string file in laws.Select(group => group.Key!).Union(derivations.Select(group => group.Key)))
            WriteTable(file, laws[file], derivations[file]);
        if (theory.Laws.SelectMany(law => law.Models).Any(model => model.Verdict == Verdict.Undefined))
            text.Append(Legend).Append("\n\n");
        foreach (Findings[] paragraph in Paragraphs(theory))
            text.AppendJoin('\n', paragraph.Select(each => each with { File = ReportPaths.Printable(each.File!) })).Append("\n\n");
        return text.Append(TheoryFindings.Summary(theory)).Append('\n').ToString();
    }

    private void WriteTable(string file, IEnumerable<LawResult> laws, IEnumerable<DerivationResult> derivations)
    {
        text.Append(ReportPaths.Printable(file)).Append('\n');
        ILookup<bool, LawResult> byHasModels = laws.ToLookup(law => law.Models.Count > 0);
        WritePart(ModelInfo.All.Select(model => model.Name), [.. byHasModels[true].Select(RowOf)]);
        WritePart(["without a model"], [.. byHasModels[false].Select(RowOf)]);
        WritePart(["derivation"], [.. derivations.Select(RowOf)]);
    }

    /// <summary>Each kind of row has its own headings, so that no word stands under a model that has no part in it.</summary>
    private void WritePart(IEnumerable<string> headings, Row[] rows)
    {
        if (rows.Length == 0)
            return;
        WriteRow("", headings.Select(heading => Cell(heading)));
        foreach (Row row in rows)
            WriteRow(row.Subject.QualifiedName, row.Cells);
        text.Append('\n');
    }

    private Row RowOf(LawResult law) => new(Subject.Of(law), law.Models.Count == 0 ? [Cell(law.Verdict.Kind())] : law.Models.Select(Cell));

    private Row RowOf(DerivationResult derivation) =>
        new(Subject.Of(derivation), [Cell(DerivationFindings.Of(derivation).Kind), Cell(Plural.Count(derivation.Steps.Count, "step"))]);

    private void WriteRow(string name, IEnumerable<string> cells) =>
        text.Append($"  {(name + " ").PadRight(nameWidth)}{string.Concat(cells)}".TrimEnd()).Append('\n');

    private string Cell(ModelResult model) => model.Verdict == Verdict.Undefined ? Cell("-") : Cell(model.Verdict.Kind());

    private string Cell(FindingKind kind) => Cell(kind.Word(), kind);

    private string Cell(string word, FindingKind? kind = null)
    {
        string painted = colour && ColourOf(kind) is { } code ? $"\e[{code}m{word}\e[0m" : word;
        return painted + new string(' ', Math.Max(1, Column - word.Length));
    }

    private sealed record Row(Subject Subject, IEnumerable<string> Cells);
}
