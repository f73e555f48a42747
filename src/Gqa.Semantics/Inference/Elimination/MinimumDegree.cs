using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>
/// Chooses the order of elimination from the pattern alone. Rows are cliques of variables; eliminating a variable merges its cliques
/// into one, a front. The next pivot has the least degree, less what links its neighbours have already (approximate minimum fill).
/// The queue holds estimates, and a variable is scored only when it comes to the head, so that a parameter shared by every row
/// is rarely scored.
/// </summary>
internal sealed class MinimumDegree
{
    // A variable in no more cliques than this is cheap to score, and is scored again after each change.
    private const int FewCliques = 16;

    private readonly Pattern pattern;
    private readonly DegreeQueue queue;

    // Cliques are numbered: the rows, then the fronts. Each points towards the front that has absorbed it, or holds zero.
    private readonly int[] absorber;

    // For each variable: a stretch of "cliques" that holds its own or their absorbed parts, and how many it is in.
    private readonly (int Start, int End, int Live)[] memberships;
    private readonly int[] cliques;
    private readonly int[] variableSeen, cliqueSeen;
    private readonly List<int> neighbours = [];
    private int visit, largestClique;

    private MinimumDegree(Pattern pattern)
    {
        this.pattern = pattern;
        queue = new DegreeQueue(pattern.Variables);
        absorber = new int[pattern.Rows + pattern.Variables];
        cliqueSeen = new int[absorber.Length];
        variableSeen = new int[pattern.Variables];
        memberships = new (int, int, int)[pattern.Variables];
        ForEachLink((variable, _) => memberships[variable].Live++);
        int total = 0;
        foreach (ref (int Start, int End, int Live) membership in memberships.AsSpan())
        {
            membership.Start = membership.End = total;
            total += membership.Live;
        }

        cliques = new int[total];
        ForEachLink((variable, row) => cliques[memberships[variable].End++] = row);
    }

    /// <summary>The variables of each front in turn: those that it eliminates, then the rest.</summary>
    public ChunkedList<int> Members { get; } = new();

    /// <summary>Stretches of <see cref="Members"/>, in order of elimination.</summary>
    public ChunkedList<(int Start, int Others, int End)> Fronts { get; } = new();

    public static MinimumDegree Of(Pattern pattern)
    {
        var order = new MinimumDegree(pattern);
        for (int variable = 0; variable < pattern.Variables; variable++)
            order.queue.Add(variable, order.Score(variable));
        for (int left = pattern.Variables; left > 0;)
        {
            int pivot = order.queue.Peek();
            int degree = order.Score(pivot);
            if (degree > order.queue.DegreeOf(pivot))
                order.queue.Move(pivot, degree);
            else
                left -= order.Eliminate(pivot);
        }

        return order;
    }

    /// <summary>A row with one variable links it to no other.</summary>
    private void ForEachLink(Action<int, int> action)
    {
        for (int row = 0; row < pattern.Rows; row++)
        {
            int start = pattern.Start(row), end = pattern.End(row);
            for (int entry = start; entry < end && end - start > 1; entry++)
                action(pattern.VariableAt(entry), row);
        }
    }

    /// <summary>Makes a front, and returns the number of its pivots: a neighbour that is in no other clique goes too.</summary>
    private int Eliminate(int pivot)
    {
        FindNeighbours(pivot, absorbing: true);
        Limits.MatrixEntries.Check((long)neighbours.Count * neighbours.Count / 2);
        int start = Members.Add(pivot);
        queue.Remove(pivot);
        foreach (int variable in neighbours)
        {
            if (memberships[variable].Live > 0)
                continue;
            Members.Add(variable);
            queue.Remove(variable);
        }

        int rest = Members.Count, pivots = rest - start;
        foreach (int variable in neighbours)
        {
            memberships[variable].Live++;
            bool isEliminated = memberships[variable].Live == 1;
            if (isEliminated)
                continue;
            Members.Add(variable);
            queue.Move(variable, memberships[variable].Live <= FewCliques ? 0 : Math.Max(0, queue.DegreeOf(variable) - pivots));
        }

        Fronts.Add((start, rest, Members.Count));
        return pivots;
    }

    /// <summary>
    /// The neighbours become a clique, but those in the variable's largest clique are one already. This is the root of the rest.
    /// </summary>
    private int Score(int variable)
    {
        double degree = FindNeighbours(variable, absorbing: false);
        double joined = largestClique - 1;
        return (int)Math.Sqrt((degree * degree) - (joined * joined));
    }

    private int FindNeighbours(int variable, bool absorbing)
    {
        neighbours.Clear();
        largestClique = 1;
        variableSeen[variable] = ++visit;
        ref (int Start, int End, int Live) membership = ref memberships[variable];
        int kept = membership.Start, steps = membership.End - kept;
        for (int i = membership.Start; i < membership.End; i++)
        {
            int clique = Find(cliques[i]);
            if (cliqueSeen[clique] == visit)
                continue;
            cliqueSeen[clique] = visit;
            cliques[kept++] = clique;
            int size = Gather(clique, absorbing);
            steps += size;
            largestClique = Math.Max(largestClique, size);
        }

        membership.End = kept;
        for (int i = membership.Start; i < kept && absorbing; i++)
            absorber[cliques[i]] = pattern.Rows + Fronts.Count;
        Work.Charge(steps);
        return neighbours.Count;
    }

    private int Gather(int clique, bool absorbing)
    {
        bool isRow = clique < pattern.Rows;
        (_, int start, int end) = isRow ? (0, pattern.Start(clique), pattern.End(clique)) : Fronts[clique - pattern.Rows];
        for (int i = start; i < end; i++)
        {
            int member = isRow ? pattern.VariableAt(i) : Members[i];
            if (absorbing)
                memberships[member].Live--;
            if (variableSeen[member] != visit)
                neighbours.Add(member);
            variableSeen[member] = visit;
        }

        return end - start;
    }

    /// <summary>Union–find with path halving.</summary>
    private int Find(int clique)
    {
        while (absorber[clique] is > 0 and var next)
        {
            if (absorber[next] > 0)
                absorber[clique] = absorber[next];
            clique = absorber[clique];
        }

        return clique;
    }
}
