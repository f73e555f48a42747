namespace Gqa.Language;

/// <summary>What an expression stands for.</summary>
internal enum Sort : byte
{
    /// <summary>It holds a mistake that has been reported.</summary>
    Error,
    Number,

    /// <summary>A number that is a polynomial in <c>nat</c> parameters. Only a requirement has this sort.</summary>
    Nat,
    Angle,

    /// <summary>An angle held as its multiple of π, so that it can still be divided.</summary>
    PiMultiple,
    Diagram,

    /// <summary>A row of a matrix.</summary>
    Row,
}
