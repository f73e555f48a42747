using Gqa.Algebra;
using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>
/// Guesses a rule's real and angle parameters. Each number in the rule's graphs is a slot, and a function of the parameters that
/// can be evaluated but not inspected. A match that ignores numbers gives the slots their targets, which are then solved for.
/// </summary>
internal sealed class ScalarSolver
{
    private const int MostMatches = 5_000;

    private readonly RuleUse use;
    private readonly Reading reading;
    private readonly Guesses guesses;
    private readonly Value[] probe;
    private readonly int[] unknowns;
    private readonly Number[] probed;

    // For each slot, the parameters that move it.
    private readonly int[][] movers;

    private ScalarSolver(RuleUse use, Reading reading, Value[] probe, int[] unknowns, Guesses guesses)
    {
        this.guesses = guesses;
        this.use = use;
        this.reading = reading;
        this.probe = probe;
        this.unknowns = unknowns;
        probed = Slots(use, reading, probe)!;
        Number[]?[] moved = [.. unknowns.Select(place => SlotsAt(With(probe, place, Nudge(probe[place], 1))))];
        movers = [.. probed.Select((value, slot) => unknowns.Where((_, i) => moved[i]?[slot] != value).ToArray())];
    }

    /// <summary>Completions of the arguments, whose widths and diagram variables are set.</summary>
    public static IEnumerable<Value[]> Solve(RuleUse use, Reading reading, Value[] shape, Net from, Net? to, Guesses guesses) =>
        Unknowns(use.Rule).Length == 0 ? [shape] : For(use, reading, shape, guesses)?.Solve(from, to) ?? [];

    /// <summary>Arguments in general position at which both sides are defined, whatever <c>where</c> says.</summary>
    public static Value[]? Probe(RuleUse use, Reading reading, Value[] shape) =>
        Probes(use.Rule, shape, Unknowns(use.Rule)).FirstOrDefault(probe => Slots(use, reading, probe) is not null);

    /// <summary>The places of the parameters that the numbers of the matched side do not give one after the other.</summary>
    public static int[] OpenParameters(RuleUse use, Reading reading, Value[] shape)
    {
        if (For(use, reading, shape, Guesses.Small) is not { } solver)
            return [];
        int slots = Side(use, reading, solver.probe, before: true).Nodes.Sum(node => NodeLabel.Numbers(node).Count);
        return [.. solver.LeftOpenBy(solver.movers[..slots])];
    }

    public static Value[] With(Value[] arguments, int place, Value value)
    {
        Value[] copy = [.. arguments];
        copy[place] = value;
        return copy;
    }

    private static int[] Unknowns(RuleDefinition rule) =>
        [.. Enumerable.Range(0, rule.Parameters.Count).Where(place => rule.Parameters[place].Sort is Sort.Number or Sort.Angle)];

    private static ScalarSolver? For(RuleUse use, Reading reading, Value[] shape, Guesses guesses) =>
        Probe(use, reading, shape) is { } probe ? new ScalarSolver(use, reading, probe, Unknowns(use.Rule), guesses) : null;

    /// <summary>Points in general position, of several sizes and orders, since the rule may be undefined at some.</summary>
    private static IEnumerable<Value[]> Probes(RuleDefinition rule, Value[] shape, int[] unknowns) =>
        from scale in (Number[])[Number.Fraction(1, 101), 7, -7, Number.Fraction(-1, 101), 1009]
        from rising in (bool[])[true, false]
        select unknowns.Aggregate(shape, (probe, place) =>
        {
            int rank = 2 + (rising ? place : shape.Length - place);
            bool isAngle = rule.Parameters[place].Sort == Sort.Angle;
            return With(probe, place, isAngle ? rank * rank * Angle.Atan2(3, 4) : (Value)(scale * ((rank * rank) + 1)));
        });

    private static Value Nudge(Value value, int steps) =>
        value.AsAngle is { } angle ? angle + (steps * Angle.Atan2(5, 12)) : (Value)(value.Number * Number.Fraction(64 + steps, 64));

    private static Net Side(RuleUse use, Reading reading, Value[] arguments, bool before) =>
        reading.Read((before != use.Reversed ? use.Rule.Left : use.Rule.Right).Evaluate(arguments).Diagram);

    /// <summary>The numbers of the side that is matched, then those of the other; null where the rule is undefined.</summary>
    private static Number[]? Slots(RuleUse use, Reading reading, Value[] arguments) => Inversion.OrDefault<Number[]>(() =>
    {
        Net before = Side(use, reading, arguments, before: true), after = Side(use, reading, arguments, before: false);
        return [.. before.Nodes.Concat(after.Nodes).SelectMany(NodeLabel.Numbers)];
    });

    private Number[]? SlotsAt(Value[] arguments) =>
        Slots(use, reading, arguments) is { } slots && slots.Length == probed.Length ? slots : null;

