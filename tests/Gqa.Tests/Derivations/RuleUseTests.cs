using Gqa.Testing;

namespace Gqa.Tests.Derivations;

[TestClass]
public sealed class RuleUseTests
{
    private const string Rules = """
        gen g : 1 -> 1
        rule squares(k) : scalar(k + 1) ; scalar(k - 1) = scalar(k^2 - 1)
        rule shrink(v) : gaussian(0, v / (v + 1)) ; scalar(1 + 1/v) = gaussian(0, 1 + 1/v) where v > 0
        rule mixed(k, l) : copy ; scalar(k + l) * scalar(k - l) ; add = scalar(2 * k)
        rule spread(s, t) : gaussian(0, s^2) * gaussian(0, t^2) ; add = gaussian(0, s^2 + t^2)
        rule turns(p : angle, q : angle) : rotate(p) ; rotate(q) = rotate(p + q)
        rule double(p : angle) : rotate(2 * p) ; rotate(-2 * p) = id(2)
        rule product(a, b, c, d, p, q) : const(p, q) ; matrix([a, b], [c, d]) = const(a*p + b*q, c*p + d*q)
        rule counit(n : nat) : thick(copy ; discard * id, n) = id(n)
        rule markov(m : nat, n : nat, f : m -> n) : f ; thick(discard, n) = thick(discard, m) in gauss, gaussex
        rule natural(f : 1 -> 1) : f * id ; sw = sw ; id * f
        rule copies(f : affine 1 -> 1) : f ; copy = copy ; f * f
        rule invariant(n : nat, r : orthogonal n -> n) : thick(normal, n) ; r = thick(normal, n)
        rule onto(r : invertible 1 -> 1) : codiscard ; r = codiscard
        rule support : normal = codiscard in affrel
        rule small(k) : scalar(k) ; scalar(1/k) = id where 0 < k < 1
        """;

    [TestMethod]
    public void ADiagramVariableIsFoundInTheWiring()
    {
        const string Boxes = "gen a : 1 -> 1  gen b : 1 -> 1  gen v : 1 -> 0  rule r(k : 1 -> 1) : k ; v = v  rule total(k : causal 1 -> 1) : k ; discard = discard";
        Chains.Accepted("a * id ; b * id ; v * id = v * id by r", Boxes);
        Chains.Accepted("copy * id ; add * id ; discard * id = discard * id by total", Boxes);
        Chains.Accepted("mirror(coscalar(2) * id) ; discard * id = discard * id by total", Boxes);
        Chains.Rejected("a * b ; v * id = v * id by r", "r", Boxes);
    }

    [TestMethod]
    public void AChangeAtTheEndOfALongTermIsFound()
    {
        Chains.Accepted($"{Scalars(2, 5100)} = {Scalars(2, 5098)} ; scalar(5100 * 5101) by times");
        Chains.Accepted($"{Scalars(2, 60)} ; v = {Scalars(2, 59)} ; v by r", "gen v : 1 -> 0  rule r(k : 1 -> 1) : k ; v = v");
        Chains.Accepted("thick(f, 12) = thick(f, 6) * thick(g, 6) by r", "gen f : 1 -> 1  gen g : 1 -> 1  rule r : thick(f, 6) = thick(g, 6)");

        static string Scalars(int first, int count) => string.Join(" ; ", Enumerable.Range(first, count).Select(k => $"scalar({k})"));
    }

    [TestMethod]
    [DataRow("scalar(2) ; scalar(3) = scalar(6) by times")]
    [DataRow("scalar(6) = scalar(sqrt(2)) ; scalar(3*sqrt(2)) by -times")]
    [DataRow("scalar(0) ; scalar(3) ; scalar(3) = scalar(0) ; scalar(9) by times")]
    [DataRow("scalar(5) = copy ; scalar(7) * scalar(-2) ; add by -plus")]
    [DataRow("id = scalar(7) ; coscalar(7) by -inverse")]
    [DataRow("zero = zero ; scalar(1/3) by -scalar_zero")]
    [DataRow("normal * normal = normal * normal ; rotate(5*pi/12) by -rotation")]
    [DataRow("normal * normal ; rotate(atan2(-2, -7)) = normal * normal by rotation")]
    [DataRow("normal * normal ; matrix([3/5, -4/5], [4/5, 3/5]) = normal * normal by rotation")]
    [DataRow("scalar(8) ; scalar(6) = scalar(48) by squares")]
    [DataRow("gaussian(0, 17/18) ; scalar(18/17) = gaussian(0, 18/17) by shrink")]
    [DataRow("copy ; scalar(30) * scalar(8) ; add = scalar(38) by mixed")]
    [DataRow("gaussian(0, 25) * gaussian(0, 7) ; add = gaussian(0, 32) by spread")]
    [DataRow("rotate(pi/2) = rotate(atan2(1, 2)) ; rotate(atan2(2, 1)) by -turns")]
    [DataRow("rotate(atan2(24, 7)) ; rotate(atan2(-24, 7)) = id(2) by double")]
    [DataRow("const(5, 6) ; matrix([1, 2], [3, 4]) = const(17, 39) by product")]
    [DataRow("thick(copy, 3) ; thick(discard, 3) * id(3) = id(3) by counit")]
    [DataRow("add ; scalar(2) ; copy ; discard * discard = add ; discard by markov")]
    [DataRow("g ; scalar(2) ; scalar(3) ; copy = g ; copy ; thick(scalar(2) ; scalar(3), 2) by copies")]
    [DataRow("g * id ; sw = sw ; id * g by natural(g)")]
    [DataRow("thick(normal, 3) ; matrix([2/3, 2/3, 1/3], [-2/3, 1/3, 2/3], [1/3, -2/3, 2/3]) = thick(normal, 3) by invariant")]
    [DataRow("codiscard ; scalar(2) ; g = codiscard ; g by onto(scalar(2))")]
    public void ParametersAreInferredOrGiven(string chain) => Chains.Accepted(chain, Rules);

