using Gqa.Files;

namespace Gqa.Testing.Theories;

internal static class TheoryFiles
{
    // As many as Linux follows.
    private const int MostLinks = 40;

    /// <summary>A file itself, or the theory files under a folder, in an order that is the same on every machine.</summary>
    public static IEnumerable<string> Under(string path) => Directory.Exists(path) ? InFolder(path, []) : [path];

    /// <summary>The full path with every link followed, so that all ways to a file give one path.</summary>
    public static string RealPath(string path) => FollowLinks(Path.GetFullPath(path), MostLinks);

    private static string FollowLinks(string fullPath, int linksLeft)
    {
        string path = Path.TrimEndingDirectorySeparator(fullPath);
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        string folder = FollowLinks(parent, linksLeft), entry = Path.Combine(folder, Path.GetFileName(path));
        string? target = linksLeft > 0 ? new FileInfo(entry).LinkTarget : null;
        return target is null ? entry : FollowLinks(Path.GetFullPath(target, folder), linksLeft - 1);
    }

    // Hidden entries are not the user's theory, and a link may lead back to a folder already seen.
    private static IEnumerable<string> InFolder(string folder, HashSet<string> seen)
    {
        if (!seen.Add(RealPath(folder)))
            return [];
        IEnumerable<string> visible = Directory.GetFileSystemEntries(folder).Where(entry => !Path.GetFileName(entry).StartsWith('.'));
        return visible.Order(StringComparer.Ordinal).SelectMany(entry => InEntry(entry, seen));
    }

    private static IEnumerable<string> InEntry(string entry, HashSet<string> seen)
    {
        if (Directory.Exists(entry))
            return InFolder(entry, seen);
        return TextFiles.IsTheory(entry) ? [entry] : [];
    }
}
