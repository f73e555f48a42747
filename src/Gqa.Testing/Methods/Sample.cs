using Gqa.Testing.Claims;
using Gqa.Testing.Generators;

namespace Gqa.Testing.Methods;

/// <summary>What sampling has found.</summary>
internal sealed class Sample
{
    private readonly List<Instance> landmarks = [];

    /// <summary>An instance that fails, or that the model does not interpret.</summary>
    public Instance? Decisive { get; private set; }

    /// <summary>How many different instances held, up to the number asked for.</summary>
    public int Cases { get; private set; }

    /// <summary>Why an instance could not be evaluated, if one could not.</summary>
    public string? Skipped { get; set; }

    /// <summary>
    /// An instance that cannot be evaluated although its values are rational, so that the law is the cause and the sampler is not.
    /// </summary>
    public Instance? Unevaluable { get; private set; }

    /// <summary>Whether too many instances passed a limit.</summary>
    public bool WasStopped { get; set; }

    /// <summary>A few of the instances that held, from the simplest on.</summary>
    public IReadOnlyList<Instance> Landmarks => landmarks;

    /// <summary>Of the instances that held, the first with the fewest empty widths.</summary>
    public Instance? Fullest { get; private set; }

    /// <summary>Why the instances that held are too degenerate to count as evidence, if they are.</summary>
    public string? Objection { get; set; }

    public Spread OverDiscrete { get; } = new(variable => variable is Variable.Nat or Variable.Drawn);

    public Spread OverNumbers { get; } = new(variable => variable is Variable.Nat or Variable.Drawn or Variable.Real);

    /// <summary>Whether the instances so far look like those of a sliver.</summary>
    public bool LooksFlat => OverDiscrete.LooksFlat || OverNumbers.LooksFlat;

    /// <summary>Notes where among the values an instance lies.</summary>
    public void Place(Instance instance)
    {
        OverDiscrete.Place(instance);
        OverNumbers.Place(instance);
    }

    public void Record(Instance instance, int wanted)
    {
        switch (instance.Outcome)
        {
            case Outcome.Fails or Outcome.Outside:
                Decisive = instance;
                break;
            case Outcome.Unrepresentable:
                Skipped = instance.Remark;
                Unevaluable ??= instance.Bindings.All(IsRational) ? instance : null;
                break;
            case Outcome.Holds when Cases < wanted:
                if (int.IsPow2(++Cases) || Cases == wanted)
                    landmarks.Add(instance);
                if (Fullest is null || EmptyWidths(instance) < EmptyWidths(Fullest))
                    Fullest = instance;
                break;
        }
    }

    private static int EmptyWidths(Instance instance) => instance.Bindings.Count(binding => binding.IsEmptyWidth);

    private static bool IsRational(Binding binding) => (binding.Value is Draw draw ? draw.Value : binding.Value) switch
    {
        Number number => number.IsRational,
        Angle angle => angle.Cos.IsRational && angle.Sin.IsRational,
        Diagram diagram => !diagram.ToString().Contains("sqrt", StringComparison.Ordinal),
        _ => true,
    };
}
