namespace Gqa.Analyzers.Tests.Rules;

[TestClass]
public sealed class LawTests
{
    [TestMethod]
    public Task TheSidesHaveOneArity() => Verify.Statements("""
        _ = (Law.Equal(Copy >> Swap, Copy), Law.Below(Zero, Normal), Law.Equal(f, g), Law.Equal(Wires(m), Wires(n)));
        _ = ({|GQA003:Law.Equal(Copy, Add)|}, {|GQA003:Law.Below(right: Zero, left: Cup)|}, {|GQA003:Law.Equal(f * Id, f)|});
        _ = Law.Equal(Normal {|GQA001:>>|} Add, Copy);
        _ = Law.ForAll(k => {|GQA003:Law.Equal(Scalar(k), Copy)|}.Where(k != 0));
        _ = Law.ForAll((int i, int j) => Law.Equal(SwapBundles(i, j) >> SwapBundles(j, i), Wires(i + j)));
        _ = {|GQA003:Law.ForAll((int i) => Law.Equal(Copy.Thick(i), Wires(i)))|};
        _ = Law.ForAll((int i) => i == 0 ? Law.Equal(Copy.Thick(i), Wires(i)) : Law.Equal(Id, Id));
        """);

    [TestMethod]
    public Task ParsedAndConditionalLawsAreChecked() => Verify.Statements("""
        _ = (Law.Parse("rule r(f : m -> n) : f ; id(n) = f"), Law.Parse("rule r : id {|GQA003:=|} add"), Law.Parse("rule r : id = {|GQA005:di|}"));
        _ = Law.Equal(Id, Id).Given(Law.Equal(f, g)).In(ModelKinds.Gauss);
        _ = Law.Equal(Cap, Cap).Given({|GQA003:Law.Equal(Id, Copy)|});
        _ = Law.Equal(Cap, Cap).Given(Law.Equal(f, g)).In({|GQA004:ModelKinds.Gauss|});
        """);

    [TestMethod]
    public Task TheVariablesOfALawFitForEveryValue() => Verify.Statements("""
        _ = Law.ForAll((int i) => Law.Equal(Copy.Thick(i) {|GQA001:>>|} Add, Id));
        _ = Law.ForAll((int i) => Law.Equal(Wires(i - 1) * Id, Wires(i)).Where(i > 0));
        _ = Law.ForAll((int i, int j) => Law.ForAll(Gens.Diagrams(i, j), h => Law.Equal(h >> Discard.Thick(j), Discard.Thick(i))));
        _ = Law.ForAll((int i, int j) => Law.ForAll(Gens.Diagrams(i, j), h => Law.Equal(h {|GQA001:>>|} Discard.Thick(i), Discard.Thick(i))));
        _ = Law.ForAll(Gens.Matrices(2, 3), a => Law.Equal(Matrix(a) {|GQA001:>>|} Sum(3), Sum(3)));
        """);

    [TestMethod]
    public Task ANamedModelInterpretsTheLaw() => Verify.Statements(
        """
        _ = (Law.Equal(Id, Id).In(ModelKinds.All), Law.Equal(Cup, Cup).In(ModelKinds.GaussEx), Law.Below(Cap, Cap).In(ModelKinds.QuadRel | ModelKinds.AffRel));
        _ = (Law.Equal(f, g).In(ModelKinds.Gauss), Law.Equal(Cap, Cap).In((ModelKinds)n), Law.Equal(Cap, Cap).Where(false).In(ModelKinds.Gauss));
        _ = Law.Equal(Add, Cocopy).Named("no").In({|GQA004:ModelKinds.Gauss | ModelKinds.GaussEx|}).In(ModelKinds.Gauss);
        _ = Law.Below(Zero, Normal).In({|GQA004:ModelKinds.GaussEx|});
        _ = Law.ForAll(k => Law.Equal(Scalar(k) >> Coscalar(k), Id).Where(k != 0)).In({|GQA004:ModelKinds.Gauss|});
        _ = Law.ForAll(k => Law.ForAll((Angle phi) => Law.Equal(Cup >> Rotate(phi), Cup))).In({|GQA004:ModelKinds.All|});
        _ = Law.ForAll(k => k == 0 ? Law.Equal(Id, Id) : Law.Equal(Coscalar(k), Id)).In(ModelKinds.Gauss);
        _ = Support.In({|GQA004:ModelKinds.Gauss|});
        """,
        "static Law Support => Law.Below(Zero, Normal);");
}
