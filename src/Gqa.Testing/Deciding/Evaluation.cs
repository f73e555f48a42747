using Gqa.Testing.Claims;
using Gqa.Testing.Results;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Deciding;

/// <summary>The proof of a law without variables, in one model.</summary>
internal sealed class Evaluation(Trial trial, Claim claim) : Reasoning
{
    public override IEnumerable<string> Lines(IReadOnlyCollection<string> parameters, bool isInAffRel)
    {
        if (!claim.IsInequality)
            return [$"Both sides evaluate exactly to {trial.MeaningOf(claim.Left)}."];
        return
        [
            $"The left side evaluates exactly to {trial.MeaningOf(claim.Left)},",
            $"and the right side to {trial.MeaningOf(claim.Right)}.",
            isInAffRel ? "The first is a subset of the second." : "The first cost less the second is nowhere negative.",
        ];
    }
}
