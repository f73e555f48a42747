namespace Gqa.Testing.Proving.Letters;

/// <summary>Looks for a certificate. One way to prove a problem is often far easier than the others, so all go forward in step.</summary>
internal static class CertificateSearch
{
    /// <summary>Works under the caller's budget. Null says nothing of the problem, which is undecidable in general.</summary>
    public static Certificate? Find(Problem problem, Effort most)
    {
        IEnumerable<Clause> goals = problem.Ways.SelectMany(way => way).Distinct();
        Dictionary<Clause, ClauseSearch> searches = goals.ToDictionary(goal => goal, goal => new ClauseSearch(problem, goal));
        var running = searches.ToDictionary(search => search.Key, search => search.Value.Rounds(most).GetEnumerator());
        while (running.Count > 0)
        {
            foreach (Clause goal in running.Keys.ToList())
            {
                if (!IsStillNeeded(goal) || !running[goal].MoveNext() || IsProved(goal))
                    running.Remove(goal);
                if (problem.Ways.FirstOrDefault(way => Array.TrueForAll(way, IsProved)) is { } whole)
                    return new Certificate([.. whole.Select(clause => searches[clause].Argument!)]);
            }
        }

        return null;

        bool IsProved(Clause clause) => searches[clause].Argument is not null;

        // A clause is not needed when each of its ways has a twin in which a proved clause takes its place.
        bool IsStillNeeded(Clause clause) => problem.Ways.Where(way => way.Contains(clause))
            .Any(way => !problem.Ways.Any(twin => twin.Length == way.Length && !twin.Contains(clause) && twin.Except(way).All(IsProved)));
    }
}
