namespace Gqa.Testing.Reports;

/// <summary>Workflow commands that make GitHub Actions annotate a line. Escaping keeps each one on a line of its own.</summary>
internal static class GitHubReport
{
    public static string Of(TheoryResult theory) =>
        string.Concat(Findings.Of(theory).Where(each => each.Level != Level.Pass).Select(each => Annotation(each.File!, each.Line, each.Headline, each.Message)));

    public static string Of(IEnumerable<TextError> errors) => string.Concat(errors.Select(error => Annotation(error.File, error.Line, error.Id, error.Message)));

    private static string Annotation(string file, int line, string title, string message) =>
        $"::error file={Property(ReportPaths.Relative(file))},line={line},title={Property(title)}::{Data(message)}\n";

    private static string Data(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");
}
