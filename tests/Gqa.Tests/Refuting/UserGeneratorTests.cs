using CsCheck;
using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Refuting;

[TestClass]
public sealed class UserGeneratorTests
{
    private static readonly CheckOptions Few = new() { Cases = 40, Seed = 7 };

    private static readonly Dictionary<string, Gen<Diagram>> Wrapped = new()
    {
        ["scalars"] = Gens.Diagrams(1, 1, scalars: Gens.Rationals),
        ["where"] = Gens.Diagrams(1, 1).Where(f => f.Size > 2),
        ["select"] = Gens.Diagrams(1, 1).Select(f => f >> f),
        ["tuple"] = Gen.Select(Gens.Diagrams(1, 1), Gens.Diagrams(1, 1), Gens.Diagrams(1, 1)).Select((f, g, h) => f >> g >> h),
    };

    [TestMethod]
    public void AnExceptionKeepsItsTypeAndTellsTheValuesAndTheSeed()
    {
        Law law = Law.ForAll((int n) => Law.ForAll(Gen.Const(() => new[] { 3, 1 }), items => Fragile(n, items))).Named("fragile");
        var error = Assert.ThrowsExactly<FormatException>(() => law.Check(Few));
        Assert.AreEqual("too wide", error.Message);
        Assert.AreEqual("n = 2, items = [3, 1]", error.Data["Gqa.Values"]);
        Assert.AreEqual(7L, error.Data["Gqa.Seed"]);
        Assert.StartsWith("--- The law \"fragile\" threw with n = 2, items = [3, 1].", error.StackTrace);
        Assert.Contains("new CheckOptions { Seed = 7, Cases = 40 }", error.StackTrace!);
        Assert.Contains(nameof(Fragile), error.StackTrace!);
        Assert.Contains("n = 2", error.ToString());
    }

    [TestMethod]
    public void AnExceptionThatOnlyTheProverFindsHasPlainValues()
    {
        var shared = new FormatException();
        Law law = Law.ForAll(k => k == 12345 ? throw shared : Law.Equal(Id, Id));
        Assert.AreEqual("k = 12345", Assert.ThrowsExactly<FormatException>(() => law.Check()).Data["Gqa.Values"]);
    }

    [TestMethod]
    public void ACounterexampleIsTheValueAsDrawn()
    {
        Assert.AreEqual("[3, 1]", Reported(Gen.Const(() => new[] { 3, 1 }), Array.Sort));
        Assert.AreEqual("[3, 1]", Reported(Gen.Const(() => new List<int> { 3, 1 }), list => list.Clear()));
        Assert.AreEqual("[[3, 1]]", Reported(Gen.Const(() => new List<int[]> { new[] { 3, 1 } }), nested => nested[0][0] = 0));
        Assert.AreEqual("(2, [3, 1])", Reported(Gen.Const(() => (2, new[] { 3, 1 })), pair => pair.Item2[0] = 0));

        static string Reported<T>(Gen<T> values, Action<T> change) => Least(values, value =>
        {
            change(value);
            return true;
        });
    }

    [TestMethod]
    public void ShrinkingReachesTheLeastOfAMillion() => Assert.AreEqual("6", Least(Gen.Int[0, 1_000_000], i => i > 5));

    [TestMethod]
    public void ShrinkingFollowsTheSizeOfAnArray() =>
        Assert.AreEqual("[8]", Least(Gen.Int[0, 9].Array[0, 6], items => items.Any(i => i > 7)));

    [TestMethod]
    public void ANarrowFilterCostsNeitherACounterexampleNorAPass()
    {
        Gen<int> thirties = Gen.Int[0, 9999].Where(i => i % 30 == 0);
        Assert.AreEqual("120", Least(thirties, i => i > 100));
        Assert.AreEqual(Verdict.Tested, Law.ForAll(thirties, i => Law.Equal(Scalar(i) >> Discard, Discard)).Check().Verdict);
        Assert.ThrowsExactly<CsCheckException>(() => Law.ForAll(thirties.Where(_ => false), _ => Law.Equal(Id, Id)).Check());
    }

    [TestMethod]
    public void AnExceptionWhileShrinkingKeepsTheCounterexample() =>
        Assert.AreEqual("3", Least(Gen.Int[0, 9999], i => i < 3 ? throw new FormatException() : true));

    [TestMethod]
    [DataRow("scalars")]
    [DataRow("where")]
    [DataRow("select")]
    [DataRow("tuple")]
    public void EachModelIsCheckedOnTheDiagramsThatItInterprets(string generator)
    {
        Law total = Law.ForAll(Wrapped[generator], f => Law.Equal(f >> Discard, Discard));
        Assert.AreEqual("Tested Tested Refuted Refuted", Verdicts(total));
        Assert.IsTrue(total.In(ModelKinds.Gauss | ModelKinds.GaussEx).Check(Few).Passed);
        Law copyable = Law.ForAll(Wrapped[generator], f => Law.Equal(f >> Copy, Copy >> (f * f)));
        Assert.AreEqual("Refuted Refuted Undefined Undefined", Verdicts(copyable.In(ModelKinds.Gauss | ModelKinds.GaussEx)));
    }

    [TestMethod]
    public void ValuesOutsideAModelAreSetAside()
    {
        Law law = Law.ForAll(Gen.Int[0, 9], i => Law.Equal(i > 0 ? Coscalar(1) : Scalar(2), Id));
        Assert.AreEqual("Refuted Refuted Refuted Refuted", Verdicts(law));
    }

    [TestMethod]
    public void AModelThatInterpretsNoValueSaysSo()
    {
        Gen<Diagram> relations = Gens.Diagrams(1, 1, size: 2).Where(f => f.Fragment == Fragment.Relational);
        LawResult result = Law.ForAll(relations, f => Law.Equal(f >> Scalar(1), f)).Check(new CheckOptions { Cases = 5 });
        Assert.AreEqual(Verdict.Tested, result.Verdict);
        Assert.AreEqual(Verdict.Undefined, result[ModelKinds.Gauss].Verdict);
        Assert.Contains("Not checked in gauss. No generated value", result.ToString());
    }

    private static Law Fragile(int width, int[] items)
    {
        Array.Sort(items);
        return width == 2 ? throw new FormatException("too wide") : Law.Equal(Id, Id);
    }

    private static string Least<T>(Gen<T> values, Func<T, bool> fails)
    {
        Law law = Law.ForAll(values, value => Law.Equal(Id, fails(value) ? Scalar(2) : Id)).In(ModelKinds.Gauss);
        return law.Check(Few).Counterexample!.Bindings["value"];
    }

    private static string Verdicts(Law law) => string.Join(" ", law.Check(Few).Models.Select(model => model.Verdict));
}
