namespace Gqa.Language;

/// <summary>
/// Unicode's normalisation form C, for the Basic Multilingual Plane, in which all names lie.
/// <see cref="string.Normalize()"/> cannot serve: under invariant globalization it returns its argument.
/// </summary>
internal static partial class ComposedForm
{
    // Every character below this one is composed, and combines with none before it.
    private const char FirstMark = '\u0300';

    // Hangul syllables are numbered by their leading consonant, their vowel and their trailing consonant, if any.
    private const int FirstSyllable = 0xAC00, FirstLead = 0x1100, FirstVowel = 0x1161, NoTrail = 0x11A7;
    private const int Leads = 19, Vowels = 21, Trails = 28;

    public static string Of(string text)
    {
        if (IsPlain(text))
            return text;
        var parts = new List<char>();
        foreach (char c in text)
            Decompose(c, parts);
        return Compose(InCanonicalOrder(parts));
    }

    /// <summary>A quick test that most composed text passes.</summary>
    public static bool IsPlain(string text)
    {
        foreach (char c in text)
        {
            if (c >= FirstMark)
                return false;
        }

        return true;
    }

    private static int ClassOf(char c) => Tables.Classes.TryGetValue(c, out int found) ? found : 0;

    private static void Decompose(char c, List<char> parts)
    {
        if (!Tables.Decompositions.TryGetValue(c, out string? pieces))
        {
            parts.Add(c);
            return;
        }

        foreach (char piece in pieces)
            Decompose(piece, parts);
    }

    /// <summary>Sorts the marks on each base character by their combining class. The sort is stable.</summary>
    private static IEnumerable<char> InCanonicalOrder(List<char> parts)
    {
        int bases = 0;
        return parts.Select(c => (Character: c, Base: ClassOf(c) == 0 ? ++bases : bases))
            .OrderBy(part => part.Base)
            .ThenBy(part => ClassOf(part.Character))
            .Select(part => part.Character);
    }

    private static string Compose(IEnumerable<char> parts)
    {
        var result = new System.Text.StringBuilder();
        int lastBase = -1;
        foreach (char c in parts)
        {
            bool reachesBase = lastBase >= 0 && (lastBase == result.Length - 1 || ClassOf(result[result.Length - 1]) < ClassOf(c));
            if (reachesBase && Composite(result[lastBase], c) is { } composite)
            {
                result[lastBase] = composite;
                continue;
            }

            if (ClassOf(c) == 0)
                lastBase = result.Length;
            result.Append(c);
        }

        return result.ToString();
    }

    private static char? Composite(char first, char second)
    {
        int lead = first - FirstLead, vowel = second - FirstVowel, syllable = first - FirstSyllable, trail = second - NoTrail;
        if (lead is >= 0 and < Leads && vowel is >= 0 and < Vowels)
            return (char)(FirstSyllable + (((lead * Vowels) + vowel) * Trails));
        if (syllable is >= 0 and < Leads * Vowels * Trails && syllable % Trails == 0 && trail is > 0 and < Trails)
            return (char)(first + trail);
        return Tables.Composites.TryGetValue((first, second), out char composite) ? composite : null;
    }

    /// <summary>A class of its own, so that it is built only when a name needs it.</summary>
    private static class Tables
    {
        public static readonly Dictionary<char, int> Classes = Records(MarkClasses, 2).ToDictionary(mark => mark[0], mark => (int)mark[1]);

        public static readonly Dictionary<(char, char), char> Composites =
            Records(ComposingPairs, 3).ToDictionary(pair => (pair[1], pair[2]), pair => pair[0]);

        public static readonly Dictionary<char, string> Decompositions = Records(ComposingPairs + ExcludedPairs, 3)
            .Concat(Records(Singletons, 2))
            .ToDictionary(record => record[0], record => record.Substring(1));

        private static IEnumerable<string> Records(string table, int length) =>
            Enumerable.Range(0, table.Length / length).Select(i => table.Substring(i * length, length));
    }
}
