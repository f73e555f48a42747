namespace Gqa.Testing.Reports;

internal static class ReportPaths
{
    /// <summary>
    /// The path from the working folder, which is how code hosts find a file, with forward slashes. A file outside it keeps its
    /// full path.
    /// </summary>
    public static string Relative(string path)
    {
        string relative = Path.GetRelativePath(".", path).Replace(Path.DirectorySeparatorChar, '/');
        bool isOutside = relative.StartsWith("../", StringComparison.Ordinal);
        return isOutside ? Path.GetFullPath(path).Replace(Path.DirectorySeparatorChar, '/') : relative;
    }

    /// <summary>A path may hold control characters, which would talk to the terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? '\uFFFD' : c));
}
