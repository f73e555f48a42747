namespace Gqa.Analyzers.Tests.Rules;

[TestClass]
public sealed class CompositionTests
{
    [TestMethod]
    public Task OperatorsAndTheirTwinsAreChecked() => Verify.Statements("""
        _ = Normal {|GQA001:>>|} Add;
        _ = Normal * Normal >> Add;
        _ = Normal.{|GQA001:Then|}(Add);
        _ = Normal.Tensor(Normal).Then(next: Add);
        _ = Normal.Tensor(Copy).{|GQA001:Then|}(Add);
        var d = Normal;
        d *= Normal;
        d >>= Add;
        d {|GQA001:>>=|} Add;
        """);

    [TestMethod]
    public Task EveryFormHasItsWidths() => Verify.Statements("""
        _ = Cup >> Swap >> Rotate(default) >> Cap >> Empty >> Score(1) >> Gaussian(0, 1) >> Scalar(2) >> Coscalar(2) >> Coadd >> Cocopy >> Conormal;
        _ = Const(1, 2, 3) >> Permute(2, 0, 1) >> SwapBundles(n: 1, m: 2) >> Matrix([1, 2, 3], [4, 5, 6]) >> Copy.Mirror() >> Copy.Dual();
        _ = Const() >> Permute() >> Matrix() >> Add.Thick(0) >> Wires(0) >> Matrix([], []) >> Add;
        _ = Const([1, 2, 3]) {|GQA001:>>|} Add;
        _ = Const(new Number[] { 1 }) {|GQA001:>>|} Add;
        _ = Normal {|GQA001:>>|} Matrix([1, 2]);
        _ = Normal {|GQA001:>>|} Matrix(ExactMatrix.FromRows([1, 2]));
        _ = Copy.Thick(2) {|GQA001:>>|} Add.Thick(3);
        _ = Copy.Mirror() {|GQA001:>>|} Add;
        _ = SwapBundles(1, 2) {|GQA001:>>|} Permute(1, 0);
        _ = f.Thick(0) {|GQA001:>>|} Add;
        Number[] values = [1];
        _ = Const(values) {|GQA001:>>|} Add;
        _ = Const([.. values, 1]) {|GQA001:>>|} Discard;
        _ = Const(new Number[2]) >> Add;
        _ = Normal {|GQA001:>>|} Const(values);
        """);

    [TestMethod]
    public Task WidthsAreLinearInParametersAndUnknownDiagrams() => Verify.Statements("""
        _ = Wires(n) * Id {|GQA001:>>|} Wires(n);
        _ = Wires(n) * Id >> Wires(1 + n);
        _ = Wires(m) >> Wires(n);
        _ = Wires(n) {|GQA009:>>|} Wires(2 * n);
        _ = f >> Add {|GQA001:>>|} Add;
        _ = f * Id {|GQA001:>>|} f.Mirror();
        _ = f * g >> Wires(g.Outputs + f.Outputs);
        _ = f {|GQA001:>>|} Wires(f.Outputs - 1);
        _ = f * f {|GQA001:>>|} Discard;
        _ = f * Copy {|GQA001:>>|} Discard;
        _ = f * Copy >> Add;
        _ = Copy.Thick(n) {|GQA001:>>|} Add.Thick(m) * Id;
        _ = Wires(n).Thick(m) * Id {|GQA001:>>|} Wires(m * n);
        int k = Environment.TickCount;
        _ = Wires(k + 1) {|GQA009:>>|} Empty;
        _ = Wires(k) * Id {|GQA001:>>|} Empty;
        var h = Diagram.Parse(Console.ReadLine());
        _ = h * Id {|GQA001:>>|} Wires(h.Outputs);
        _ = Wires(Environment.TickCount) * Id >> Wires(Environment.TickCount);
        """);

    [TestMethod]
    public Task ArithmeticThatCanOverflowIsNotTrusted() => Verify.Statements("""
        _ = Wires(3 * n) >> Add;
        _ = Wires(2 * n) {|GQA001:>>|} Copy;
        int large = 65536, most = int.MaxValue;
        _ = Wires(large * large + 2) >> Add;
        _ = Wires(most + most + 4) >> Add;
        _ = Wires((byte)(large + 2)) >> Add;
        _ = Wires(m * large * large + 1) >> Copy;
        _ = Wires(large / 32768) >> Add;
        _ = Wires(large / 32768) {|GQA001:>>|} Copy;
        """);

    [TestMethod]
    public Task OneMistakeGivesOneDiagnostic() => Verify.Statements(
        """
        var d = Normal {|GQA001:>>|} Add >> Add >> Add;
        _ = d >> Add;
        _ = Gauss.Of(d.Mirror() * Cocopy >> Wires(d.Inputs));
        _ = Bad >> Add;
        _ = (Copy {|GQA001:>>|} Copy) * (Add {|GQA001:>>|} Add);
        """,
        "static Diagram Bad => Normal {|GQA001:>>|} Add;");

    [TestMethod]
    public async Task TheMessageGivesTheProblemAndTheRemedy()
    {
        var found = await Sources.AnalyzeAsync(Sources.Compile("class C { object M(Diagram f, int n) => (Normal >> Add, f * Wires(2) >> f.Mirror(), Copy.Thick(n) >> Id); }"));
        CollectionAssert.AreEqual(
            new[]
            {
                "The left side has 1 output, but the right side needs 2 inputs. Put Id beside the left side, or supply the missing input.",
                "The left side has f.Outputs + 2 outputs, but the right side needs f.Outputs inputs. Put Wires(2) beside the right side, or discard the surplus.",
                "The left side has 2*n outputs, but the right side needs 1 input. No value of the unknowns makes them equal; change one side.",
            },
            found.Select(diagnostic => diagnostic.GetMessage(null)).ToArray());
    }

    [TestMethod]
    public Task OtherTypesWithTheSameNamesAreLeftAlone() => Verify.Files("""
        namespace Mine
        {
            class Diagram { public static Diagram operator >>(Diagram a, Diagram b) => a; public Diagram Then(Diagram b) => b; public static Diagram Parse(string s) => null; }
            class ArityAttribute(int a, int b) : Attribute;
            class C
            {
                static Diagram Normal => new();
                static Diagram Add => new();
                static Diagram Wires(int n) => new();
                object M() => (Normal >> Add, Normal.Then(Add), Wires(-1), Diagram.Parse("?"), 1 >> 2);
                [Arity(5, 5)] Gqa.Diagram N() => Copy;
            }
        }
        class D
        {
            static Diagram Normal => Diagrams.Normal * Diagrams.Normal;
            object M() => (Normal >> Add, Diagrams.Normal {|GQA001:>>|} Add);
        }
        """);

    [TestMethod]
    public Task TopLevelStatementsAreChecked()
    {
        var test = Verify.Analyzer("""
            #nullable enable
            Diagram? d = Normal;
            var e = Normal;
            Widen();
            _ = d! {|GQA001:>>|} Add;
            _ = d?.{|GQA001:Then|}(Add);
            _ = e >> Add;
            _ = Twice(d) >> Add {|GQA001:>>|} Add;
            void Widen() => e *= Normal;
            static Diagram Twice(Diagram f) => f * f;
            """);
        test.TestState.OutputKind = Microsoft.CodeAnalysis.OutputKind.ConsoleApplication;
        return test.RunAsync();
    }
}
