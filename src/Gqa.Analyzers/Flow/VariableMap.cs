using System.Collections;
using System.Collections.Immutable;
using Gqa.Analyzers.Values;

namespace Gqa.Analyzers.Flow;

/// <summary>
/// An immutable map from variables to their values. Most functions have a handful, and to copy a short array is cheaper than to
/// rebuild a tree. The variables beyond those go in a tree, so that a long function does not take quadratic time.
/// </summary>
internal readonly struct VariableMap : IEnumerable<KeyValuePair<object, Fact?>>
{
    private const int MostInArray = 12;

    private readonly Entry[] first;
    private readonly ImmutableDictionary<object, Fact?>? rest;

    private VariableMap(Entry[] first, ImmutableDictionary<object, Fact?>? rest) => (this.first, this.rest) = (first, rest);

    public static VariableMap Empty => new([], null);

    public int Count => first.Length + (rest?.Count ?? 0);

    /// <summary>Whether the two are one map, and not merely equal.</summary>
    public bool IsSameAs(VariableMap other) => first == other.first && rest == other.rest;

    public bool TryGetValue(object variable, out Fact? value)
    {
        int index = IndexOf(variable, variable.GetHashCode());
        value = index < 0 ? null : first[index].Value;
        return index >= 0 || (rest is not null && rest.TryGetValue(variable, out value));
    }

    public VariableMap With(object variable, Fact? value)
    {
        int hash = variable.GetHashCode(), index = IndexOf(variable, hash);
        if (index < 0 && (rest is not null || first.Length == MostInArray))
            return new VariableMap(first, (rest ?? ImmutableDictionary<object, Fact?>.Empty).SetItem(variable, value));
        if (index >= 0 && ReferenceEquals(first[index].Value, value))
            return this;
        var changed = new Entry[index < 0 ? first.Length + 1 : first.Length];
        Array.Copy(first, changed, first.Length);
        changed[index < 0 ? first.Length : index] = new Entry(variable, hash, value);
        return new VariableMap(changed, rest);
    }

    public VariableMap Without(object variable)
    {
        int index = IndexOf(variable, variable.GetHashCode());
        if (index < 0)
            return new VariableMap(first, rest?.Remove(variable));
        var shorter = new Entry[first.Length - 1];
        Array.Copy(first, shorter, index);
        Array.Copy(first, index + 1, shorter, index, shorter.Length - index);
        return new VariableMap(shorter, rest);
    }

    public IEnumerator<KeyValuePair<object, Fact?>> GetEnumerator()
    {
        foreach (Entry entry in first)
            yield return new(entry.Variable, entry.Value);
        if (rest is null)
            yield break;
        foreach (KeyValuePair<object, Fact?> entry in rest)
            yield return entry;
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int IndexOf(object variable, int hash)
    {
        for (int i = 0; i < first.Length; i++)
        {
            if (first[i].Hash == hash && Equals(first[i].Variable, variable))
                return i;
        }

        return -1;
    }

    private readonly record struct Entry(object Variable, int Hash, Fact? Value);
}
