namespace Gqa.Testing.Reports;

/// <summary>Workflow commands that make GitHub Actions annotate a line. Escaping keeps each one on a line of its own.</summary>
internal static class GitHubReport
{
    public static string Of(TheoryResult theory) =>
        string.Concat(TheoryFindings.NotPassing(theory).Select(each => Annotation(each.File!, each.Line, each.Headline, each.Message)));

    public static string Of(IEnumerable<RunError> errors) => string.Concat(errors.Select(Annotation));

    private static string Annotation(RunError error) => error.Mistake is { } mistake
        ? Annotation(mistake.File, mistake.Line, mistake.Id, mistake.Message)
        : $"::error::{Data(error.Message)}\n";

    private static string Annotation(string file, int line, string title, string message) =>
        $"::error file={Property(ReportPaths.Relative(file))},line={line},title={Property(title)}::{Data(message)}\n";

    private static string Data(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");
}
