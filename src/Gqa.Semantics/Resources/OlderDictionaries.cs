#if NETSTANDARD2_0
namespace System.Collections.Generic;

/// <summary>The members of dictionaries that the analyzers' runtime lacks.</summary>
internal static class OlderDictionaries
{
    public static void Deconstruct<TKey, TValue>(this KeyValuePair<TKey, TValue> entry, out TKey key, out TValue value)
    {
        key = entry.Key;
        value = entry.Value;
    }

    public static TValue? GetValueOrDefault<TKey, TValue>(this Dictionary<TKey, TValue> entries, TKey key) =>
        entries.TryGetValue(key, out TValue value) ? value : default;

    public static bool TryAdd<TKey, TValue>(this Dictionary<TKey, TValue> entries, TKey key, TValue value)
    {
        bool isNew = !entries.ContainsKey(key);
        if (isNew)
            entries[key] = value;
        return isNew;
    }
}
#endif
