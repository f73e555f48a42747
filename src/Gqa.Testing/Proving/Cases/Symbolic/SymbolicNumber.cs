using Gqa.Numbers;

namespace Gqa.Testing.Proving.Cases;

/// <summary>
/// A quotient of polynomials in the parameters and in roots of them, in lowest terms.
/// The denominator is not zero anywhere in the run's region.
/// </summary>
internal sealed class SymbolicNumber : SymbolicValue
{
    private readonly SymbolicRun run;
    private readonly Polynomial top;
    private readonly Denominator bottom;

    // What the way it was computed says of its sign, as for a sum of squares. A region only narrows, so this stays true.
    private Signs evident;

    private SymbolicNumber(SymbolicRun run, Polynomial top, Denominator bottom, Signs evident)
    {
        this.run = run;
        this.top = top;
        this.bottom = bottom;
        this.evident = evident;
    }

    public (Polynomial Top, Denominator Bottom) Parts => (top, bottom);

    public static Number Of(SymbolicRun run, Polynomial polynomial) => Reduced(run, polynomial, Denominator.One, Signs.Any);

    public override Number Add(Number other)
    {
        SymbolicNumber addend = Lift(other);
        Denominator common = bottom.CommonMultiple(addend.bottom);
        Polynomial sum = (top * common.Over(bottom)) + (addend.top * common.Over(addend.bottom));
        return Reduced(run, sum, common, evident.Plus(addend.evident));
    }

    public override Number Multiply(Number other)
    {
        SymbolicNumber factor = Lift(other);
        if (factor == this)
            return InLowestTerms(top * top, bottom * bottom, evident.Pow(2));

        // Cancelling before multiplying keeps the polynomials small.
        (Polynomial first, Denominator underSecond) = factor.bottom.Cancel(top);
        (Polynomial second, Denominator underFirst) = bottom.Cancel(factor.top);
        return InLowestTerms(first * second, underFirst * underSecond, evident.Times(factor.evident));
    }

    public override Number Invert()
    {
        Polynomial numerator = bottom.Expand() * top.LeadingNumber.Invert();
        return InLowestTerms(numerator, Denominator.Of(top.Factors()), evident & Signs.NonZero);
    }

    // √(t/b) = √(tb) / |b|
    public override Number Sqrt()
    {
        Polynomial divisor = run.ReduceRoots(bottom.Expand());
        return run.Sqrt(top * divisor) * Reduced(run, (Number)SignOfBottom(), bottom, Signs.Positive);
    }

    public override bool IsZero()
    {
        run.RequireCurrent();
        run.Asked?.Invoke(top);
        if (evident.HasFlag(Signs.Zero))
            Learn(run.IsZero(top) ? Signs.Zero : Signs.NonZero);
        return evident == Signs.Zero;
    }

    public override int Sign()
    {
        if (IsZero())
            return 0;
        if (evident == Signs.NonZero)
            Learn(SignRules.Of(run.Sign(top) * SignOfBottom()));
        return evident == Signs.Negative ? -1 : 1;
    }

    public override bool IsNegative()
    {
        run.RequireCurrent();
        if (evident.HasFlag(Signs.Negative) && run.TryAssumeNotNegative(top * (Number)SignOfBottom()))
            Learn(Signs.Zero | Signs.Positive);
        return evident.HasFlag(Signs.Negative) && Sign() < 0;
    }

    public override bool IsSurelyZero() => run.Region.MakesZero(top);

    public override string Describe(Func<int, string> nameOf) =>
        PolynomialText.Quotient(top, run.ReduceRoots(bottom.Expand()), variable => run.NameOf(variable, nameOf));

    public override Exception Inspected() => run.GiveUp();

    private static bool HasRoot(Polynomial polynomial) => polynomial.Variable >= SymbolicRun.MostVariables;

    private static Number Reduced(SymbolicRun run, Polynomial top, Denominator bottom, Signs evident)
    {
        top = run.ReduceRoots(top);
        if (bottom.Parts.Where(part => HasRoot(part.Factor)).Sum(part => part.Power) > 1)
        {
            // A product of roots may hold a square, which must become its radicand.
            ILookup<bool, (Polynomial Factor, int Power)> rooted = bottom.Parts.ToLookup(part => HasRoot(part.Factor));
            Polynomial product = run.ReduceRoots(Denominator.Of(rooted[true]).Expand());
            if (product.IsZero)
                throw run.GiveUp();
            top *= product.LeadingNumber.Invert();
            bottom = Denominator.Of(rooted[false].Concat(product.Factors()));
        }

        (top, bottom) = bottom.Cancel(top);
        return Wrap(run, top, bottom, evident);
    }

    private static Number Wrap(SymbolicRun run, Polynomial top, Denominator bottom, Signs evident) =>
        top.IsConstant && bottom.IsOne ? top.Constant : new Number(new SymbolicNumber(run, top, bottom, evident));

    /// <summary>A fraction that has nothing to cancel, unless the squares of roots bring something out.</summary>
    private Number InLowestTerms(Polynomial above, Denominator below, Signs signs)
    {
        bool hasRoot = HasRoot(above) || below.Parts.Any(part => HasRoot(part.Factor));
        return hasRoot ? Reduced(run, above, below, signs) : Wrap(run, above, below, signs);
    }

    /// <summary>An answer of the run replaces what was evident. The two can disagree only in a region that is empty.</summary>
    private void Learn(Signs answer) => evident = (evident & answer) == Signs.None ? answer : evident & answer;

    private int SignOfBottom() =>
        bottom.Parts.Where(part => part.Power % 2 == 1).Aggregate(1, (sign, part) => sign * run.Sign(part.Factor));

    private SymbolicNumber Lift(Number other)
    {
        if (other.Symbolic is not SymbolicNumber symbolic)
            return new SymbolicNumber(run, other, Denominator.One, SignRules.Of(other.Sign));

        // A value kept from another run would bring assumptions that this run has not made.
        return symbolic.run == run ? symbolic : throw run.GiveUp();
    }
}
