using Gqa.Language;
using Gqa.Testing;

namespace Gqa.Tests.Language;

/// <summary>The language of laws about all widths.</summary>
[TestClass]
public sealed class WidthLanguageTests
{
    private const string Graph = "let graph(f : m -> n) = copy(m) ; id(m) * f ";

    [TestMethod]
    [DataRow("let a = copy + id", "GQA001", "+", "1 -> 2 and 1 -> 1", "let a = copy + copy")]
    [DataRow("let a(f : m -> n, g : n -> m) = f - g", "GQA001", "-", "m -> n and n -> m", "let a(f : m -> n, g : m -> n) = f - g")]
    [DataRow("let a = id + 1", "GQA005", "1", "scalar(k)", "let a = id + scalar(1)")]
    [DataRow("let a(f : m -> n) = transpose(f)", "GQA006", "f", "'f : linear m -> n'", "let a(f : linear m -> n) = transpose(f)")]
    [DataRow("let a(f : affine 1 -> 1) = pinv(f)", "GQA006", "f", "must be linear", "let a(f : invertible 1 -> 1) = pinv(f)")]
    [DataRow("let a(f : linear 1 -> 1) = pinv(mirror(f))", "GQA006", "mirror(f)", "relational", "let a = pinv(mirror(cocopy))")]
    [DataRow("let a = transpose(normal)", "GQA006", "normal", "has noise", "let a = transpose(zero)")]
    [DataRow("gen f : 1 -> 1 let a = pinv(f)", "GQA006", "f", "box", "def f = id let a = pinv(f)")]
    [DataRow("let a = gaussian(normal, id)", "GQA006", "normal", "affine", "let a = gaussian(one, id)")]
    [DataRow("let a = gaussian(0, id)", "GQA005", "0", "const(c)", "let a = gaussian(const(0), id)")]
    [DataRow("let a = gaussian(zero, sw)", "GQA006", "gaussian(zero, sw)", "n -> n", "let a = gaussian(zero(2), id(2))")]
    [DataRow("let a(k) = gaussian(const(k), -id)", "GQA006", "gaussian(const(k), -id)", "semidef", "let a(k) = gaussian(one, scalar(k))")]
    [DataRow("let a = repeat(copy, 2)", "GQA006", "repeat(copy, 2)", "1 -> 2", "let a = repeat(sw, 2)")]
    [DataRow("let a = copy(1, 2)", "GQA005", "copy(1, 2)", "copy(n)", "let a = copy(1 + 2)")]
    [DataRow("let a(k) = scalar(2, k)", "GQA005", "k", "nat", "let a(k : nat) = scalar(2, k)")]
    [DataRow("let a(f : n + 1 -> 1) = f", "GQA005", "n", "Unknown name", "let a(f : n + 1 -> n) = f")]
    [DataRow("let a(f : n -> n) = f let b = a(copy)", "GQA002", "copy", "is 1 -> 1", "let a(f : n -> n) = f let b = a(sw)")]
    [DataRow("let a(f : n -> n) = f let b = a(id, 1)", "GQA005", "a(id, 1)", "as a(f).", "let a(f : n -> n) = f let b = a(id)")]
    [DataRow("let a(s : covariance m -> n) = s", "GQA006", "m -> n", "A covariance matrix", "let a(s : covariance (1 + 1) -> 2) = s")]
    [DataRow("rule r : id = id where copy = id", "GQA003", "=", "1 -> 2", "rule r : id = id where copy = copy")]
    [DataRow("rule r : id = id where id != id", "GQA005", "!=", "'=' or '<='", "rule r : id = id where id >= id")]
    [DataRow("rule r : id = id where id = 1", "GQA005", "1", "a diagram belongs", "rule r : id = id where 1 = 1")]
    [DataRow("rule r : id = id where cap = cap in gauss", "GQA004", "cap", "relational", "rule r : id = id where cap = cap in affrel")]
    [DataRow("rule r : id = id where id <= id in gauss", "GQA004", "gauss", "'id <= id'", "rule r : id = id where id <= id in affrel")]
    [DataRow("rule r(k) : id = id where k < 0 || k > 1", "GQA005", "||", "'or'", "rule r(k) : id = id where k < 0 or k > 1")]
    [DataRow("let a(f : 0 -> m, g : 0 -> n) = f * g ; sw", "GQA001", ";", "swap(m, n)", "let a(f : 0 -> m, g : 0 -> n) = f * g ; swap(m, n)")]
    [DataRow("rule r(k) : id = id where k > 0 and k < 1", "GQA005", "and", "comma", "rule r(k) : id = id where k > 0, k < 1")]
    [DataRow("let a = copy ; swap", "GQA005", "swap", "Did you mean 'sw'?", "let a = copy ; sw")]
    [DataRow("rewrite w : id = id by RI", "GQA005", "RI", "import gqa", "import gqa rewrite w : id = id by RI")]
    public void AMistakeHasItsIdPlaceAndRemedy(string wrong, string id, string marked, string says, string right)
    {
        TextError error = ErrorIn(wrong);
        Assert.AreEqual((id, marked), (error.Id, error.Source[error.Range]), error.ToString());
        Assert.Contains(says, error.Message);
        Theory.Parse(right);
    }

