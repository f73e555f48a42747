namespace Gqa.Testing.Reports;

internal static class ReportPaths
{
    /// <summary>The path from the working folder, which is how code hosts find a file, with forward slashes. A file outside it keeps its full path.</summary>
    public static string Relative(string path)
    {
        string relative = Path.GetRelativePath(".", path).Replace(Path.DirectorySeparatorChar, '/');
        return relative.StartsWith("../", StringComparison.Ordinal) ? Path.GetFullPath(path).Replace(Path.DirectorySeparatorChar, '/') : relative;
    }
}
