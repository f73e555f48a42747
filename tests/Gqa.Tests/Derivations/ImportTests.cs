using Gqa.Language;
using Gqa.Testing;

namespace Gqa.Tests.Derivations;

[TestClass]
public sealed class ImportTests
{
    private static readonly Dictionary<string, string> Library = new()
    {
        ["monoid.chyp"] = "gen m : 2 -> 1 \"ffdddd\"\ngen u : 0 -> 1\nrule unit : u * id ; m = id\ndef e = u * u ; m\nrewrite twice : e = u * u ; m by e_def = u by unit\nshow twice",
        ["left.gqa"] = "import monoid\nrule commute : sw ; m = m",
        ["right.gqa"] = "import monoid\nrule other : id * u ; m = id",
        ["both.gqa"] = "import left\nimport right\nrewrite again : e = u by twice",
        ["named.gqa"] = "import monoid as M",
        ["lib/inner.gqa"] = "import deep\nrule same : d = d",
        ["lib/deep.gqa"] = "gen d : 1 -> 1",
        ["ping.gqa"] = "import pong",
        ["pong.gqa"] = "import ping",
        ["typed.chyp"] = "gen f : A -> B gen h : B -> B",
        ["broken.gqa"] = "let x = add ; add",
    };

    [TestMethod]
    [DataRow("import monoid rewrite r : e = u by twice", "unit e_def twice r")]
    [DataRow("import monoid import monoid", "unit e_def twice")]
    [DataRow("import monoid as A import monoid as B rewrite r : A.e * B.e = A.e * B.u by B.twice", "A.unit A.e_def A.twice B.unit B.e_def B.twice r")]
    [DataRow("import named as N rewrite r : N.M.e = N.M.u by N.M.twice", "N.M.unit N.M.e_def N.M.twice r")]
    [DataRow("import both", "unit e_def twice commute other again")]
    [DataRow("import both(m = add, u = zero) rewrite r : zero * id ; add = id by unit", "unit e_def twice commute other again r")]
    [DataRow("import both as B(m = add)", "B.unit B.e_def B.twice B.commute B.other B.again")]
    [DataRow("gen m : 2 -> 1 import left import right", "unit e_def twice commute other")]
    [DataRow("gen m : 2 -> 1 import monoid(m = m) rewrite r : u * id ; m = id by unit", "unit e_def twice r")]
    [DataRow("import monoid import monoid as Op(m = sw ; m, u = u) rewrite r : id * u ; m = id by Op.unit", "unit e_def twice Op.unit Op.e_def Op.twice r")]
    [DataRow("import monoid import left(m = m)", "unit e_def twice commute")]
    [DataRow("import named as A(M.m = add) import named as B", "A.M.unit A.M.e_def A.M.twice B.M.unit B.M.e_def B.M.twice")]
    [DataRow("import named(M.m = add, M.u = zero) rewrite r : M.e = zero by M.twice", "M.unit M.e_def M.twice r")]
    [DataRow("import lib.inner rewrite r : d = d by same", "same r")]
    [DataRow("import gqa as G import gqa rewrite r : sw ; add = add by G.add_comm = sw ; add by -add_comm", "r")]
    [DataRow("gen add : 2 -> 1 rule add_comm : sw ; add = add import gqa rewrite r : sw ; add = add by add_comm", "add_comm r")]
    [DataRow("gen f : 1 -> 1 rule r : f == f rule s : f ~> id rewrite t : f ~> id by s == id by refl()", "r s t")]
    [DataRow("gen e : 0 -> 1 import monoid rewrite r : e = u by twice", "unit e_def twice r")]
    [DataRow("gen e : 0 -> 1 import both", "unit e_def twice commute other again")]
    [DataRow("gen k : 0 -> 1 import named as N(M.e = k) rewrite r : k = N.M.u by N.M.twice", "N.M.unit N.M.e_def N.M.twice r")]
    [DataRow("import monoid def m = add def u = zero rewrite r : e = zero * zero ; add by simp()", "unit e_def twice m_def u_def r")]
    [DataRow("gen a : 1 -> 1 gen b : 1 -> 1 def a = b ; b rewrite r : a ; b = b ; a by simp()", "a_def r")]
    [DataRow("gen by : 1 -> 1 gen show : 1 -> 1 rule by : by = show rewrite show : show ; by = by ; by by -by show show show by", "by show")]
    [DataRow("gen where : 1 -> 1 let show = where rule r(k) : show = where where k > 0 let by = show show r", "r")]
    public void ImportsGiveTheseRulesAndTheirDerivationsHold(string text, string rules)
    {
        TheoryModule theory = Read(text);
        Assert.AreEqual(rules, string.Join(' ', theory.Rules.Select(rule => rule.Name)));
        foreach (StepResult step in Chains.Check(theory).SelectMany(result => result.Steps))
            Assert.IsNull(step.Problem);
    }

