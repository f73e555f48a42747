using Gqa.Testing.Claims;
using Gqa.Testing.Methods;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Refuting;

/// <summary>Gives the diagram variables matrices that random ones never resemble, at widths that sampling seldom reaches.</summary>
internal sealed class StructuredMatrices(Inquiry inquiry)
{
    /// <summary>A fact that holds up to dimension 12 first fails here.</summary>
    public const int Widest = 13;

    /// <summary>A variable's width may be a sum or a multiple of nats.</summary>
    public const int WidestVariable = 4 * Widest;

    private const long StepsForReading = 500_000;
    private const long StepsForOwn = 1_500_000;
    private const long StepsForPatterns = 5_000_000;
    private const long StepsForNarrowing = 10_000_000;

    // What fails for these at one size fails at the larger ones as a rule, so a few sizes do.
    private static readonly int[] FewSizes = [3, 6, 9, Widest];
    private static readonly int[] AllSizes = [.. Enumerable.Range(2, Widest - 1)];

    private readonly IReadOnlyList<string> nats = inquiry.Trial.Nats.Names;
    private readonly Chooser ordinary = inquiry.Ordinary;

    private Trial Trial => inquiry.Trial;

    public static Answer Try(Inquiry inquiry)
    {
        if (!inquiry.Trial.HasDiagrams)
            return Answer.None;
        var search = new StructuredMatrices(inquiry);
        return search.Search() is { } failing ? new Answer.Refuted(failing) : Answer.None;
    }

    private static Cast Everyone(Pattern pattern) => _ => pattern;

    private static Cast Only(int chosen, Pattern pattern) => position => position == chosen ? pattern : null;

    private Instance? Search()
    {
        if (SmallestPlain() is not var (widths, premises))
            return null;
        int[] positions = [.. premises.Bindings.Index().Where(each => each.Item.Variable is Variable.Shaped).Select(each => each.Index)];
        if (positions.Length == 0)
            return null;
        return First(OwnShots(widths, premises, positions), new Allowance(StepsForOwn))
            ?? First(UnevenShots(widths), new Allowance(StepsForOwn))
            ?? First(PatternShots(positions), new Allowance(StepsForPatterns))
            ?? First(LongShifts(positions), new Allowance(StepsForPatterns));
    }

    /// <summary>Plain wires between unequal widths are an inclusion and a projection, which are inverse in one order only.</summary>
    private IEnumerable<Shot> UnevenShots(Widths least) =>
        nats.Where(_ => nats.Count > 1).Select(name => new Shot(_ => null, least.With(name, least.Of(name) + 1)));

    /// <summary>A law that names a power may hold of every shift that the power wipes out.</summary>
    private IEnumerable<Shot> LongShifts(int[] positions)
    {
        int[] counts = new Allowance(StepsForReading).Spend(() => OwnCounts.Of(inquiry.Law.Rule)) ?? [];
        int[] sizes = [.. counts.Select(count => count + 1).Where(size => size is > Widest and <= WidestVariable)];
        return sizes.Length == 0 || nats.Count == 0 ? [] : Shots([Everyone(Patterns.Shift), Only(positions[0], Patterns.Shift)], sizes);
    }

    /// <summary>The smallest widths that the conditions admit, with plain wires for the diagrams.</summary>
    private (Widths, Premises)? SmallestPlain()
    {
        var allowance = new Allowance(StepsForReading);
        foreach (Widths widths in Enumerable.Range(1, Widest).SelectMany(WidthsOf))
        {
            if (allowance.Spend(() => Trial.Suppose(Plain(widths))) is { } premises)
                return (widths, premises);
        }

        return null;
    }

    private Chooser Plain(Widths widths) => widths.Over(((Cast)(_ => null)).Over(ordinary));

