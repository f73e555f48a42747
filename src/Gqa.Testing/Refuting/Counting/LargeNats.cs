using Gqa.Language;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using Gqa.Testing.Methods;
using Gqa.Testing.Proving.Cases;

namespace Gqa.Testing.Refuting;

/// <summary>Tries the nats that sampling does not reach: those at which the law's numbers turn, and then ever larger ones.</summary>
internal sealed class LargeNats(Inquiry inquiry)
{
    private const long StepsForReading = 1_500_000;
    private const long StepsForTurns = 4_000_000;
    private const long StepsForDoubling = 1_500_000;
    private const long StepsForNarrowing = 10_000_000;
    private const int MostTurns = 16;
    private const int MostCrossings = 100;
    private const int FirstDoubled = 4;
    private const int LargestInRule = 1 << 16;

    // What a lambda does with a nat is not metered.
    private const int LargestInLambda = 1 << 7;

    private readonly Chooser others = inquiry.Ordinary;
    private Answer doubt = Answer.None;

    public static Answer Try(Inquiry inquiry)
    {
        IReadOnlyList<string> nats = inquiry.Trial.Nats.Names;
        if (nats.Count == 0)
            return Answer.None;
        var search = new LargeNats(inquiry);
        Func<int, Widths>[] lines = [.. Lines(nats)];
        Instance? failing = search.AtTurns(lines)
            ?? search.AtOwnCounts(lines)
            ?? lines.Select(line => search.ByDoubling(line, lines.Length)).FirstOrDefault(found => found is not null);
        return failing is null ? search.doubt : new Answer.Refuted(failing);
    }

    /// <summary>All nats grow together, or one grows and the others stay at 1.</summary>
    private static IEnumerable<Func<int, Widths>> Lines(IReadOnlyList<string> nats)
    {
        yield return count => Widths.All(nats, count);
        foreach (string growing in nats.Where(_ => nats.Count > 1))
            yield return count => Widths.All(nats, 1).With(growing, count);
    }

    private Instance? AtTurns(Func<int, Widths>[] lines)
    {
        if (inquiry.Law.Rule is not { } rule)
            return null;
        List<int>[] turns = [.. lines.Select(line => TurnsOf(rule, line, new Allowance(StepsForReading / lines.Length)))];
        IEnumerable<Widths> around =
            from each in lines.Zip(turns)
            from turn in each.Second
            from count in new[] { turn - 1, turn, turn + 1 }
            select each.First(count);
        bool hasReals = rule.Parameters.Any(parameter => parameter.Sort is Sort.Number or Sort.Angle);
        var allowance = new Allowance(StepsForTurns);
        return around.Concat(Crossings(turns[1..]))
            .DistinctBy(widths => widths.ToString())
            .OrderBy(widths => widths.Values.Sum())
            .Select(widths => hasReals ? AmongReals(widths, allowance) : At(widths, allowance))
            .FirstOrDefault(instance => instance?.Outcome == Outcome.Fails);
    }

    /// <summary>A bound fails just past its count, and a cost of a half on each wire passes a count at twice that.</summary>
    private Instance? AtOwnCounts(Func<int, Widths>[] lines)
    {
        var allowance = new Allowance(StepsForTurns);
        int[] counts = allowance.Spend(() => OwnCounts.Of(inquiry.Law.Rule)) ?? [];
        IEnumerable<Instance?> tried =
            from count in counts.SelectMany(own => new[] { own, own + 1, (2 * own) + 1 }).Distinct().Order()
            from line in lines
            from rest in inquiry.Trial.HasDiagrams ? [PlainWires, others] : new[] { others }
            select allowance.Spend(() => inquiry.Trial.Run(line(count).Over(rest)));
        return tried.FirstOrDefault(instance => instance?.Outcome == Outcome.Fails);
    }

    private object PlainWires(Variable variable, int position) => variable is Variable.Shaped { Domain: var domain }
        ? DiagramDomain.Fit(domain.Inputs, domain.Outputs)
        : others(variable, position);

    /// <summary>Each nat at one of its own turns.</summary>
    private IEnumerable<Widths> Crossings(List<int>[] turnsOfEach)
    {
        IReadOnlyList<string> nats = inquiry.Trial.Nats.Names;
        IEnumerable<Widths> crossings = [Widths.All(nats, 1)];
        foreach ((string name, List<int> turns) in nats.Zip(turnsOfEach).Where(each => each.Second.Count > 0))
            crossings = crossings.SelectMany(widths => turns.Select(turn => widths.With(name, turn)));
        return crossings.Take(MostCrossings);
    }

    /// <summary>With the nats fixed, the prover searches all values of the real parameters.</summary>
    private Instance? AmongReals(Widths widths, Allowance allowance)
    {
        Proof? proof = allowance.Spend(() => Prover.Attempt(inquiry.Trial, widths.Over(others)), cap: StepsForTurns / 4);
        if (proof?.Gap is { Kind: GapKind.Unwritable } gap && doubt == Answer.None && inquiry.Sample?.Unevaluable is null)
            doubt = new Answer.Open(Doubt.Unwritable, $"Take {widths}. {gap.Reason}");
        return proof?.Decisive ?? At(widths, allowance);
    }

    private List<int> TurnsOf(RuleDefinition rule, Func<int, Widths> line, Allowance allowance)
    {
        // The turns that were read before the steps ran out stand.
        List<int> turns = [];
        allowance.Spend(() =>
        {
            foreach (int turn in new Turns(rule, count => line(count).Over(others)).All().Take(MostTurns))
                turns.Add(turn);
            return turns;
        });
        return turns;
    }

    /// <summary>Each power of two comes with the odd number after it, as a law may depend on parity.</summary>
    private Instance? ByDoubling(Func<int, Widths> line, int shares)
    {
        var allowance = new Allowance(StepsForDoubling / shares);
        int largest = inquiry.Law.Rule is null ? LargestInLambda : LargestInRule;
        for (int power = FirstDoubled; power <= largest; power *= 2)
        {
            foreach (int count in (int[])[power, power + 1])
            {
                Instance? instance = At(line(count), allowance);
                if (instance is null)
                    return null;
                if (instance.Outcome == Outcome.Fails)
                    return Narrowed(line, count, instance);
            }
        }

        return null;
    }

    private Instance Narrowed(Func<int, Widths> line, int count, Instance failing)
    {
        var allowance = new Allowance(StepsForNarrowing);
        Bisection.First(0, count, fewer =>
        {
            if (At(line(fewer), allowance) is not { Outcome: Outcome.Fails } smaller)
                return false;
            failing = smaller;
            return true;
        });
        return failing;
    }

    private Instance? At(Widths widths, Allowance allowance) => allowance.Spend(() => inquiry.Trial.Run(widths.Over(others)));
}
