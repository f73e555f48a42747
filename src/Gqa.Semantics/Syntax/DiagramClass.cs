namespace Gqa;

/// <summary>The diagrams that a diagram variable ranges over.</summary>
public enum DiagramClass
{
    /// <summary>All that the model interprets.</summary>
    Any,

    /// <summary>Linear maps.</summary>
    Linear,

    /// <summary>Affine maps.</summary>
    Affine,

    /// <summary>The causal fragment.</summary>
    Causal,

    /// <summary>The extended fragment.</summary>
    Extended,

    /// <summary>Orthogonal matrices.</summary>
    Orthogonal,

    /// <summary>Invertible matrices.</summary>
    Invertible,

    /// <summary>Symmetric positive semidefinite matrices.</summary>
    Covariance,
}
