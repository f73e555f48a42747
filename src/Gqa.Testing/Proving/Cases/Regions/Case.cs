using System.Collections.Immutable;

namespace Gqa.Testing.Proving.Cases;

/// <summary>The part of a region where some more facts hold, which are not yet worked into it.</summary>
internal sealed record Case(Region Region, ImmutableStack<Fact> Pending)
{
    public Case(Region region) : this(region, [])
    {
    }

    /// <summary>The case in which these facts hold too. They are worked in first, in this order.</summary>
    public Case And(params IEnumerable<Fact> facts) =>
        this with { Pending = facts.Reverse().Aggregate(Pending, (stack, fact) => stack.Push(fact)) };

    /// <summary>Cases that cover this one, and are one step nearer to having nothing pending.</summary>
    public IEnumerable<Case> Split()
    {
        Case rest = this with { Pending = Pending.Pop(out Fact fact) };
        Polynomial polynomial = Region.Simplify(fact.Polynomial);
        if (polynomial.IsConstant)
            return fact.Allows(polynomial.Constant.Sign) ? [rest] : [];
        if (fact.IsWeak)
            return rest.WeakInequality(fact with { Polynomial = polynomial });
        return fact.IsEquation ? rest.ZerosOfProduct(polynomial) : rest.Inequality(polynomial, fact.Signs);
    }

    private static Fact IsZero(Polynomial polynomial) => new(polynomial, Signs.Zero);

    private static Fact IsNotZero(Polynomial polynomial) => new(polynomial, Signs.NonZero);

    private static IEnumerable<Polynomial> Terms(Polynomial polynomial) =>
        polynomial.Coefficients.Select((coefficient, power) => coefficient * Polynomial.Of(polynomial.Variable).Pow(power));

    private Case[] WeakInequality(Fact fact) => fact.Signs.HasFlag(Region.SignsOf(fact.Polynomial))
        ? [this]
        : [And(IsZero(fact.Polynomial)), And(fact with { Signs = fact.Signs & Signs.NonZero })];

    private IEnumerable<Case> Inequality(Polynomial polynomial, Signs signs)
    {
        // No factor is zero. Those of known sign drop out, and the condition falls on the product of the others.
        Region region = Region;
        Polynomial open = Polynomial.One;
        signs = signs.Times(SignRules.Of(polynomial.LeadingNumber.Sign));
        foreach ((Polynomial factor, int power) in Region.FactorsOf(polynomial))
        {
            Signs possible = region.SignsOfFactor(factor);
            if (possible.HasFlag(Signs.Zero))
                region = region.Where(factor, Signs.NonZero);
            Signs contribution = (possible & Signs.NonZero).Pow(power);
            if (contribution == Signs.NonZero)
                open *= factor;
            else
                signs = signs.Times(contribution);
        }

        Signs ofOpen = open switch
        {
            { IsConstant: true } => Signs.Positive,
            _ when signs == Signs.NonZero => Signs.NonZero,
            _ => region.SignsOfFactor(open) & Signs.NonZero,
        };
        if ((ofOpen & signs) == Signs.None)
            return [];
        bool holdsAlready = signs.HasFlag(ofOpen);
        return [this with { Region = holdsAlready ? region : region.Where(open, signs) }];
    }

    private IEnumerable<Case> ZerosOfProduct(Polynomial polynomial)
    {
        Case rest = this;
        foreach ((Polynomial factor, _) in Region.FactorsOf(polynomial))
        {
            Signs possible = rest.Region.SignsOfFactor(factor);
            if (!possible.HasFlag(Signs.Zero))
                continue;
            foreach (Case part in rest.ZerosOfFactor(factor, possible))
                yield return part;
            if (possible == Signs.Zero)
                yield break;
            rest = rest with { Region = rest.Region.Where(factor, Signs.NonZero) };
        }
    }

    private IEnumerable<Case> ZerosOfFactor(Polynomial factor, Signs possible)
    {
        if (factor.IsUnivariate)
            return ZerosInOneVariable(factor);
        return possible == Signs.Zero ? [this] : ZerosInSeveralVariables(factor);
    }