    [TestMethod]
    [DataRow("const(2) ; scalar(3) = const(6) by times")]
    [DataRow("const(1, 2) = const(1) * (one ; scalar(2))")]
    [DataRow("gaussian(0, 4) ; discard = normal ; discard by scalar_discard")]
    [DataRow("gaussian(0, 1) = normal by times_one")]
    [DataRow("score(2) = const(2) ; conormal")]
    [DataRow("mirror(score(sqrt(2))) = score(sqrt(2))")]
    [DataRow("matrix([2, 3]) = scalar(2) * scalar(3) ; add")]
    [DataRow("mirror(matrix([2])) = coscalar(2)")]
    [DataRow("cup ; sw = cup by copy_comm")]
    [DataRow("dual(coadd ; sw) = copy by copy_comm")]
    public void DerivedFormsAreTheirGenerators(string chain) => Chains.Accepted(chain);

    [TestMethod]
    [DataRow("scalar(2) ; scalar(3) = scalar(5) by times", "times(2, 3) could give: scalar(6)")]
    [DataRow("scalar(2) ; scalar(3) = scalar(5) by times", "false in quadrel: at x = ")]
    [DataRow("scalar(2) ; scalar(3) = scalar(6) by times(3, 2)", "true in the models, and affine() justifies it")]
    [DataRow("scalar(2) ; scalar(3) ; scalar(5) = scalar(30) by times", "times(3, 5) could give: scalar(2) ; scalar(15)")]
    [DataRow("g ; scalar(0) ; coscalar(0) = g by inverse", "condition r != 0")]
    [DataRow("g ; scalar(0) ; coscalar(0) = g by inverse(0)", "condition r != 0")]
    [DataRow("scalar(2) ; scalar(1/2) = id by small", "condition k < 1")]
    [DataRow("normal * normal ; matrix([1, -1], [1, 1]) ; g * g = normal * normal ; g * g by rotation", "does not give")]
    [DataRow("normal * normal ; matrix([1, 0], [0, -1]) = normal * normal by rotation", "true in the models.")]
    [DataRow("normal ; copy ; rotate(pi/4) ; g * g = normal ; copy ; g * g by rotation", "does not give")]
    [DataRow("sw ; cocopy = cocopy by copy_comm", "Its left side, copy ; sw, matches nowhere")]
    [DataRow("normal * normal = normal * normal ; rotate(pi/3) ; g * id by -rotation", "-rotation(pi/3) could give")]
    [DataRow("normal ; scalar(2) ; g = normal ; g by invariant(1, scalar(2))", "r must be orthogonal")]
    [DataRow("codiscard ; scalar(0) ; g = codiscard ; g by onto(scalar(0))", "r must be invertible")]
    [DataRow("g ; copy = copy ; g * g by copies", "does not give")]
    [DataRow("g ; coscalar(0) ; discard = g ; discard by markov", "false in quadrel")]
    [DataRow("g ; discard = discard by markov(1, 1, g)", "not claimed in quadrel")]
    [DataRow("normal ; g = codiscard ; g by support", "support, which is false in quadrel")]
    [DataRow("normal = codiscard by support", "It is true in affrel.")]
    public void AWrongUseIsRejected(string chain, string because) => Chains.Rejected(chain, because, Rules);

    [TestMethod]
    [DataRow("r")]
    [DataRow("simp(r)")]
    public void AStepIsNoBetterThanItsRule(string reason)
    {
        StepResult Under(Verdict verdict) => Chains.Step($"scalar(1) = id by {reason}", "rule r(k) : scalar(k) = id", verdict);
        Assert.Contains("which is refuted", Under(Verdict.Refuted).Problem!);
        Assert.IsFalse(Under(Verdict.Refuted).IsUndecided);
        Assert.IsTrue(Under(Verdict.Undecided) is { IsUndecided: true, IsValid: false });
        Assert.IsTrue(Under(Verdict.Tested).IsValid);
    }

    [TestMethod]
    public void AFailedDerivationTaintsAllThatLeanOnIt() =>
        Chains.Rejected("sw ; add = add by second", "second, whose derivation fails at line 3", "rewrite first : sw ; add = add by add_assoc\nrewrite second : sw ; add = add by first");

    [TestMethod]
    public void TheLastGuardCatchesAFalseStepFromAssumedRules() =>
        Chains.Rejected("zero = one by simp(a, b)", "cannot all hold", "gen g : 0 -> 1  rule a : zero = g  rule b : one = g");
}
