using System.Collections.Concurrent;
using Gqa.Cli.Server.Documents;
using Gqa.Language;

namespace Gqa.Cli.Server.Reading;

/// <summary>Finds the imports of one version of a theory, and remembers where it looked. Each file is read once.</summary>
internal sealed class ImportedFiles(Buffers buffers)
{
    private static readonly string[] Extensions = [".gqa", ".chyp"];

    private readonly ConcurrentDictionary<string, SourceFile?> byPath = [];
    private readonly ConcurrentDictionary<string, DiskStamp> stamps = [];

    public IEnumerable<SourceFile> Found => byPath.Values.OfType<SourceFile>().OrderBy(file => file.Path, StringComparer.Ordinal);

    /// <summary>A file that was missing counts too, since the theory changes when it appears.</summary>
    public bool LookedFor(string identity) => stamps.Any(read => read.Value.Identity == identity);

    /// <summary>Whether a file that no open document hides is no longer as it was read.</summary>
    public bool HaveChangedOnDisk() => stamps.Any(read => !buffers.Hides(read.Value.Identity) && DiskStamp.Of(read.Key) != read.Value);

    /// <summary>An <see cref="ImportResolver"/>.</summary>
    public SourceFile? Resolve(SourceFile importer, string module)
    {
        string stem = Path.Combine([Path.GetDirectoryName(importer.Path) ?? "", .. module.Split('.')]);
        return Extensions.Select(extension => byPath.GetOrAdd(stem + extension, Read)).FirstOrDefault(file => file is not null);
    }

    private SourceFile? Read(string path)
    {
        // Noted first: a change to the file either comes before the read, or finds the note and starts the reading again.
        stamps[path] = DiskStamp.Of(path);
        return buffers.Read(path);
    }
}
