namespace Gqa.Testing.Proving.Cases;

/// <summary>The one root of a square-free polynomial in one variable between two rationals, which are not roots.</summary>
internal sealed record RealRoot(Polynomial Polynomial, Number Low, Number High)
{
    /// <summary>The real roots of a polynomial in one variable, in rising order, by Sturm's theorem.</summary>
    public static List<RealRoot> Of(Polynomial polynomial)
    {
        if (polynomial.IsConstant)
            return [];
        polynomial = polynomial.SquareFree();
        List<Polynomial> sturm = SturmSequence(polynomial, polynomial.Derivative());
        int aboveAll = Changes(sturm.Select(term => term.LeadingNumber.Sign));
        int belowAll = Changes(sturm.Select(term => term.LeadingNumber.Sign * (term.Degree % 2 == 0 ? 1 : -1)));
        Number bound = 2;
        while (!EnclosesEveryRoot(bound))
            bound *= bound;

        var roots = new List<RealRoot>();
        var pending = new Stack<(End Low, End High)>([(new End(-bound, belowAll), new End(bound, aboveAll))]);
        while (pending.TryPop(out (End Low, End High) part))
        {
            int rootsWithin = part.Low.Changes - part.High.Changes;
            if (rootsWithin == 1)
                roots.Add(new RealRoot(polynomial, part.Low.Point, part.High.Point));
            if (rootsWithin <= 1)
                continue;
            Number point = Split(polynomial, part.Low.Point, part.High.Point).Point;
            var middle = new End(point, ChangesAt(sturm, point));
            pending.Push((middle, part.High));
            pending.Push((part.Low, middle));
        }

        return roots;

        bool EnclosesEveryRoot(Number limit)
        {
            bool hasNoneBeyond = ChangesAt(sturm, -limit) == belowAll && ChangesAt(sturm, limit) == aboveAll;
            return hasNoneBeyond && !polynomial.At(limit).IsZero && !polynomial.At(-limit).IsZero;
        }
    }

    /// <summary>
    /// The signs that another polynomial in the same variable has at some roots of one polynomial, by the Sturm–Tarski theorem.
    /// </summary>
    public static IEnumerable<int> SignsOf(Polynomial other, IReadOnlyList<RealRoot> roots)
    {
        if (roots is not [{ Polynomial: var polynomial }, ..])
            return [];
        List<Polynomial> sturm = SturmSequence(polynomial, (polynomial.Derivative() * other).PseudoRemainder(polynomial));
        return roots.Select(root => ChangesAt(sturm, root.Low) - ChangesAt(sturm, root.High));
    }

    /// <summary>The same root in an interval no longer than this.</summary>
    public RealRoot Narrowed(Number length)
    {
        (Number low, Number high) = (Low, High);
        int signAtLow = Polynomial.At(Low).Sign;
        while (high - low > length)
        {
            (Number middle, int sign) = Split(Polynomial, low, high);
            if (sign == signAtLow)
                low = middle;
            else
                high = middle;
        }

        return new RealRoot(Polynomial, low, high);
    }

    /// <summary>A point near the middle that is no root, and the sign there.</summary>
    private static (Number Point, int Sign) Split(Polynomial polynomial, Number low, Number high)
    {
        for (Number point = (low + high) / 2; ; point -= (point - low) / 8)
        {
            if (polynomial.At(point).Sign is var sign and not 0)
                return (point, sign);
        }
    }

    private static List<Polynomial> SturmSequence(Polynomial first, Polynomial second)
    {
        List<Polynomial> sequence = [first];
        while (!second.IsZero)
        {
            // Scaling by a positive number keeps the signs. Whole coefficients without a common factor are the cheapest to evaluate.
            Polynomial monic = second.Monic();
            sequence.Add(monic * (second.LeadingNumber.Sign * (Number)monic.CommonDenominator()));
            second = second.IsConstant ? Polynomial.Zero : -sequence[^2].PseudoRemainder(monic);
        }

        return sequence;
    }

    private static int ChangesAt(List<Polynomial> sturm, Number point) => Changes(sturm.Select(term => term.At(point).Sign));

    private static int Changes(IEnumerable<int> signs)
    {
        int changes = 0, last = 0;
        foreach (int sign in signs.Where(sign => sign != 0))
        {
            if (sign == -last)
                changes++;
            last = sign;
        }

        return changes;
    }

    /// <summary>An end of an interval, and the changes of sign that the Sturm sequence has there.</summary>
    private readonly record struct End(Number Point, int Changes);
}
