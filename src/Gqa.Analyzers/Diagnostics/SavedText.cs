using System.Text;
using Gqa.Files;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.Diagnostics;

/// <summary>
/// A theory's text as the tool reads it. The compiler knows UTF-8, and UTF-16 with a byte-order mark. It reads any other file in the
/// machine's code page, which outside Windows turns each accented letter into U+FFFD, so only the bytes can say what was written.
/// </summary>
/// <param name="Text">The text.</param>
/// <param name="IsEditable">Whether the compiler has the same text. If not, a fix would save the file garbled.</param>
internal sealed record SavedText(SourceText Text, bool IsEditable)
{
    private const int Windows1252 = 1252;

    /// <summary>Null if the compiler's text is garbled and its bytes are out of reach.</summary>
    public static SavedText? Of(AdditionalText file, CancellationToken cancellation)
    {
        // Merely to ask the compiler for such a file can fail the build, with CS2015.
        byte[]? bytes = BytesOf(file.Path);
        if (bytes is not null && WideEncodingOf(bytes) is { } wide)
            return Decode(bytes, wide);

        if (file.GetText(cancellation) is not { } given)
            return null;
        if (bytes is not null && IsWestern(bytes) && IsSourceOf(given, bytes))
        {
            SavedText saved = Decode(bytes, CodePagesEncodingProvider.Instance.GetEncoding(Windows1252));
            return saved with { IsEditable = saved.Text.ContentEquals(given) };
        }

        bool isGarbled = (bytes is null || IsWestern(bytes)) && given.ToString().Contains('\uFFFD');
        return isGarbled ? null : new SavedText(given, IsEditable: true);
    }

    private static bool IsMarked(byte[] bytes) => bytes is [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..];

    private static Encoding? WideEncodingOf(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        _ => IsMarked(bytes) ? null : UnmarkedUtf16.Detect(bytes),
    };

    private static bool IsWestern(byte[] bytes) =>
        !IsMarked(bytes) && !Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(bytes)).AsSpan().SequenceEqual(bytes);

    /// <summary>False while an editor holds changes that are not saved.</summary>
    private static bool IsSourceOf(SourceText text, byte[] bytes) => (text.Encoding ?? Encoding.UTF8).GetString(bytes) == text.ToString();

    private static SavedText Decode(byte[] bytes, Encoding encoding) =>
        new(SourceText.From(encoding.GetString(bytes).TrimStart('\uFEFF')), IsEditable: false);

    // Analyzers keep off the disk so as to depend on the compiler's inputs alone. This file is one of those inputs.
#pragma warning disable RS1035
    private static byte[]? BytesOf(string path)
    {
        try
        {
            return File.Exists(path) ? File.ReadAllBytes(path) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
#pragma warning restore RS1035
}
