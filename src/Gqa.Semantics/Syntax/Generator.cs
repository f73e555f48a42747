namespace Gqa;

/// <summary>The generators from which every diagram is built.</summary>
public enum Generator
{
    /// <summary>1 → 2: x ↦ (x, x).</summary>
    Copy,

    /// <summary>1 → 0: forgets its input.</summary>
    Discard,

    /// <summary>2 → 1: (x, y) ↦ x + y.</summary>
    Add,

    /// <summary>0 → 1: the value 0.</summary>
    Zero,

    /// <summary>1 → 1: x ↦ kx.</summary>
    Scalar,

    /// <summary>0 → 1: the value 1.</summary>
    One,

    /// <summary>0 → 1: N(0, 1), or the cost y²/2.</summary>
    Normal,

    /// <summary>2 → 1: the mirror image of <see cref="Copy"/>.</summary>
    Cocopy,

    /// <summary>0 → 1: any value, at no cost.</summary>
    Codiscard,

    /// <summary>1 → 2: the mirror image of <see cref="Add"/>.</summary>
    Coadd,

    /// <summary>1 → 0: requires its input to be 0.</summary>
    Cozero,

    /// <summary>1 → 1: the relation x = ky.</summary>
    Coscalar,

    /// <summary>1 → 0: requires its input to be 1.</summary>
    Coone,

    /// <summary>1 → 0: the cost x²/2.</summary>
    Conormal,
}

/// <summary>How much of the language a diagram uses. Each fragment contains the ones before it.</summary>
public enum Fragment
{
    /// <summary>Affine maps and <c>normal</c>. Every model interprets these.</summary>
    Causal,

    /// <summary>Also <c>codiscard</c>. Gauss does not interpret these.</summary>
    Extended,

    /// <summary>Every generator. Only QuadRel and AffRel interpret these.</summary>
    Relational,
}
