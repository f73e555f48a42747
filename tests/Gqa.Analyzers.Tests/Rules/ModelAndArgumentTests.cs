namespace Gqa.Analyzers.Tests.Rules;

[TestClass]
public sealed class ModelAndArgumentTests
{
    [TestMethod]
    public Task AModelTakesOnlyItsFragment() => Verify.Statements(
        """
        _ = (Gauss.Of(Normal >> Copy), GaussEx.Of(Cup), QuadRel.Of(Cap), AffRel.Model.Interpret(Cap), Gauss.Of(f), Gauss.Of(f.Mirror()));
        _ = (Gauss.Of({|GQA004:Cup|}), GaussEx.Of({|GQA004:Cap|}), Gauss.Of({|GQA004:f * Codiscard|}), GaussEx.Of({|GQA004:Score(1)|}));
        _ = (Gauss.Of(Cocopy.Mirror()), Gauss.Of(Cocopy.Dual()), Gauss.Of(Swap.Mirror()), GaussEx.Of(Discard.Mirror()), Gauss.Of(Matrix([1]).Mirror().Dual()));
        _ = (Gauss.Of({|GQA004:Copy.Mirror()|}), Gauss.Of({|GQA004:Zero.Dual()|}), Gauss.Of({|GQA004:Matrix([1]).Mirror()|}), Gauss.Of({|GQA004:Cocopy.Thick(0)|}));
        _ = (Gauss.Of(Const().Mirror()), GaussEx.Of(Matrix(new Number[1][] { [] }).Dual()));
        _ = (Gauss.Of(Back(Cocopy)), Gauss.Of({|GQA004:Back(Copy)|}), Gauss.Of(Ignore(Cocopy)), Gauss.Of({|GQA004:Diagram.Parse("cup")|}));
        _ = (Gauss.Of(c ? Add : Cocopy), GaussEx.Of(c ? Cup : Cap), Gauss.Of({|GQA004:c ? Cup : Cap|}));
        var model = GaussEx.Model;
        _ = (model.Interpret(Cup), model.Interpret({|GQA004:Cap|}), Gauss.Model.Interpret({|GQA004:Cup|}), ModelExtensions.Interpret(diagram: {|GQA004:Cup|}, model: Gauss.Model));
        _ = (Mine(Cup), Mine({|GQA004:Cap|}));
        """,
        """
        static Diagram Back(Diagram f) => f.Mirror();
        static Diagram Ignore(Diagram f) => Wires(f.Inputs);
        static GaussEx Mine([WithinFragment(Fragment.Extended)] Diagram f) => GaussEx.Of(f);
        """);

    [TestMethod]
    public Task ImpossibleArgumentsAreReported() => Verify.Statements("""
        _ = (Wires(0), Wires(n - 1), Add.Thick(0), SwapBundles(0, n), Permute(1, 0), Permute(n, n), Matrix([1, 2], [3, 4]), Gaussian(-1, 0), Score(0), Normal.Dual(), Gaussian(0, 2).Dual());
        _ = Wires({|GQA006:-1|}) >> Add;
        _ = (Add.Thick({|GQA006:-2|}), SwapBundles(1, {|GQA006:-1|}), Wires({|GQA006:int.MaxValue|}), Wires({|GQA006:Normal.Inputs - 1|}));
        _ = ({|GQA006:Permute(0, 0)|}, {|GQA006:Permute(1, 2)|}, Permute({|GQA006:[-1]|}));
        _ = ({|GQA006:Matrix([1, 2], [3])|}, Matrix({|GQA006:ExactMatrix.FromRows([1], [2, 3])|}));
        _ = (Gaussian(0, {|GQA006:-1|}), Gaussian(0, {|GQA006:-0.5m|}), Score({|GQA006:-0.5|}), {|GQA006:One.Dual()|}, {|GQA006:Gaussian(1, 1).Dual()|});
        int[] sources = [0, 0];
        sources[1] = 1;
        _ = Permute(sources);
        """);
}
