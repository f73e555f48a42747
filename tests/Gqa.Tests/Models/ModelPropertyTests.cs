using CsCheck;
using Gqa.Models;
using Gqa.Testing;

namespace Gqa.Tests.Models;

[TestClass]
public sealed class ModelPropertyTests
{
    [TestMethod]
    public void EachModelIsSymmetricMonoidal()
    {
        foreach (Law law in Axioms.Monoidal)
        {
            // A model that is passed as a user's own is evaluated, and gets no proof for all widths.
            var options = new CheckOptions { Cases = 40 };
            LawResult[] sampled =
                [law.Check(Gauss.Model, options), law.Check(GaussEx.Model, options), law.Check(QuadRel.Model, options), law.Check(AffRel.Model, options)];
            Assert.IsTrue(sampled.All(result => result.Models is [{ Verdict: Verdict.Tested, Cases: 40 }]), law.Name);
            Assert.AreEqual(Verdict.Proved, law.Check().Verdict, law.Name);
        }
    }

    [TestMethod]
    public void LIsAFunctor() => AssertFunctor(Gauss.Model, QuadRel.Model, Functors.ToQuadRel);

    [TestMethod]
    public void SIsAFunctor() => AssertFunctor(Gauss.Model, AffRel.Model, Functors.Support);

    [TestMethod]
    public void DomIsAFunctor() => AssertFunctor(QuadRel.Model, AffRel.Model, Functors.Domain);

    [TestMethod]
    public void GaussEmbedsInGaussEx() => AssertFunctor(Gauss.Model, GaussEx.Model, Functors.ToGaussEx);

    [TestMethod]
    public void GaussExEmbedsInQuadRel() => AssertFunctor(GaussEx.Model, QuadRel.Model, Functors.ToQuadRel);

    [TestMethod]
    public void AffRelEmbedsInQuadRel() => AssertFunctor(AffRel.Model, Noiseless, Functors.ToQuadRel);

    [TestMethod]
    public void TheEmbeddingOfAffRelDoesNotKeepNoise() => Assert.Throws<AssertFailedException>(() => AssertFunctor(AffRel.Model, QuadRel.Model, Functors.ToQuadRel));

    [TestMethod]
    public void DomAfterLIsS()
    {
        foreach (Gauss map in OfAnyArity(Gens.GaussMaps))
        {
            Assert.AreEqual(map.Support(), map.ToQuadRel().Domain());
            Assert.AreEqual(map.ToQuadRel(), map.ToGaussEx().ToQuadRel());
        }
    }

    [TestMethod]
    public void EachValueGivesBackItsDiagram()
    {
        AssertDefinable(Gauss.Model, Gens.GaussMaps, map => map.ToDiagram());
        AssertDefinable(GaussEx.Model, Gens.GaussExMaps, map => map.ToDiagram());
        AssertDefinable(QuadRel.Model, Gens.QuadRels, relation => relation.ToDiagram());
        AssertDefinable(AffRel.Model, Gens.AffRels, relation => relation.ToDiagram());
    }

    [TestMethod]
    public void TheSweepAgreesWithComposition()
    {
        AssertSweep(Gauss.Model);
        AssertSweep(GaussEx.Model);
        AssertSweep(QuadRel.Model);
        AssertSweep(AffRel.Model);
    }

    [TestMethod]
    public void TheOrderIsThatOfCosts()
    {
        int strict = 0;
        foreach ((QuadRel a, QuadRel b) in Gens.Widths.SelectMany(width => Gen.Select(Gens.QuadRels(0, width), Gens.QuadRels(0, width))).Take(200))
        {
            QuadRel both = a * b >> QuadRel.Of(Diagrams.Cocopy.Thick(a.Outputs));
            Assert.IsTrue(both.IsBelow(a) && both.IsBelow(b) && both.Domain().IsBelow(a.Domain()));
            Assert.AreEqual(a.Equals(both), a.IsBelow(both));
            if (CostComparison.FindCheaperPoint(a, b) is not { } point)
                continue;
            Assert.IsTrue(a.CostAt(point) is { } cheap && (b.CostAt(point) is not { } dear || cheap < dear));
            strict++;
        }

        Assert.IsGreaterThan(50, strict);
    }

    private static IModel<QuadRel> Noiseless => QuadRel.Model.With(Generator.Normal, _ => QuadRel.Of(Diagrams.Codiscard)).With(Generator.Conormal, _ => QuadRel.Of(Diagrams.Discard));

    private static DiagramClass ClassOf(Fragment fragment) => fragment switch { Fragment.Causal => DiagramClass.Causal, Fragment.Extended => DiagramClass.Extended, _ => DiagramClass.Any };

    private static IEnumerable<T> OfAnyArity<T>(Func<int, int, Gen<T>> values) => Gen.Select(Gens.Widths, Gens.Widths).SelectMany(arity => values(arity.Item1, arity.Item2)).Take(120);

    private static void AssertFunctor<TFrom, TTo>(IModel<TFrom> from, IModel<TTo> to, Func<TFrom, TTo> functor)
        where TFrom : IEquatable<TFrom>
        where TTo : IEquatable<TTo>
    {
        foreach ((Diagram first, Diagram second) in Sampled.Composable(ClassOf(from.Fragment)).Take(120))
        {
            (TFrom f, TFrom g) = (PlainEvaluator.Evaluate(from, first), PlainEvaluator.Evaluate(from, second));
            Assert.AreEqual(PlainEvaluator.Evaluate(to, first), functor(f), first.ToString());
            Assert.AreEqual(to.Compose(functor(f), functor(g)), functor(from.Compose(f, g)));
            Assert.AreEqual(to.Tensor(functor(f), functor(g)), functor(from.Tensor(f, g)));
        }
    }

    private static void AssertDefinable<T>(IModel<T> model, Func<int, int, Gen<T>> values, Func<T, Diagram> toDiagram)
        where T : IEquatable<T>
    {
        foreach (T value in OfAnyArity(values))
        {
            T again = model.Interpret(Diagram.Parse(toDiagram(value).ToString()));
            Assert.AreEqual(value, again);
            Assert.AreEqual(value.GetHashCode(), again.GetHashCode());
            Assert.AreEqual(toDiagram(value), toDiagram(again));
        }
    }

    private static void AssertSweep<T>(IModel<T> model)
        where T : IEquatable<T>
    {
        foreach (Diagram diagram in Sampled.Diagrams(ClassOf(model.Fragment), size: 24).Take(250))
        {
            Diagram turned = model.Fragment == Fragment.Relational && diagram.Size % 2 == 0 ? diagram.Mirror() : diagram;
            Assert.AreEqual(PlainEvaluator.Evaluate(model, turned), ((BuiltInModel<T>)model).Sweep(turned), turned.ToString());
        }
    }
}
