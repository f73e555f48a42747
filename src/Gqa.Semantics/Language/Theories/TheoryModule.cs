namespace Gqa.Language;

/// <summary>A theory file that has been read without a mistake.</summary>
/// <param name="Source">The file.</param>
/// <param name="Lets">The file's own <c>let</c> statements, in order.</param>
/// <param name="Rules">Every rule, in order of definition, imported ones included. The built-in axioms are left out.</param>
internal sealed record TheoryModule(SourceFile Source, IReadOnlyList<TermDefinition> Lets, IReadOnlyList<RuleDefinition> Rules)
{
    /// <summary>The built-in axioms that <c>import gqa</c> has brought, apart from those that another rule hides.</summary>
    public IReadOnlyList<RuleDefinition> Axioms { get; init; } = [];
}
