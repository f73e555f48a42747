using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Tests.Rules;

[TestClass]
public sealed class ArityTests
{
    [TestMethod]
    public Task ReturnedDiagramsAreChecked() => Verify.Members("""
        [Arity(2, 1)] Diagram Right() => Add;
        [Arity(2, 1)] Diagram Wrong() => {|GQA002:Copy|};
        [return: Arity(2, 1)] Diagram OnReturn() { return {|GQA002:Copy|}; }
        [Arity(2, 1)] Diagram Property => {|GQA002:Copy|};
        [Arity(2, 1)] Diagram Getter { get { return {|GQA002:Copy|}; } }
        [Arity(2, 1)] Diagram Unknown(Diagram f) => f;
        [Arity(2, 1)] Diagram Half(Diagram f) => {|GQA002:f >> Copy|};
        [Arity(0, 1)] Diagram Arms(bool c, int n) => c ? Normal : n > 0 ? {|GQA002:Cup|} : One;
        [Arity(0, 1)] Diagram Returns(bool c) { if (c) return {|GQA002:Cup|}; return One; }
        [Arity("n", "2*n")] Diagram Thick(int n) => Copy.Thick(n);
        [Arity("n", "2*n")] Diagram OffByOne(int n) => {|GQA002:Copy.Thick(n + 1)|};
        [Arity("n", "2*n")] Diagram OnlyAtZero(int n) => {|GQA002:Wires(n)|};
        [Arity("m + n", "n*m")] Diagram this[int m, int n] => Discard.Thick(n + m) >> Zero.Thick(m).Thick(n);
        [Arity("n", "1")] Diagram Sum(int n) { if (n == 0) return Zero; if (n == 1) return Id; return Sum(n - 1) * Id >> Add; }
        [Arity("n", "1")] Diagram BadSum(int n) => n == 0 ? Zero : {|GQA002:BadSum(n - 1) * Id|};
        [Arity(2, 1)] Diagram Forced(int n) => Wires(n) {|GQA009:>>|} Add;
        [Arity(2, 2)] Diagram Checked(int n) { ArgumentOutOfRangeException.ThrowIfNotEqual(n, 2); return Wires(n); }
        [Arity("n", "n")] Diagram Counted(int n) { var d = Empty; while (n-- > 0) d *= Id; return d; }
        void Local() { [Arity(1, 1)] Diagram F() => {|GQA002:Add|}; _ = Copy {|GQA001:>>|} F(); }
        """);

    [TestMethod]
    public Task AssignedAndPassedDiagramsAreChecked() => Verify.Members("""
        [Arity(0, 1)] Diagram good = Normal, bad = {|GQA002:Cup|}, chosen = Environment.TickCount > 0 ? One : {|GQA002:Cup|};
        [Arity(0, 1)] Diagram Auto { get; set; } = {|GQA002:Cup|};
        [Arity(0, 1)] Diagram Manual { get => good; set => _ = value {|GQA001:>>|} Add; }
        C([Arity(0, 1)] Diagram prior) { }
        static void Take(int n, [Arity("n", "1")] Diagram f) => _ = f {|GQA001:>>|} Add;
        static void Reuse([Arity(0, 1)] Diagram f) { f *= f; _ = f >> Add; }
        static void Give([Arity(0, 1)] out Diagram f) => f = {|GQA002:Cup|};
        void M(bool c, Diagram f, int k)
        {
            good = One;
            good = f;
            this.good = {|GQA002:Cup|};
            good = c ? {|GQA002:Cup|} : One;
            {|GQA002:good *= Normal|};
            good >>= Scalar(2);
            _ = new C({|GQA002:Cup|}) { Auto = {|GQA002:Cup|}, Manual = One };
            Take(2, Add);
            Take(k, Add);
            Take(f: {|GQA002:Add|}, n: 3);
            Take(k, {|GQA002:Discard.Thick(k + 1) * One|});
            var d = Cup;
            Give(out d);
        }
        """);

    [TestMethod]
    public Task ADeclaredArityIsTrustedAndBindsOverrides() => Verify.Files("""
        interface IPart { [Arity("n", "1")] Diagram Make(int n); [Arity(0, 1)] Diagram Prior { get; } }
        abstract class Base { [Arity(0, 1)] public abstract Diagram Part { get; } [Arity(0, 1)] public static Diagram Mutable; }
        class Repeats : IPart
        {
            [Arity("k", "1")] public Diagram Make(int k) => Discard.Thick(k) * Zero;
            [{|GQA002:Arity(0, 2)|}] public Diagram Prior => Cup;
        }
        class Derived : Base, IPart
        {
            public override Diagram Part => {|GQA002:Cup|};
            public Diagram Make(int size) => {|GQA002:Discard.Thick(size)|};
            Diagram IPart.Prior => {|GQA002:Cup|};
            [Arity(0, 2)] static Diagram Lies => {|GQA002:Normal|};
            void M(IPart part, Base other)
            {
                _ = (Cup >> part.Make(2), Lies >> Add, other.Part >> Copy);
                _ = (Cup {|GQA001:>>|} part.Make(3), other.Part {|GQA001:>>|} Add, Mutable {|GQA001:>>|} Add, Part {|GQA001:>>|} Add);
            }
        }
        """);

    [TestMethod]
    public Task AnArityThatCannotBeReadIsReportedOnceAndDeclaresNothing() => Verify.Members("""
        [Arity("n", "2*{|GQA005:k|}")] Diagram Unknown(int n) => Add;
        [Arity("n {|GQA005:+|}", "1")] Diagram Unfinished(int n) => Add;
        [Arity(outputs: {|GQA006:-1|}, inputs: 0)] Diagram Negative => Add;
        [Arity("{|GQA005:x|}", "1")] Diagram NoInt(double x) => Add;
        Diagram this[[Arity("{|GQA005:n|}", "1")] Diagram f] => f;
        [Arity(nameof(gen), "1")] Diagram Reserved(int gen) => Add;
        [Arity("größe - 1", "0")] Diagram Unicode(int größe) => Discard.Thick(größe - 1);
        object M() => Copy >> Unknown(5);
        """);

    [TestMethod]
    public Task ArityCarriesAcrossAssemblies()
    {
        var test = Verify.Analyzer("""
            class User : Parts
            {
                object Good() => (Prior >> Copy, Normal >> Fan(2) >> Add, Plain >> Add, Take(Cup), Causal(Add));
                object Bad() => (Prior {|GQA001:>>|} Add, Fan(3) {|GQA001:>>|} Add, Take({|GQA002:Normal|}), Causal({|GQA004:Cup|}));
                public override Diagram Fan(int k) => {|GQA002:Wires(k)|};
            }
            """);
        test.TestState.AdditionalReferences.Add(MetadataReference.CreateFromStream(Sources.Emit(Sources.Compile("""
            public abstract class Parts
            {
                [Arity(0, 1)] public static readonly Diagram Prior = Normal;
                public static Diagram Plain => Normal;
                [Arity("1", "n")] public abstract Diagram Fan(int n);
                public static int Take([Arity(0, 2)] Diagram f) => 0;
                public static int Causal([WithinFragment(Fragment.Causal)] Diagram f) => 0;
            }
            """))));
        return test.RunAsync();
    }
}
