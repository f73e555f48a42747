using Gqa.Analyzers.CodeFixes;

namespace Gqa.Analyzers.Tests.Rules;

[TestClass]
public sealed class DoubtfulWidthTests
{
    [TestMethod]
    public Task WidthsThatFitForOneValueOfAnUnguardedIntAreDoubtful() => Verify.Members("""
        Diagram Plain(int n) => Normal.Thick(n) {|GQA009:>>|} Add;
        Diagram Positive(int n) { ArgumentOutOfRangeException.ThrowIfNegative(n); return Normal.Thick(n) {|GQA009:>>|} Add; }
        Diagram Caller(int k) => Plain(k) * Plain(2) * {|GQA001:Plain(3)|};
        static Diagram Summed(Diagram f) => f >> Add;
        Diagram Passed(int n) => {|GQA009:Summed(Wires(n))|};
        Law Sides(int n) => {|GQA009:Law.Equal(Wires(n), Id)|};
        Diagram Tested(int n) => n == 2 ? Normal.Thick(n) >> Add : Normal;
        Diagram Wrong(int n) => n == 3 ? Normal.Thick(n) {|GQA001:>>|} Add : Normal;
        Diagram Thrown(int n) { if (n != 2) throw new ArgumentException(); return Normal.Thick(n) >> Add; }
        Diagram Asserted(int n) { System.Diagnostics.Debug.Assert(n == 2); return Normal.Thick(n) >> Add; }
        Diagram Flagged(int n, bool c) { bool pair = n == 2 && c; return pair ? Normal.Thick(n) >> Add : Normal; }
        Diagram Measured(int n) { var d = Normal.Thick(n); return d.Outputs == 2 ? d >> Add : d; }
        Diagram Asked(int n, Predicate<int> isPair) => isPair(n) ? Normal.Thick(n) >> Add : Normal;
        Diagram Two(int m, int n) => Wires(m) >> Wires(n);
        Diagram OfData(Number[] point) => Const(point) >> Add;
        sealed class Pair { readonly int n; public Pair(int n) { if (n != 2) throw new ArgumentException(); this.n = n; } Diagram Sum => Wires(n) >> Add; }
        """);

    [TestMethod]
    public Task WidthsThatDoNotFitOnOneBranchAreDoubtful() => Verify.Members("""
        static Diagram Pick(bool wide) => wide ? Cup : Normal;
        Diagram One(bool c) => (c ? Cup : Normal) {|GQA009:>>|} Add;
        Diagram Both(bool c) => (c ? Empty : Normal) {|GQA001:>>|} Add;
        Diagram Third(int k) => (k switch { 0 => Cup, 1 => Copy, _ => Normal }) {|GQA009:>>|} Add;
        Diagram Helper(bool c) => Pick(c) {|GQA009:>>|} Add;
        Diagram Known() => (Pick(true) >> Add) * (Pick(false) {|GQA001:>>|} Add);
        Diagram Excluded(bool c) { if (!c) return Normal; return Pick(c) >> Add; }
        Diagram Matching(bool c) => Pick(c) >> (c ? Add : Id);
        Diagram Again(bool c) { var d = Pick(c); if (c) d >>= Add; return d >> Copy; }
        Diagram Together(string s) { var (d, n) = s == "pair" ? (Cup, 2) : (Normal, 1); return d >> Wires(n); }
        Diagram Padded(bool c) { var d = Pick(c); if (d.Outputs == 1) d *= Zero; return d >> Add; }
        Diagram Measured(bool c) { var d = Pick(c); return d >> Discard.Thick(d.Outputs); }
        """);

    [TestMethod]
    public Task ALaterPassIsDoubtfulUnlessItIsSureToCome() => Verify.Members("""
        void Any(int n) { var sum = Cup; for (int i = 0; i < n; i++) sum = sum {|GQA009:>>|} Add; }
        void Twice() { var sum = Cup; for (int i = 0; i < 2; i++) sum = sum {|GQA001:>>|} Add; }
        void Once() { var sum = Cup; for (int i = 0; i < 1; i++) sum = sum >> Add; }
        void Many() { var d = Empty; for (int i = 0; i < 1000; i++) d *= Normal; _ = d >> Wires(1000); _ = d {|GQA001:>>|} Wires(999); }
        void First(int n) { var d = Cup; for (int i = 0; i < n; i++) d = i == 0 ? d >> Add : d >> Scalar(2); }
        void FromOne(int n) { var d = Normal; for (int i = 1; i < n; i++) d *= Normal; _ = d >> Wires(n); _ = d {|GQA009:>>|} Wires(n + 1); }
        """);

    [TestMethod]
    [DataRow("Normal.Thick(n) {|GQA009:>>|} Add", "Normal.Thick(n) >> Add.Thick(n)", "2 * n")]
    [DataRow("Copy {|GQA009:>>|} Add.Thick(n)", "Copy.Thick(n) >> Add.Thick(n)", "n")]
    [DataRow("Copy.Thick(n).{|GQA009:Then|}(Id * Discard)", "Copy.Thick(n).Then((Id * Discard).Thick(n))", "n")]
    public Task TheFixThickensTheOtherSide(string before, string after, string noises) => Verify.Fix<ThickFix>(
        $"class C {{ Diagram M(int n) => {before.Replace("Normal.Thick(n)", $"Normal.Thick({noises})", StringComparison.Ordinal)}; }}",
        $"class C {{ Diagram M(int n) => {after.Replace("Normal.Thick(n)", $"Normal.Thick({noises})", StringComparison.Ordinal)}; }}").RunAsync();
}
