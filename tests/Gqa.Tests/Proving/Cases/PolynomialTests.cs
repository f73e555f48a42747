using CsCheck;
using Gqa.Testing;
using Gqa.Testing.Proving.Cases;

namespace Gqa.Tests.Proving.Cases;

/// <summary>The prover's algebra, against polynomials built from known factors and against evaluation at points.</summary>
[TestClass]
public sealed class PolynomialTests
{
    private static readonly Polynomial X = Polynomial.Of(0), Y = Polynomial.Of(1), Z = Polynomial.Of(2);

    // Irreducible and pairwise coprime.
    private static readonly Polynomial[] Primes =
    [
        X, Y, X - C(1), X + Number.Fraction(2, 3), (X * X) + C(1), (X * X * X) - C(2), X.Pow(4) + X + C(5), Y - X, (X * Y) - C(3), (Y * Y) + X, (Z * Z) - (X * Y), (X * Z) + Y, Y - Number.Sqrt(2),
    ];

    private static readonly Gen<Polynomial> Products = Gen.OneOf(Primes).Array[0, 3].Select(Polynomial.Product);
    private static readonly Gen<Number> Small = Gen.OneOf<Number>(-2, -1, 0, 1, 2, Number.Fraction(-2, 3), Number.Fraction(1, 2), 3);

    [TestMethod]
    public void ARemainderKeepsHigherVariables()
    {
        Polynomial divisor = Y.Pow(3) - X, remainder = (Z * Y * Y) - (Z * Z * Y) + X + Z;
        Assert.AreEqual(remainder, ((divisor * (Z + Y)) + remainder).PseudoRemainder(divisor));
    }

    [TestMethod]
    public void ArithmeticCommutesWithEvaluation()
    {
        foreach ((Polynomial a, Polynomial b, Number[] point) in Gen.Select(Products, Products, Gens.Rationals.Array[3]).Take(150))
        {
            Assert.AreEqual(At(a) - At(b), At(a - b));
            Assert.AreEqual(At(a) * At(b), At(a * b));
            Assert.AreEqual(a, a * b / b);
            Assert.IsTrue(b.IsConstant || ((a * b) + C(1)).Over(b) is null);
            Assert.AreEqual(a.At(i => i == 1 ? At(b) / 2 : point[i]) * ((Number)2).Pow(a.In(1).Count - 1), At(a.Substitute(1, b, C(2))));
            Assert.IsTrue(b.IsConstant || (a * b).PseudoRemainder(b).IsZero);

            Number At(Polynomial polynomial) => polynomial.At(i => point[i]);
        }
    }

    [TestMethod]
    public void GcdsAndFactorsAreThoseOfTheConstruction()
    {
        foreach ((int[] first, int[] second) in Gen.Select(Gen.Int[0, Primes.Length - 1].Array[0, 4], Gen.Int[0, Primes.Length - 1].Array[0, 4]).Take(250))
        {
            Polynomial a = Of(first) * C(-3), b = Of(second);
            Assert.AreEqual(Of(first.Distinct().SelectMany(i => Enumerable.Repeat(i, Math.Min(first.Count(i.Equals), second.Count(i.Equals))))), Polynomial.Gcd(a, b));
            Assert.AreEqual(a, Polynomial.Product(a.Factors().Select(part => part.Factor.Pow(part.Power))) * a.LeadingNumber);
            Assert.AreEqual(Of(first.Distinct()), a.SquareFree());
            Assert.AreEqual(Of(first.Union(second)), Polynomial.Product(Factoring.CoprimeBasis([a, b])));
        }

        static Polynomial Of(IEnumerable<int> primes) => Polynomial.Product(primes.Select(i => Primes[i]));
    }

    [TestMethod]
    public void APrimeThatHidesAFactorShowsNothing()
    {
        Polynomial rest = X.Pow(4) + C(3), other = X.Pow(4) - C(7);
        Assert.IsTrue(ModularImage.ShowsCoprime(rest, other));
        foreach (Polynomial common in new[] { X - C(5), (X * C(int.MaxValue)) + C(1), X + Number.Fraction(1, int.MaxValue) })
            Assert.IsFalse(ModularImage.ShowsCoprime(rest * common, other * common));
    }

