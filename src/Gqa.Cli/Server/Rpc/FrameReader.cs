using System.Globalization;
using System.Text;

namespace Gqa.Cli.Server.Rpc;

/// <summary>Cuts a stream into the bodies of messages. After garbage or a wrong length, it finds the next header.</summary>
internal sealed class FrameReader(Stream input)
{
    private const string LengthHeader = "Content-Length:";
    private const int LongestHeader = 1024;

    // JSON spends up to six bytes on a character, and a document at the limit must still arrive.
    private static readonly long LongestBody = (6 * Limits.FileSize.Maximum) + (1 << 20);

    /// <summary>The next body, or null at the end of the stream.</summary>
    /// <exception cref="RpcException">The headers give no usable length. Reading may go on.</exception>
    public byte[]? Read()
    {
        string? length = null;
        bool hasHeaders = false;
        while (ReadLine() is { } line)
        {
            if (line.Length == 0 && hasHeaders)
                return ReadBody(length);
            hasHeaders |= line.Length > 0;
            int at = line.LastIndexOf(LengthHeader, StringComparison.OrdinalIgnoreCase);
            if (at >= 0)
                length = line[(at + LengthHeader.Length)..].Trim();
        }

        return null;
    }

    private byte[]? ReadBody(string? length)
    {
        if (!int.TryParse(length, NumberStyles.None, CultureInfo.InvariantCulture, out int count) || count > LongestBody)
            throw new RpcException(RpcError.ParseError, $"A message needs a Content-Length of at most {LongestBody} bytes.");
        byte[] body = new byte[count];
        return input.ReadAtLeast(body, count, throwOnEndOfStream: false) == count ? body : null;
    }

    /// <summary>Of a long line only the end is kept, since that is where a header would follow garbage.</summary>
    private string? ReadLine()
    {
        var line = new StringBuilder();
        for (int next; (next = input.ReadByte()) >= 0;)
        {
            if (next == '\n')
                return line.ToString().TrimEnd('\r');
            if (line.Append((char)next).Length == 2 * LongestHeader)
                line.Remove(0, LongestHeader);
        }

        return null;
    }
}
