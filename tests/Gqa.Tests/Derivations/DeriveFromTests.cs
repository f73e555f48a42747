using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Derivations;
using static Gqa.Diagrams;

namespace Gqa.Tests.Derivations;

[TestClass]
public sealed class DeriveFromTests : IDisposable
{
    private const string Monoid = """
        gen m : 2 -> 1
        gen u : 0 -> 1
        rule assoc : m * id ; m = id * m ; m
        rule unit : u * id ; m = id
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestMethod]
    [DataRow("id * zero ; add = id", 2)]
    [DataRow("copy ; scalar(-1) * id ; add = discard ; zero", 3)]
    [DataRow("scalar(2) ; scalar(3) ; scalar(5) = scalar(30)", 2)]
    [DataRow("coscalar(2) = scalar(1/2)", 3)]
    [DataRow("const(2) * const(3) ; add = const(5)", 2)]
    [DataRow("normal * normal ; rotate(pi/6) ; discard * id = normal", 2)]
    [DataRow("copy * add = id(3) ; copy * add", 1)]
    public void TheAxiomsGiveAShortChain(string claim, int steps)
    {
        string output = Derive($"rule goal : {claim}", "import gqa").Exits(0).Out;
        Assert.HasCount(steps, AssertStandsAlone(output, "goal").Single().Steps);
    }

    [TestMethod]
    [DataRow("gen m : 2 -> 1 gen u : 0 -> 1")]
    [DataRow("import theory")]
    public void BoxesAreDeclaredAgainOrImported(string heading) =>
        AssertStandsAlone(Derive($"{heading}\nrule goal : u * id(2) ; id * m ; m = m", Monoid).Exits(0).Out, "goal");

    [TestMethod]
    [DataRow("0, 1")]
    [DataRow("0, 4")]
    [DataRow("5, 4")]
    public void AGaussianIsMatchedWhateverItsMean(string numbers)
    {
        const string Forgets = "rule g(m, v) : gaussian(m, v) ; discard = id0 where v >= 0";
        string output = Derive($"rule goal : gaussian({numbers}) ; discard = id0", Forgets).Exits(0).Out;
        Assert.HasCount(1, AssertStandsAlone(output, "goal").Single().Steps);
    }

    [TestMethod]
    public void GoalsMayUseTheNamesOfTheTheoryWithoutDeclaringThem()
    {
        AssertStandsAlone(Derive("rule goal : u * u ; m = u", Monoid).Exits(0).Out, "goal");
        Assert.Contains("goals.gqa(1,17): error", Derive("rule goal : u * w ; m = u", Monoid).Exits(2).Error);
    }

    [TestMethod]
    public void OnlyTheRulesOfTheTheoryAreUsed()
    {
        ToolRun run = Derive("import gqa rule goal : id * zero ; add = id", SmallTheories.Of("add_unit", "add_assoc")).Exits(3);
        Assert.Contains("goal is not derived. The search reached", run.Error);
        Assert.StartsWith("# goal is not derived", run.Out);
    }

    [TestMethod]
    public void AFalseGoalGetsItsCounterexampleAndOutranksAMissedOne()
    {
        const string Goals = "rule wrong : copy ; add = id rule missed : one ; discard = id0 rule right : copy ; sw ; add = copy ; add";
        ToolRun run = Derive(Goals, SmallTheories.Bimonoid);
        Assert.Contains("wrong is refuted", run.Exits(1).Error);
        AssertStandsAlone(run.Out, "right");
    }

    [TestMethod]
    public void ARefutedRuleIsNotUsed()
    {
        ToolRun run = Derive("rule goal : copy ; add ; discard = discard", "rule wrong : copy ; add = id").Exits(3);
        Assert.Contains("wrong is not used, because it is refuted", run.Error);
    }

    [TestMethod]
    public void ARuleThatHoldsOnlyInAffRelDerivesNothing()
    {
        const string Theory = "rule free : normal = codiscard in affrel";
        Derive("rule goal : normal ; discard = codiscard ; discard", Theory).Exits(3);
        Assert.Contains("must hold in quadrel", Derive(Theory, Theory).Exits(3).Error);
    }

    [TestMethod]
    public void AGoalWithParametersIsNoSuccess() =>
        Assert.Contains("State an instance", Derive("rule goal(k) : scalar(k) ; id = scalar(k)", "import gqa").Exits(3).Error);

    [TestMethod]
    public void ConditionsAreRespected()
    {
        const string Theory = "gen f : 1 -> 1 rule absorb(k) : scalar(k) ; f = f where k > 0";
        AssertStandsAlone(Derive("rule goal : scalar(2) ; f = f", Theory).Exits(0).Out, "goal");
        Derive("rule goal : scalar(-2) ; f = f", Theory).Exits(3);
    }

    [TestMethod]
    public void AnInequalityIsUsedOneWay()
    {
        const string Theory = "gen a : 1 -> 1 gen b : 1 -> 1 gen c : 1 -> 1 rule ab : a <= b rule bc : b = c";
        AssertStandsAlone(Derive("rule goal : a ; a <= c ; b", Theory).Exits(0).Out, "goal");
        Derive("rule goal : c <= a", Theory).Exits(3);
        Derive("rule goal : a = c", Theory).Exits(3);
    }

    [TestMethod]
    public void ALaterGoalCitesAnEarlierOne()
    {
        const string Goals = "rule right_unit : id * zero ; add = id rule twice : id * zero ; add * zero ; add = id";
        DerivationResult twice = AssertStandsAlone(Derive(Goals, SmallTheories.Bimonoid).Exits(0).Out, "right_unit", "twice")[1];
        Assert.AreEqual("right_unit right_unit", string.Join(' ', twice.Steps.Select(step => step.Reason)));
    }

    [TestMethod]
    [DataRow("import gqa", "add_comm", "id * zero ; add = id")]
    [DataRow("import gqa", "times", "scalar(2) ; scalar(3) = scalar(6)")]
    [DataRow("rule same : sw ; add = add", "same", "copy ; sw ; add = copy ; add")]
    public void AGoalKeepsItsNameWhenARuleHasItToo(string theory, string name, string claim) =>
        AssertStandsAlone(Derive($"rule {name} : {claim}", theory).Exits(0).Out, name);

    [TestMethod]
    [DataRow("let twice(k) = scalar(2 * k) let both(k) = twice(k) ; id rule r(k) : both(k) = scalar(k) ; copy ; add", "scalar(6) = scalar(3) ; copy ; add")]
    [DataRow("rule r(a : linear m -> n) : a ; discard(n) = discard(m)", "add ; copy ; discard * discard = discard * discard")]
    [DataRow("rule r(n : nat) : zero(n) ; discard(n) = id0", "zero * zero ; discard * discard = id0")]
    [DataRow("import monoid as A", "A.u * A.u ; A.m = A.u")]
    [DataRow("import monoid(m = add, u = zero)", "zero * zero ; add = zero")]
    [DataRow("import scaled(f = copy ; add)", "scalar(3) ; copy ; add = copy ; add ; scalar(3)")]
    [DataRow("import monoid def cap = m ; discard def bend = u * id ; cap", "mirror(bend) = mirror(u * id ; m ; discard)")]
    [DataRow("import monoid def two = u * u rule r : two ; sw = two", "u * u ; sw ; m = u")]
    public void TheOutputStandsAloneWhateverTheTheoryIsMadeOf(string theory, string claim)
    {
        folder.Write("monoid.gqa", Monoid);
        folder.Write("scaled.gqa", "gen f : 1 -> 1 rule slide(k) : scalar(k) ; f = f ; scalar(k)");
        AssertStandsAlone(Derive($"import theory rule goal : {claim}", theory).Exits(0).Out, "goal");
    }

    [TestMethod]
    public void ARewriteOfTheTheoryIsALemmaOnlyIfItsRulesGiveIt()
    {
        const string Rules = "rule comm : sw ; add = add rule unit : zero * id ; add = id\n";
        const string Lemmas = "rewrite right : id * zero ; add = id by affine() rewrite free : copy ; sw = copy by affine()";
        AssertStandsAlone(Derive("rule goal : copy * zero ; id * add = copy", Rules + Lemmas).Exits(0).Out, "right", "goal");
        Derive("rule goal : copy ; sw = copy", Rules + Lemmas).Exits(3);
    }

    [TestMethod]
    public void EitherFileMayBeStandardInput()
    {
        const string Goal = "rule goal : id * zero ; add = id";
        string expected = Derive(Goal, SmallTheories.Bimonoid).Exits(0).Out;
        Assert.AreEqual(expected, ToolRun.WithInput(Goal, "derive", "-", "--from", folder.At("theory.gqa")).Exits(0).Out);
        Assert.AreEqual(expected, ToolRun.WithInput(SmallTheories.Bimonoid, "derive", folder.At("goals.gqa"), "--from", "-").Exits(0).Out);
        Assert.Contains("only one of the two", ToolRun.WithInput(Goal, "derive", "-", "--from", "-").Exits(2).Error);
    }

    [TestMethod]
    [DataRow("gen m : 1 -> 1 rule goal : m = m", "The box 'm' is any diagram 2 -> 1")]
    [DataRow("let a = copy", "has no rule to derive")]
    public void BadGoalsAreRefused(string goals, string message) => Assert.Contains(message, Derive(goals, Monoid).Exits(2).Error);

    [TestMethod]
    public void AHugeGoalNamesTheLimit() =>
        Assert.Contains("size of a term", Derive("rule goal : repeat(scalar(1), 3000) = id", "import gqa").Exits(3).Error);

    [TestMethod]
    public void FromCSharp()
    {
        Theory theory = Theory.Parse("import gqa");
        GoalResult hopf = theory.Derive(Copy >> Scalar(-1) * Id >> Add, Discard >> Zero);
        string reasons = string.Join(", ", hopf.Steps.Select(step => step.Reason));

        Assert.AreEqual("-times_one, plus(-1, 1), times_zero", reasons);
        Assert.IsNotNull(theory.Derive(Copy >> Add, Id).Counterexample);
        Assert.IsTrue(Theory.Parse(Monoid).DeriveAll(Theory.Parse(Monoid)).Passed);
    }

    /// <summary>Each lemma is a goal, with the rules and definitions of its file and none of its steps.</summary>
    [TestMethod]
    [DataRow("smc", 12, 12)]
    [DataRow("frobenius", 18, 18)]
    [DataRow("ssfa", 25, 25)]
    [DataRow("hopf", 22, 19)]
    public void TheLemmasOfChypAreFoundWithoutTheirSteps(string name, int lemmas, int atLeast)
    {
        TheoryModule file = Theory.Load(Repository.Reference($"chyp/{name}.chyp")).Modules[0];
        TheoryModule rules = file with { Rules = [.. file.Rules.Where(rule => rule.Kind != RuleKind.Derived)] };
        TheoryModule goals = file with { Rules = [.. file.Rules.Where(rule => rule.Kind == RuleKind.Derived)] };
        var options = new DeriveOptions { Budget = 3_000_000 };
        DerivedTheory derived = TheoryDeriving.DeriveAll([rules], [goals], options, CancellationToken.None);
        Assert.HasCount(lemmas, derived.Goals);
        Assert.IsGreaterThanOrEqualTo(atLeast, derived.Goals.Count(goal => goal.Status == GoalStatus.Derived));
    }

    [TestMethod]
    public void AChainThatDoesNotFollowIsNotAccepted()
    {
        var givens = new GivenRules(Theory.Parse(SmallTheories.Bimonoid).Modules, law => law.Check());
        var unfolder = new Unfolder([]);
        Equation commutes = givens.Usable.Single(given => given.Rule.Name == "add_comm").At([], unfolder)!;
        Mesh left = unfolder.TagTable.Read(Copy >> Swap), right = unfolder.TagTable.Read(Copy);
        var forged = new Chain(left, [new Hop(commutes.Forward, right)]);
        var reader = new Testing.Derivations.Writing.ProofReader(givens, unfolder, CancellationToken.None);
        Assert.IsFalse(forged.Proves(left, right));
        var lemma = new Warrant.Named(new Goal("forged", Copy >> Swap, Copy, IsInequality: false), forged);
        Assert.Contains("does not give this term", reader.Check([lemma]).Problem!);
    }

    /// <summary>The text passes where no other file is, and has just these derivations.</summary>
    private static IReadOnlyList<DerivationResult> AssertStandsAlone(string text, params string[] names)
    {
        TheoryResult result = Theory.Parse(text).Check(new CheckOptions { Cases = 10 });
        Assert.IsTrue(result.Passed, text + result);
        Assert.DoesNotContain("affine()", text);
        CollectionAssert.AreEqual(names, result.Derivations.Select(derivation => derivation.Name).ToArray(), text);
        return result.Derivations;
    }

    private ToolRun Derive(string goals, string theory) =>
        ToolRun.Of("derive", folder.Write("goals.gqa", goals), "--from", folder.Write("theory.gqa", theory), "--budget", "2");
}
