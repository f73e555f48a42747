using System.Collections.Immutable;
using Gqa.Testing.Claims;

namespace Gqa.Testing.Proving.Cases;

/// <summary>The part of a region where some more facts hold, which are not yet worked into it.</summary>
internal sealed record Case(Region Region, ImmutableStack<Fact> Pending)
{
    public Case(Region region) : this(region, [])
    {
    }

    /// <summary>The case in which these facts hold too. They are worked in first, in this order.</summary>
    public Case And(params IEnumerable<Fact> facts) => this with { Pending = facts.Reverse().Aggregate(Pending, (stack, fact) => stack.Push(fact)) };

    /// <summary>Cases that cover this one, and are one step nearer to having nothing pending.</summary>
    public IEnumerable<Case> Split()
    {
        Case rest = this with { Pending = Pending.Pop(out Fact fact) };
        Polynomial polynomial = Region.Simplify(fact.Polynomial);
        if (polynomial.IsConstant)
            return fact.Allows(polynomial.Constant.Sign) ? [rest] : [];
        return fact.IsEquation ? rest.ZerosOfProduct(polynomial) : rest.Inequality(polynomial, fact.Signs);
    }

    private static Fact IsZero(Polynomial polynomial) => new(polynomial, Signs.Zero);

    private static Fact IsNotZero(Polynomial polynomial) => new(polynomial, Signs.NonZero);

    private IEnumerable<Case> Inequality(Polynomial polynomial, Signs signs)
    {
        // No factor is zero. Those of known sign drop out, and the condition falls on the product of the others.
        Region region = Region;
        Polynomial open = Polynomial.One;
        signs = signs.Times(SignRules.Of(polynomial.LeadingNumber.Sign));
        foreach ((Polynomial factor, int power) in polynomial.Factors())
        {
            Signs possible = region.SignsOfFactor(factor);
            if (possible.HasFlag(Signs.Zero))
                region = region.Where(factor, Signs.NonZero);
            Signs contribution = (possible & Signs.NonZero).Pow(power);
            (open, signs) = contribution == Signs.NonZero ? (open * factor, signs) : (open, signs.Times(contribution));
        }

        Signs left = open.IsConstant ? Signs.Positive : signs == Signs.NonZero ? signs : region.SignsOfFactor(open) & Signs.NonZero;
        return (left & signs) == Signs.None ? [] : [this with { Region = signs.HasFlag(left) ? region : region.Where(open, signs) }];
    }

    private IEnumerable<Case> ZerosOfProduct(Polynomial polynomial)
    {
        Case rest = this;
        foreach ((Polynomial factor, _) in polynomial.Factors())
        {
            Signs possible = rest.Region.SignsOfFactor(factor);
            if (!possible.HasFlag(Signs.Zero))
                continue;
            foreach (Case part in factor.IsUnivariate ? rest.ZerosInOneVariable(factor) : possible == Signs.Zero ? [rest] : rest.ZerosInSeveralVariables(factor))
                yield return part;
            if (possible == Signs.Zero)
                yield break;
            rest = rest with { Region = rest.Region.Where(factor, Signs.NonZero) };
        }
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
        (int Variable, IReadOnlyList<Polynomial> Coefficients)[] views = [.. factor.Variables.Select(variable => (variable, factor.In(variable)))];
        if (views.Where(view => view.Coefficients.Count == 2).OrderBy(view => view.Coefficients[1].Variables.Count()).FirstOrDefault() is (var x, [var constant, var slope]))
            return [Solve(x, -constant, slope).And(IsNotZero(slope)), And(IsZero(slope), IsZero(constant))];

        // Terms of one sign cannot cancel.
        if (!Region.ByTerms(factor).HasFlag(Signs.NonZero))
            return [And(factor.Coefficients.Select((coefficient, power) => IsZero(coefficient * Polynomial.Of(factor.Variable).Pow(power))))];
        return views.Select(view => ZerosOfQuadratic(factor, view.Variable, view.Coefficients)).FirstOrDefault(cases => cases is not null)
            ?? [this with { Region = Region.Where(factor, Signs.Zero) }];
    }

    /// <summary>Splits ax² + bx + c = 0 when its discriminant is a square or is never positive; otherwise null.</summary>
    private Case[]? ZerosOfQuadratic(Polynomial factor, int variable, IReadOnlyList<Polynomial> coefficients)
    {
        if (coefficients is not [var c, var b, var a])
            return null;
        Polynomial slope = (a * Polynomial.Of(variable) * (Number)2) + b, discriminant = (b * b) - (a * c * (Number)4);
        if (!Region.SignsOf(discriminant).HasFlag(Signs.Positive))
            return Region.SignsOf(Region.Simplify(slope)) == Signs.Zero ? null : [And(IsZero(slope), IsZero(discriminant), IsZero(factor))];

        List<(Polynomial Factor, int Power)> parts = discriminant.Factors();
        if (!discriminant.LeadingNumber.IsRational || parts.Exists(part => part.Power % 2 == 1))
            return null;
        Polynomial root = Polynomial.Product(parts.Select(part => part.Factor.Pow(part.Power / 2))) * Number.Sqrt(discriminant.LeadingNumber);
        Polynomial first = Polynomial.Gcd(factor, slope - root);
        return [And(IsZero(first)), And(IsNotZero(first), IsZero(factor / first))];
    }

    /// <summary>Solves for a variable. The facts about it become pending again, inequalities first.</summary>
    private Case Solve(int variable, Polynomial top, Polynomial bottom)
    {
        ILookup<bool, Fact> facts = Region.Facts.ToLookup(fact => fact.Polynomial.Mentions(variable));
        return (this with { Region = new Region([.. Region.Solved, new Solution(variable, top, bottom)], [.. facts[false]]) }).And(facts[true].OrderBy(fact => fact.IsEquation));
    }
}
