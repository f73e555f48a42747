using System.Diagnostics;
using Gqa.Resources;
using Gqa.Syntax;
using Gqa.Testing.Repairing;

namespace Gqa.Testing.Reports;

/// <summary>What the reports say of a law.</summary>
internal static class LawFindings
{
    private const int MostRounded = 3;

    public static Findings Of(LawResult result) => Of(result, cases: null);

    /// <summary>With other words, if any are given, for the number of cases that were tested.</summary>
    public static Findings Of(LawResult result, string? cases)
    {
        var subject = Subject.Of(result);
        string name = subject.QualifiedName;
        List<string> details = [.. Explanations(result, cases), .. RoundingAdvice(result), .. RulesToPaste(result), .. NotChecked(result)];
        if (result.Note is { } note)
            details.Add(note);
        if (QuickMend.Of(result) is { } mend)
            details.Add($"mended {mend.Text}");
        return new Findings(name, result.Law.File, result.Law.Line, result.Verdict.Kind(), LevelOf(result), Headline(name, result), details)
        {
            Subject = subject,
            Origin = result.Law.Rule?.Origin,
        };
    }

    public static string Names(IEnumerable<ModelResult> models) => string.Join(", ", models.Select(model => model.Model));

    public static IEnumerable<string> RoundingAdvice(LawResult result) => result.Models
        .SelectMany(model => model.Counterexample?.Rounded ?? [])
        .Select(rounded => rounded.Advice(inCode: result.Law.Rule is null))
        .Distinct()
        .Take(MostRounded);

    private static Level LevelOf(LawResult result) => result switch
    {
        { Passed: true } => Level.Pass,
        { Verdict: Verdict.Refuted } => Level.Failure,
        _ => Level.Unsettled,
    };

    private static string Headline(string name, LawResult result)
    {
        string models = Names(result.Models.Where(model => model.Verdict == result.Verdict));
        return result.Verdict switch
        {
            Verdict.Assumed => $"{name} is assumed: its boxes have no meaning",
            Verdict.Tested when !result.Passed => $"{name} is only tested in {models}, and a proof is required",
            _ => $"{name} is {result.Verdict.Word()} in {models}",
        };
    }

    /// <summary>Why each model has no proof, worst first. Models with the same explanation share it.</summary>
    private static IEnumerable<string> Explanations(LawResult result, string? cases)
    {
        IEnumerable<ModelResult> unproved = result.Models.Where(model => model.Verdict > Verdict.Proved);
        IEnumerable<ModelResult> worstFirst = unproved.OrderByDescending(model => model.Verdict);
        IGrouping<string, ModelResult>[] groups = [.. worstFirst.GroupBy(model => Explain(model, cases))];
        return groups is [var only] ? only.Key.Split('\n') : groups.SelectMany(UnderHeading);

        static IEnumerable<string> UnderHeading(IGrouping<string, ModelResult> same) =>
            same.Key.Split('\n').Select(line => "  " + line).Prepend($"{same.First().Verdict.Word()} in {Names(same)}:");
    }

    private static string Explain(ModelResult model, string? cases) => model switch
    {
        { Counterexample: { } found } => found.ToString(),
        { Verdict: Verdict.Tested } => $"No counterexample in {cases ?? Plural.Count(model.Cases, "case")}. {model.Reason}",
        _ => model.Reason ?? throw new UnreachableException("A verdict without a proof or a counterexample has a reason."),
    };

    private static IEnumerable<string> RulesToPaste(LawResult result) =>
        from model in result.Models
        where model.Counterexample is { IsSmall: true, Bindings.Count: > 0 }
        group model by model.Counterexample!.BindingsText into same
        let builtIn = same.Select(model => model.Model).Where(name => ModelInfo.Find(name) is not null)
        select same.First().Counterexample!.ToRule([.. builtIn]);

    private static IEnumerable<string> NotChecked(LawResult result) =>
        from model in result.Models
        where model is { Verdict: Verdict.Undefined, Reason: not null }
        select $"Not checked in {model.Model}. {model.Reason}";
}
