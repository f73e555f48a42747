using System.Text;

namespace Gqa.Cli.Streams;

/// <summary>Writes a regular file whole or not at all, by renaming a draft. The file keeps its mode and its owner.</summary>
internal static class WholeFile
{
    /// <summary>Held while a file is written. Whoever ends the process takes it first, so that no draft stays behind.</summary>
    public static Lock Writing { get; } = new();

    public static void Write(Place place, string text)
    {
        string path = place.RealPath;
        string draft = Path.Combine(Path.GetDirectoryName(path)!, $".gqa-{Path.GetRandomFileName()}.tmp");
        lock (Writing)
        {
            try
            {
                if (!TryReplace(place, draft, text))
                    File.WriteAllText(path, text);
            }
            finally
            {
                if (File.Exists(draft))
                    File.Delete(draft);
            }
        }
    }

    /// <summary>
    /// False where only writing in place will do: the folder is read-only, or the file is another user's or a mount point.
    /// </summary>
    private static bool TryReplace(Place place, string draft, string text)
    {
        bool exists = File.Exists(place.RealPath);
        try
        {
            WriteDraft(draft, text, exists ? place.RealPath : null);
        }
        catch (UnauthorizedAccessException) when (exists)
        {
            return false;
        }

        if (place.Status is { Links: 1 } old && old.Owner != FileStatus.Of(draft)?.Owner)
            return false;
        try
        {
            File.Move(draft, place.RealPath, overwrite: true);
            return true;
        }
        catch (IOException) when (exists)
        {
            return false;
        }
    }

    private static void WriteDraft(string draft, string text, string? original)
    {
        using var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write);
        if (original is not null && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(original));
        stream.Write(Encoding.UTF8.GetBytes(text));
    }
}
