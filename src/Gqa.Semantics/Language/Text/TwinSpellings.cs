namespace Gqa.Language;

/// <summary>
/// A theory may define both the ohm sign and the omega that Unicode holds equal to it. It then means two names, as in format version 1.
/// </summary>
internal static class TwinSpellings
{
    private static readonly string[] Defining = ["let", "rule", "gen", "def", "rewrite"];

    /// <summary>The names that a text defines in more than one spelling.</summary>
    public static HashSet<string> In(string text)
    {
        string[] words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

        // In a program a second 'let' hides the first. A theory has 'in' only in its rules.
        bool isProgram = words.Contains("in") && !words.Contains("rule");
        if (isProgram)
            return [];
        IEnumerable<string> defined = words.Skip(1).Where((_, before) => Defining.Contains(words[before])).Select(LeadingName);
        return [.. defined.Distinct().GroupBy(ComposedForm.Of).Where(same => same.Count() > 1).SelectMany(same => same)];
    }

    private static string LeadingName(string word) => new([.. word.TakeWhile(NameCharacters.Continues)]);
}