    private IEnumerable<Value[]> Solve(Net from, Net? to)
    {
        Net left = Side(use, reading, probe, true), right = Side(use, reading, probe, false);
        int split = left.Nodes.Sum(node => NodeLabel.Numbers(node).Count);
        int near = to is null ? 0 : Math.Max(0, Rewriting.FirstDifference(from, to) - left.Nodes.Count - right.Nodes.Count);
        IEnumerable<Dictionary<int, Number>> before = Targets(left, from, near, 0);
        IEnumerable<Dictionary<int, Number>> targets = to is null || Determines(movers[..split]) ? before : UsingBothSides(to);
        return targets.SelectMany(target => Complete(probe, unknowns, target));

        IEnumerable<Dictionary<int, Number>> UsingBothSides(Net result)
        {
            IEnumerable<Dictionary<int, Number>> after = Targets(right, result, near, split);
            if (Determines(movers[split..]))
                return after;
            return before.SelectMany(first => after.Select(second => first.Concat(second).ToDictionary()));
        }
    }

    /// <summary>Whether these slots give the parameters one after the other.</summary>
    private bool Determines(int[][] slots) => LeftOpenBy(slots).Count == 0;

    private HashSet<int> LeftOpenBy(int[][] slots)
    {
        var open = unknowns.ToHashSet();
        while (slots.FirstOrDefault(slot => slot.Count(open.Contains) == 1) is { } next)
            open.ExceptWith(next);
        return open;
    }

    /// <summary>The distinct ways in which the host fills the slots of one side, from one of its nodes on.</summary>
    private IEnumerable<Dictionary<int, Number>> Targets(Net side, Net host, int start, int firstSlot)
    {
        if (side.Nodes.All(node => NodeLabel.Numbers(node).Count == 0))
            return [[]];
        return GraphMatch.All(side, host, start, ignoreNumbers: true).Select(NumbersUnder).Distinct().Take(MostMatches)
            .Select(values => values.Entries.Select((value, slot) => (firstSlot + slot, value)).ToDictionary())
            .Where(target => target.All(slot => movers[slot.Key].Length > 0 || probed[slot.Key] == slot.Value));

        ExactMatrix NumbersUnder(GraphMatch match) =>
            ExactMatrix.Column([.. side.Nodes.SelectMany((_, node) => NodeLabel.Numbers(host.Nodes[match.NodeImage(node)]))]);
    }

    private IEnumerable<Value[]> Complete(Value[] arguments, int[] open, Dictionary<int, Number> target)
    {
        if (open.Length == 0)
            return [arguments];
        int slot = target.Keys.FirstOrDefault(each => movers[each].Count(open.Contains) == 1, -1);
        int place = slot < 0 ? open[0] : movers[slot].First(open.Contains);
        int[] rest = [.. open.Where(other => other != place)];
        return Candidates(arguments, place, slot, open, target).Distinct()
            .Select(value => With(arguments, place, value))
            .Where(next => SlotsAt(next) is not { } slots
                ? slot >= 0 && next[place].AsNumber is { } number && target[slot].Equals(number)
                : target.All(each => movers[each.Key].Any(rest.Contains) || slots[each.Key] == each.Value))
            .SelectMany(next => Complete(next, rest, target));
    }

    private IEnumerable<Value> Candidates(Value[] arguments, int place, int slot, int[] open, Dictionary<int, Number> target)
    {
        Work.Charge(target.Count);
        Number[] seen = [.. target.Where(each => movers[each.Key].Contains(place)).Select(each => each.Value).Distinct().Take(8)];
        if (arguments[place].AsAngle is not null)
            return (seen is [] && guesses.Angles is { } likely ? likely : Inversion.Angles(seen)).Select(each => (Value)each);
        IEnumerable<Number> solved = slot < 0
            ? SolveLinear(arguments, [.. open.Where(other => arguments[other].AsNumber is not null)], target)
            : Inversion.Preimages(x => SlotsAt(With(arguments, place, x))?[slot], PointsNear(arguments[place]), target[slot]);
        return solved.Concat(seen).Concat(guesses.Numbers).Select(each => (Value)each);
    }

    /// <summary>The first of the open parameters, if the slots are affine in them all.</summary>
    private IEnumerable<Number> SolveLinear(Value[] arguments, int[] open, Dictionary<int, Number> target)
    {
        Number[]?[] moved = [.. open.Select(place => SlotsAt(With(arguments, place, arguments[place].Number + 1)))];
        if (SlotsAt(arguments) is not { } here || moved.Contains(null))
            yield break;
        int[] slots = [.. target.Keys];
        var system = Echelon.Of(new ExactMatrix(slots.Length, open.Length + 1, Change), open.Length);
        if (system.Rank == open.Length)
            yield return arguments[open[0]].Number + system.Matrix[0, open.Length];

        Number Change(int i, int j) => (j < open.Length ? moved[j]![slots[i]] : target[slots[i]]) - here[slots[i]];
    }

    private static Number[] PointsNear(Value value) => [.. Enumerable.Range(0, 3).Select(steps => Nudge(value, steps).Number)];
}
