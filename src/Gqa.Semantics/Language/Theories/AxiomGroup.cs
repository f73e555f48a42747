namespace Gqa;

/// <summary>The blocks in which the paper presents its axioms.</summary>
public enum AxiomGroup
{
    /// <summary>The laws of affine maps.</summary>
    Affine,

    /// <summary>The laws of <c>normal</c>.</summary>
    Quadratic,

    /// <summary>The laws of the mirrored generators.</summary>
    Relational,

    /// <summary>The two more laws that present extended Gaussians.</summary>
    Extended,
}
