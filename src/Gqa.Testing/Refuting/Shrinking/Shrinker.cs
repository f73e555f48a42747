using CsCheck;
using Gqa.Resources;
using Gqa.Testing.Claims;
using Gqa.Testing.Constructing;
using Gqa.Testing.Generators;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Refuting;

/// <summary>Makes a failing instance smaller, one variable at a time, for as long as it meets its hypotheses and fails.</summary>
internal sealed class Shrinker(Trial trial)
{
    private const int Substitutes = 12;
    private const int MostEvaluations = 500;
    private const int MostMendings = 120;

    private static readonly Angle[] PlainAngles = [default, Angle.Pi, Angle.PiTimes(1, 2), Angle.PiTimes(1, 4), Angle.PiTimes(1, 3)];

    private readonly HypothesisSolver solver = new(trial);
    private readonly PCG pcg = new(0, 0);

    // Whether every linear variable is held as a matrix, which is how a report gives it.
    private bool keepsMatrices;

    // The position of the variable that last became simpler.
    private int lastChanged;

    public static Instance Shrink(Trial trial, Instance failing) => new Shrinker(trial).Shrink(failing);

    private Instance Shrink(Instance failing)
    {
        Follow(() => OnOneWire(failing));
        Follow(() => Simplifications(failing));
        Instance simplified = failing;
        for (int position = 0; position < failing.Bindings.Count; position++)
        {
            if (failing.Bindings[position].Variable is Variable.Drawn)
                Follow(() => DrawShrinker.Shrink(failing, position, Failure));
        }

        Follow(() => AsMatrices(failing));
        Follow(() => Restarts(failing));
        if (!ReferenceEquals(failing, simplified))
            Follow(() => Simplifications(failing));
        return failing;

        void Follow(Func<IEnumerable<Instance>> descent)
        {
            try
            {
                using var work = Work.Begin(Limits.ProverWork);
                foreach (Instance smaller in descent())
                    failing = smaller;
            }
            catch (Exception stop) when (stop is LimitExceededException or CsCheckException)
            {
                // The smallest so far is a counterexample all the same.
            }
        }
    }

    /// <summary>The instance, if it fails. Values at which the user's code throws must not cost the counterexample in hand.</summary>
    private Instance? Failure(Chooser choose)
    {
        try
        {
            return trial.Run(keepsMatrices ? InMatrices(choose) : choose) is { Outcome: Outcome.Fails } instance ? instance : null;
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            return null;
        }
    }

    private static Chooser InMatrices(Chooser choose) => (variable, position) => choose(variable, position) switch
    {
        Diagram linear when variable is Variable.Shaped { Domain.IsOfMatrices: true } => Diagrams.Matrix(Gauss.Of(linear).Matrix),
        var other => other,
    };

    /// <summary>The same instance in matrices, unless the law or a user's model tells a linear diagram from its matrix.</summary>
    private IEnumerable<Instance> AsMatrices(Instance failing)
    {
        bool hasMatrix = failing.Bindings.Any(binding => binding.Variable is Variable.Shaped { Domain.IsOfMatrices: true });
        if (!hasMatrix || Failure(InMatrices(Replay.Of(failing.Bindings))) is not { } same)
            return [];
        keepsMatrices = true;
        return [same];
    }

    /// <summary>Most laws that fail under hypotheses fail on one wire, and a few draws there save shrinking a wide instance.</summary>
    private IEnumerable<Instance> OnOneWire(Instance failing)
    {
        if (!IsConstructed(failing))
            return [];
        var fresh = new HypothesisSolver(trial);
        var dice = new PCG(1, 0);
        IEnumerable<Chooser> met = FreshStarts.OnOneWire(failing, dice).Select(start => fresh.Meet(start, dice)).OfType<Chooser>();
        return met.Select(Failure).OfType<Instance>().OrderBy(instance => instance.ValuesText.Length).Take(1);
    }

    private bool IsConstructed(Instance instance) =>
        trial.HasHypotheses && instance.Bindings.Any(binding => binding.Variable is Variable.Shaped);

    private IEnumerable<Instance> Restarts(Instance failing)
    {
        if (!IsConstructed(failing))
            yield break;
        var fresh = new HypothesisSolver(trial);
        foreach (Chooser start in FreshStarts.Within(() => failing, pcg))
        {
            if (IsSmall(failing) || fresh.Evaluations >= MostEvaluations)
                yield break;
            if (fresh.Meet(start, pcg) is { } met && Failure(met) is { } other && IsLighter(other, Weight.Of(failing.Bindings)))
            {
                failing = other;
                yield return other;
            }
        }
    }

    private static bool IsSmall(Instance instance) =>
        instance.Bindings.All(binding => binding.Value is not Diagram diagram || diagram is { Inputs: <= 1, Outputs: <= 1 });

    private static bool IsLighter(Instance instance, Weight weight) => Weight.Of(instance.Bindings).IsBelow(weight);

    private IEnumerable<Instance> Simplifications(Instance failing)
    {
        while (Smaller(failing) is { } smaller)
        {
            failing = smaller;
            yield return smaller;
        }
    }

    private Instance? Smaller(Instance failing)
    {
        Weight weight = Weight.Of(failing.Bindings);
        bool hasDiagram = failing.Bindings.Any(binding => binding.Variable is Variable.Shaped);

        // Where a try is dear, the variables that had nothing simpler last time wait until the others have had their turn.
        bool isDear = trial.HasHypotheses || failing.Bindings.Any(binding => binding.Value is Diagram { Inputs: > 2, Outputs: > 2 });
        IEnumerable<(Chooser Choose, int Changed)> candidates =
            from entry in failing.Bindings.Index().OrderBy(each => isDear && each.Index < lastChanged)
            from value in Alternatives(entry.Item)
            let changed = failing.Bindings.Select((binding, i) => i == entry.Index ? binding with { Value = value } : binding).ToArray()
            where Weight.Of(changed).IsBelow(weight)
            from substitute in Enumerable.Range(-1, entry.Item.Variable is Variable.Nat && hasDiagram ? Substitutes : 1)
            select (Replay.Of(changed, substitute < 0 ? null : substitute), entry.Index);
        foreach ((Chooser choose, int changed) in candidates.Concat(Mended(candidates)))
        {
            if (Failure(choose) is not { } other || !IsLighter(other, weight))
                continue;
            lastChanged = changed;
            return other;
        }

        return null;
    }

    /// <summary>A change to one variable breaks the hypotheses, unless the others follow it.</summary>
    private IEnumerable<(Chooser Choose, int Changed)> Mended(IEnumerable<(Chooser Choose, int Changed)> candidates) =>
        from candidate in candidates.TakeWhile(_ => trial.HasHypotheses && solver.Evaluations < MostMendings)
        let met = solver.Meet(candidate.Choose, pcg, kept: candidate.Changed)
        where met is not null
        select (met, candidate.Changed);

    private static IEnumerable<object> Alternatives(Binding binding) => (binding.Variable, binding.Value) switch
    {
        (Variable.Nat, Number count) => Simpler.Counts(count).Cast<object>(),
        (_, Number value) => Simpler.Numbers(value).Cast<object>(),
        (_, Angle) => PlainAngles.Cast<object>(),
        (Variable.Shaped shaped, Diagram diagram) => Simpler.Diagrams(diagram, shaped.Domain.Class).Where(shaped.Domain.Contains),
        _ => [],
    };
}
