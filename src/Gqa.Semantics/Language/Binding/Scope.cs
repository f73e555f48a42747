namespace Gqa.Language;

/// <summary>The names that one file can see, apart from the built-in ones. Terms and rules have separate name spaces.</summary>
internal sealed class Scope
{
    private readonly HashSet<string> usedTerms = [];

    public Dictionary<string, TermDefinition> Terms { get; } = [];

    /// <summary>A rule is null when its definition has a mistake.</summary>
    public Dictionary<string, (Origin Origin, RuleDefinition? Rule)> Rules { get; } = [];

    /// <summary>Set when an import failed, after which an unknown name is no news.</summary>
    public bool IsIncomplete { get; set; }

    public IEnumerable<string> TermNames => Terms.Keys;

    public TermDefinition? FindTerm(string name)
    {
        if (!Terms.TryGetValue(name, out TermDefinition? definition))
            return null;
        usedTerms.Add(name);
        return definition;
    }

    /// <summary>Whether the name already stands for this definition, or for its very value, as after <c>import hopf(m = m)</c>.</summary>
    public bool Defines(string name, TermDefinition definition) =>
        Terms.TryGetValue(name, out TermDefinition? own) && (ReferenceEquals(own, definition) || ShareValue(own, definition));

    public bool WasUsed(string name) => usedTerms.Contains(name);

    private static bool ShareValue(TermDefinition first, TermDefinition second) =>
        first is { Parameters.Count: 0, Body.Constant: { } value }
        && second is { Parameters.Count: 0, Body.Constant: { } other }
        && value.IsSameAs(other);
}
