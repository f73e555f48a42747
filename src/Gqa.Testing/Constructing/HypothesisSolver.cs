using CsCheck;
using Gqa.Testing.Claims;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Constructing;

/// <summary>
/// Changes the values of an instance so that its hypotheses hold, as random values never would. It only proposes:
/// the trial decides whether they do.
/// </summary>
internal sealed class HypothesisSolver(Trial trial)
{
    // Solving costs many evaluations and a new draw one, so solving becomes rare for a law on which it fails this often.
    private const int FailuresPerSuccess = 8;

    private int credit = 3 * FailuresPerSuccess;

    /// <summary>How often it has built the hypotheses, which is most of its cost.</summary>
    public int Evaluations { get; private set; }

    /// <summary>Values that meet the hypotheses, or null if none were found near the chosen ones.</summary>
    /// <param name="choose">The values to start from.</param>
    /// <param name="pcg">Decides what to change first.</param>
    /// <param name="kept">The position of a variable that must not change.</param>
    public Chooser? Meet(Chooser choose, PCG pcg, int? kept = null)
    {
        try
        {
            return Suppose(choose) is { } premises && Meet(premises, pcg, kept) is { } met ? Replay.Of(met.Bindings) : null;
        }
        catch (UnrepresentableNumberException)
        {
            return null;
        }
    }

    private static bool AreCausal(Claim hypothesis) => Maps.IsCausal(hypothesis.Left) && Maps.IsCausal(hypothesis.Right);

    private static bool IsWithinClass(Binding binding) =>
        binding is not { Variable: Variable.Shaped shaped, Value: Diagram diagram } || shaped.Domain.Contains(diagram);

    /// <summary>
    /// The differences between the sides that are Gaussian maps. Where they vanish, those hypotheses hold in all four models.
    /// </summary>
    private static Number[]? Residuals(Premises? premises, int alternative)
    {
        if (premises is null || alternative >= premises.Given.Count)
            return null;
        var residuals = new List<Number>();
        foreach (Claim hypothesis in premises.Given[alternative].Where(AreCausal))
        {
            (Gauss left, Gauss right) = (Gauss.Of(hypothesis.Left), Gauss.Of(hypothesis.Right));
            residuals.AddRange(Entries(left).Zip(Entries(right), (one, other) => one - other));
        }

        return [.. residuals];

        static IEnumerable<Number> Entries(Gauss map) => map.Matrix.Entries.Concat(map.Mean).Concat(map.Covariance.Entries);
    }

    private Premises? Meet(Premises premises, PCG pcg, int? kept)
    {
        if (trial.Admits(premises))
            return premises;
        bool isWorthSolving = credit > 0 || pcg.OneIn(FailuresPerSuccess);
        if (premises.Given.Count == 0 || !isWorthSolving)
            return null;

        // A hypothesis most often determines the variable that is declared last.
        int[] order = [.. Enumerable.Range(0, premises.Bindings.Count).Where(position => position != kept).Reverse()];
        int first = order.Length > 0 && pcg.OneIn(3) ? pcg.Below(order.Length) : 0;
        order = [.. order[first..], .. order[..first]];
        int alternative = pcg.Below(premises.Given.Count);
        Premises changed = Solve(Substitute(premises, alternative, order, pcg), alternative, order);
        bool isMet = !ReferenceEquals(changed, premises) && trial.Admits(changed);
        credit += isMet ? FailuresPerSuccess : -1;
        return isMet ? changed : null;
    }

    /// <summary>Where a variable stands alone as a side, gives it the other side: as it is, or made weaker or stronger.</summary>
    private Premises Substitute(Premises premises, int alternative, int[] order, PCG pcg)
    {
        var special = new SpecialDiagrams(pcg);
        var open = new List<int>(order);
        for (int i = 0; i < (premises.Given.ElementAtOrDefault(alternative)?.Count ?? 0); i++)
        {
            Claim hypothesis = premises.Given[alternative][i];
            int position = open.Where(IsSide).DefaultIfEmpty(-1).First();
            if (position < 0)
                continue;
            bool isLeft = ReferenceEquals(premises.Bindings[position].Value, hypothesis.Left);
            bool isStrict = hypothesis.IsInequality && !pcg.OneIn(4);
            Diagram value = (isLeft, isStrict) switch
            {
                (true, true) => special.Strengthen(hypothesis.Right),
                (true, false) => hypothesis.Right,
                (false, true) => special.Weaken(hypothesis.Left),
                (false, false) => hypothesis.Left,
            };
            premises = Commit(premises, position, value) ?? premises;

            // A later change to either side would undo this one.
            hypothesis = premises.Given.ElementAtOrDefault(alternative)?.ElementAtOrDefault(i) ?? hypothesis;
            open.RemoveAll(IsSide);

            bool IsSide(int at) => premises.Bindings[at].Value is var held
                && (ReferenceEquals(held, hypothesis.Left) || ReferenceEquals(held, hypothesis.Right));
        }

        return premises;
    }

    /// <summary>Lets each variable in turn mend the residuals that are linear in it, until none is left.</summary>
    private Premises Solve(Premises premises, int alternative, int[] order)
    {
        Number[]? residuals = Residuals(premises, alternative);
        foreach (int position in order)
        {
            Mend(position, Unknowns.OfMap);
            Mend(position, Unknowns.OfNoise);
        }

        return premises;

        void Mend(int position, Func<Binding, Unknowns?> unknownsOf)
        {
            if (residuals is null || Array.TrueForAll(residuals, residual => residual.IsZero))
                return;
            if (unknownsOf(premises.Bindings[position]) is not { } unknowns)
                return;
            Number[]? step = LinearProbe.Solve(unknowns.Count, residuals, After);
            if (step is null || Commit(premises, position, unknowns.Moved(step)) is not { } mended)
                return;
            premises = mended;
            residuals = Residuals(premises, alternative);

            Number[]? After(Number[] probe) => Residuals(With(premises, position, unknowns.Moved(probe)), alternative);
        }
    }

    /// <summary>As <see cref="With"/>, but only for a value of the variable's class.</summary>
    private Premises? Commit(Premises premises, int position, object? value) =>
        value is not null && IsWithinClass(premises.Bindings[position] with { Value = value }) ? With(premises, position, value) : null;

    private Premises? With(Premises premises, int position, object? value)
    {
        Premises? changed = value is null ? null : Suppose(Choose);

        // A lambda may ask for other variables once a value has changed.
        return changed?.Bindings.Count == premises.Bindings.Count ? changed : null;

        object Choose(Variable variable, int at) => at == position ? value : premises.Bindings[at].Value;
    }

    private Premises? Suppose(Chooser choose)
    {
        Evaluations++;
        return trial.Suppose(choose);
    }
}
