using Gqa.Testing.Claims;

namespace Gqa.Testing.Trials;

/// <summary>The nats that a law has asked for, and their values in the instances that held.</summary>
internal sealed class NatLog
{
    private readonly OrderedDictionary<string, SortedSet<int>> held = [];

    public IReadOnlyList<string> Names => [.. held.Keys];

    public IReadOnlyDictionary<string, IReadOnlyList<int>> Held => new OrderedDictionary<string, IReadOnlyList<int>>(
        held.Where(nat => nat.Value.Count > 0).Select(nat => KeyValuePair.Create(nat.Key, (IReadOnlyList<int>)[.. nat.Value])));

    public void NoteAsked(Variable variable)
    {
        if (variable is Variable.Nat && !held.ContainsKey(variable.Name))
            held[variable.Name] = [];
    }

    public void Include(NatLog other)
    {
        foreach ((string name, SortedSet<int> values) in other.held)
            held.GetValueOrDefault(name)?.UnionWith(values);
    }

    public void NoteHeld(IReadOnlyList<Binding> bindings)
    {
        if (held.Count == 0 || !bindings.All(binding => binding.IsPlain))
            return;
        foreach (Binding binding in bindings)
        {
            if (binding is { Variable: Variable.Nat, Value: Number count } && count <= int.MaxValue)
                held[binding.Variable.Name].Add((int)count.Numerator);
        }
    }
}
