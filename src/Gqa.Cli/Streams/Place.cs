namespace Gqa.Cli.Streams;

/// <summary>Where a path leads once its links are followed, whether or not a file is there.</summary>
internal sealed class Place
{
    private const int MostLinks = 40;

    private static readonly StringComparer PathComparer =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <exception cref="IOException">The links form a loop.</exception>
    public Place(string path)
    {
        int links = 0;
        RealPath = Follow(Path.GetFullPath(path), ref links) ?? throw new IOException($"The links of '{path}' form a loop. Remove one.");
        Status = FileStatus.Of(RealPath);
    }

    public string RealPath { get; }

    public FileStatus? Status { get; }

    public int? Descriptor => FileDescriptors.NamedBy(RealPath);

    /// <summary>Whether it may be a pipe or a device. Where the system does not say, all that shows is that those have no length.</summary>
    public bool IsSpecial => Status is { } known ? known.Kind != FileKind.Regular : new FileInfo(RealPath) is { Exists: true, Length: 0 };

    public static Place Of(int descriptor) => new(FileDescriptors.PathOf(descriptor));

    public bool IsSameAs(Place other) => PathComparer.Equals(RealPath, other.RealPath) || HasIdentityOf(other);

    private bool HasIdentityOf(Place other) => Status is { } known && known.Identity == other.Status?.Identity;

    private static string? Follow(string path, ref int links)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        if (Follow(parent, ref links) is not { } folder)
            return null;

        // The folder is real by now, so ".." may be taken off the text.
        string entry = Path.GetFullPath(Path.Combine(folder, Path.GetFileName(path)));
        if (FileDescriptors.NamedBy(entry) is not null || new FileInfo(entry).LinkTarget is not { } target)
            return entry;
        links++;
        return links > MostLinks ? null : Follow(Path.Combine(folder, target), ref links);
    }
}
