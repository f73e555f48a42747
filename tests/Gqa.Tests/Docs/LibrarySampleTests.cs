using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Docs;

/// <summary>The C# of docs/models.md and docs/laws-in-csharp.md.</summary>
[TestClass]
public sealed class LibrarySampleTests
{
    [TestMethod]
    public void APosterior()
    {
        Diagram sensor = Id * Gaussian(0, 25) >> Add;
        QuadRel posterior = QuadRel.Of(Gaussian(0, 100) >> Copy >> Id * (sensor >> Const(40).Mirror()));
        Number? cost = posterior.CostAt(input: [], output: [42]);   // 89/10; null would mean infinite
        Diagram normalForm = posterior.ToDiagram();                 // gaussian(32, 20) * score(32/5)
        Assert.AreEqual("89/10, gaussian(32, 20) * score(32/5)", $"{cost}, {normalForm}");
    }

    [TestMethod]
    public void AModelOfYourOwn()
    {
        IModel<AffRel> shifted = AffRel.Model.With(Generator.Normal, _ => AffRel.Of(One));
        string broken = string.Join(", ", Axioms.Check(shifted).Failures.Select(failure => failure.Law.Name));   // normal_cozero, rotation
        Assert.AreEqual("normal_cozero, rotation", broken);
    }

    [TestMethod]
    public void AWholeModel()
    {
        var counter = new NoiseCounter();
        Noises noises = counter.Interpret(Normal * Normal >> Add);   // Count = 2
        string broken = string.Join(", ", Axioms.Check(counter).Failures.Select(failure => failure.Law.Name));   // normal_discard
        Assert.AreEqual((2, "normal_discard"), (noises.Count, broken));
    }

    [TestMethod]
    [DataRow(Fragment.Causal, 22)]
    [DataRow(Fragment.Extended, 25)]
    [DataRow(Fragment.Relational, 37)]
    public void TheAxiomsOfAFragment(Fragment fragment, int count) =>
        Assert.AreEqual(count, Axioms.All.Count(axiom => axiom.Fragment <= fragment));

    [TestMethod]
    public void Angles()
    {
        Diagram eighthTurn = Rotate(Angle.PiTimes(1, 4));   // rotate(pi/4)
        Angle slope = Angle.Atan2(y: 3, x: 4);              // Cos is 4/5, and Sin is 3/5
        Assert.AreEqual(("rotate(pi/4)", "4/5", "3/5"), ($"{eighthTurn}", $"{slope.Cos}", $"{slope.Sin}"));
        Assert.ThrowsExactly<UnrepresentableNumberException>(() => Angle.PiTimes(1, 5));
    }

    [TestMethod]
    public void StatingALaw()
    {
        Law.Equal(Normal >> Scalar(-1), Normal).Assert();
        Law.Below(Zero, Normal).Assert();
        Law.ForAll(k => Law.Equal(Scalar(k) >> Coscalar(k), Id).Where(k != 0)).Assert();
        Law.ForAll(phi => Law.Equal(Normal * Normal >> Rotate(phi), Normal * Normal)).Assert();
        Law.ForAll(n => Law.ForAll(Gens.Diagrams(n, 1), f => Law.Equal(f >> Discard, Discard.Thick(n))))
            .In(ModelKinds.Gauss | ModelKinds.GaussEx)
            .Assert();
        Assert.ThrowsExactly<LawException>(() => Law.Below(Normal, Zero).Assert());
    }

    [TestMethod]
    public void Results()
    {
        Law deviation = Law.ForAll(k => Law.Equal(Normal >> Scalar(k), Gaussian(0, k))).Named("deviation");
        LawResult result = deviation.Check(new CheckOptions { Seed = 7, Cases = 500 });
        Verdict inGauss = result[ModelKinds.Gauss].Verdict;   // Refuted
        string value = result.Counterexample!.Bindings["k"];  // 2
        string closed = result.Counterexample.ToRule();       // a rule to paste into a file
        Assert.AreEqual((Verdict.Refuted, "2", Verdict.Refuted), (inGauss, value, Theory.Parse(closed).Laws[0].Check().Verdict));
    }
}

[TestClass]
public sealed class PaperLaws
{
    public static IEnumerable<TestDataRow<string>> Names =>
        Paper.Laws.Select(law => new TestDataRow<string>(law.Name) { DisplayName = law.Name });

    private static Theory Paper { get; } = Theory.Load(Path.Combine(AppContext.BaseDirectory, "paper.gqa"));

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void Holds(string name) => Paper[name].Assert(new CheckOptions { Cases = 20 });
}
