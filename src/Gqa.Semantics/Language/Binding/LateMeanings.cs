using Gqa.Syntax;

namespace Gqa.Language;

/// <summary>
/// The meanings that <c>def</c> gives to boxes that <c>gen</c> declared earlier. Rules in between already hold the box,
/// so the theory is read again with each such box defined from the start. Only a term without uninterpreted boxes
/// is a meaning, and so a cycle of definitions never gives one.
/// </summary>
internal sealed class LateMeanings
{
    // With their name spaces, the names of boxes and of rules are unique in a theory, and the same in each reading.
    private readonly Dictionary<string, (string Rule, Diagram Meaning)> byBox = [];

    public int Count => byBox.Count;

    public Diagram? Of(string box) => byBox.TryGetValue(box, out (string Rule, Diagram Meaning) known) ? known.Meaning : null;

    /// <summary>Notes the rule <c>box = term</c>. The first meaning stays, and any other is a claim to check.</summary>
    public void Offer(Box box, string rule, Diagram term)
    {
        if (box.Definition is null && !term.Usage.HasBox && !byBox.ContainsKey(box.Name))
            byBox[box.Name] = (rule, term);
    }

    /// <summary>Whether the box has its meaning from this rule, which is then true by definition.</summary>
    public bool IsGivenBy(Box box, string rule) =>
        box.Definition is not null && ReferenceEquals(box.Definition, Of(box.Name)) && byBox[box.Name].Rule == rule;
}
