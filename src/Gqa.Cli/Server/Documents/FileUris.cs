using Gqa.Testing.Theories;

namespace Gqa.Cli.Server.Documents;

internal static class FileUris
{
    /// <summary>The path of a <c>file:</c> URI. Any other, such as that of an untitled buffer, stands for itself.</summary>
    public static string PathOf(string uri)
    {
        if (!Uri.TryCreate(uri, UriKind.Absolute, out Uri? parsed) || !parsed.IsFile)
            return uri;

        // VS Code escapes the colon after a drive, which then reads as a folder.
        string path = parsed.LocalPath;
        return OperatingSystem.IsWindows() && path is ['/', _, ':', ..] ? Path.GetFullPath(path[1..]) : path;
    }

    public static string UriOf(string path)
    {
        IEnumerable<string> parts = Path.GetFullPath(path).Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString);
        return "file:///" + string.Join('/', parts).TrimStart('/');
    }

    /// <summary>The same for all ways to one file, whether or not it exists.</summary>
    public static string Identity(string path)
    {
        try
        {
            string real = TheoryFiles.RealPath(path);
            return OperatingSystem.IsWindows() ? real.ToUpperInvariant() : real;
        }
        catch (Exception unusable) when (unusable is ArgumentException or IOException or UnauthorizedAccessException)
        {
            return path;
        }
    }
}