    [TestMethod]
    [DataRow("covariance", "matrix([1, 1], [1, 1])", "matrix([1, 1], [0, 1])", "not symmetric")]
    [DataRow("covariance", "id(2)", "sw", "not positive semidefinite")]
    public void AConstantOutsideTheClassOfAParameterIsRefused(string className, string member, string other, string says)
    {
        string let = $"let f(a : {className} n -> n) = a ";
        Theory.Parse($"{let} let b = f({member})");
        Assert.Contains(says, ErrorIn($"{let} let b = f({other})").Message);
    }

    [TestMethod]
    public void NothingReliesOnTheClassOfAnAbbreviationsParameter()
    {
        const string Turned = "let turned(r : orthogonal n -> n) = normal(n) ; r ";
        Assert.AreEqual(Verdict.Refuted, VerdictOf(Turned + "rule r(a : linear n -> n) : turned(a) = normal(n) in gauss"));
        Assert.AreEqual(Verdict.Refuted, VerdictOf(Turned + "rule r : turned(scalar(2)) = normal in gauss"));
        Assert.AreEqual(Verdict.Refuted, VerdictOf(Turned + "rule r(k) : turned(scalar(k)) = normal in gauss"));
        Assert.Contains("only linear", ErrorIn("let f(s : covariance n -> n) = s let g(a : linear n -> n) = f(a)").Message);
    }

    [TestMethod]
    [DataRow("let a(f : n -> n) = f ; copy", "let a(f : n -> n) = f ; copy(n)")]
    [DataRow("let a(f : n -> n) = f * f ; add", "let a(f : n -> n) = f * f ; add(n)")]
    [DataRow("let a(f : n -> n) = copy ; f * f", "let a(f : n -> n) = copy(n) ; f * f")]
    [DataRow("let a(f : n -> n) = f * id ; scalar(1/2)", "let a(f : n -> n) = f * id ; scalar(1/2, n + 1)")]
    [DataRow("let a(f : n -> n) = f * f ; f", "let a(f : n -> n) = f * f ; f * id(n)")]
    [DataRow("let a = copy ; scalar(2)", "let a = copy ; scalar(2) * id")]
    [DataRow("let a = copy ; id + id", "let a = copy ; (id + id) * id")]
    [DataRow("let a = one ; id ; sum(3)", "let a = (one ; id) * id(2) ; sum(3)")]
    public void AWidthMismatchCarriesAFixThatMendsIt(string wrong, string mended)
    {
        (TextRange range, string replacement) = ErrorIn(wrong).Fix!;
        Assert.AreEqual(mended, wrong[..range.Start] + replacement + wrong[range.End..]);
        Theory.Parse(mended);
    }

    [TestMethod]
    public void AMismatchNamesTheBundleOrOffersNothing()
    {
        Assert.Contains("write copy(n)", ErrorIn("let a(f : n -> n) = f ; copy").Message);
        Assert.IsNull(ErrorIn("let a(f : m -> n) = f ; f").Fix);
    }

    [TestMethod]
    public void ImplicitWidthsFollowTheDeclaredParameters()
    {
        RuleDefinition rule = RuleOf("let k = 2 rule r(f : m -> n, j : nat, g : j -> k, h : n -> m) : f = f");
        Assert.AreEqual("f j g h m? n?", string.Join(' ', rule.Parameters.Select(each => each.IsImplicit ? each.Name + "?" : each.Name)));
        Assert.AreEqual(2, rule.Parameters[2].Outputs.Constant);
    }

    [TestMethod]
    public void ACallPassesTheWidthsOfItsArguments()
    {
        RuleDefinition rule = RuleOf(Graph + "rule r(a : nat, b : nat) : graph(discard(2 * a * b + a + 1)) = id(2 * a * b + a + 1)");
        Assert.AreEqual("thick(copy, 15) ; id(15) * thick(discard, 15)", rule.SidesAt([(Number)2, (Number)3]).Left.ToString());
    }

    [TestMethod]
    [DataRow("let sum = add rule r : sum = add")]
    [DataRow("let transpose(m : nat, n : nat, a : m -> n) = mirror(a) rule r : transpose(1, 2, copy) = cocopy")]
    [DataRow("let copy(n : nat) = id(n) rule r : copy(2) = id(2)")]
    [DataRow("rule r(or, repeat) : scalar(or) = scalar(repeat) where or = repeat or repeat = or")]
    [DataRow("def or = add def covariance = copy rule r : covariance ; or = scalar(2)")]
    [DataRow("let covariance(k : nat) = k + 1 let f(a : covariance(1) -> 1) = a rule r : f(add) = add")]
    [DataRow("let n = 2 let f(a : n -> 1) = copy ; a rule r : f(add) = scalar(n)")]
    [DataRow("let f(a : sum -> copies) = id(sum + copies) rule r : f(add) = id(3)")]
    public void TheFilesNamesComeFirst(string text) => Assert.AreEqual(Verdict.Proved, VerdictOf(text));

