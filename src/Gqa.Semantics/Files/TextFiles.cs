using System.Text;
using Gqa.Language;

namespace Gqa.Files;

/// <summary>The one place where files become text.</summary>
internal static class TextFiles
{
    private static readonly string[] TheoryExtensions = [".gqa", ".chyp"];

    /// <summary>Reads a whole file in whichever encoding it was saved.</summary>
    /// <exception cref="IOException">It is missing, unreadable or too large; the message says which, and names it.</exception>
    public static SourceFile Read(string path)
    {
        using FileStream stream = Open(path);
        return Read(stream, path);
    }

    /// <summary>Reads a stream to its end, as the file of this name.</summary>
    public static SourceFile Read(Stream stream, string path)
    {
        using var bytes = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            bytes.Write(buffer, 0, count);
            if (bytes.Length > Limits.FileSize.Maximum)
                throw new IOException($"'{path}' passes {Limits.FileSize}. Split it.");
        }

        ReadOnlySpan<byte> content = bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
        Encoding encoding = DetectUnicode(content) ?? (System.Text.Unicode.Utf8.IsValid(content) ? Encoding.UTF8 : Windows1252);
        return new SourceFile(path, encoding.GetString(content).TrimStart('\uFEFF'));
    }

    /// <summary>What text that is not valid UTF-8 most often is.</summary>
    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <inheritdoc cref="Read(string)" path="/exception"/>
    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new FileNotFoundException($"The file '{path}' does not exist. Check the path.", path, error);
        }
        catch (UnauthorizedAccessException error)
        {
            string problem = Directory.Exists(path)
                ? $"'{path}' is a folder. Name a file in it."
                : $"The file '{path}' may not be read. Check its permissions.";
            throw new IOException(problem, error);
        }
    }

    /// <summary>The encoding that a byte-order mark, or the zero bytes of UTF-16, give away; otherwise null.</summary>
    public static Encoding? DetectUnicode(ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => UnmarkedUtf16.Detect(start),
    };

    public static bool IsTheory(string path) => TheoryExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>The <see cref="ImportResolver"/> for files on disk. As in Chyp, a dot in the name steps into a folder.</summary>
    public static SourceFile? ResolveImport(SourceFile importer, string module)
    {
        string stem = Path.Combine([Path.GetDirectoryName(importer.Path) ?? "", .. module.Split('.')]);
        return TheoryExtensions.Select(extension => stem + extension).FirstOrDefault(File.Exists) is { } path ? Read(path) : null;
    }

    /// <summary>Reads a theory whose imports are on disk.</summary>
    /// <exception cref="InvalidTextException">It has mistakes.</exception>
    public static TheoryModule ReadTheory(SourceFile source, CancellationToken cancellation = default)
    {
        var errors = new ErrorList();
        TheoryModule module = TheoryReader.Read(source, ResolveImport, errors, cancellation);
        errors.ThrowIfAny();
        return module;
    }
}
