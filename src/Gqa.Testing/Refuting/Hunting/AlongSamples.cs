using Gqa.Resources;
using Gqa.Testing.Claims;
using Gqa.Testing.Methods;
using Gqa.Testing.Proving.Cases;

namespace Gqa.Testing.Refuting;

/// <summary>With the widths and diagrams of a few samples fixed, the prover can still hunt among the real parameters.</summary>
internal static class AlongSamples
{
    public static Answer Hunt(Inquiry inquiry)
    {
        if (!inquiry.Trial.HasDiscreteVariables || inquiry.Sample is not { } sample)
            return Answer.None;
        using var work = Work.Begin(Limits.ProverWork);
        foreach (Instance landmark in sample.Landmarks.Where(HasRealParameter))
        {
            Proof proof = Prover.Attempt(inquiry.Trial, Replay.Of(landmark.Bindings));
            if (proof.Decisive is { Outcome: Outcome.Fails } needle)
                return new Answer.Refuted(needle);
            if (proof.Gap is { Kind: GapKind.Unwritable } gap)
                return proof.Decisive is { } other ? Answer.From(other) : gap.AsAnswer();
        }

        return Answer.None;
    }

    private static bool HasRealParameter(Instance instance) =>
        instance.Bindings.Any(binding => binding.Variable is Variable.Real or Variable.Rotation);
}
