using Gqa.Analyzers.CodeFixes;

namespace Gqa.Analyzers.Tests.Rules;

[TestClass]
public sealed class ArithmeticTests
{
    [TestMethod]
    public Task ALostRemainderIsReported() => Verify.Members("""
        object[] M(Number k, int a, bool c, System.Numerics.BigInteger big) =>
        [
            Gaussian(0, {|GQA008:1/2|}), Gaussian(0, 4/2), Gaussian(0, 1.0/2), Gaussian(0, (Number)1/2),
            Scalar({|GQA008:-1/2|}), Scalar(0/2), Scalar((int)(1/2)), Scalar((Number)({|GQA008:1L/2|})),
            Scalar((a + {|GQA008:1/3|}) * k), Scalar(k * 1/3), Scalar({|GQA008:1/3|} * k), Scalar(0.5 + {|GQA008:1/2|}),
            Matrix([{|GQA008:1/2|}, 1], [2/1, {|GQA008:3/2|}]), Const(1, {|GQA008:1/2|}/3), new Number[] { {|GQA008:2/3|} }, new[] { 2/3 },
            k == {|GQA008:1/2|}, a == 1/2, Scalar(c ? {|GQA008:1/2|} : 1), Scalar(a/2 > 0 ? 1 : 2),
            k.Pow({|GQA008:1/2|}), k.Pow(a/2), Wires(a/2), Scalar(Math.Abs(7/2)), Scalar({|GQA008:big/2|}),
            new ExactMatrix(2, 2, (i, j) => {|GQA008:1/(i + j + 1)|}),
        ];
        """);

    [TestMethod]
    public Task AVariableIsReportedIfSomeValueLosesARemainder() => Verify.Members("""
        static readonly int Size = 4;
        int Gcd(int a, int b) => 1;
        object[] M(int n, int m, int[] xs) =>
        [
            Scalar({|GQA008:n/2|}), Scalar((int)(n/2)), Scalar(n/1), Scalar(2*n/2), Scalar(n/2*2), Scalar(Size/2),
            Scalar({|GQA008:n*(n + 2)/2|}), Scalar(n*(n + 1)/2), Scalar({|GQA008:n*(m + 1)/2|}), Scalar(n*(n + 1)*(2*n + 1)/6),
            Scalar({|GQA008:1/n|}), Scalar(n*m/n), Scalar((n*n - 1)/(n - 1)), Scalar(n/Gcd(n, m)),
            Scalar({|GQA008:xs.Sum()/xs.Length|}),
        ];
        object Guarded(int n) => n % 2 == 0 ? Scalar(n/2) : Id;
        object Grid(int i) => Const(i/3, i%3);
        void Locals(int n)
        {
            int even = 2*n, odd = even + 1, half = n/2;
            _ = (Scalar(even/2), Scalar({|GQA008:odd/2|}), Scalar(half));
            for (int i = 0; i < n; i += 2) _ = Scalar(i/2);
            for (int i = 0; i < n; i++) _ = Scalar({|GQA008:i/2|});
            var third = {|GQA008:1/3|};
            var middle = 5/2;
            double variance = {|GQA008:1/2|}, other = 1/2;
            _ = (Gaussian(third, variance), Wires(middle), Scalar(middle), other);
        }
        """);

    [TestMethod]
    public Task ACaretIsReportedWhereItReadsAsAPower() => Verify.Members("""
        object[] M(int a, int b) =>
        [
            Law.ForAll(s => Law.Equal(Normal >> Scalar(s), Gaussian(0, {|GQA008:s^2|}))),
            Law.ForAll((s, t) => Law.Equal(Id, Scalar({|GQA008:s^t|}))), Law.ForAll((int s, int t) => Law.Equal(Id, Scalar(s^t))),
            Scalar({|GQA008:10^-3|}), Scalar({|GQA008:2^a|}), Scalar({|GQA008:1/a^2|}), Scalar({|GQA008:(-1)^a|}),
            Scalar(a ^ b), Scalar(a ^ 1), Scalar(a ^ 0xFF), Scalar((a ^ 2) & 1), Scalar((int)(a ^ 2)), Wires(a ^ 2),
        ];
        """);

    [TestMethod]
    public Task TheFixKeepsWhatWasMeant() => Verify.Fix<ArithmeticFix>(
        """
        class C
        {
            Number[] A(int n, int m, byte b) => [{|GQA008:1/2|}, {|GQA008:-1/2|} + {|GQA008:3*n/2|}, {|GQA008:(n + 1)/m|}, {|GQA008:b/2|}];
            Number[] B(int s, int t) => [{|GQA008:2*s^3 + 1|}, {|GQA008:s^2 + t^2|}, {|GQA008:-s ^ 2|}, {|GQA008:10^(-3)|}];
            Number F(int s) => {|GQA008:(s^2 + 1)^3|};
            Law D() => Law.ForAll(s => Law.Equal(Normal >> Scalar(s), Gaussian(0, {|GQA008:s^2|})));
            Number E(int Number) { double half = {|GQA008:1/2|}; return half * (Gqa.Number)1 + {|GQA008:1/3|}; }
        }
        """,
        """
        class C
        {
            Number[] A(int n, int m, byte b) => [(Number)1/2, -(Number)1/2 + (Number)3*n/2, (Number)(n + 1)/m, (Number)(int)b/2];
            Number[] B(int s, int t) => [2*((Number)s).Pow(3) + 1, ((Number)s).Pow(2) + ((Number)t).Pow(2), -((Number)s).Pow(2), ((Number)10).Pow(-3)];
            Number F(int s) => ((Number)(((Number)s).Pow(2) + 1)).Pow(3);
            Law D() => Law.ForAll(s => Law.Equal(Normal >> Scalar(s), Gaussian(0, s * s)));
            Number E(int Number) { double half = (double)1/2; return half * (Gqa.Number)1 + (Gqa.Number)1/3; }
        }
        """).RunAsync();
}