    [TestMethod]
    public void RationalAndQuadraticRootsAreFoundAmongOthers()
    {
        Gen<Number> wide = Gen.Select(Gen.Int[-5000, 5000], Gen.Int[1, 90], (top, bottom) => (Number)top / bottom);
        foreach ((Number a, Number b, Number centre, int radicand) in Gen.Select(wide, Gens.Rationals, wide, Gen.Int[2, 99]).Take(40))
        {
            Number[] planted = [.. new[] { a, b, centre + Number.Sqrt(radicand), centre - Number.Sqrt(radicand) }.Distinct()];
            Polynomial polynomial = Polynomial.Product(planted.Select(root => X - root)) * (X - a) * Primes[5] * Primes[6];
            (List<Number> roots, Polynomial remaining) = ExactRoots.Of(polynomial);
            CollectionAssert.AreEquivalent(planted, roots);
            Assert.AreEqual(Primes[5] * Primes[6], remaining);

            // One point lies in each gap between the real roots.
            double[] all = [.. planted.Select(root => root.ToDouble()).Append(Math.Cbrt(2))];
            Number[] cells = [.. RealLine.OpenCells([polynomial]).Order()];
            CollectionAssert.AreEqual(Enumerable.Range(0, all.Length + 1).ToArray(), cells.Select(point => all.Count(root => root < point.ToDouble())).ToArray());
            Assert.DoesNotContain(point => polynomial.At(point).IsZero, cells);
        }
    }

    /// <summary>The soundness of the case analysis: a point that meets some facts is never split away, ruled out or given a wrong sign.</summary>
    [TestMethod]
    public void ACaseAnalysisKeepsEveryPoint()
    {
        Gen<Polynomial> sums = Gen.Select(Gen.OneOf(Primes[..12]), Gen.OneOf(Primes[..12]), Gen.Int[0, 4], (a, b, form) =>
            form switch { 0 => a, 1 => a * b, 2 => a - b, 3 => (a * a) + (b * b), _ => (a * a) - (b * b) }).Where(sum => sum.Variables.All(variable => sum.In(variable).Count <= 4));
        foreach ((Polynomial[] known, Polynomial asked, Number[] point, bool[] throughPoint) in Gen.Select(sums.Array[1, 3], sums, Small.Array[3], Gen.Bool.Array[3]).Take(400))
        {
            Fact[] facts = [.. known.Select((polynomial, i) => i == 0 && throughPoint[0] ? polynomial - At(polynomial) : polynomial)
                .Select((polynomial, i) => new Fact(polynomial, i > 0 && throughPoint[i] && !At(polynomial).IsZero ? Signs.NonZero : SignRules.Of(At(polynomial).Sign)))];
            Region region = Assert.ContainsSingle(Regions(new Case(Region.Everywhere).And(facts)).Where(each =>
                each.Facts.All(fact => fact.Allows(At(fact.Polynomial).Sign)) && each.Solved.All(solved => !At(solved.Bottom).IsZero && At(solved.Top) == point[solved.Variable] * At(solved.Bottom))).Take(1));
            Assert.IsTrue(region.SignsOf(region.Simplify(asked)).HasFlag(SignRules.Of(At(asked).Sign)));
            Finding finding = PointSearch.Find(region);
            Assert.IsTrue(finding is Finding.Point || (finding is Finding.Unknown && region.Facts.Any(fact => fact.IsEquation)));
            if (finding is Finding.Point { Inexact: null } found && region.Values(i => found.Values.GetValueOrDefault(i, 1)) is var values)
                Assert.IsTrue(facts.All(fact => fact.Allows(fact.Polynomial.At(values).Sign)));

            Number At(Polynomial polynomial) => polynomial.At(i => point[i]);
        }

        static IEnumerable<Region> Regions(Case whole) => whole.Pending.IsEmpty ? [whole.Region] : whole.Split().SelectMany(Regions);
    }

    /// <summary>Two small discs far from the origin meet exactly when their centres are close enough.</summary>
    [TestMethod]
    [DataRow(199, true)]
    [DataRow(200, false)]
    [DataRow(201, false)]
    public void ASearchFindsASliverOrShowsThatThereIsNone(int hundredths, bool meet)
    {
        Polynomial Disc(Number x, Number y) => (X - x).Pow(2) + (Y - y).Pow(2) - C(1);
        Number step = Number.Fraction(hundredths, 500);
        Finding finding = PointSearch.Find(Region.Everywhere.Where(Disc(40, 70), Signs.Negative).Where(Disc(40 + (3 * step), 70 + (4 * step)), Signs.Negative).Where(Y - X, Signs.NonZero));
        Assert.IsTrue(meet ? finding is Finding.Point : finding is Finding.Empty);
    }

    [TestMethod]
    public void PolynomialsPrintAsExpressions() =>
        Assert.AreEqual("-6*x*y^2 + (6 + 6*sqrt(2))*y + x^3 - 3", PolynomialText.Scaled(-(X * Y * Y) + (Y * (1 + Number.Sqrt(2))) + (X.Pow(3) * Number.Fraction(1, 6)) - Number.Fraction(1, 2), i => "xy"[i..(i + 1)]));

    private static Polynomial C(int value) => (Number)value;
}
