using Gqa.Testing.Claims;

namespace Gqa.Testing.Trials;

/// <summary>
/// The user's generator may give some values that a model interprets and some that it does not. The model is checked on the first kind,
/// so an instance of the second is set aside, and does not take the model out of the check.
/// </summary>
internal sealed class DrawsOutsideModel(Judge judge)
{
    public const string Reason = "No generated value gave an instance that the model interprets.";

    private const int Patience = 500;

    private int outside;
    private bool metInside;

    /// <summary>Whether instances were set aside, and the model interpreted none.</summary>
    public bool AreAll => outside > 0 && !metInside;

    public Instance SetAside(Instance instance)
    {
        metInside |= instance.Outcome is Outcome.Holds or Outcome.Fails;
        bool mayBeDueToDraw = instance is { Outcome: Outcome.Outside, Claim: { } claim }
            && judge.Interprets(default, claim.IsInequality || claim.Hypotheses.Any(hypothesis => hypothesis.IsInequality))
            && instance.Bindings.Any(binding => binding.Variable is Variable.Drawn);
        if (!mayBeDueToDraw)
            return instance;
        outside++;
        bool keepsLooking = outside < Patience || metInside;
        return keepsLooking ? new Instance(instance.Bindings, Outcome.Excluded) : instance with { Remark = Reason };
    }
}