    private IEnumerable<Shot> OwnShots(Widths least, Premises premises, int[] positions)
    {
        var reading = new Allowance(StepsForReading);
        ExactMatrix[] constants = reading.Spend(() => OwnMatrices.Constants(premises, Trial.Build(Plain(least)).Claim)) ?? [];
        foreach (int position in positions)
        {
            ExactMatrix[] companions = reading.Spend(() => OwnMatrices.Companions(Trial, Plain(least), position)) ?? [];
            foreach (ExactMatrix block in companions.Union(constants))
            {
                int size = Math.Max(block.Rows, least.Values.DefaultIfEmpty().Min());
                foreach (Widths widths in WidthsOf(size))
                    yield return new Shot(Only(position, Patterns.Tiled(block)), widths);
            }
        }
    }

    private IEnumerable<Shot> PatternShots(int[] positions)
    {
        IEnumerable<Shot> shifts = Shots(Casts(Patterns.Shift, positions), FewSizes);
        IEnumerable<Shot> cycles = Shots(Casts(Patterns.Cycle, positions).Take(2), AllSizes);
        IEnumerable<Shot> dense = Shots([position => size => Patterns.Dense(size, position)], FewSizes);
        Pattern[] patterns = [Patterns.Projection, Patterns.Shear, Patterns.Staircase, Patterns.Mean];
        IEnumerable<Shot> others = Shots([.. patterns.SelectMany(pattern => Casts(pattern, positions).Take(2))], FewSizes);
        IEnumerable<Shot> signed = Shots(Casts(Patterns.SignedCycle, positions).Take(2), AllSizes);

        // Each kind has its turn at each size before the steps run out on large ones, but shifts are cheap and break the most.
        return shifts.Concat(cycles.Concat(dense).Concat(others).Concat(signed).OrderBy(each => each.Widths.Values.Sum()));
    }

    /// <summary>The pattern stands beside wires, itself, its transpose, or matrices that it does not commute with.</summary>
    private static IEnumerable<Cast> Casts(Pattern pattern, int[] positions)
    {
        yield return Only(positions[0], pattern);
        if (positions.Length == 1)
            yield break;
        yield return Everyone(pattern);
        foreach (int position in positions[1..])
            yield return Only(position, pattern);
        yield return position => position % 2 == 0 ? pattern : size => pattern(size)?.Transpose();
        yield return position => position == positions[0] ? pattern : Patterns.Staircase;
    }

    private IEnumerable<Shot> Shots(IEnumerable<Cast> casts, int[] sizes) =>
        from size in nats.Count == 0 ? sizes[..1] : sizes
        from widths in WidthsOf(size)
        from cast in casts
        select new Shot(cast, widths);

    /// <summary>All nats have the size, or one has it and the others are 1.</summary>
    private IEnumerable<Widths> WidthsOf(int size) => nats
        .Where(_ => nats.Count > 1 && size > 1)
        .Select(name => Widths.All(nats, 1).With(name, size))
        .Prepend(Widths.All(nats, size));

    private Instance? First(IEnumerable<Shot> shots, Allowance allowance)
    {
        foreach (Shot each in shots.TakeWhile(_ => !allowance.IsSpent))
        {
            if (Failure(each, allowance) is { } failing)
                return Narrowest(each) ?? failing;
        }

        return null;
    }

    /// <summary>The same patterns at the least size at which they fail.</summary>
    private Instance? Narrowest(Shot found)
    {
        var allowance = new Allowance(StepsForNarrowing);
        return Enumerable.Range(1, Math.Max(0, found.Widths.Values.DefaultIfEmpty().Max() - 1))
            .Select(size => new Widths(nats, [.. found.Widths.Values.Select(value => Math.Min(value, size))]))
            .Select(widths => Failure(found with { Widths = widths }, allowance))
            .FirstOrDefault(failing => failing is not null);
    }

    private Instance? Failure(Shot each, Allowance allowance) =>
        allowance.Spend(() => Trial.Run(each.Widths.Over(each.Cast.Over(ordinary)))) is { Outcome: Outcome.Fails } failing ? failing : null;

    private sealed record Shot(Cast Cast, Widths Widths);
}
