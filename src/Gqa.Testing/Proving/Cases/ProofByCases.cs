using Gqa.Resources;
using Gqa.Testing.Methods;

namespace Gqa.Testing.Proving.Cases;

/// <summary>The method for real and angle parameters.</summary>
internal static class ProofByCases
{
    public static Answer Attempt(Inquiry inquiry)
    {
        using var work = Work.Begin(Limits.ProverWork);
        Proof proof = Prover.Attempt(inquiry.Trial);
        inquiry.Aims.AddRange(proof.Targets.Select(target => (Aim)target.Aim));
        return proof switch
        {
            { Decisive: { } instance } => Answer.From(instance),
            { Gap: { } gap } => gap.AsAnswer(),
            { HasInstance: true } => new Answer.Proved(proof.Reasoning),
            _ => new Answer.Vacuous(Answer.NoInstance),
        };
    }
}
