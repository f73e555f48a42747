using Gqa.Language;
using Gqa.Testing.Claims;
using Gqa.Testing.Results;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Strategy;

/// <summary>
/// Carries the proof of one law along the functors from Gauss to GaussEx to QuadRel to AffRel. Each sends the meaning of a diagram to
/// its meaning in the next model, so it keeps equations; and the last keeps inequalities, since where a cost is finite a lower one is.
/// That proves the law only if it has the same instances in both models, which is what this class watches for.
/// </summary>
internal sealed class CarriedProof
{
    private static readonly ModelKinds[] Chain = [ModelKinds.Gauss, ModelKinds.GaussEx, ModelKinds.QuadRel, ModelKinds.AffRel];

    private readonly HashSet<ModelKinds> provedIn = [];
    private ModelKinds reach;
    private bool metClaim;

    public CarriedProof(Law law)
    {
        bool isReadInEachModel = law.Rule is { } rule && (rule.Hypotheses.Any() || !rule.Parameters.All(IsNumeric));

        // A closed law is cheap, and evaluating it in each model checks the models against each other.
        reach = law.IsClosed || isReadInEachModel ? ModelKinds.None : law.Models;
        Law = law.Watched(Asked, Claimed);
    }

    /// <summary>The law to try, so that its variables and claims are seen.</summary>
    public Law Law { get; }

    /// <summary>The argument of the proof that is carried.</summary>
    public Reasoning? Reasoning { get; private set; }

    public bool Reaches(Judge judge) =>
        metClaim && (reach & judge.Kind) != ModelKinds.None && Chain.TakeWhile(kind => kind != judge.Kind).Any(provedIn.Contains);

    public void NoteProof(Judge judge, Reasoning? reasoning = null)
    {
        provedIn.Add(judge.Kind);
        Reasoning = reasoning;
    }

    private static bool IsNumeric(Parameter parameter) => parameter.Sort is Sort.Number or Sort.Nat or Sort.Angle;

    /// <summary>Diagram variables and generated values range over what each model interprets.</summary>
    private void Asked(Variable variable)
    {
        if (variable is not (Variable.Real or Variable.Rotation or Variable.Nat))
            reach = ModelKinds.None;
    }

    /// <summary>A claim may name its models. Its hypotheses are read in each model.</summary>
    private void Claimed(Claim claim)
    {
        metClaim = true;
        reach &= claim.HasHypotheses ? ModelKinds.None : claim.Models ?? ModelKinds.All;
    }
}
