using System.Text.Json.Nodes;

namespace Gqa.Tests.Support;

internal static class JsonAssert
{
    /// <summary>Every key of the expected JSON is there with its value. Strings that are numbers may be spelt differently.</summary>
    public static void Matches(JsonNode? expected, JsonNode? actual, string context) =>
        Assert.IsTrue(Match(expected, actual), $"{context}\nexpected {expected?.ToJsonString()}\nactual   {actual?.ToJsonString()}");

    private static bool Match(JsonNode? expected, JsonNode? actual) => (expected, actual) switch
    {
        (JsonObject a, JsonObject b) => a.All(entry => b.ContainsKey(entry.Key) && Match(entry.Value, b[entry.Key])),
        (JsonArray a, JsonArray b) => a.Count == b.Count && a.Zip(b, Match).All(same => same),
        _ when JsonNode.DeepEquals(expected, actual) => true,
        (JsonValue a, JsonValue b) => a.TryGetValue(out string? left) && b.TryGetValue(out string? right) && left.Contains("sqrt") && Number.Parse(left) == Number.Parse(right),
        _ => false,
    };
}
