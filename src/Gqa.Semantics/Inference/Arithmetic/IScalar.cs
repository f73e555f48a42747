using System.Numerics;

namespace Gqa.Inference.Engine;

/// <summary>
/// What elimination needs of its numbers, so that it is written once for both engines. A row is the coefficients of an equation,
/// from its leading one on, and then its constant. It is zero up to noise of some variance, and exactly when that is zero.
/// </summary>
internal interface IScalar<T> : IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>,
    IDivisionOperators<T, T, T>, IUnaryNegationOperators<T, T>
    where T : struct, IScalar<T>
{
    static abstract T One { get; }

    static abstract bool IsRounded { get; }

    bool IsZero { get; }

    /// <summary>The magnitude below which it would be noise.</summary>
    double NoiseLevel { get; }

    /// <summary>Whether it may be no more than what rounding has left of one.</summary>
    bool IsNoise { get; }

    /// <summary>The size by which pivots are ranked. In exact arithmetic, any number but zero is as good as another.</summary>
    double Magnitude { get; }

    static abstract T From(Number value, ref Doubts doubts);

    /// <summary>Rescales a row to the form in which it serves best as a pivot.</summary>
    static abstract void Rescale(Span<T> row, ref T variance);

    /// <summary>Recombines two noisy rows into two with independent noise, of which the second has a leading zero.</summary>
    static abstract void Rotate(Span<T> pivot, ref T pivotVariance, Span<T> row, ref T rowVariance);

    /// <summary>row −= factor · other.</summary>
    static abstract void SubtractMultiple(Span<T> row, T factor, ReadOnlySpan<T> other);

    static abstract T Dot(ReadOnlySpan<T> left, ReadOnlySpan<T> right);

    /// <summary>Of two noiseless rows, whether the first should be the pivot.</summary>
    static abstract bool IsBetterPivot(ReadOnlySpan<T> row, ReadOnlySpan<T> pivot);

    /// <summary>Records a doubt if this number, on whose being non-zero a rank decision rests, is what cancellation left over.</summary>
    void CheckNotZero(ref Doubts doubts);

    Rounded Round();
}
