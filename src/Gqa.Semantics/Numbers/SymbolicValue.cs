namespace Gqa.Numbers;

/// <summary>
/// A function of a law's parameters that stands in for a <see cref="Number"/>. The prover runs the ordinary
/// evaluator on such numbers, and each question about a zero or a sign becomes a case split.
/// </summary>
internal abstract class SymbolicValue
{
    public abstract Number Add(Number other);

    public abstract Number Multiply(Number other);

    public abstract Number Invert();

    public abstract Number Sqrt();

    public abstract bool IsZero();

    public abstract int Sign();

    /// <summary>Asks less than <see cref="Sign"/>, so zero need not become a case of its own.</summary>
    public abstract bool IsNegative();

    /// <summary>Whether the equations of the case make it zero. False promises nothing, and no case is split.</summary>
    public abstract bool IsSurelyZero();

    /// <summary>The number as a person would write it. This asks no question, so it also works once the run has ended.</summary>
    /// <param name="nameOf">The name of each coordinate.</param>
    public abstract string Describe(Func<int, string> nameOf);

    /// <summary>Records that code asked a question which no case split answers, so the run proves nothing.</summary>
    /// <returns>The exception that ends the run.</returns>
    public abstract Exception Inspected();
}
