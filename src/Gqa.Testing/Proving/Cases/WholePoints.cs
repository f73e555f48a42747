using System.Numerics;
using Gqa.Numbers;

namespace Gqa.Testing.Proving.Cases;

/// <summary>Uses that nats are whole, by branch and bound. Every step keeps each point of a region at which they are.</summary>
internal static class WholePoints
{
    /// <summary>Whether the facts on one nat alone, or one equation among nats, admit no whole values.</summary>
    public static bool AreRuledOut(Region region, Coordinates coordinates)
    {
        IEnumerable<int> nats = region.Facts.Select(fact => fact.Polynomial.Variable).Distinct().Where(coordinates.IsNat);
        return nats.Any(nat => !RealLine.HasWholePoint(region.FactsOn(nat)))
            || OnNats(region, coordinates).Any(fact => fact.IsEquation && !AsWhole(fact.Polynomial).Bound.IsInteger);
    }

    /// <summary>The point if its nats are whole; otherwise empty, once cases that hold the region's whole points are set aside.</summary>
    /// <param name="region">The region.</param>
    /// <param name="point">A real point of it.</param>
    /// <param name="coordinates">Tell which variables are nats.</param>
    /// <param name="setAside">Takes the cases.</param>
    /// <param name="isFirst">Whether the region's bounds are yet to be rounded.</param>
    public static Finding Narrow(Region region, Finding.Point point, Coordinates coordinates, Action<Case> setAside, bool isFirst)
    {
        if (!coordinates.HasNat)
            return point;
        if (AreRuledOut(region, coordinates))
            return new Finding.Empty();
        if (NotWhole(region, point, coordinates).ToArray() is not [var nat, ..])
            return point;
        if (Near(nat, region, point) is not { } value)
            return new Finding.Unknown();

        // Any whole number parts the whole points soundly. A near one makes progress.
        Number floor = ExactRoots.Floor(value);
        Case rounded = new Case(region).And(isFirst ? OnNats(region, coordinates).SelectMany(Rounded) : []);
        setAside(rounded.And(new Fact(Polynomial.Of(nat) - floor, Signs.Negative | Signs.Zero)));
        setAside(rounded.And(new Fact(Polynomial.Of(nat) - (floor + 1), Signs.Positive | Signs.Zero)));
        return new Finding.Empty();
    }

    public static bool AreWhole(Region region, Finding.Point point, Coordinates coordinates) => !NotWhole(region, point, coordinates).Any();

    /// <summary>The nats that are not known to be whole at a point.</summary>
    private static IEnumerable<int> NotWhole(Region region, Finding.Point point, Coordinates coordinates)
    {
        IEnumerable<int> nats = region.AllFacts.SelectMany(fact => fact.Polynomial.Variables).Where(coordinates.IsNat);
        return nats.Distinct().Order().Where(nat => !IsWhole(nat));

        bool IsWhole(int nat)
        {
            if (ValueOf(nat, region, point) is { } exact)
                return exact.IsInteger;
            if (Near(nat, region, point) is not { } near)
                return false;
            Number nearest = ExactRoots.Floor(near + Number.Fraction(1, 2));
            return region.MakesZero(Polynomial.Of(nat) - nearest);
        }
    }

    /// <summary>Null when it depends on a variable whose value cannot be written.</summary>
    private static Number? ValueOf(int nat, Region region, Finding.Point point)
    {
        var inputs = new HashSet<int> { nat };
        foreach (SolvedVariable solved in region.Solved.Where(solved => inputs.Contains(solved.Variable)))
            inputs.UnionWith(solved.Top.Variables.Concat(solved.Bottom.Variables));
        if (inputs.Any(input => !point.Values.ContainsKey(input) && region.Facts.Any(fact => fact.Polynomial.Mentions(input))))
            return null;
        Region needed = region with { Solved = [.. region.Solved.Where(solved => inputs.Contains(solved.Variable))] };
        return needed.Values(point.ValueOf)(nat);
    }

    /// <summary>A rational near the nat's value, or null when none is known.</summary>
    private static Number? Near(int nat, Region region, Finding.Point point)
    {
        if (point.Inexact?.Narrowed(Number.Fraction(1, 1 << 30)) is { } root)
            point = new Finding.Point(new Dictionary<int, Number>(point.Values) { [root.Polynomial.Variable] = root.High });
        try
        {
            Number? value = ValueOf(nat, region, point);
            return value?.Roots?.Approximate(80) ?? value;
        }
        catch (DivideByZeroException)
        {
            // The stand-in for the root may lie outside the region.
            return null;
        }
    }

    private static IEnumerable<Fact> OnNats(Region region, Coordinates coordinates) => region.AllFacts
        .Where(fact => fact.Polynomial.Variables.All(coordinates.IsNat) && fact.Polynomial.Numbers.All(number => number.IsRational));

    /// <summary>A whole number above a bound is at least the next whole number, and likewise below.</summary>
    private static IEnumerable<Fact> Rounded(Fact fact)
    {
        // Branching does as much for one nat.
        if (fact.Polynomial.IsUnivariate)
            yield break;
        (Polynomial whole, Number bound) = AsWhole(fact.Polynomial);
        if (fact.Signs == Signs.Positive)
            yield return new Fact(whole - (ExactRoots.Floor(bound) + 1), Signs.Positive | Signs.Zero);
        if (fact.Signs == Signs.Negative)
            yield return new Fact(whole + (ExactRoots.Floor(-bound) + 1), Signs.Negative | Signs.Zero);
    }

    /// <summary>A positive multiple of the polynomial as Whole − Bound, where the coefficients of Whole are whole and coprime.</summary>
    private static (Polynomial Whole, Number Bound) AsWhole(Polynomial polynomial)
    {
        Number constant = polynomial.At(0);
        Polynomial varying = polynomial - constant;
        Number scale = varying.CommonDenominator();
        IEnumerable<BigInteger> sizes = (varying * scale).Numbers.Select(number => BigInteger.Abs(number.Numerator));
        scale /= sizes.Aggregate(BigInteger.Zero, Integers.Gcd);
        return (varying * scale, -constant * scale);
    }
}
