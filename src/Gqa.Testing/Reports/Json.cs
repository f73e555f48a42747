using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Gqa.Testing.Reports;

/// <summary>Writes JSON in memory, so that it is printed whole or not at all. Exact numbers are strings.</summary>
internal static class Json
{
    public static string Write(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            write(writer);
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    public static void WriteIfAny(this Utf8JsonWriter writer, string key, string? value)
    {
        if (value is not null)
            writer.WriteString(key, value);
    }

    public static void WriteObject(this Utf8JsonWriter writer, string key, Action writeMembers)
    {
        writer.WriteStartObject(key);
        writeMembers();
        writer.WriteEndObject();
    }

    /// <summary>An array under a key, or without one inside another array.</summary>
    public static void WriteArray<T>(this Utf8JsonWriter writer, string? key, IEnumerable<T> items, Action<T> writeItem)
    {
        if (key is not null)
            writer.WritePropertyName(key);
        writer.WriteStartArray();
        foreach (T item in items)
            writeItem(item);
        writer.WriteEndArray();
    }

    /// <summary>An array with an object for each item.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter writer, string key, IEnumerable<T> items, Action<T> writeMembers) =>
        writer.WriteArray(key, items, item =>
        {
            writer.WriteStartObject();
            writeMembers(item);
            writer.WriteEndObject();
        });

    public static void WriteNumbers(this Utf8JsonWriter writer, string? key, IEnumerable<Number> values) =>
        writer.WriteArray(key, values, value => writer.WriteStringValue(value.ToString()));

    /// <summary>A point and what two relations cost there; a null cost is infinite.</summary>
    public static void WriteCosts(
        this Utf8JsonWriter writer, IEnumerable<Number> input, IEnumerable<Number> output, Number? left, Number? right)
    {
        writer.WriteNumbers("input", input);
        writer.WriteNumbers("output", output);
        writer.WriteString("left", left?.ToString() ?? "inf");
        writer.WriteString("right", right?.ToString() ?? "inf");
    }

    public static void WriteMatrix(this Utf8JsonWriter writer, string key, ExactMatrix matrix) =>
        writer.WriteArray(key, Enumerable.Range(0, matrix.Rows), row => writer.WriteNumbers(null, matrix.Row(row)));
}
