namespace Gqa.Testing.Proving.Cases;

/// <summary>
/// Shows that facts have no common point by solving a quadratic equation among them. Each of its two roots is put in for the variable,
/// as a symbolic number, and the cases in which all the facts then hold have one variable fewer.
/// </summary>
/// <param name="facts">The facts.</param>
/// <param name="isEmpty">Whether a region in fewer variables is known to be empty.</param>
internal sealed class QuadraticElimination(IReadOnlyList<Fact> facts, Func<Region, bool> isEmpty)
{
    public bool ShowsEmpty()
    {
        IEnumerable<Quadratic> quadratics =
            from equation in facts.Where(fact => fact.IsEquation)
            from variable in equation.Polynomial.Variables
            let coefficients = equation.Polynomial.In(variable)
            where coefficients.Count == 3 && !HasZero(coefficients[2], variable)
            orderby coefficients[2].IsConstant descending, variable descending
            select new Quadratic(variable, coefficients[2], coefficients[1], coefficients[0]);
        return quadratics.FirstOrDefault() is { } quadratic && IsEmptyAtRoot(quadratic, 1) && IsEmptyAtRoot(quadratic, -1);
    }

    private static bool Holds(Fact fact, Number value) => fact.Signs switch
    {
        Signs.Zero => value.IsZero,
        Signs.NonZero => !value.IsZero,
        _ => fact.Allows(value.Sign),
    };

    private Region Apart(int variable) => new([], [.. facts.Where(fact => !fact.Polynomial.Mentions(variable))]);

    private bool HasZero(Polynomial leading, int variable) => Apart(variable).SignsOf(leading).HasFlag(Signs.Zero);

    private bool IsEmptyAtRoot(Quadratic quadratic, int side)
    {
        var cases = new CaseQueue(new Case(Apart(quadratic.Variable)));
        return cases.Regions(() => true).All(start => WhereAllHold(start) is not { } region || isEmpty(region));

        Region? WhereAllHold(Region start)
        {
            using var run = new SymbolicRun(start, cases.SetAside);
            return AllHoldAtRoot(quadratic, side, start, run) ? run.Region : null;
        }
    }

    private bool AllHoldAtRoot(Quadratic quadratic, int side, Region start, SymbolicRun run)
    {
        try
        {
            Func<int, Number> others = start.Values(run.Free);
            if (quadratic.RootAt(others, side) is not { } root)
                return false;
            Func<int, Number> valueOf = variable => variable == quadratic.Variable ? root : others(variable);
            return facts.Where(fact => fact.Polynomial.Mentions(quadratic.Variable)).All(fact => Holds(fact, fact.Polynomial.At(valueOf)));
        }
        catch (Exception error) when (run.HasGivenUp || error is UnrepresentableNumberException)
        {
            // Without a root to put in, the facts may hold anywhere in the region.
            return true;
        }
    }

    /// <summary>ax² + bx + c, where a is not zero at any point of the facts.</summary>
    private sealed record Quadratic(int Variable, Polynomial A, Polynomial B, Polynomial C)
    {
        /// <summary>The root on one side, 1 or −1, if it is real.</summary>
        public Number? RootAt(Func<int, Number> valueOf, int side)
        {
            (Number a, Number b) = (A.At(valueOf), B.At(valueOf));
            Number discriminant = (b * b) - (4 * a * C.At(valueOf));
            return a.IsZero || discriminant.Sign < 0 ? null : ((side * Number.Sqrt(discriminant)) - b) / (2 * a);
        }
    }
}
