namespace Gqa.Cli.Output;

/// <summary>Writes a file whole or not at all.</summary>
internal static class OutputFile
{
    /// <summary>Refuses a path that cannot be written, before any long work starts.</summary>
    public static void CheckPath(string path)
    {
        if (path.Length == 0 || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw new UsageException($"'{path}' is not a file name. Name the file to write.");
        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            throw new UsageException($"Cannot write '{path}': its folder does not exist. Create the folder first.");
    }

    public static void Write(string path, string text)
    {
        CheckPath(path);

        // A rename would replace a link or a device, not write to it.
        bool direct = path.StartsWith("/dev/", StringComparison.Ordinal) || new FileInfo(path).LinkTarget is not null;
        string draft = direct ? path : $"{path}.{Environment.ProcessId}.tmp";
        try
        {
            File.WriteAllText(draft, text);
            if (!direct)
                File.Move(draft, path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (!direct && File.Exists(draft))
                File.Delete(draft);
            throw new IOException($"Cannot write '{path}'. Check its permissions and the free space. ({error.Message})", error);
        }
    }
}
