namespace Gqa;

/// <summary>A set of the four built-in models.</summary>
[Flags]
public enum ModelKinds
{
    /// <summary>No model.</summary>
    None = 0,

    /// <summary>Gaussian maps.</summary>
    Gauss = 1,

    /// <summary>Extended Gaussian maps.</summary>
    GaussEx = 2,

    /// <summary>Quadratic relations.</summary>
    QuadRel = 4,

    /// <summary>Affine relations.</summary>
    AffRel = 8,

    /// <summary>All four.</summary>
    All = Gauss | GaussEx | QuadRel | AffRel,
}
