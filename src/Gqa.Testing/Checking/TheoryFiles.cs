using Gqa.Files;

namespace Gqa.Testing.Checking;

internal static class TheoryFiles
{
    /// <summary>A file itself, or the theory files under a folder, in an order that is the same on every machine.</summary>
    public static IEnumerable<string> Under(string path) => Directory.Exists(path) ? InFolder(path, []) : [path];

    // Hidden entries are not the user's theory, and a link may lead back to a folder already seen.
    private static IEnumerable<string> InFolder(string folder, HashSet<string> seen) =>
        !seen.Add(Path.TrimEndingDirectorySeparator(Directory.ResolveLinkTarget(folder, returnFinalTarget: true)?.FullName ?? Path.GetFullPath(folder)))
            ? []
            : Directory.GetFileSystemEntries(folder).Where(entry => !Path.GetFileName(entry).StartsWith('.')).Order(StringComparer.Ordinal)
                .SelectMany(entry => Directory.Exists(entry) ? InFolder(entry, seen) : TextFiles.IsTheory(entry) ? [entry] : []);
}
