namespace Gqa.Language;

/// <summary>Finds what a misspelt name was meant to be.</summary>
internal static class Spelling
{
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        string? nearest = null;
        int best = name.Length > 60 ? 0 : Math.Min(3, (name.Length + 1) / 3) + 1;
        string upper = name.ToUpperInvariant();
        foreach (string candidate in known.Take(5000))
        {
            if (Math.Abs(candidate.Length - name.Length) >= best || candidate == name)
                continue;
            int distance = Distance(upper, candidate.ToUpperInvariant());
            if (distance < best)
                (nearest, best) = (candidate, distance);
        }

        return nearest;
    }

    /// <summary>The least number of insertions, deletions, replacements and swaps of neighbours.</summary>
    private static int Distance(string a, string b)
    {
        int[] older = new int[b.Length + 1], previous = [.. Enumerable.Range(0, b.Length + 1)], row = new int[b.Length + 1];
        for (int i = 1; i <= a.Length; i++)
        {
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(previous[j], row[j - 1]) + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
            }

            (older, previous, row) = (previous, row, older);
        }

        return previous[b.Length];
    }
}
