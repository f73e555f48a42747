namespace Gqa.Analyzers.Tests.Flow;

[TestClass]
public sealed class MemberTests
{
    [TestMethod]
    public Task MembersAreFollowedAcrossFiles() => Verify.Files(
        """
        class User
        {
            void M(Parts parts, int n)
            {
                _ = Parts.Field {|GQA001:>>|} Add;
                _ = Parts.Arrow {|GQA001:>>|} Add;
                _ = Parts.Getter {|GQA001:>>|} Add;
                _ = Parts.Auto {|GQA001:>>|} Add;
                _ = parts.Instance {|GQA001:>>|} Add;
                _ = parts[3] {|GQA001:>>|} Add;
                _ = Parts.Partial(1, 2) {|GQA001:>>|} Add;
                _ = Parts.Partial(b: 1, a: 2) >> Add;
                _ = Parts.Twice(Parts.Field) >> Add;
                _ = Parts.Twice(Parts.Twice(Normal)) {|GQA001:>>|} Add;
                _ = Parts.Twice(3) {|GQA001:>>|} Add;
                _ = Parts.Twice() >> Add;
                _ = Parts.Generic(Cup) {|GQA001:>>|} Add;
                _ = Parts.Delegate(Cup) {|GQA001:>>|} Add;
                _ = Wires(Parts.Constant) {|GQA001:>>|} Wires(Parts.Size);
                _ = Wires(Parts.Next(n)) {|GQA001:>>|} Wires(n);
                _ = Box<int>.Value {|GQA001:>>|} Add;
            }
        }
        """,
        """
        partial class Parts
        {
            public const int Constant = 2;
            public static readonly Diagram Field = Normal >> Scalar(2);
            public static readonly int Size = Constant + Field.Outputs;
            public static readonly Func<Diagram, Diagram> Delegate = f => f * f;
            public readonly Diagram Instance = Normal;
            public static Diagram Arrow => Field;
            public static Diagram Getter { get { var d = Arrow; return d; } }
            public static Diagram Auto { get; } = Normal;
            public Diagram this[int n] => Wires(n);
            public static Diagram Twice(Diagram f) => f * f;
            public static Diagram Twice(int n = 1) => Wires(2 * n);
            public static Diagram Generic<T>(T f) where T : Diagram => f * f;
            public static int Next(int n) => n + 1;
            public static partial Diagram Partial(int a, int b);
            public static partial Diagram Partial(int b, int a) => Wires(b);
        }
        class Box<T> { public static readonly Diagram Value = Normal; }
        """);

    [TestMethod]
    public Task WhatCanBeReplacedIsUnknown() => Verify.Files("""
        interface IPart { Diagram Part => Normal; }
        class Base(Diagram given)
        {
            public static Diagram Mutable = Normal;
            public static readonly Diagram Rebuilt = Normal, Passed = Normal, Swapped = Normal, Chained = Normal, Other = Chained = Cup;
            public readonly Diagram Built = Normal, Initialized = Normal;
            static Base() { Base.Rebuilt = Cup; Widen(ref Passed); (Swapped, _) = (Cup, 0); Auto = Cup; }
            public Base() : this(Normal) => this.Built *= Normal;
            public static Diagram Auto { get; } = Normal;
            public Diagram Settable { get; set; } = Normal;
            public Diagram Init { get; init; } = Normal;
            public int Size { init => Initialized = Cup; }
            public Diagram Lazy { get => field ?? Normal; } = Cup;
            public virtual Diagram Virtual => Normal;
            public virtual Diagram Method() => Normal;
            static void Widen(ref Diagram d) => d = Cup;
            void Change() => given = Cup;
            void M(IPart part, Leaf leaf)
            {
                _ = (Mutable >> Add, Rebuilt >> Add, Passed >> Add, Swapped >> Add, Chained >> Add, Built >> Add, Initialized >> Add, Auto >> Add);
                _ = (Settable >> Add, Init >> Add, Lazy >> Add, Virtual >> Add, Method() >> Add, part.Part >> Add);
                given = Normal;
                Change();
                _ = given >> Add;
                Mutable = Normal;
                Widen(ref Mutable);
                _ = Mutable >> Add;
            }
        }
        sealed class Leaf : Base
        {
            public override Diagram Virtual => Cup;
            object M() => (Virtual >> Add, Virtual {|GQA001:>>|} Copy);
        }
        """);

