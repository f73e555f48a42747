using Gqa.Resources;
using Gqa.Testing;
using Gqa.Testing.Proving.Letters;
using Gqa.Testing.Trials;

namespace Gqa.Tests.Proving.Letters;

/// <summary>Runs the prover for all widths by itself, so that no sample can hide a fault of it.</summary>
internal static class Certificates
{
    public static IEnumerable<ModelKinds> ModelsOf(Law law) => Judge.BuiltIn.Select(judge => judge.Kind).Where(kind => law.Models.HasFlag(kind));

    public static LetterProof? Find(Law law, ModelKinds model) =>
        ProofByLetters.Search(law, ProofByLetters.ReadingIn(model, law.Rule), Effort.Quick);

    /// <summary>A model that is passed as a user's own is only sampled.</summary>
    public static LawResult Sample(Law law, ModelKinds model, int cases)
    {
        using var pause = Work.Suspend();
        var options = new CheckOptions { Cases = cases };
        return model switch
        {
            ModelKinds.Gauss => law.Check(Gauss.Model, options),
            ModelKinds.GaussEx => law.Check(GaussEx.Model, options),
            ModelKinds.QuadRel => law.Check(QuadRel.Model, options),
            _ => law.Check(AffRel.Model, options),
        };
    }
}
