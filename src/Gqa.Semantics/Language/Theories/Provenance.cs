namespace Gqa.Language;

/// <summary>How a rule came into a theory.</summary>
/// <param name="prefix">The name spaces that its file is imported under, as in <c>A.B.</c></param>
/// <param name="imports">The <c>import</c> statements that lead to its file, outermost first.</param>
internal sealed class Provenance(string prefix, IReadOnlyList<Origin> imports)
{
    public string Prefix { get; } = prefix;

    /// <summary>None for a rule of the file that was asked for.</summary>
    public IReadOnlyList<Origin> Imports { get; } = imports;

    /// <summary>Its place among the rules of all files that are checked together. It is set once, when they have all been read.</summary>
    public Listing? Listing { get; set; }
}

/// <summary>What tells a rule from others in a report.</summary>
/// <param name="Qualifier">Follows its name where another rule has the same, as in <c>via sum.gqa</c>; otherwise null.</param>
/// <param name="Namesakes">How many rules of its name are listed before it.</param>
/// <param name="Routes">The <see cref="Provenance.Imports"/> of each import that gives this very rule.</param>
internal sealed record Listing(string? Qualifier, int Namesakes, IReadOnlyList<IReadOnlyList<Origin>> Routes);