    [TestMethod]
    public Task AnIntThatIsReadBeforeItIsSetIsUnknown() => Verify.Files("""
        class Direct { static readonly Diagram Early = Wires(Late) >> Empty; static readonly int Late = 2; }
        class Indirect { static readonly Diagram Early = Make(); static readonly int Late = 2; static Diagram Make() => Wires(Late) >> Empty; }
        class InOrder { static readonly int Early = 2; static readonly Diagram Late = Wires(Early) {|GQA001:>>|} Empty; }
        """);

    [TestMethod]
    public Task ExtensionsAndUserOperatorsAreFollowed() => Verify.Files("""
        static class Extensions
        {
            public static Diagram Padded(this Diagram d, int n) => d * Wires(n);
            extension(Diagram d)
            {
                public Diagram Doubled => d * d;
                public Diagram Above(int n) => d * Wires(n);
                public Diagram Wrong() => d * Id {|GQA001:>>|} d.Mirror();
                public static Diagram operator >>(Diagram left, int n) => left.Thick(n);
                public static Diagram operator ~(Diagram body) => body.Mirror();
            }
        }
        class Pair(Diagram half)
        {
            public static implicit operator Diagram(Pair pair) => Cup;
            public static implicit operator Pair(Diagram half) => new(half);
            public static Diagram operator +(Pair a, Diagram b) => b;
            void M(Pair pair)
            {
                _ = (Normal.Padded(1) >> Add, Normal.Doubled >> Add, Normal.Above(1) >> Add, Extensions.Above(Normal, 1) >> Add, Normal >> 2 >> Add, ~Add >> Add);
                _ = (Normal.Padded(2) {|GQA001:>>|} Add, Cup.Doubled {|GQA001:>>|} Add, Normal.Above(2) {|GQA001:>>|} Add, Normal >> 3 {|GQA001:>>|} Add, ~Copy {|GQA001:>>|} Add);
                Pair converted = Normal;
                _ = (Diagram)converted >> Add;
                converted += Normal;
                _ = (Diagram)converted >> Add;
                _ = Empty.Then(pair) {|GQA001:>>|} Copy;
                Func<int, Diagram> bound = Normal.Above, classic = Normal.Padded;
                _ = (bound(1) >> Add, classic(1) >> Add);
            }
        }
        """);

    [TestMethod]
    public Task ArgumentsThatAHelperMustFailOnAreReportedAtTheCall() => Verify.Statements(
        """
        _ = Summed(Cup) >> Discard;
        _ = {|GQA001:Summed(Normal)|} >> Add;
        _ = {|GQA001:Outer(Cup)|};
        _ = Outer(Normal);
        _ = {|GQA006:Pad(-1)|};
        {|GQA004:Print(Cocopy)|};
        Print(Add);
        _ = (Careful(Normal), Caught(Normal), Later(Normal), Summed(f));
        """,
        """
        static Diagram Summed(Diagram f) => f >> Add;
        static Diagram Outer(Diagram f) => Summed(f * f);
        static Diagram Pad(int n) => Wires(n);
        static void Print(Diagram f) => Console.WriteLine(Gauss.Of(f));
        static Diagram Careful(Diagram f) => f.Outputs == 2 ? f >> Add : f;
        static Diagram Caught(Diagram f) { try { return f >> Add; } catch (WidthMismatchException) { return f; } }
        static IEnumerable<Diagram> Later(Diagram f) { yield return f >> Add; }
        """);

    [TestMethod]
    public Task ConstructorsAndInitializersAreChecked() => Verify.Files("""
        class Base(Diagram d);
        class Primary(int n) : Base(Wires(n) * Id {|GQA001:>>|} Wires(n));
        class Derived : Base
        {
            Diagram field = Normal {|GQA001:>>|} Add, chosen = Environment.TickCount > 0 ? Cup >> Add : Normal {|GQA001:>>|} Add;
            Diagram Property { get; set; } = Normal {|GQA001:>>|} Add;
            Derived() : base(Normal {|GQA001:>>|} Add) { _ = Copy {|GQA001:>>|} Copy; }
            async System.Threading.Tasks.Task<Diagram> Async() { var d = Normal; await System.Threading.Tasks.Task.Yield(); return d {|GQA001:>>|} Add; }
        }
        """);
}
