using Gqa.Numbers;

namespace Gqa.Testing.Proving.Cases;

/// <summary>
/// A quotient of polynomials in the parameters and in roots of them. The denominator is not zero anywhere in the run's region.
/// </summary>
internal sealed class SymbolicNumber : SymbolicValue
{
    private readonly SymbolicRun run;
    private readonly Polynomial top;
    private readonly Polynomial bottom;

    private SymbolicNumber(SymbolicRun run, Polynomial top, Polynomial bottom)
    {
        this.run = run;
        this.top = top;
        this.bottom = bottom;
    }

    public static Number Of(SymbolicRun run, Polynomial top, Polynomial bottom)
    {
        (top, bottom) = (run.ReduceRoots(top), run.ReduceRoots(bottom));
        if (bottom.IsZero)
            throw run.GiveUp();
        Polynomial common = Polynomial.Gcd(top, bottom) * bottom.LeadingNumber;
        (top, bottom) = (top / common, bottom / common);
        return top.IsConstant && bottom.IsConstant ? top.Constant : new Number(new SymbolicNumber(run, top, bottom));
    }

    public override Number Add(Number other)
    {
        (Polynomial otherTop, Polynomial otherBottom) = PartsOf(other);
        Polynomial common = Polynomial.Gcd(bottom, otherBottom);
        Polynomial cofactor = otherBottom / common;
        return Of(run, (top * cofactor) + (otherTop * (bottom / common)), bottom * cofactor);
    }

    public override Number Multiply(Number other)
    {
        (Polynomial otherTop, Polynomial otherBottom) = PartsOf(other);
        if (other.Symbolic is null)
            return new Number(new SymbolicNumber(run, top * otherTop, bottom));

        // Cancelling before multiplying keeps the gcds small.
        Polynomial first = Polynomial.Gcd(top, otherBottom);
        Polynomial second = Polynomial.Gcd(otherTop, bottom);
        return Of(run, top / first * (otherTop / second), bottom / second * (otherBottom / first));
    }

    public override Number Invert() => Of(run, bottom, top);

    // √(t/b) = √(tb) / |b|
    public override Number Sqrt() => run.Sqrt(top * bottom) * Of(run, (Number)run.Sign(bottom), bottom);

    public override bool IsZero() => run.IsZero(top);

    public override int Sign() => IsZero() ? 0 : run.Sign(top) * run.Sign(bottom);

    public override bool IsSurelyZero() => run.Region.MakesZero(top);

    public override string Describe(Func<int, string> nameOf) =>
        PolynomialText.Quotient(top, bottom, variable => run.NameOf(variable, nameOf));

    public override Exception Inspected() => run.GiveUp();

    private (Polynomial Top, Polynomial Bottom) PartsOf(Number other)
    {
        if (other.Symbolic is not SymbolicNumber symbolic)
            return (other, Polynomial.One);

        // A value kept from another run would bring assumptions that this run has not made.
        if (symbolic.run != run)
            throw run.GiveUp();
        return (symbolic.top, symbolic.bottom);
    }
}
