using Gqa.Algebra;

namespace Gqa.Models;

/// <summary>
/// Solves Pz = w for z, as N(Mean, Covariance) + span(Fibre) with the Gaussian orthogonal to the fibre.
/// The projection divides by sums of squares, so it is for printing; equality is decided on the equations.
/// </summary>
internal sealed class ExtendedGaussian
{
    public ExtendedGaussian(NoisyEquations equations)
    {
        Section = Subspaces.RightInverse(equations.Coefficients);
        Mean = Section * equations.Mean;
        Covariance = Section.PushForward(equations.Covariance);
        Fibre = Subspaces.Complement(equations.Coefficients);
    }

    /// <summary>P⁺.</summary>
    public ExactMatrix Section { get; }

    public ExactMatrix Mean { get; }

    public ExactMatrix Covariance { get; }

    public ExactMatrix Fibre { get; }
}
