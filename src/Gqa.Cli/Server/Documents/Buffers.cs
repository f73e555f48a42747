using Gqa.Cli.Server.Protocol;
using Gqa.Files;
using Gqa.Language;

namespace Gqa.Cli.Server.Documents;

/// <summary>The files as the user sees them: an open document hides the file on disk.</summary>
internal sealed class Buffers
{
    // Replaced whole, so that any thread may read it.
    private volatile Dictionary<string, Document> byIdentity = [];

    public IEnumerable<Document> Open => byIdentity.Values;

    public void Set(IEnumerable<Document> open) =>
        Interlocked.Exchange(ref byIdentity, open.DistinctBy(each => each.Identity).ToDictionary(each => each.Identity));

    public bool Hides(string identity) => byIdentity.ContainsKey(identity);

    /// <summary>The text at a path, or null when there is none.</summary>
    /// <exception cref="IOException">The file is there but cannot be read.</exception>
    public SourceFile? Read(string path)
    {
        if (byIdentity.TryGetValue(FileUris.Identity(path), out Document? document))
            return new SourceFile(path, document.Source.Text);
        return File.Exists(path) ? TextFiles.Read(path) : null;
    }

    public string UriOf(string path) => byIdentity.GetValueOrDefault(FileUris.Identity(path))?.Uri ?? FileUris.UriOf(path);

    public Location LocationOf(Origin origin) => new(UriOf(origin.Source.Path), origin.Source.RangeOf(origin.Range));
}
