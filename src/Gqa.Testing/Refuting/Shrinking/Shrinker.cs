using Gqa.Resources;
using Gqa.Syntax;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Refuting;

/// <summary>Makes a failing instance smaller, one variable at a time, for as long as it still fails.</summary>
internal static class Shrinker
{
    private const int Substitutes = 12;

    private static readonly Angle[] PlainAngles = [default, Angle.Pi, Angle.PiTimes(1, 2), Angle.PiTimes(1, 4), Angle.PiTimes(1, 3)];

    public static Instance Shrink(Trial trial, Instance failing)
    {
        Follow(() => Simplifications(trial, failing));
        Instance simplified = failing;
        for (int position = 0; position < failing.Bindings.Count; position++)
        {
            if (failing.Bindings[position].Variable is Variable.Drawn)
                Follow(() => DrawShrinker.Shrink(failing, position, choose => Failure(trial, choose)));
        }

        if (!ReferenceEquals(failing, simplified))
            Follow(() => Simplifications(trial, failing));
        return failing;

        void Follow(Func<IEnumerable<Instance>> descent)
        {
            try
            {
                using var work = Work.Begin(Limits.ProverWork);
                foreach (Instance smaller in descent())
                    failing = smaller;
            }
            catch (Exception stop) when (stop is LimitExceededException or CsCheck.CsCheckException)
            {
                // The smallest so far is a counterexample all the same.
            }
        }
    }

    /// <summary>The instance, if it fails. Values at which the user's code throws must not cost the counterexample in hand.</summary>
    private static Instance? Failure(Trial trial, Chooser choose)
    {
        try
        {
            return trial.Run(choose) is { Outcome: Outcome.Fails } instance ? instance : null;
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            return null;
        }
    }

    private static IEnumerable<Instance> Simplifications(Trial trial, Instance failing)
    {
        while (Smaller(trial, failing) is { } smaller)
        {
            failing = smaller;
            yield return smaller;
        }
    }

    private static Instance? Smaller(Trial trial, Instance failing)
    {
        (long, int, Number) weight = Weight(failing.Bindings);
        bool hasDiagram = failing.Bindings.Any(binding => binding.Variable is Variable.Shaped);
        IEnumerable<Chooser> candidates =
            from entry in failing.Bindings.Index()
            from value in Alternatives(entry.Item)
            let changed = failing.Bindings.Select((binding, i) => i == entry.Index ? binding with { Value = value } : binding).ToArray()
            where Weight(changed).CompareTo(weight) < 0
            from substitute in Enumerable.Range(-1, entry.Item.Variable is Variable.Nat && hasDiagram ? Substitutes : 1)
            select Replay.Of(changed, substitute < 0 ? null : substitute);
        IEnumerable<Instance> failures = candidates.Select(choose => Failure(trial, choose)).OfType<Instance>();
        return failures.FirstOrDefault(instance => Weight(instance.Bindings).CompareTo(weight) < 0);
    }

    private static IEnumerable<object> Alternatives(Binding binding) => (binding.Variable, binding.Value) switch
    {
        (Variable.Nat, Number count) => Simpler.Counts(count).Cast<object>(),
        (_, Number value) => Simpler.Numbers(value).Cast<object>(),
        (_, Angle) => PlainAngles.Cast<object>(),
        (Variable.Shaped shaped, Diagram diagram) => Simpler.Diagrams(diagram, shaped.Domain.Class).Where(shaped.Domain.Contains),
        _ => [],
    };

    /// <summary>Wires and generators count first, then the length of the text, then the size of the numbers.</summary>
    private static (long, int, Number) Weight(IReadOnlyList<Binding> bindings)
    {
        Work.Charge(100 * bindings.Count);
        IEnumerable<Number> numbers = bindings.Select(binding => binding.Value).OfType<Number>();
        return (
            bindings.Sum(Parts),
            bindings.Sum(binding => binding.Value.ToString()!.Length),
            numbers.Aggregate((Number)0, (sum, value) => sum + value.Abs()));
    }

    private static long Parts(Binding binding) => binding switch
    {
        { Value: Diagram diagram } => Wiring.Of(diagram).Nodes.Sum(node => (long)node.Atom.Size),
        { Variable: Variable.Nat, Value: Number count } => (long)Math.Min(count.ToDouble(), 1e12),
        _ => 0,
    };
}
