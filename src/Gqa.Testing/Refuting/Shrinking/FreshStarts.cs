using CsCheck;
using Gqa.Testing.Claims;
using Gqa.Testing.Constructing;

namespace Gqa.Testing.Refuting;

/// <summary>
/// New instances that are no wider than a failing one. Under hypotheses a small counterexample is seldom a part of a large one,
/// as every change to one entry breaks them.
/// </summary>
internal static class FreshStarts
{
    private const int Draws = 160;
    private const int DrawsOnOneWire = 12;

    /// <summary>Instances with at most one wire in each width.</summary>
    public static IEnumerable<Chooser> OnOneWire(Instance failing, PCG pcg)
    {
        Binding[] narrow = [.. failing.Bindings.Select(binding => IsWide(binding) ? binding with { Value = (Number)1 } : binding)];
        int draws = failing.Bindings.Any(IsWide) ? DrawsOnOneWire : 0;
        return Enumerable.Range(0, draws).Select(_ => new SpecialDiagrams(pcg).Over(Replay.Of(narrow)));

        static bool IsWide(Binding binding) => binding is { Variable: Variable.Nat, Value: Number count } && count > 1;
    }

    public static IEnumerable<Chooser> Within(Func<Instance> failing, PCG pcg)
    {
        for (int draw = 0; draw < Draws; draw++)
        {
            Chooser earlier = Replay.Of(failing().Bindings);
            yield return new SpecialDiagrams(pcg).Over((variable, position) => earlier(variable, position) switch
            {
                Number count when variable is Variable.Nat && count > 0 && pcg.OneIn(2) => count - 1,
                var kept => kept,
            });
        }
    }
}
