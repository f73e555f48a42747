namespace Gqa.Files;

/// <summary>What the library's shared source uses, and .NET Standard 2.0 lacks.</summary>
internal static class SpanPolyfill
{
    public static bool Contains(this ReadOnlySpan<byte> bytes, byte value) => bytes.IndexOf(value) >= 0;
}
