namespace Gqa.Testing.Reports;

internal enum Level
{
    Pass,

    /// <summary>It does not pass, but is not known to be wrong.</summary>
    Unsettled,
    Failure,
}

/// <summary>What every report says of one law or derivation.</summary>
/// <param name="Name">Its name, qualified where another has the same.</param>
/// <param name="File">Its file, or null for a law written in C#.</param>
/// <param name="Line">The line of its name, or of its first failed step.</param>
/// <param name="Kind">Its verdict; for a derivation, <c>valid</c>, <c>invalid</c> or <c>undecided</c>.</param>
/// <param name="Level">What a gate makes of it.</param>
/// <param name="Headline">One line.</param>
/// <param name="Details">Counterexamples and reasons, a line each.</param>
internal sealed record Findings(string Name, string? File, int Line, string Kind, Level Level, string Headline, IReadOnlyList<string> Details)
{
    public bool IsDerivation { get; private init; }

    public Subject Subject { get; private init; } = new(Name, null);

    /// <summary>The text that <see cref="Line"/> points to.</summary>
    public Language.Origin? Origin { get; private init; }

    /// <summary>Who imports it, which matters only when it does not pass.</summary>
    public IEnumerable<string> ImportedBy => Level == Level.Pass ? [] : Subject.ImportedBy;

    public string Message => string.Join("\n", ImportedBy.Concat(Details).Select(line => "  " + line).Prepend(Headline));

    public static IEnumerable<Findings> Of(TheoryResult theory) => theory.Laws.Where(law => law.Verdict != Verdict.Undefined).Select(Of).Concat(theory.Derivations.Select(Of));

    public static Findings Of(LawResult result)
    {
        var subject = Subject.Of(result);
        string name = subject.QualifiedName;
        string verdict = NameOf(result.Verdict), models = Names(result.Models.Where(model => model.Verdict == result.Verdict));
        string headline = result.Verdict switch
        {
            Verdict.Assumed => $"{name} is assumed: its boxes have no meaning",
            Verdict.Tested when !result.Passed => $"{name} is only tested in {models}, and a proof is required",
            _ => $"{name} is {verdict} in {models}",
        };
        IGrouping<string, ModelResult>[] groups = [.. result.Models.Where(model => model.Verdict > Verdict.Proved).OrderByDescending(model => model.Verdict).GroupBy(Explain)];
        List<string> details = [.. groups.SelectMany(group => groups.Length == 1 ? Lines(group) : Lines(group).Select(line => "  " + line).Prepend($"{NameOf(group.First().Verdict)} in {Names(group)}:"))];
        details.AddRange(result.Models.Where(model => model.Counterexample is { IsSmall: true, Bindings.Count: > 0 }).GroupBy(model => model.Counterexample!.BindingsText)
            .Select(same => same.First().Counterexample!.ToRule([.. same.Select(model => model.Model).Where(model => Syntax.ModelInfo.Find(model) is not null)])));
        details.AddRange(result.Models.Where(model => model is { Verdict: Verdict.Undefined, Reason: not null })
            .Select(model => $"Not checked in {model.Model}. {model.Reason}"));
        if (result.Note is { } note)
            details.Add(note);
        return new Findings(name, result.Law.File, result.Law.Line, verdict, result.Passed ? Level.Pass : result.Verdict == Verdict.Refuted ? Level.Failure : Level.Unsettled, headline, details)
        {
            Subject = subject,
            Origin = result.Law.Rule?.Origin,
        };

        static string[] Lines(IGrouping<string, ModelResult> group) => group.Key.Split('\n');
    }

    public static Findings Of(DerivationResult result)
    {
        if (result is { IsValid: true, TestedRules.Count: > 0 })
            return TestedDerivation.FindingsOf(result) with { IsDerivation = true };
        StepResult[] failed = [.. result.Steps.Where(step => !step.IsValid)];
        (string kind, Level level) = failed.Length == 0 ? ("valid", Level.Pass) : Array.TrueForAll(failed, step => step.IsUndecided) ? ("undecided", Level.Unsettled) : ("invalid", Level.Failure);
        string[] details = [.. failed.SelectMany(step => step.Problem!.Split('\n').Select((line, i) => i == 0 ? $"line {step.Line}: {line}" : "  " + line))];
        var subject = Subject.Of(result);
        string name = subject.QualifiedName;
        return new Findings(name, result.File, failed.FirstOrDefault()?.Line ?? result.Line, kind, level, $"the derivation {name} is {kind}", details)
        {
            IsDerivation = true,
            Subject = subject,
            Origin = failed.FirstOrDefault()?.Step.Origin,
        };
    }

    public static string NameOf(Verdict verdict) => verdict.ToString().ToLowerInvariant();

    public override string ToString() => File is null ? Message : $"{File}({Line}): {Message}";

    private static string Explain(ModelResult model) =>
        model.Counterexample?.ToString() ?? (model.Verdict == Verdict.Tested ? $"No counterexample in {model.Cases} case{(model.Cases == 1 ? "" : "s")}. {model.Reason}" : model.Reason!);

    private static string Names(IEnumerable<ModelResult> models) => string.Join(", ", models.Select(model => model.Model));
}
