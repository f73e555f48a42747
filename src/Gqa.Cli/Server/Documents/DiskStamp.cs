namespace Gqa.Cli.Server.Documents;

/// <summary>What tells, without reading a file, that it has been written, made, removed or linked elsewhere.</summary>
internal sealed record DiskStamp(string Identity, long? Length, DateTime? Written)
{
    public static DiskStamp Of(string path)
    {
        string identity = FileUris.Identity(path);
        try
        {
            var file = new FileInfo(identity);
            return file.Exists ? new DiskStamp(identity, file.Length, file.LastWriteTimeUtc) : new DiskStamp(identity, null, null);
        }
        catch (Exception unusable) when (unusable is ArgumentException or IOException or UnauthorizedAccessException)
        {
            return new DiskStamp(identity, null, null);
        }
    }
}
