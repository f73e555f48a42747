namespace Gqa.Tests.Derivations;

/// <summary>The boxes have no meaning, so no model can make up for a fault of the matcher.</summary>
[TestClass]
public sealed class MatchingTests
{
    private const string Boxes = """
        gen a : 1 -> 1  gen b : 1 -> 1  gen c : 1 -> 1  gen f : 2 -> 2  gen m : 2 -> 1  gen n : 1 -> 2
        gen u : 0 -> 1  gen v : 1 -> 0  gen x : 0 -> 0  gen y : 0 -> 0
        rule fuse : a * b = f
        rule wire : id = c
        rule wires : id * id = f
        rule cross : sw = f
        rule beside : a * id = f
        rule cut : v * u = id
        rule vanish : u ; v = id0
        rule twice : x * x = y
        rule commute : sw ; m = m
        rule grow : a <= b
        def d = a ; b
        """;

    [TestMethod]
    [DataRow("a * b ; sw = sw ; b * a")]
    [DataRow("(u ; a ; v) * (u ; b ; v) * x = x ; (u ; b ; v) ; (u ; a ; v)")]
    [DataRow("thick(a ; b, 2) = a * a ; b * b")]
    [DataRow("mirror(mirror(a) ; b) = mirror(b) ; a")]
    [DataRow("b * a = sw ; f ; sw by fuse")]
    [DataRow("n ; a * (c ; b) ; m = n ; id * c ; f ; m by fuse")]
    [DataRow("id = c by wire")]
    [DataRow("a ; b = a ; c ; b by wire")]
    [DataRow("n ; m = n ; f ; m by wires")]
    [DataRow("n ; a * b = n ; sw ; f ; a * b by cross")]
    [DataRow("id * id = f ; sw by cross")]
    [DataRow("a * (b ; c) = id * b ; f ; id * c by beside")]
    [DataRow("(a ; v) * (u ; b) = a ; b by cut")]
    [DataRow("id0 = u ; v by -vanish")]
    [DataRow("a * (u ; v) * (u ; v) = a * (u ; v) by vanish")]
    [DataRow("x * a * x * x = y * x * a by twice")]
    [DataRow("a * b ; m = sw ; b * a ; m by rule(commute)")]
    [DataRow("c ; a <= c ; b by grow")]
    [DataRow("c ; a <= c ; a")]
    [DataRow("d ; c = a ; b ; c by d_def")]
    [DataRow("mirror(d) = mirror(b) ; mirror(a) by d_def")]
    [DataRow("dual(a ; b) = dual(d) by -d_def")]
    public void AStepHoldsUpToConnectivity(string chain) => Chains.Accepted(chain, Boxes);

    [TestMethod]
    [DataRow("a ; b = b ; a", "wired differently")]
    [DataRow("sw ; m = m", "wired differently")]
    [DataRow("sw = id * id by refl", "wired differently")]
    [DataRow("(u ; a ; v) * (u ; b ; v) = (u ; a ; b ; v) * (u ; v)", "wired differently")]
    [DataRow("mirror(a) = a", "wired differently")]
    [DataRow("dual(a) = a", "wired differently")]
    [DataRow("d = a ; b", "wired differently")]
    [DataRow("a ; c ; b = n ; f ; m by fuse", "matches nowhere")]
    [DataRow("a ; b = n ; f ; m by fuse", "matches nowhere")]
    [DataRow("a ; c = n ; f ; m by beside", "matches nowhere")]
    [DataRow("a ; b = b ; a by wires", "matches nowhere")]
    [DataRow("a ; b ; c = a ; c ; b by cross", "matches nowhere")]
    [DataRow("a * b = f ; sw by fuse", "fuse could give: f")]
    [DataRow("f = a * b by fuse", "write 'by -fuse'")]
    [DataRow("a ; b = c ; a ; c ; b by wire", "wire could give: a ; c ; b")]
    [DataRow("x = y by twice", "matches nowhere")]
    [DataRow("a = a by vanish", "matches nowhere")]
    [DataRow("a = b by grow", "inequality")]
    [DataRow("b <= a by -grow", "inequality")]
    [DataRow("b <= a by grow", "matches nowhere")]
    [DataRow("dual(a) <= dual(b) by grow", "matches nowhere")]
    [DataRow("a = a by affine()", "a box here has none")]
    public void AWrongStepIsRejected(string chain, string because) => Chains.Rejected(chain, because, Boxes);

    [TestMethod]
    [DataRow("d * (u ; v) * (u ; v) = a ; b by simp(vanish)", true)]
    [DataRow("d = a ; b by simp()", true)]
    [DataRow("d = a ; b by simp(+nodefs)", false)]
    [DataRow("d = a ; b by simp(+nodefs, d_def)", true)]
    [DataRow("c ; a ; b = c by simp(erase)", true)]
    [DataRow("c ; a ; b = c by simp(+nodefs, erase)", false)]
    [DataRow("c ; a ; b = c by simp(+nodefs, erase, d_def)", true)]
    [DataRow("e = c ; c by simp()", true)]
    [DataRow("e = c ; c by simp(+nodefs)", false)]
    [DataRow("a * (u ; v) = a * x * x by simp(vanish, twice)", false)]
    [DataRow("a ; a <= b ; b by simp(grow)", true)]
    [DataRow("b ; b <= a ; a by simp(grow)", false)]
    [DataRow("a ; a = b ; b by simp(grow)", false)]
    [DataRow("a ; scalar(2) ; scalar(3) ; scalar(5) = a ; scalar(10) ; scalar(3) by simp(times)", true)]
    [DataRow("a ; scalar(2) ; scalar(3) ; scalar(5) = a ; scalar(10) ; scalar(4) by simp(times)", false)]
    public void SimpRewritesBothSides(string chain, bool valid)
    {
        Testing.StepResult step = Chains.Step(chain, Boxes + "\nrule erase : d = id  gen e : 1 -> 1  rule e_def : e = c ; c");
        Assert.AreEqual((valid, false), (step.IsValid, step.IsUndecided), step.Problem);
    }

    [TestMethod]
    public void SimpIsUndecidedAtItsBoundUnlessThatIsLifted()
    {
        const string Chain = "thick(u ; v, 401) = id0 by simp(vanish";
        Assert.IsTrue(Chains.Step(Chain + ")", Boxes).IsUndecided);
        Chains.Accepted(Chain + ", +nobound)", Boxes);
        Chains.Rejected("add = add ; scalar(2) by simp(add_comm)", "false in quadrel");
    }

    [TestMethod]
    public void ALongChainIsRewrittenAtItsFarEnd()
    {
        string chain = string.Join(" ; ", Enumerable.Repeat("a", 20_000));
        Chains.Accepted($"{chain} ; a <= {chain} ; b by grow", Boxes);
    }
}
