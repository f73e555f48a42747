namespace Gqa;

/// <summary>
/// An expression has no value: a negative radicand, variance, score or width, a matrix that is no covariance,
/// or the colour swap of <c>one</c>.
/// A law claims nothing where this, or a <see cref="DivideByZeroException"/>, is thrown.
/// </summary>
public sealed class UndefinedValueException : ArgumentException
{
    internal UndefinedValueException(UndefinedCause cause, string message) : base(message) => Cause = cause;

    internal UndefinedCause Cause { get; }
}

/// <summary>A real number exists but is not a sum of rational multiples of square roots, such as a nested root.</summary>
public sealed class UnrepresentableNumberException : ArithmeticException
{
    internal UnrepresentableNumberException(string message) : base(message)
    {
    }
}
