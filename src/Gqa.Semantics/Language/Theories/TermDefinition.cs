namespace Gqa.Language;

/// <summary>A name for a term. The body is null when the definition has a mistake.</summary>
internal sealed record TermDefinition(string Name, Origin Origin, IReadOnlyList<Parameter> Parameters, Template? Body)
{
    /// <summary>Whether it comes from <c>gen</c> or from a binding of an import, so that a <c>def</c> may follow.</summary>
    public bool IsOpen { get; init; }
}
