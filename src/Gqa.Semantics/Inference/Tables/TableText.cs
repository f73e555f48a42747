using System.Text;
using Gqa.Files;

namespace Gqa.Inference.Tables;

/// <summary>
/// The text of a table, decoded as it is read. It never seeks, so the stream may be a pipe, and it leaves the stream open.
/// </summary>
internal sealed class TableText : TextReader
{
    private const int ChunkBytes = 1 << 20;

    private readonly Stream stream;
    private readonly CancellationToken cancellation;
    private readonly byte[] bytes = GC.AllocateUninitializedArray<byte>(ChunkBytes);
    private readonly char[] chars;
    private readonly Decoder decoder;
    private Memory<char> unread;
    private bool ended;
    private long sinceLastRow;

    /// <exception cref="IOException">The stream holds something other than text.</exception>
    public TableText(Stream stream, string name, CancellationToken cancellation)
    {
        this.stream = stream;
        this.cancellation = cancellation;
        ReadOnlySpan<byte> start = ReadChunk();
        if (BinaryKind(start) is { } kind)
            throw new IOException($"'{name}' is {kind}, not a text table. Save the table as CSV.");

        Encoding encoding = TextFiles.DetectUnicode(start) is { } marked and not UTF8Encoding ? marked : Windows1252Fallback.Utf8;
        decoder = encoding.GetDecoder();
        chars = GC.AllocateUninitializedArray<char>(encoding.GetMaxCharCount(start.Length));
        Decode(start);
        unread = unread.TrimStart('\uFEFF');
        int lastBreak = unread.Span.LastIndexOfAny('\r', '\n');
        Sample = new string(ended || lastBreak < 0 ? unread.Span : unread.Span[..lastBreak]);
    }

    /// <summary>The first lines, from which the layout is worked out before any row is read.</summary>
    public string Sample { get; }

    /// <summary>Notes that the parser is about to look for another row.</summary>
    public void StartRow() => sinceLastRow = 0;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        // The parser doubles its buffer until a row fits, so it reads ahead by a small multiple of the longest row.
        if (sinceLastRow > 4 * Limits.RowLength.Maximum)
            throw new LimitExceededException(Limits.RowLength);
        while (unread.IsEmpty && !ended)
            Decode(ReadChunk());

        int count = Math.Min(buffer.Length, unread.Length);
        unread.Span[..count].CopyTo(buffer);
        unread = unread[count..];
        sinceLastRow += count;
        return count;
    }

    private static string? BinaryKind(ReadOnlySpan<byte> start) => start switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => "a workbook or an archive",
        [0x1F, 0x8B, ..] => "a compressed file",
        _ => null,
    };

    private ReadOnlySpan<byte> ReadChunk()
    {
        cancellation.ThrowIfCancellationRequested();
        int count = stream.ReadAtLeast(bytes, ChunkBytes, throwOnEndOfStream: false);
        ended = count < ChunkBytes;
        return bytes.AsSpan(0, count);
    }

    private void Decode(ReadOnlySpan<byte> chunk) => unread = chars.AsMemory(0, decoder.GetChars(chunk, chars, flush: ended));
}
