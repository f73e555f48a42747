namespace Gqa.Analyzers.Tests.Rules;

[TestClass]
public sealed class DerivedFormTests
{
    [TestMethod]
    public Task EachFormHasItsWidths() => Verify.Statements("""
        _ = Cup >> Add + Add >> -Copy - Copy >> Copy.Transpose() >> Add.PseudoInverse() >> Swap.Repeat(n) >> Sum(2) >> Copies(n) >> Wires(n).Unscored();
        _ = (Add + f {|GQA001:>>|} Add, -Normal {|GQA001:>>|} Add, Copy.Transpose() {|GQA001:>>|} Add, Copy.PseudoInverse() {|GQA001:>>|} Add);
        _ = (Id.Repeat(n) {|GQA001:>>|} Add, Sum(n) {|GQA001:>>|} Add, Copies(3) {|GQA001:>>|} Add, Normal.Unscored() {|GQA001:>>|} Add);
        _ = (Gaussian(Const(1, 2), Wires(2)) >> Add, Gaussian(One, Id) {|GQA001:>>|} Add);
        """);

    [TestMethod]
    public Task ImpossibleOperandsAreReported() => Verify.Statements("""
        _ = (Copy {|GQA006:+|} Id, Add {|GQA006:-|} Id, f {|GQA006:+|} f * Id, f + g, Copy.{|GQA006:Repeat|}(2), Id.Repeat({|GQA006:-1|}), f.Repeat(2));
        _ = ({|GQA006:Normal.Transpose()|}, {|GQA006:(f * One).PseudoInverse()|}, {|GQA006:Cocopy.Transpose()|}, Cocopy.Mirror().Transpose(), f.Transpose());
        _ = (Sum({|GQA006:-1|}), Copies({|GQA006:-1|}), {|GQA006:Gaussian(One, Swap)|}, {|GQA006:Gaussian(Id, Id)|}, Gaussian({|GQA006:Normal|}, Id));
        """);

    [TestMethod]
    public Task EachFormHasItsFragment() => Verify.Statements("""
        _ = (Gauss.Of(Copy.Transpose()), Gauss.Of(Add.PseudoInverse() - Copy), Gauss.Of(Gaussian(One, Id)), Gauss.Of(Sum(n)), QuadRel.Of(Normal.Unscored()));
        _ = (GaussEx.Of({|GQA004:Normal.Unscored()|}), Gauss.Of({|GQA004:Normal + Codiscard|}), Gauss.Of({|GQA004:Sum(2).Mirror()|}), Gauss.Of({|GQA004:(-Id).Mirror()|}));
        """);
}
