namespace Gqa.Language;

/// <summary>
/// A file may declare both the ohm sign and the omega that Unicode holds equal to it. It then means two names, as in format version 1.
/// The lexer needs this answer to read a name, so the declarations are found without it.
/// </summary>
internal static class TwinSpellings
{
    private static readonly string[] Defining = ["let", "rule", "gen", "def", "rewrite"];

    /// <summary>The names that a text declares in more than one spelling.</summary>
    public static HashSet<string> In(string text)
    {
        List<string> words = [.. WordsOf(text)];

        // In a program a second 'let' hides the first. A theory has 'in' only in its rules.
        bool isProgram = words is ["input", ..] || (words.Contains("in") && !words.Contains("rule"));
        IEnumerable<string> declared = isProgram ? InputsOf(words) : DeclaredInTheory(words);
        return [.. declared.Distinct().GroupBy(ComposedForm.Of).Where(same => same.Count() > 1).SelectMany(same => same)];
    }

    private static IEnumerable<string> InputsOf(List<string> words) =>
        words.TakeWhile((word, i) => word == "input" || (i > 0 && words[i - 1] != ";"));

    /// <summary>The name of each statement, and its parameters.</summary>
    private static IEnumerable<string> DeclaredInTheory(List<string> words)
    {
        int depth = 0;
        for (int i = 1; i < words.Count; i++)
        {
            bool opensParameters = i > 1 && words[i] == "(" && words[i - 2] is "let" or "rule";
            if (Defining.Contains(words[i - 1]) || (depth == 1 && words[i - 1] is "(" or ","))
                yield return words[i];
            if (opensParameters || (depth > 0 && words[i] == "("))
                depth++;
            else if (depth > 0 && words[i] == ")")
                depth--;
        }
    }

    /// <summary>The names, and each other character that is no blank, outside comments.</summary>
    private static IEnumerable<string> WordsOf(string text)
    {
        foreach (string code in text.Split('\n', '\r').Select(line => line.Split('#')[0]))
        {
            for (int start = 0, end; start < code.Length; start = end)
            {
                end = start + 1;
                while (end < code.Length && NameCharacters.Starts(code[start]) && NameCharacters.Continues(code[end]))
                    end++;
                if (!char.IsWhiteSpace(code[start]))
                    yield return code.Substring(start, end - start);
            }
        }
    }
}
