namespace Gqa.Testing.Proving.Letters;

/// <summary>
/// Learns from the hypotheses between relations: wherever known vectors meet one side's equations, new ones meet the other's.
/// </summary>
internal sealed class Instances(Knowledge known, IReadOnlyList<Clause> rules)
{
    private const int MostPerRule = 10;
    private const int MostInAll = 60;

    private readonly HashSet<(Clause Rule, string Values)> applied = [];
    private int count;

    private Alphabet Alphabet => known.Alphabet;

    /// <summary>One round: each rule is applied to what was known before it.</summary>
    public void Apply(int overlaps)
    {
        List<(Clause, Combo[])> round =
            [.. rules.SelectMany(rule => Simplest(rule, Candidates(rule, overlaps)), (rule, values) => (rule, values))];
        foreach ((Clause rule, Combo[] values) in round)
        {
            if (count < MostInAll && applied.Add((rule, OutlineOf(values))))
                Apply(rule, values, overlaps);
        }
    }

    /// <summary>The matrices that the rules' premises put on their vectors.</summary>
    public IEnumerable<Combo[]> Coefficients() => rules.SelectMany(rule => known.System(rule.Given, rule.Premises).Coefficients);

    private static string OutlineOf(Combo[] values) => string.Join(", ", values.Select(value => value.Outline));

    /// <summary>Squared lengths do not add up as vectors do, so a rule about them waits with the mixtures of simpler values.</summary>
    private static IEnumerable<Combo[]> Simplest(Clause rule, IEnumerable<Combo[]> candidates)
    {
        Combo[][] first = [.. candidates.Take(4 * MostPerRule).OrderBy(Terms).Take(MostPerRule)];
        return rule.Surplus is null || !HasConstant(rule) ? first : first.TakeWhile(values => 2 * Terms(values) <= 3 * Terms(first[0]));

        static int Terms(Combo[] values) => values.Sum(value => value.Terms.Length);
    }

    private static bool HasConstant(Clause rule) => rule.Equations
        .Any(equation => equation.Terms.Any(term => term.Word.Letters is [] or [.., { Role: Role.Matrix }]));

    private IEnumerable<Combo[]> Candidates(Clause rule, int overlaps)
    {
        LinearSystem premises = known.System(rule.Given, rule.Premises);
        var candidates = HasConstant(rule) ? AffineCandidates(premises, overlaps) : premises.HomogeneousSolutions(overlaps);
        return candidates
            .Select(values => Array.ConvertAll(values, value => known.Reduce(value)))
            .Where(values => !applied.Contains((rule, OutlineOf(values))));
    }

    /// <summary>
    /// With a constant term a rule takes single vectors only: one solution, and others that differ from it by known vectors.
    /// </summary>
    private IEnumerable<Combo[]> AffineCandidates(LinearSystem premises, int overlaps)
    {
        if (premises.Solve(overlaps) is not { } particular)
            yield break;
        yield return particular;
        Combo[] vectors = [.. Alphabet.All.Where(code => code >= Codes.Vector).Select(Alphabet.Single)];
        foreach (Combo[] direction in premises.HomogeneousSolutions(overlaps))
        {
            int size = direction[0].Columns;
            bool isVector = Array.Exists(direction, value => value.HasVector);
            IEnumerable<Combo> steps = isVector ? [Unit(1), Unit(-1)] : vectors.Where(vector => vector.Rows == size);
            foreach (Combo step in steps)
                yield return [.. particular.Zip(direction, (start, change) => start + (change * step))];
        }

        static Combo Unit(Number factor) => factor * Combo.Identity(Alphabet.Unit);
    }

    private void Apply(Clause rule, Combo[] values, int overlaps)
    {
        int columns = values.Length == 0 ? Alphabet.Unit : values[0].Columns;
        Language.Width width = Alphabet.WidthOf(columns);
        bool isVector = HasConstant(rule) || Array.Exists(values, value => value.HasVector);
        (string name, Role role) = isVector ? ("w", Role.Vector) : ("W", Role.Matrix);
        Letter[] fresh = [.. rule.Wanted.Select(wanted => new Letter(name, wanted.Rows, width, role))];
        var slack = new Letter("s", width, width, Role.Slack);
        var step = new ProofStep.Apply(rule, width, [.. values.Select(Alphabet.Write)], [], fresh, slack);
        Combo[] premises = [.. rule.Premises.Select(step.Instance).Select(Alphabet.Read)];
        List<Use>?[] reasons = [.. premises.Select(known.WhyZero)];
        if (Array.Exists(reasons, reason => reason is null) || IsNoNews(step, overlaps))
            return;
        count++;
        known.Learn(
            [.. reasons.SelectMany(reason => reason!)],
            cite => step with { Premises = [.. reasons.Select((reason, i) => cite(reason!, premises[i].Rows))] });
    }

    /// <summary>Whether known vectors meet the conclusions already, as those do that came from the converse of the rule.</summary>
    private bool IsNoNews(ProofStep.Apply step, int overlaps)
    {
        Clause rule = step.Rule;
        if (step.Columns != 1)
            return false;
        IEnumerable<WordSum> conclusions = rule.Conclusions.Select(equation => equation.With(rule.Given, step.Values));
        return known.System(rule.Wanted, conclusions).Solve(overlaps) is { } found && (rule.Surplus is null || IsNoShorter(found));

        // With a surplus the rule still tells that the noise can be short, unless that is known too, or is known of the converse.
        bool IsNoShorter(Combo[] found)
        {
            WordSum[] values = [.. step.Values, .. found.Select(Alphabet.Write)];
            WordSum surplus = rule.Surplus!.At(letter => WordSum.ValueAmong(letter, [.. rule.Given, .. rule.Wanted], values), 1);
            Combo rest = known.Reduce(Alphabet.Read(surplus));
            return known.Squares.Decompose(rest) is not null || known.Squares.Decompose(-1 * rest) is not null;
        }
    }
}