    [TestMethod]
    [DataRow("scalar(k * k) = id where k = 1 or k = -1", Verdict.Proved)]
    [DataRow("scalar(k) = id where k = 1 or k = -1", Verdict.Refuted)]
    [DataRow("scalar(k) = id where k = 1 or k = -1, k > 0", Verdict.Proved)]
    [DataRow("scalar(k) = id where 1 / k = 1 or k = 0", Verdict.Refuted)]
    [DataRow("pinv(scalar(k)) = scalar(1 / k)", Verdict.Proved)]
    [DataRow("pinv(scalar(k)) ; scalar(k) = id", Verdict.Refuted)]
    [DataRow("gaussian(zero(2), matrix([1, k], [k, 1])) ; add = gaussian(0, 2 + 2 * k)", Verdict.Proved)]
    [DataRow("gaussian(zero(2), matrix([1, k], [k, 1])) ; add = gaussian(0, 2)", Verdict.Refuted)]
    [DataRow("unscored(const(k) ; conormal) = id0", Verdict.Proved)]
    [DataRow("unscored(const(k) ; cozero) = id0", Verdict.Refuted)]
    public void TheProverRunsThroughTheForms(string claim, Verdict expected) => Assert.AreEqual(expected, VerdictOf($"rule r(k) : {claim}"));

    [TestMethod]
    public void OrBindsLooserThanTheComma()
    {
        RuleDefinition rule = RuleOf("rule r(a, f : n -> n) : f = f where a = 1 or a = -1, f ; f = f, n > 0 or id(n) >= f");
        Assert.AreEqual("1+0 2+1 0+1", string.Join(' ', rule.Alternatives.Select(each => $"{each.Conditions.Count}+{each.Hypotheses.Count}")));
        Hypothesis turned = rule.Hypotheses.Last();
        Assert.AreEqual(("f", true), (rule.Origin.Source[turned.Left.Range], turned.IsInequality));
        Assert.IsTrue(Assert.ContainsSingle(RuleOf("rule r : id = id").Alternatives).IsEmpty);
    }

    [TestMethod]
    [DataRow("f = f", ModelKinds.All)]
    [DataRow("codiscard ; f = codiscard", ModelKinds.GaussEx | ModelKinds.QuadRel | ModelKinds.AffRel)]
    [DataRow("f <= id", ModelKinds.QuadRel | ModelKinds.AffRel)]
    [DataRow("f = id or mirror(f) = id", ModelKinds.QuadRel | ModelKinds.AffRel)]
    public void ALawIsCheckedWhereItsHypothesesHaveAMeaning(string hypotheses, ModelKinds expected) =>
        Assert.AreEqual(expected, RuleOf($"rule r(f : 1 -> 1) : f = f where {hypotheses}").Models);

    [TestMethod]
    [DataRow("normal * normal ; rotate(pi/4) = normal * normal by RI", true)]
    [DataRow("normal * normal = normal * normal ; rotate(pi/4) by -RI(pi/4)", true)]
    [DataRow("normal ; discard = id0 by Z", false)]
    [DataRow("scalar(2) ; coscalar(2) = id by r-inv", true)]
    [DataRow("one ; copy = one * one by 1-dup", true)]
    [DataRow("scalar(1) = id by 1", true)]
    [DataRow("copy ; cocopy = id by •-sp", true)]
    [DataRow("zero ; copy = zero * zero by ∘•-biun", true)]
    [DataRow("sw ; add = add by D", true)]
    [DataRow("transpose(transpose(add)) ; scalar(2) = add ; scalar(2) by twice(add)", true)]
    [DataRow("id + id = copy ; add", true)]
    [DataRow("id - id = copy ; add", false)]
    [DataRow("unscored(box) = box", false)]
    public void AStepMayCiteALabelOrLeaveOutImplicitWidths(string step, bool isValid)
    {
        const string Rules = "import gqa gen box : 1 -> 1 rule D : sw ; add = add rule twice(a : linear m -> n) : transpose(transpose(a)) = a";
        TheoryResult result = Theory.Parse($"{Rules} rewrite w : {step}").Check(new CheckOptions { Cases = 5 });
        Assert.AreEqual(isValid, Assert.ContainsSingle(result.Derivations).IsValid);
    }

    private static TextError ErrorIn(string text) =>
        Assert.ContainsSingle(Assert.ThrowsExactly<InvalidTextException>(() => Theory.Parse(text)).Errors);

    private static RuleDefinition RuleOf(string text) => Theory.Parse(text)["r"].Rule!;

    private static Verdict VerdictOf(string text) => Theory.Parse(text)["r"].Check().Verdict;
}
