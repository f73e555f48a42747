using Gqa.Models;
using Gqa.Testing.Claims;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Proving.Cases;

/// <summary>
/// A built-in model as the prover asks it. Symbolic sides are compared by <see cref="SweptComparison"/>, since a canonical form would
/// split a case at every pivot. Plain instances, and so every counterexample, are left to the model itself.
/// </summary>
internal sealed class SymbolicJudge(Judge model)
    : Judge(model.Name, model.Fragment, model.Interprets(default, isInequality: true), model.Kind)
{
    /// <summary>A user's model has only its own operations, and those of Gauss never divide.</summary>
    public static Judge For(Judge model) => model.Kind is ModelKinds.None or ModelKinds.Gauss ? model : new SymbolicJudge(model);

    public override bool Holds(Claim claim) => (SymbolicRun.IsUnderWay ? BySweeps(claim) : null) ?? model.Holds(claim);

    public override string MeaningOf(Diagram side) => model.MeaningOf(side);

    public override Counterexample? Confirm(string law, Instance instance) => model.Confirm(law, instance);

    /// <summary>The sweep of a causal side splits no case anyway.</summary>
    private static bool IsWorthMatching(Claim claim) => claim.Left.Fragment != Fragment.Causal && claim.Right.Fragment != Fragment.Causal;

    // GaussEx embeds in QuadRel, so equal costs decide it too.
    private bool? BySweeps(Claim claim) => claim switch
    {
        _ when IsWorthMatching(claim) && Congruence.ShowsEqual(claim.Left, claim.Right) => true,
        _ when Kind == ModelKinds.AffRel => SweptComparison.HaveNestedDomains(claim.Left, claim.Right, mustBeEqual: !claim.IsInequality),
        { IsInequality: true } => SweptComparison.CostsNoLess(claim.Left, claim.Right),
        _ => SweptComparison.HaveEqualCosts(claim.Left, claim.Right),
    };
}
