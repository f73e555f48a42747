using Gqa.Algebra;
using Gqa.Testing.Claims;
using Gqa.Testing.Methods;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Guarding;

/// <summary>Weighs the instances that a search has met, and says what they show. It knows nothing of how they were found.</summary>
internal sealed class Candidates
{
    private const string NoneAdmitted = "No instance was found that meets the conditions and has every expression defined.";
    private const string NoneWithWires = "No instance with wires in every width was found that meets the hypotheses.";

    private Ranked? holding;
    private Ranked? undefined;
    private Instance? failing;

    // The conditions on numbers may forbid wires in some widths.
    private int fewestEmptyWidths = int.MaxValue;

    /// <summary>How many instances have met the hypotheses, defined or not.</summary>
    public int Admitted { get; private set; }

    /// <summary>The least degenerate instance that is undefined.</summary>
    public Instance? Undefined => undefined?.Instance;

    /// <summary>Whether an instance holds that is as good as any other.</summary>
    public bool HasWitness => holding is not null
        && holding.Degeneracy.EmptyWidths <= fewestEmptyWidths
        && (undefined is null || !IsMoreDegenerate(holding, undefined));

    /// <summary>Whether no further instance can change the finding.</summary>
    public bool AreConclusive => failing is not null || holding?.Degeneracy == (0, 0, 0);

    /// <summary>Notes values that meet the conditions on numbers.</summary>
    public void Allow(IEnumerable<Binding> bindings) =>
        fewestEmptyWidths = Math.Min(fewestEmptyWidths, bindings.Count(binding => binding.IsEmptyWidth));

    public void Add(Instance instance)
    {
        // The colour swap is undefined on a generator, and not on a set of values.
        if (instance.Outcome is not (Outcome.Holds or Outcome.Fails or Outcome.Undefined) || instance.Cause == UndefinedCause.DualOfOne)
            return;
        Admitted++;
        Allow(instance.Bindings);
        if (instance.Outcome == Outcome.Fails)
            failing ??= instance;
        else if (instance.Outcome == Outcome.Holds)
            holding = Better(holding, instance);
        else
            undefined = Better(undefined, instance);
    }

    /// <param name="trial">The law and the model.</param>
    /// <param name="simplest">Gives the undefined instance to show in place of one that was met.</param>
    public GenericFinding Conclude(Trial trial, Func<Instance, Instance> simplest)
    {
        if (failing is not null)
            return new GenericFinding.Fails(failing);
        if (holding is not null && HasWitness)
            return new GenericFinding.Found(holding.Instance);
        if (undefined is not null && undefined.Degeneracy.EmptyWidths <= fewestEmptyWidths)
        {
            string remedy = "Check the signs and the transposes, or say with a condition which values are meant.";
            string cause = trial.Cause(simplest(undefined.Instance));
            return new GenericFinding.Sliver($"The law is defined only for degenerate values. {cause} {remedy}");
        }

        bool blamesHypotheses = trial.HasHypotheses && fewestEmptyWidths < int.MaxValue;
        return new GenericFinding.None(blamesHypotheses ? $"{NoneWithWires} They may contradict each other." : NoneAdmitted);
    }

    /// <summary>
    /// On one wire every matrix is symmetric, so each such width counts against a law whose covariance is none on more.
    /// Other laws, such as one about <c>id(m - 9*n)</c>, need only reach beyond one wire in some width.
    /// </summary>
    private static bool IsMoreDegenerate(Ranked defined, Ranked undefined)
    {
        bool countsEachWidth = undefined.Instance.Cause == UndefinedCause.NotACovariance;
        return Weight(defined).CompareTo(Weight(undefined)) > 0;

        (int, int, int) Weight(Ranked ranked) => countsEachWidth ? ranked.Degeneracy : ranked.Degeneracy with
        {
            SingleWires = ranked.Instance.Bindings.Any(IsWide) ? 0 : 1,
        };
    }

    private static bool IsSingleWire(Binding binding) => binding is { Variable: Variable.Nat, Value: Number width } && width == 1;

    private static bool IsWide(Binding binding) => binding is { Variable: Variable.Nat, Value: Number width } && width > 1;

    private static Ranked Better(Ranked? best, Instance instance)
    {
        IReadOnlyList<Binding> values = instance.Bindings;
        var ranked = new Ranked(instance, (values.Count(value => value.IsEmptyWidth), values.Count(IsSingleWire), values.Sum(LostRank)));
        return best is null || ranked.Degeneracy.CompareTo(best.Degeneracy) < 0 ? ranked : best;
    }

    private static int LostRank(Binding binding) => binding switch
    {
        { Variable: Variable.Real, Value: Number { IsZero: true } } => 1,
        { Variable: Variable.Shaped { Domain.IsOfMatrices: true }, Value: Diagram matrix } =>
            Math.Min(matrix.Inputs, matrix.Outputs) - Echelon.Of(Gauss.Of(matrix).Matrix).Rank,
        _ => 0,
    };

    private sealed record Ranked(Instance Instance, (int EmptyWidths, int SingleWires, int LostRank) Degeneracy);
}
