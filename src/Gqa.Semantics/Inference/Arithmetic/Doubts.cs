namespace Gqa.Inference.Engine;

/// <summary>Reasons to distrust a floating-point result.</summary>
[Flags]
internal enum Doubts
{
    None = 0,
    CloseRank = 1,
    Inaccurate = 2,
    Underflow = 4,

    /// <summary>
    /// An input has more digits than the arithmetic can tell apart. That matters only together with <see cref="Dependent"/>.
    /// </summary>
    LongInput = 8,

    /// <summary>A condition was found redundant or contradictory, or a variable free.</summary>
    Dependent = 16,
    Stiff = 32,
}