    private IEnumerable<Case> ZerosInOneVariable(Polynomial factor)
    {
        Fact[] known = Region.FactsOn(factor.Variable);
        (List<Number> roots, Polynomial remaining) = ExactRoots.Of(RealLine.CommonEquation([IsZero(factor), .. known]));
        foreach (Number root in roots)
            yield return Solve(factor.Variable, root, Polynomial.One);
        if (!remaining.IsConstant && RealLine.Solutions([IsZero(remaining), .. known]).Count > 0)
            yield return this with { Region = Region.Where(remaining, Signs.Zero) };
    }

    private Case[] ZerosInSeveralVariables(Polynomial factor)
    {
        View[] views = [.. factor.Variables.Select(variable => new View(variable, factor.In(variable)))];
        IEnumerable<View> linear = views.Where(view => view.Coefficients.Count == 2);
        View simplest = linear.OrderBy(view => view.Coefficients[1].Variables.Count()).FirstOrDefault();
        if (simplest.Coefficients is [var constant, var slope])
            return [Solve(simplest.Variable, -constant, slope).And(IsNotZero(slope)), And(IsZero(slope), IsZero(constant))];

        bool termsMayCancel = Region.ByTerms(factor).HasFlag(Signs.NonZero);
        if (!termsMayCancel)
            return [And(Terms(factor).Select(IsZero))];

        foreach ((int variable, IReadOnlyList<Polynomial> coefficients) in views)
        {
            if (ZerosOfQuadratic(factor, variable, coefficients) is { } cases)
                return cases;
        }

        // An equation that this one divides has no more to say.
        Fact[] needed = [.. Region.Facts.Where(fact => !fact.IsEquation || fact.Polynomial.Over(factor) is null)];
        return [this with { Region = (Region with { Facts = needed }).Where(factor, Signs.Zero) }];
    }

    /// <summary>Splits ax² + bx + c = 0 when its discriminant is a square or is never positive; otherwise null.</summary>
    private Case[]? ZerosOfQuadratic(Polynomial factor, int variable, IReadOnlyList<Polynomial> coefficients)
    {
        if (coefficients is not [var c, var b, var a])
            return null;
        Polynomial slope = (a * Polynomial.Of(variable) * (Number)2) + b;
        Polynomial discriminant = (b * b) - (a * c * (Number)4);
        if (!Region.SignsOf(discriminant).HasFlag(Signs.Positive))
        {
            // Only a double root is left. If the slope is zero already, splitting on it again would never end.
            bool isFlatAlready = Region.SignsOf(Region.Simplify(slope)) == Signs.Zero;
            return isFlatAlready ? null : [And(IsZero(slope), IsZero(discriminant), IsZero(factor))];
        }

        List<(Polynomial Factor, int Power)> parts = discriminant.Factors();
        if (!discriminant.LeadingNumber.IsRational || parts.Exists(part => part.Power % 2 == 1))
            return null;
        Polynomial monicRoot = Polynomial.Product(parts.Select(part => part.Factor.Pow(part.Power / 2)));
        Polynomial root = monicRoot * Number.Sqrt(discriminant.LeadingNumber);
        Polynomial first = Polynomial.Gcd(factor, slope - root);
        return [And(IsZero(first)), And(IsNotZero(first), IsZero(factor / first))];
    }

    /// <summary>Solves for a variable. The facts about it become pending again, inequalities first.</summary>
    private Case Solve(int variable, Polynomial top, Polynomial bottom)
    {
        ILookup<bool, Fact> mentioning = Region.Facts.ToLookup(fact => fact.Polynomial.Mentions(variable));
        var solved = new Region([.. Region.Solved, new SolvedVariable(variable, top, bottom)], [.. mentioning[false]]);
        return (this with { Region = solved }).And(mentioning[true].OrderBy(fact => fact.IsEquation));
    }

    /// <summary>A polynomial seen in one of its variables.</summary>
    private readonly record struct View(int Variable, IReadOnlyList<Polynomial> Coefficients);
}
