using Gqa.Algebra;

namespace Gqa;

/// <summary>The functors between the models, computed on meanings. Each preserves <c>&gt;&gt;</c> and <c>*</c>.</summary>
public static class Functors
{
    /// <summary>The functor L: the negative log-density ½rᵀΣ⁺r of r = y − Ax − μ, infinite unless r lies in im Σ.</summary>
    public static QuadRel ToQuadRel(this Gauss map)
    {
        ExactMatrix residual = (-map.Matrix).Beside(ExactMatrix.Identity(map.Outputs));
        return QuadRel.From(map.Inputs, map.Outputs, new NoisyEquations(residual, map.MeanColumn, map.Covariance));
    }

    /// <summary>The embedding of extended Gaussians: the negative log-likelihood of Py − Ax.</summary>
    public static QuadRel ToQuadRel(this GaussEx map) =>
        QuadRel.From(map.Inputs, map.Outputs, map.Equations with { Coefficients = (-map.LeftLeg).Beside(map.Equations.Coefficients) });

    /// <summary>The embedding of affine relations: cost 0 on the relation, and infinity off it.</summary>
    public static QuadRel ToQuadRel(this AffRel relation)
    {
        NoisyEquations? noiseless = relation.Equations is { Rows: var count }
            ? new NoisyEquations(relation.Coefficients, relation.Constants, ExactMatrix.Zero(count, count))
            : null;
        return QuadRel.From(relation.Inputs, relation.Outputs, noiseless);
    }

    /// <summary>The embedding of Gaussian maps, with an empty fibre.</summary>
    public static GaussEx ToGaussEx(this Gauss map) => GaussEx.Embed(map);

    /// <summary>The functor S: the support {(x, y) : y ∈ Ax + μ + im Σ}.</summary>
    public static AffRel Support(this Gauss map)
    {
        ExactMatrix coefficients = map.Covariance.Beside(-map.Matrix).Beside(ExactMatrix.Identity(map.Outputs));
        return AffRel.Project(map.Inputs, map.Outputs, coefficients.Beside(map.MeanColumn));
    }

    /// <summary>The functor dom: the points of finite cost.</summary>
    public static AffRel Domain(this QuadRel relation)
    {
        if (!relation.IsFeasible)
            return AffRel.Infeasible(relation.Inputs, relation.Outputs);
        IEnumerable<Residual> constraints = relation.Residuals.Where(residual => residual.Variance.IsZero);
        Number[][] rows = [.. constraints.Select(residual => (Number[])[.. residual.Coefficients, residual.Constant])];
        return AffRel.Project(relation.Inputs, relation.Outputs, ExactMatrix.FromRows(rows, relation.Inputs + relation.Outputs + 1));
    }
}
