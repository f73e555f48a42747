namespace Gqa.Testing.Proving.Cases;

/// <summary>
/// Decides facts whose equations are each in one variable, by bounding the other facts on a small box around each choice of roots.
/// </summary>
internal static class RootBoxes
{
    private const int MostBoxes = 256;

    private static readonly Number Width = Number.Fraction(1, 1L << 40);

    /// <summary>A variable without an equation is only tried at a few values, so then the answer is never that there is no point.</summary>
    public static Finding Find(IReadOnlyList<Fact> facts)
    {
        if (facts.Any(fact => fact.IsEquation && !fact.Polynomial.IsUnivariate))
            return new Finding.Unknown();
        ILookup<bool, int> isPinned = facts.SelectMany(fact => fact.Polynomial.Variables).Distinct()
            .ToLookup(variable => facts.Any(fact => fact.IsEquation && fact.Polynomial.Variable == variable));
        List<RealRoot[]> boxes = [[]];
        foreach (int variable in isPinned[true])
        {
            RealRoot[] roots = [.. RealLine.Solutions(new Region([], facts).FactsOn(variable)).Select(root => root.Narrowed(Width))];
            boxes = [.. boxes.SelectMany(box => roots.Select(root => (RealRoot[])[.. box, root]))];
            if (boxes.Count > MostBoxes)
                return new Finding.Unknown();
        }

        Fact[] others = [.. facts.Where(fact => !fact.Polynomial.IsUnivariate || isPinned[false].Contains(fact.Polynomial.Variable))];
        bool isRuledOut = !isPinned.Contains(false);
        foreach (Number guess in (Number[])[1, 0, -1, 5, -5])
        {
            foreach (RealRoot[] box in boxes)
            {
                (Fact Fact, Signs Signs)[] seen = [.. others.Select(fact => (fact, Bounds(fact.Polynomial, box, guess).Signs))];
                if (Array.TrueForAll(seen, each => each.Fact.Signs.HasFlag(each.Signs)))
                    return new Finding.Point(isPinned[false].ToDictionary(variable => variable, _ => guess), Widened(box[0], facts));
                isRuledOut &= Array.Exists(seen, each => (each.Fact.Signs & each.Signs) == Signs.None);
            }
        }

        return isRuledOut ? new Finding.Empty() : new Finding.Unknown();
    }

    /// <summary>The same root in an interval that is short to print.</summary>
    private static RealRoot Widened(RealRoot narrow, IReadOnlyList<Fact> facts) => RealLine
        .Solutions(new Region([], facts).FactsOn(narrow.Polynomial.Variable))
        .First(root => root.Low <= narrow.Low && narrow.High <= root.High);

    private static Interval Bounds(Polynomial polynomial, RealRoot[] box, Number guess)
    {
        if (polynomial.IsConstant)
            return new Interval(polynomial.Constant, polynomial.Constant);
        Resources.Work.Charge(20 * polynomial.Degree);
        RealRoot? root = Array.Find(box, each => each.Polynomial.Variable == polynomial.Variable);
        Interval variable = root is null ? new Interval(guess, guess) : new Interval(root.Low, root.High);
        return polynomial.Coefficients.Reverse().Select(coefficient => Bounds(coefficient, box, guess))
            .Aggregate((higher, next) => (higher * variable) + next);
    }

    private readonly record struct Interval(Number Low, Number High)
    {
        public Signs Signs => (Low.Sign, High.Sign) switch
        {
            ( > 0, _) => Signs.Positive,
            (_, < 0) => Signs.Negative,
            _ => Signs.Any,
        };

        public static Interval operator +(Interval a, Interval b) => new(a.Low + b.Low, a.High + b.High);

        public static Interval operator *(Interval a, Interval b)
        {
            Number[] corners = [a.Low * b.Low, a.Low * b.High, a.High * b.Low, a.High * b.High];
            return new Interval(corners.Min(), corners.Max());
        }
    }
}
