using System.Text;
using Gqa.Files;

namespace Gqa.Inference.Tables;

/// <summary>
/// Reads bytes that are not UTF-8 as Windows-1252. A stream cannot be tested whole, and its first such byte may come anywhere.
/// </summary>
internal sealed class Windows1252Fallback : DecoderFallback
{
    public static Encoding Utf8 { get; } = Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new Windows1252Fallback());

    // A broken UTF-8 sequence has at most three bytes.
    public override int MaxCharCount => 3;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Characters();

    private sealed class Characters : DecoderFallbackBuffer
    {
        private readonly Encoding encoding = TextFiles.Windows1252;
        private string text = "";
        private int next;

        public override int Remaining => text.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (text, next) = (encoding.GetString(bytesUnknown), 0);
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? text[next++] : '\0';

        public override bool MovePrevious()
        {
            if (next == 0)
                return false;
            next--;
            return true;
        }
    }
}
