namespace Gqa.Testing.Proving.Letters;

/// <summary>The argument for one clause in words. Facts get numbers as they are cited, and plain substitutions are passed over.</summary>
internal sealed class ArgumentText(Translation translation, Argument argument, Notation notation, bool hasCosts)
{
    private const int MostSubstitutionsShown = 6;

    // Between maps, the identities of matrices are the whole argument.
    private const int MostShownForMaps = 30;

    private readonly List<string> lines = [];
    private readonly List<WordSum> facts = [.. translation.Problem.Equations.Select(equation => equation.Zero), .. argument.Goal.Premises];

    // For each fact, the numbered ones that it is cited as.
    private readonly Dictionary<int, SortedSet<int>> numbers = [];
    private int count;

    private Clause Goal => argument.Goal;

    private string From => Goal.StartsOnRight ? "right" : "left";

    private string To => Goal.StartsOnRight ? "left" : "right";

    public static IEnumerable<Ground> GroundsUsed(Problem problem, Argument argument)
    {
        IEnumerable<Ground> equations = FactsCited(argument).Where(fact => fact < problem.Equations.Count)
            .Select(fact => problem.Equations[fact].Ground);
        return equations.Concat(argument.Steps.OfType<ProofStep.Apply>().Select(apply => GroundOf(apply, problem)));
    }

    public List<string> Lines()
    {
        notation.ForgetVectors();
        ListAssumptions();
        Open();
        int mostShown = Goal.Form == ClauseForm.Maps ? MostShownForMaps : MostSubstitutionsShown;
        bool showsSubstitutions = argument.Steps.OfType<ProofStep.Combine>().Count(IsNewIdentity) <= mostShown;
        foreach (ProofStep step in argument.Steps)
            Tell(step, showsSubstitutions);
        Close();
        return lines;
    }

    private static Ground GroundOf(ProofStep.Apply apply, Problem problem) => problem.Rules.First(rule => rule.Clause == apply.Rule).Ground;

    private static IEnumerable<Multiple> Closing(Argument argument) =>
        argument.Conclusions.SelectMany(multiples => multiples).Concat(argument.Surplus?.Rest ?? []);

    private static HashSet<int> FactsCited(Argument argument) =>
        [.. argument.Steps.SelectMany(CitedBy).Concat(Closing(argument)).Select(multiple => multiple.Fact)];

    private static IEnumerable<Multiple> CitedBy(ProofStep step) => step switch
    {
        ProofStep.Combine combine => combine.Multiples,
        ProofStep.TakeRoots roots => roots.OfZero.Rest,
        ProofStep.Commute commute => commute.Because,
        ProofStep.Apply apply => apply.Premises.SelectMany(multiples => multiples),
        _ => [],
    };

    /// <summary>Whether it is about matrices alone, and more than an earlier equation scaled or transposed.</summary>
    private static bool IsNewIdentity(ProofStep.Combine combine) =>
        combine.Multiples is not [{ Left.AsScalar: not null, Right.AsScalar: not null }]
        && combine.Sum.Letters.All(letter => letter.Role == Role.Matrix);

    private void ListAssumptions()
    {
        HashSet<int> cited = FactsCited(argument);
        var used = translation.Problem.Equations.Index().Where(each => cited.Contains(each.Index));
        foreach (var same in used.GroupBy(each => each.Item.Ground))
        {
            lines.Add($"From {same.Key.Text}:");
            foreach ((int fact, _) in same)
                Number(fact);
        }
    }

    private void Open()
    {
        if (Goal.Form == ClauseForm.Maps)
            return;
        lines.Add(Goal.Form switch
        {
            ClauseForm.Points when Goal.Surplus is not null =>
                $"Take any input and output that the {From} side allows, with noise whose half square is the cost:",
            ClauseForm.Points => $"Take any input and output that the {From} side allows:",
            ClauseForm.Conjugates when hasCosts && translation.HasNoise =>
                $"Take any slope at which the convex conjugate of the {From} side is finite, with its multipliers:",
            ClauseForm.Conjugates => $"Take any linear equation that holds all over the {From} side, with the multipliers that give it:",
            _ => $"Take any point of the {From} side with its shortest noise, its multipliers and a slope of the cost there:",
        });
        int first = translation.Problem.Equations.Count;
        for (int fact = first; fact < first + Goal.Premises.Length; fact++)
            Number(fact, Goal.Subjects);
        if (Goal.Premises.Length == 0)
            lines.Add("  there is no condition");
        else if (Goal.Form != ClauseForm.Points)
            ExplainVectors();
    }

    private void ExplainVectors()
    {
        HashSet<Letter> shown = [.. Goal.Premises.Concat(Goal.Conclusions).SelectMany(zero => zero.Letters).Select(letter => letter.Plain)];
        IEnumerable<string> meanings =
            from letter in Goal.Given.Where(shown.Contains)
            group notation.Name(letter) by letter.Name[0] into same
            select $"{string.Join(", ", same)} for {Clauses.MeaningOfVector(same.Key)}";
        lines.Add($"  with {string.Join("; ", meanings)}.");
    }

