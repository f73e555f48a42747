using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Methods;

/// <summary>
/// How the sampled instances are spread over the numbers in some of their variables. It is flat when the defined ones obey
/// a linear equation that an undefined one breaks, as those of a sliver do.
/// </summary>
internal sealed class Spread(Func<Variable, bool> isWatched)
{
    private const int MostProbes = 24;

    // Drawn arrays of different lengths lie in different spaces.
    private readonly SortedDictionary<int, Cloud> clouds = [];
    private string[]? variables;
    private bool isFull;

    public bool LooksFlat => !isFull && clouds.Values.Any(cloud => cloud.LooksFlat);

    public void Place(Instance instance)
    {
        if (isFull || instance.Outcome is not (Outcome.Untried or Outcome.Undefined))
            return;

        // Instances with different variables lie in no one space.
        Binding[] watched = [.. instance.Bindings.Where(binding => isWatched(binding.Variable))];
        string[] own = [.. watched.Select(binding => binding.Variable.Name)];
        variables ??= own;
        isFull = own.Length == 0 || !own.SequenceEqual(variables);
        if (isFull)
            return;

        (string Name, Number Value)[] numbers = [.. watched.SelectMany(NumbersOf)];
        if (!clouds.TryGetValue(numbers.Length, out Cloud? cloud))
        {
            bool isDrawn = watched.Any(binding => binding.Value is Draw && NumbersOf(binding).Any());
            clouds[numbers.Length] = cloud = new Cloud([.. numbers.Select(number => number.Name)], isDrawn);
        }

        cloud.Place(instance, numbers.Select(number => number.Value));
        isFull = cloud is { IsFull: true, Dimension: > 0 };
    }

    /// <summary>The cloud that shows the spread to be flat, or null.</summary>
    public Cloud? Flat(Trial trial)
    {
        if (isFull || clouds.Values.FirstOrDefault(cloud => cloud.IsFlat) is not { Defined: { } defined } flat)
            return null;

        // Samples are apt to miss a narrow interval, so look just beside a defined instance.
        foreach (Instance outside in flat.Outside.Take(MostProbes).ToArray())
        {
            if (Beside(trial, defined, outside) is { Outcome: Outcome.Untried } near && near.Bindings.Count == defined.Bindings.Count)
                Place(near);
        }

        return !isFull && flat.LooksFlat ? flat : null;
    }

    private static IEnumerable<(string Name, Number Value)> NumbersOf(Binding binding) =>
        DrawnNumbers.In(binding.Value is Draw draw ? draw.Value : binding.Value, binding.Variable.Name);

    private static Instance? Beside(Trial trial, Instance defined, Instance outside)
    {
        try
        {
            return trial.Build((variable, position) => (variable, defined.Bindings[position].Value, outside.Bindings[position].Value) switch
            {
                (Variable.Drawn, Draw start, Draw to) => start with { Value = DrawnNumbers.Nudge(start.Value, to.Value) },
                (Variable.Real, var start, var to) => DrawnNumbers.Nudge(start, to) ?? start,
                (_, var kept, _) => kept,
            });
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            // The generator never gives this value, so the lambda need not take it.
            return null;
        }
    }
}
