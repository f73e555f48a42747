using Gqa.Testing.Claims;

namespace Gqa.Testing.Trials;

/// <summary>Decides instances of laws in one model. <paramref name="kind"/> is <see cref="ModelKinds.None"/> for a user's model.</summary>
internal abstract class Judge(string name, Fragment fragment, bool isOrdered, ModelKinds kind)
{
    public static IReadOnlyList<Judge> BuiltIn { get; } =
    [
        new Judge<Gauss>(Gauss.Model, ModelKinds.Gauss),
        new Judge<GaussEx>(GaussEx.Model, ModelKinds.GaussEx),
        new Judge<QuadRel>(QuadRel.Model, ModelKinds.QuadRel),
        new Judge<AffRel>(AffRel.Model, ModelKinds.AffRel),
    ];

    public string Name { get; } = name;

    public Fragment Fragment { get; } = fragment;

    public ModelKinds Kind { get; } = kind;

    public bool Interprets(Syntax.Usage usage, bool isInequality) =>
        !usage.HasBox && usage.Fragment <= Fragment && (isOrdered || !isInequality);

    /// <summary>Whether the model interprets the sides and every hypothesis.</summary>
    public bool Interprets(Claim claim) =>
        Interprets(claim.Usage, claim.IsInequality) && (!claim.HasHypotheses || claim.Hypotheses.All(Interprets));

    /// <summary>Whether all hypotheses of some alternative hold. One that the model does not interpret admits nothing.</summary>
    public bool Admits(IReadOnlyList<IReadOnlyList<Claim>> given) =>
        given.Any(alternative => alternative.All(hypothesis => Interprets(hypothesis) && Holds(hypothesis)));

    public void RequireInterprets(Claim claim)
    {
        foreach (Claim hypothesis in claim.Hypotheses)
            RequireInterprets(hypothesis);
        OutsideModelException.ThrowIfOutside(Name, Fragment, claim.Left);
        OutsideModelException.ThrowIfOutside(Name, Fragment, claim.Right);
        if (claim.IsInequality && !isOrdered)
        {
            string problem = $"The model {Name} has no order, so it does not interpret an inequality.";
            throw new OutsideModelException($"{problem} Name QuadRel or AffRel.");
        }
    }

    /// <summary>Compares the two sides, whatever the hypotheses say.</summary>
    public abstract bool Holds(Claim claim);

    /// <summary>What a diagram means, as text.</summary>
    public abstract string MeaningOf(Diagram side);

    /// <summary>
    /// Evaluates a failed instance again. Null if it does not fail this time, which only a faulty model or evaluator can cause.
    /// </summary>
    public abstract Counterexample? Confirm(string law, Instance instance);
}
