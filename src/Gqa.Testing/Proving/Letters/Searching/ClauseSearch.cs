namespace Gqa.Testing.Proving.Letters;

/// <summary>Looks for an argument for one clause, in rounds that try ever dearer ways of learning more.</summary>
internal sealed class ClauseSearch
{
    private readonly Knowledge known = new();
    private readonly Problem problem;
    private readonly Clause goal;
    private readonly SquareHunt squares;
    private readonly Lemmas lemmas;
    private readonly Instances instances;
    private LinearSystem? system;
    private int sizeAtLastTry = -1;
    private int overlaps = 40;

    public ClauseSearch(Problem problem, Clause goal)
    {
        (this.problem, this.goal) = (problem, goal);
        (squares, lemmas) = (new SquareHunt(known), new Lemmas(known));
        instances = new Instances(known, [.. problem.Rules.Select(rule => rule.Clause).Where(Suits)]);
    }

    public Argument? Argument { get; private set; }

    private Alphabet Alphabet => known.Alphabet;

    private Completion Completion => known.Completion;

    /// <summary>Each item is one round, after which <see cref="Argument"/> may be set. The cheap rounds come first.</summary>
    public IEnumerable<Effort> Rounds(Effort most)
    {
        Start();
        yield return After(Effort.Quick, () => { });
        yield return After(Effort.Quick, () => Completion.Resolve(overlaps));
        yield return After(Effort.Quick, UseSizes);
        yield return After(Effort.Quick, () => instances.Apply(overlaps));
        yield return After(Effort.Quick, FindSquares);
        if (most == Effort.Quick)
            yield break;
        for (int round = 0; round < 2; round++)
            yield return After(Effort.Full, Explore);
        Deepen();
        yield return After(Effort.Full, Explore);
        for (int round = 0; round < 3 && lemmas.InvertOneOf(MatricesInTheWay()); round++)
        {
            yield return After(Effort.Full, () => Completion.Resolve(overlaps));
            yield return After(Effort.Full, Explore);
            yield return After(Effort.Full, Explore);
        }

        Deepen();
        yield return After(Effort.Full, Explore);
    }

    /// <summary>A rule about slopes is of no use in a clause that has none.</summary>
    private bool Suits(Clause rule) => goal.Form is ClauseForm.Maps or ClauseForm.Slopes || rule.Form != ClauseForm.Slopes;

    private void Start()
    {
        Array.ForEach(goal.Given, letter => Alphabet.CodeOf(letter));
        Array.ForEach(goal.Wanted, letter => Alphabet.UnknownFor(letter));
        KnownZero[] given = known.Ledger.Give(problem.Equations.Select(equation => equation.Zero).Concat(goal.Premises));
        IEnumerable<Combo> all = given.Select(zero => zero.Value).Concat(goal.Conclusions.Select(Alphabet.Read));
        Completion.LongestOverlap = all.Select(each => each.Degree).Append(2).Max() + 3;
        if (goal.Surplus is not null)
            Completion.TransposeVectors();
        Completion.Add(given);
    }

    private Effort After(Effort effort, Action learn)
    {
        learn();
        if (known.Size != sizeAtLastTry)
            Argument = TryToConclude();
        sizeAtLastTry = known.Size;
        return effort;
    }

    private void Deepen() => (overlaps, Completion.LongestOverlap, sizeAtLastTry) = (5 * overlaps, Completion.LongestOverlap + 3, -1);

    private void Explore()
    {
        instances.Apply(overlaps);
        UseSizes();
        FindSquares();
    }

    private void UseSizes()
    {
        lemmas.OneSidedInverses();
        lemmas.NumbersCommute([.. system!.Remainders, .. Completion.Rules.Own.Select(rule => rule.Zero.Value)]);
        Completion.Resolve(overlaps);
    }

    private void FindSquares()
    {
        Combo[] remainders = [.. system!.Remainders];
        squares.AmongZeros();
        Completion.TransposeVectors();
        Completion.Resolve(overlaps);
        squares.AmongZeros();
        squares.Among(Suspects(remainders));
        Completion.Resolve(overlaps);
    }

    /// <summary>What is left of the goal, its factors, and the shortest products.</summary>
    private IEnumerable<Combo> Suspects(Combo[] remainders)
    {
        Combo[] letters = [.. Alphabet.All.Select(Alphabet.Single)];
        Combo[] matrices = [.. letters.Where(letter => !letter.HasVector).SelectMany(letter => new[] { letter, letter.Transposed })];
        IEnumerable<Combo> left = remainders.Concat(remainders.Where(each => !each.HasVector).Select(each => each.Transposed));
        IEnumerable<Combo> products =
            from vector in letters.Where(letter => letter.HasVector)
            from matrix in matrices
            where matrix.Columns == vector.Rows
            select matrix * vector;
        IEnumerable<Combo> factors = left.SelectMany(each => known.Squares.Products(each).Select(product => product.Right).Prepend(each));
        return [.. factors, .. letters, .. matrices, .. products];
    }

    /// <summary>
    /// The matrices whose images and kernels the goal and the rules turn on. Several in one equation have the image of their Gram
    /// matrix.
    /// </summary>
    private IEnumerable<Combo> MatricesInTheWay() => system!.Coefficients.Concat(instances.Coefficients()).Where(row => row.Length > 0)
        .Select(row => row.Length == 1 ? row[0] : row.Select(matrix => matrix * matrix.Transposed).Aggregate((a, b) => a + b));

    private Argument? TryToConclude()
    {
        system = known.System(goal.Wanted, goal.Conclusions);
        if (system.Solve(overlaps) is not { } values)
            return null;
        WordSum[] witnesses = [.. values.Select(Alphabet.Write)];
        Combo[] conclusions = [.. goal.Conclusions.Select(each => Alphabet.Read(each.With(goal.Wanted, witnesses)))];
        List<Use>?[] reasons = [.. conclusions.Select(known.WhyZero)];
        var surplusUses = new List<Use>();
        WordSum? left = goal.Surplus?.At(letter => WordSum.ValueAmong(letter, goal.Wanted, witnesses), 1);
        List<(Number, Combo)>? spare = left is null ? [] : SurplusAsSquares(Alphabet.Read(left), surplusUses);
        if (spare is null || Array.Exists(reasons, reason => reason is null))
            return null;

        (ProofStep[] steps, Citation cite) = known.Ledger.WriteOut(reasons.SelectMany(reason => reason!).Concat(surplusUses));
        SumOfSquares? surplus = goal.Surplus is null ? null : new SumOfSquares(known.Write(spare), cite(surplusUses, Alphabet.Unit));
        return new Argument(goal, steps, witnesses, [.. reasons.Select((reason, i) => cite(reason!, conclusions[i].Rows))], surplus);
    }

    /// <summary>
    /// Squares as the surplus stands, or after rewriting, or with one square taken out first, as |v − Pv|² is for a projection.
    /// </summary>
    private List<(Number, Combo)>? SurplusAsSquares(Combo surplus, List<Use> uses)
    {
        if (known.Squares.Decompose(surplus) is { } plain)
            return plain;
        Combo rest = known.Reduce(surplus);
        IEnumerable<Combo?> guesses = known.Squares.Guesses(rest).Prepend(null);
        foreach (Combo? guess in guesses)
        {
            uses.Clear();
            if (known.Squares.Decompose(known.Reduce(guess is null ? surplus : surplus - (guess.Transposed * guess), uses)) is { } squares)
                return guess is null ? squares : [(1, guess), .. squares];
        }

        return null;
    }
}

/// <summary>How dear a round of the search is.</summary>
internal enum Effort
{
    Quick,
    Full,
}
