using Gqa.Language;
using Gqa.Testing.Claims;
using Gqa.Testing.Methods;

namespace Gqa.Testing.Refuting;

/// <summary>Tries the nats that sampling does not reach: those at which the law's numbers turn, and then ever larger ones.</summary>
internal sealed class LargeNats(Inquiry inquiry)
{
    private const long StepsForReading = 1_000_000;
    private const long StepsForTurns = 4_000_000;
    private const long StepsForDoubling = 1_500_000;
    private const long StepsForNarrowing = 10_000_000;
    private const int MostTurns = 12;
    private const int FirstDoubled = 4;
    private const int LargestInRule = 1 << 16;

    // What a lambda does with a nat is not metered.
    private const int LargestInLambda = 1 << 7;

    private readonly Chooser others = inquiry.Ordinary;

    public static Answer Try(Inquiry inquiry)
    {
        IReadOnlyList<string> nats = inquiry.Trial.Nats.Names;
        if (nats.Count == 0)
            return Answer.None;
        var search = new LargeNats(inquiry);
        Func<int, Widths>[] lines = [.. Lines(nats)];
        IEnumerable<Instance?> found = Enumerable.Concat(
            lines.Select(line => search.AtTurns(line, lines.Length)),
            lines.Select(line => search.ByDoubling(line, lines.Length)));
        return found.FirstOrDefault(instance => instance is not null) is { } failing ? new Answer.Refuted(failing) : Answer.None;
    }

    /// <summary>All nats grow together, or one grows and the others stay at 1.</summary>
    private static IEnumerable<Func<int, Widths>> Lines(IReadOnlyList<string> nats)
    {
        yield return count => Widths.All(nats, count);
        foreach (string growing in nats.Where(_ => nats.Count > 1))
            yield return count => Widths.All(nats, 1).With(growing, count);
    }

    private Instance? AtTurns(Func<int, Widths> line, int shares)
    {
        if (inquiry.Law.Rule is not { } rule)
            return null;
        var allowance = new Allowance(StepsForTurns / shares);
        return TurnsOf(rule, line, new Allowance(StepsForReading / shares))
            .SelectMany(turn => new[] { turn - 1, turn, turn + 1 })
            .Distinct()
            .Select(count => At(line(count), allowance))
            .FirstOrDefault(instance => instance?.Outcome == Outcome.Fails);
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
