namespace Gqa.Language;

/// <summary>Follows arithmetic on numbers that can serve as widths.</summary>
internal static class WidthArithmetic
{
    private const int ExponentBound = 64;

    /// <summary>The width that a number is, if it is an integer of moderate size.</summary>
    public static Width? Of(Number number) =>
        number.IsInteger && Numbers.Integers.BitLength(number.Numerator) < 62 ? (Width)(long)number.Numerator : (Width?)null;

    /// <summary>The polynomial that an operation makes of those of its first and last operands, if it makes one.</summary>
    public static Width? Of(Operation operation, Width? first, Width? last)
    {
        if (first is not { } left || last is not { } right)
            return null;
        try
        {
            return operation switch
            {
                Operation.Negate => 0 - left,
                Operation.Add => left + right,
                Operation.Subtract => left - right,
                Operation.Multiply => left * right,
                Operation.Power when right is { IsConstant: true, Constant: >= 0 and < ExponentBound } => Power(left, (int)right.Constant),
                _ => (Width?)null,
            };
        }
        catch (OverflowException)
        {
            // Still a number, though not one that can serve as a width.
            return null;
        }
    }

    private static Width Power(Width factor, int exponent) => Enumerable.Repeat(factor, exponent).Aggregate((Width)1, (a, b) => a * b);
}