    [TestMethod]
    [DataRow("import monoid as A import monoid as B rewrite r : A.e = A.u by B.twice")]
    [DataRow("import gqa gen add : 2 -> 1 rewrite r : sw ; add = add by add_comm")]
    public void BoxesOfOneNameStayApart(string text) => Assert.IsFalse(Chains.Check(Read(text))[^1].IsValid);

    [TestMethod]
    [DataRow("import nowhere rule r : f = g", "neither nowhere.gqa nor nowhere.chyp")]
    [DataRow("import monoid.chyp", "without its extension")]
    [DataRow("import ping", "form a cycle")]
    [DataRow("import main", "form a cycle")]
    [DataRow("import broken let y = x", "broken.gqa(1,13)")]
    [DataRow("import monoid(m = copy)", "declares it 2 -> 1")]
    [DataRow("import monoid(m = 3)", "no plain diagram")]
    [DataRow("import monoid(mm = add)", "Unknown name to bind 'mm'")]
    [DataRow("import monoid(m = add, m = add)", "bound twice")]
    [DataRow("let e = zero import monoid", "'e' is defined twice")]
    [DataRow("import monoid as A let x = m", "Unknown name 'm'")]
    [DataRow("import monoid rule unit : id = id", "'unit' is defined twice")]
    [DataRow("rewrite r : id = id by r", "Unknown rule 'r'")]
    [DataRow("show nothing", "Unknown rule 'nothing'")]
    [DataRow("gen f : A * B -> C", "typed wires")]
    [DataRow("gen f : A^2 -> None", "typed wires")]
    [DataRow("gen f : 1 -> 1 theorem t : f = f proof apply simp() apply rule(r) qed show t", "'theorem … proof … qed'")]
    [DataRow("gen f : 1 -> 1 lemma t : f = f proof rewrite LHS = f by refl qed", "'lemma … proof … qed'")]
    [DataRow("gen f : 1 -> 1 rewrite r : f = ? by refl", "holes")]
    [DataRow("gen f : A -> B gen g : B -> A rule r : f ; g = id[A] rewrite s : id[A] * id[B] = sw[A, B] ; sw[B, A] by r", "typed wires")]
    [DataRow("gen u : 0 -> 1 gen f : u^2 -> u let g = id[u] ; f", "typed wires")]
    [DataRow("let a = id[A] let b = id[B] gen f : A -> B", "typed wires")]
    [DataRow("import typed gen g : B -> A rule r : f ; g = id[A]", "typed.chyp(1,9)")]
    [DataRow("let a = id[2]", "Only 'sw'")]
    [DataRow("gen a : 1 -> 1 def a = add rewrite r : a = a by a_def", "This is 2 -> 1, but 'a' is 1 -> 1 in line 1")]
    [DataRow("import monoid(e = copy)", "This is 0 -> 1, but 'e' is 1 -> 2")]
    [DataRow("gen e : 1 -> 2 import monoid", "This is 0 -> 1, but 'e' is 1 -> 2")]
    [DataRow("gen m : 1 -> 2 import monoid", "declares it 2 -> 1")]
    [DataRow("gen a : 1 -> 1 def a = id def a = id", "'a_def' is defined twice")]
    [DataRow("def a = id def a = id", "'a' is defined twice")]
    [DataRow("let a = id def a = id", "'a' is defined twice")]
    [DataRow("gen a : 0 -> 1 let b = dual(a) def a = one", "dual")]
    [DataRow("gen a : 1 -> 1 let b = nothing def a = id", "Unknown name 'nothing'")]
    [DataRow("rewrite r : id = by refl", "found 'by'")]
    [DataRow("rule r : id = id let a = show r", "found 'show'")]
    public void AMistakeIsReportedOnce(string text, string message)
    {
        string report = Assert.ThrowsExactly<InvalidTextException>(() => Read(text)).Message;
        Assert.Contains(message, report);
        Assert.HasCount(2, report.Split("error GQA"), report);
    }

    private static TheoryModule Read(string text)
    {
        using var folder = new TempFolder();
        foreach ((string name, string content) in Library)
            folder.Write(name, content);
        return Chains.Read(text, folder.Write("main.gqa", text));
    }
}
