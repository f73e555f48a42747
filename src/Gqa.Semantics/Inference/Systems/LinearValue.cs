namespace Gqa.Inference.Engine;

/// <summary>The value of a gate: Σ coefficient · variable + constant, plus noise that nothing else has seen yet.</summary>
internal sealed class LinearValue<T>
    where T : struct, IScalar<T>
{
    public List<Term<T>> Terms { get; } = [];

    public T Constant { get; set; }

    public T Variance { get; set; }

    /// <summary>The noise is flat, so that the value is anything, whatever the terms are.</summary>
    public bool IsFlat { get; set; }

    public bool HasNoise => IsFlat || !Variance.IsZero;

    /// <summary>The most terms that it took from one shared value.</summary>
    public int Inherited { get; set; }

    public void Clear()
    {
        Terms.Clear();
        Constant = default;
        Variance = default;
        IsFlat = false;
        Inherited = 0;
    }

    public void Add(LinearValue<T> other, bool negated)
    {
        foreach ((int variable, T coefficient) in other.Terms)
            Add(variable, negated ? -coefficient : coefficient);
        Constant += negated ? -other.Constant : other.Constant;
        Variance += other.Variance;
        IsFlat |= other.IsFlat;
        Inherited = Math.Max(Inherited, other.Inherited);
    }

    public void Add(int variable, T coefficient)
    {
        for (int i = 0; i < Terms.Count; i++)
        {
            if (Terms[i].Variable != variable)
                continue;
            coefficient += Terms[i].Coefficient;
            Terms.RemoveAt(i);
            break;
        }

        if (!coefficient.IsZero)
            Terms.Add(new Term<T>(variable, coefficient));
    }

    /// <summary>Multiplies by a factor other than zero, and tells whether a coefficient or the variance was lost to underflow.</summary>
    public bool Scale(T factor)
    {
        bool wasNoisy = !Variance.IsZero, lost = false;
        Constant *= factor;
        Variance = default(T) + (Variance * factor * factor);
        for (int i = Terms.Count - 1; i >= 0; i--)
        {
            // Adding to zero is what turns a subnormal product into one.
            Terms[i] = Terms[i] with { Coefficient = default(T) + (Terms[i].Coefficient * factor) };
            if (!Terms[i].Coefficient.IsZero)
                continue;
            Terms.RemoveAt(i);
            lost = true;
        }

        return lost || (wasNoisy && Variance.IsZero);
    }
}
