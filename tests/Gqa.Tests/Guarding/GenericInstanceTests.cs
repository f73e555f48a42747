using CsCheck;
using Gqa.Testing;
using Gqa.Testing.Guarding;
using Gqa.Testing.Methods;
using Gqa.Testing.Refuting;
using Gqa.Testing.Trials;
using static Gqa.Diagrams;

namespace Gqa.Tests.Guarding;

/// <summary>The guard against passes that are earned by saying nothing, as a prover calls it: with no samples to go by.</summary>
[TestClass]
public sealed class GenericInstanceTests
{
    [TestMethod]
    [DataRow("(f : m -> n) : f = f", "m = 2, n = 2")]
    [DataRow("(a : linear m -> n, b : linear n -> m) : a ; b ; a = a where a ; b = id(m)", "m = 2, n = 2")]
    [DataRow("(f : m -> n) : f = f where m = 0", "m = 0, n = 2")]
    [DataRow("(f : n -> 1) : f = f where n = 17", "n = 17")]
    [DataRow("(x, y, f : n -> n) : f = f where x^2 + y^2 = 1", "n = ")]
    [DataRow("(y, f : n -> n) : gaussian(0, y*(1e-30 - y)) * f = gaussian(0, y*(1e-30 - y)) * f", "n = ")]
    [DataRow("(s : covariance n -> n, t : covariance n -> n) : gaussian(zero(n), s - t) ; discard(n) = id0", "n = ")]
    [DataRow("(s : covariance n -> n) : gaussian(zero(n), id(n) - s) ; discard(n) = id0", "n = ")]
    [DataRow("(s : covariance n -> n) : gaussian(zero(n), -s) = zero(n) where s = -s", "n = ")]
    [DataRow("(e : linear n -> n) : e ; e ; e = e where e ; e = e", "n = ")]
    [DataRow("(s : linear n -> n) : gaussian(zero(n), s) ; discard(n) = id0", "n = 2")]
    [DataRow("(a : linear n -> n) : gaussian(zero(n), a + transpose(a)) ; discard(n) = id0", "n = ")]
    [DataRow("(m : nat, n : nat) : id(m - 3*n) = id(m - 3*n)", "n = ")]
    [DataRow("(a : linear n -> n) : a * gaussian(0, 1 - n) = transpose(a) * zero where n <= 1", "n = 1")]
    public void AnHonestLawHasOne(string rule, string values)
    {
        string found = Assert.IsInstanceOfType<GenericFinding.Found>(Find(rule)).Instance.NumbersText;
        Assert.Contains(values, found);
        Assert.DoesNotContain("n = 0", found);
    }

    [TestMethod]
    [DataRow("(s : covariance n -> n) : gaussian(zero(n), -s) = zero(n)")]
    [DataRow("(a : linear m -> n) : gaussian(zero(n), -(transpose(a) ; a)) = zero(n)")]
    [DataRow("(s : covariance n -> n, t : covariance n -> n) : gaussian(zero(n), s - t) = gaussian(zero(n), t - s)")]
    [DataRow("(s : covariance n -> n, t : covariance n -> n) : gaussian(zero(n), -s - t) = zero(n) where s = t")]
    [DataRow("(y, f : n -> n) : gaussian(0, -(y - 3)^2) * f = zero * f")]
    [DataRow("(s : covariance n -> n, t : covariance n -> n) : gaussian(zero(n), s ; t) = gaussian(zero(n), t ; s)")]
    [DataRow("(s : linear n -> n) : gaussian(zero(n), s - transpose(s)) = zero(n)")]
    [DataRow("(a : linear n -> n, s : covariance n -> n) : gaussian(zero(n), s) ; a = gaussian(zero(n), a ; s ; a)")]
    [DataRow("(a : linear n -> n) : a * gaussian(0, 1 - n) = transpose(a) * zero")]
    public void AWrongSignIsASliver(string rule) =>
        Assert.Contains("'gaussian(", Assert.IsInstanceOfType<GenericFinding.Sliver>(Find(rule)).Reason);

    [TestMethod]
    [DataRow("(a : linear n -> n) : a = -a where a = id(n), a = -id(n)")]
    [DataRow("(a : linear m -> n) : a = -a where a ; transpose(a) = -id(m)")]
    [DataRow("(f : 1 -> 1) : f = id where f = id, f = scalar(2)")]
    public void ContradictoryHypothesesHaveNone(string rule) => Assert.IsInstanceOfType<GenericFinding.None>(Find(rule));

    [TestMethod]
    public void AGenericFailureIsReported() =>
        Assert.IsInstanceOfType<GenericFinding.Fails>(Find("(a : linear n -> n) : a = transpose(a)"));

    [TestMethod]
    public void AGlanceChangesNoLaterCase()
    {
        var seen = new List<int>();
        Law law = Law.ForAll(Gen.Int, k =>
        {
            seen.Add(k);
            return Law.Equal(Scalar(k), Scalar(k));
        });
        RandomCases.Try(InGauss(law));
        int[] atOnce = [.. seen];
        seen.Clear();

        Inquiry inquiry = InGauss(law);
        RandomCases.Glance(inquiry);
        Assert.HasCount(20, seen);
        RandomCases.Try(inquiry);
        CollectionAssert.AreEqual(atOnce, seen);
    }

    private static GenericFinding Find(string rule) => GenericInstance.Find(InGauss(Law.Parse($"rule r{rule}")));

    private static Inquiry InGauss(Law law) => new(law, new Trial(law, Judge.BuiltIn[0], new HashSet<string>()), new CheckOptions());
}
