using System.Text.Json.Nodes;

namespace Gqa.Tests.Released;

/// <summary>
/// What a reader of the released JSON may count on: every key keeps its value, and every list its items in order.
/// Keys may be added, <c>tested</c> may become <c>proved</c>, and the count of cases and the wording of reasons and notes may change.
/// </summary>
internal static class Promise
{
    /// <summary>Each place where today's JSON breaks the promise.</summary>
    public static IEnumerable<string> Breaches(JsonNode? released, JsonNode? today) => (released, today) switch
    {
        (JsonObject before, JsonObject after) => before.SelectMany(entry => BreachesAt(entry.Key, before, after)),
        (JsonArray before, JsonArray after) when before.Count == after.Count => before.Zip(after, Breaches).SelectMany(each => each),
        _ when JsonNode.DeepEquals(released, today) => [],
        _ => [$"{released?.GetPath()} was {released?.ToJsonString() ?? "null"}, and is {today?.ToJsonString() ?? "null"}"],
    };

    private static IEnumerable<string> BreachesAt(string key, JsonObject before, JsonObject after)
    {
        bool isFirmer = HasVerdict(before, "tested") && HasVerdict(after, "proved");
        bool mayVary = key is "cases" or "reason" or "note";

        // A proof has no cases to count, and no lack of proof to explain.
        if (isFirmer && (mayVary || key == "verdict"))
            return [];
        if (!after.TryGetPropertyValue(key, out JsonNode? value))
            return [$"{before.GetPath()}.{key} is missing"];
        bool keepsItsKind = before[key]?.GetValueKind() == value?.GetValueKind();
        return mayVary && keepsItsKind ? [] : Breaches(before[key], value);
    }

    private static bool HasVerdict(JsonObject result, string verdict) => JsonNode.DeepEquals(result["verdict"], verdict);
}
