namespace Gqa.Inference;

/// <summary>What separates the whole part of a number in a table from its fraction.</summary>
public enum DecimalMark
{
    /// <summary>Whichever the numbers in use show. Where they leave the meaning of one in doubt, that is an error or a warning.</summary>
    Detect,

    /// <summary><c>1,234.5</c></summary>
    Point,

    /// <summary><c>1.234,5</c></summary>
    Comma,
}