    private void Tell(ProofStep step, bool showsSubstitutions)
    {
        int first = facts.Count;
        facts.AddRange(step.Yields);
        SortedSet<int> sources = Sources(CitedBy(step));
        if (step is ProofStep.Combine combine && !(showsSubstitutions && IsNewIdentity(combine)))
        {
            numbers[first] = sources;
            return;
        }

        lines.Add(step switch
        {
            ProofStep.TakeRoots roots => $"{By(sources)}{Squares(roots.OfZero)} = 0. The entries are real, so",
            ProofStep.Flip => "A matrix of one entry is its own transpose:",
            ProofStep.Commute commute => $"{By(sources)}{notation.Of(commute.A)} has a right inverse. It is square, so also",
            ProofStep.Invert invert => $"Let {notation.Name(invert.Inverse)} be the pseudoinverse of {notation.Of(invert.Matrix)}:",
            ProofStep.Apply apply => Application(apply, sources),
            _ => $"From {List(sources)}:",
        });
        for (int fact = first; fact < facts.Count; fact++)
            Number(fact);
    }

    private string Application(ProofStep.Apply apply, SortedSet<int> sources)
    {
        string hypothesis = GroundOf(apply, translation.Problem).Text;
        string values = string.Join(", ", apply.Values.Select(notation.Of));
        string fresh = apply.Fresh.Length == 0 ? "" : $" {string.Join(", ", apply.Fresh.Select(notation.Name))} with";
        string form = apply.Rule.Form == ClauseForm.Conjugates ? ", in its dual form," : "";
        return $"{By(sources)}{hypothesis}{form} applies at ({values}), and gives{fresh}";
    }

    private void Close()
    {
        SortedSet<int> sources = Sources(Closing(argument));
        if (Goal.Form == ClauseForm.Maps)
        {
            CompareMaps(sources);
            return;
        }

        var values = Goal.Wanted.Zip(argument.Witnesses, (letter, value) => $"{notation.Name(letter)} = {notation.Of(value)}");
        string witnesses = Goal.Wanted.Length == 0 ? "" : $" with {string.Join(", ", values)}";
        string reasons = sources.Count == 0 ? "" : $", by {List(sources)}";
        lines.Add(Goal.Conclusions.Length == 0 ? $"The {To} side sets no condition." : $"The {To} side asks for");
        lines.AddRange(Goal.Conclusions.Select(conclusion => "  " + notation.Equation(conclusion, Goal.Subjects)));
        string verb = Goal.Conclusions.Length == 1 ? "holds" : "hold";
        if (Goal.Conclusions.Length > 0)
            lines.Add($"which {verb}{witnesses}{reasons}.");
        if (argument.Surplus is { } surplus)
            lines.Add(surplus.Squares.Length == 0 ? "The cost is the same." : $"The cost is less by half of {Squares(surplus)}.");
        lines.Add(Goal.Form switch
        {
            ClauseForm.Points => $"So the {From} side lies below the {To}.",
            ClauseForm.Conjugates => $"Duality reverses the order, so the {To} side lies below the {From}.",
            _ => "Such pairs of a point and a slope determine a cost, and both sides have equally many, so the sides are equal.",
        });
    }

    private void CompareMaps(SortedSet<int> sources)
    {
        (Side left, Side right) = (translation.Goal.Left, translation.Goal.Right);
        (string Name, Blocks Left, Blocks Right)[] parts =
        [
            ("matrix", left.In, right.In),
            ("mean", left.Offset, right.Offset),
            ("covariance", left.Noise * left.Noise.Transposed, right.Noise * right.Noise.Transposed),
        ];
        const string Gaussian = "Both sides are Gaussian maps, which their matrix, mean and covariance determine.";
        lines.Add(translation.HasNoise ? Gaussian : "Both sides are affine maps.");
        foreach ((string name, Blocks onLeft, Blocks onRight) in parts.Where(part => !part.Left.IsEmpty || !part.Right.IsEmpty))
        {
            if (onLeft.IsSameAs(onRight))
                lines.Add($"  The {name} of both is {notation.Of(onLeft)}.");
            else
                lines.AddRange($"  The {name} is {notation.Of(onLeft)} on the left,", $"  and {notation.Of(onRight)} on the right.");
        }

        if (Array.TrueForAll(parts, part => part.Left.IsEmpty && part.Right.IsEmpty))
            lines.Add("  Both are zero.");
        if (sources.Count > 0)
            lines.Add($"These agree by {List(sources)}.");
    }

    private void Number(int fact, Letter[]? preferred = null)
    {
        numbers[fact] = [];
        if (facts[fact].IsEmpty)
            return;
        numbers[fact].Add(++count);
        lines.Add($"  ({count})  {notation.Equation(facts[fact], preferred)}");
    }

    private SortedSet<int> Sources(IEnumerable<Multiple> multiples) => [.. multiples.SelectMany(multiple => numbers[multiple.Fact])];

    private string Squares(SumOfSquares sum) =>
        string.Join(" + ", sum.Squares.Select(square => notation.SquaredLength(square.Root, square.Weight)));

    private static string List(SortedSet<int> sources) => string.Join(", ", sources.Select(number => $"({number})"));

    private static string By(SortedSet<int> sources) => sources.Count == 0 ? "Now " : $"By {List(sources)}, ";
}
