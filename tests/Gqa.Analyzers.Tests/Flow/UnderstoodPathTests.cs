namespace Gqa.Analyzers.Tests.Flow;

/// <summary>An error needs a path that the analysis understands. Behind any other guard that may depend on the widths it is a warning.</summary>
[TestClass]
public sealed class UnderstoodPathTests
{
    private const string Helpers = """
        public enum Kind { Single, Pair }
        public interface IJudge { bool Likes(Diagram d); void Insist(int width); void Object(); Kind Sort(Diagram d); }
        public static IJudge Judge;
        static bool Flag;
        static bool Fits(Diagram a, Diagram b) { int surplus = a.Outputs - b.Inputs; return surplus == 0; }
        static Kind KindOf(Diagram d) => d.Outputs switch { 2 => Kind.Pair, _ => Kind.Single };
        static string NameOf(Diagram d) { if (d.Outputs == 2) return "pair"; return "other"; }
        static void Need(bool holds) { if (!holds) throw new ArgumentException(); }
        static void Refuse() => throw new ArgumentException();
        static Diagram When(bool holds, Func<Diagram> make) => holds ? make() : Empty;
        }
        static class E
        {
        public static void Deconstruct(this Diagram d, out int inputs, out int outputs) => (inputs, outputs) = (d.Inputs, d.Outputs);
        """;

    /// <summary>Each guard is tried for a width that it rules out, and for the one that it lets through.</summary>
    [TestMethod]
    public Task AGuardThatIsWorkedOutDecides()
    {
        string[] guarded =
        [
            "var (_, o) = d; _ = o == # ? d >> Add : d;",
            "_ = d is (0, #) ? d >> Add : d;",
            "_ = d is { Outputs: # } ? d >> Add : d;",
            "_ = d?.Outputs == # ? d >> Add : d;",
            "var kind = d.Outputs == # ? Kind.Pair : Kind.Single; if (kind == Kind.Pair) _ = d >> Add;",
            "switch (KindOf(Wires(#))) { case Kind.Single: _ = d >> Add; break; }",
            "if (NameOf(Wires(#)) != \"pair\") _ = d >> Add;",
            "_ = new[] { d.Inputs, d.Outputs } is [0, #] ? d >> Add : d;",
            "_ = Math.Max(d.Outputs, 0) == # ? d >> Add : d;",
            "_ = Fits(Normal, Wires(#)) ? Normal >> Add : d;",
            "ArgumentOutOfRangeException.ThrowIfNotEqual(d.Outputs, #); _ = d >> Add;",
            "_ = (d.Inputs, d.Outputs) == (0, #) ? d >> Add : d;",
            "_ = Enumerable.Contains([#, 4], d.Outputs) ? d >> Add : d;",
            "Need(d.Outputs == #); _ = d >> Add;",
            "if (d.Outputs != #) Refuse(); _ = d >> Add;",
            "if (d.Outputs != #) Environment.Exit(1); _ = d >> Add;",
            "_ = new[] { d }.Where(x => x.Outputs == #).Select(x => d >> Add).ToList();",
            "_ = (from x in new[] { d } where x.Outputs == # select d >> Add).ToList();",
            "var table = new Dictionary<int, Func<Diagram>> { [#] = () => d >> Add, [3 - #] = () => d }; table[d.Outputs]();",
            "Func<Diagram>[] table = [() => d, () => d >> Add]; table[2 - #]();",
            "Diagram Sum() => d >> Add; _ = d.Outputs == # ? Sum() : d;",
            "Func<Diagram> sum = () => d >> Add; _ = d.Outputs == # ? sum() : d;",
            "When(d.Outputs == #, () => d >> Add);",
            "var sum = new Lazy<Diagram>(() => d >> Add); _ = d.Outputs == # ? sum.Value : d;",
            "if (new[] { d }.Any(x => x.Outputs == #)) _ = d >> Add;",
            "object o = d.Outputs == # ? null : new object(); if (o == null) _ = d >> Add;",
            "foreach (int i in Enumerable.Range(0, 2 - #)) _ = d >> Add;",
            "for (int i = #; i < 2; i++) _ = d >> Add;",
        ];
        IEnumerable<string> methods = guarded.SelectMany(code => new[] { code.Replace('#', '2'), Marked(code.Replace('#', '1')) });
        return Verify.Members(string.Concat(methods.Select((code, i) => $"void M{i}() {{ Diagram d = Normal; {code} }}\n")) + Helpers);

        static string Marked(string code) => code.Replace(">> Add", "{|GQA001:>>|} Add", StringComparison.Ordinal);
    }

    [TestMethod]
    public Task AGuardThatIsNotWorkedOutGivesAWarning() => Verify.Members($$"""
        static readonly Diagram D = Normal;
        void A() { if (Judge.Likes(D)) _ = D {|GQA009:>>|} Add; _ = D {|GQA001:>>|} Add; }
        void B() { if (!Judge.Likes(Normal)) return; _ = Normal {|GQA009:>>|} Add; }
        void Thrown() { Judge.Insist(D.Outputs); _ = D {|GQA009:>>|} Add; }
        void Objected() { if (D.Outputs != 2) Judge.Object(); _ = D {|GQA009:>>|} Add; }
        void Lost() { var d = Normal; Judge.Equals(new Action(() => d *= Id)); var e = d * d; if (e.Inputs == 1) _ = D {|GQA009:>>|} Add; }
        void Enum() { _ = Judge.Sort(D) switch { Kind.Pair => D {|GQA009:>>|} Add, _ => D }; _ = D {|GQA001:>>|} Add; }
        void Text() { if (D.ToString().Contains('*')) _ = D {|GQA009:>>|} Add; }
        void Same() { if (D == Cup) _ = D {|GQA009:>>|} Add; }
        void Stored() { Flag = D.Outputs == 2; if (Flag) _ = D {|GQA009:>>|} Add; }
        void Set() { var seen = new HashSet<int> { D.Outputs }; if (seen.Contains(2)) _ = D {|GQA009:>>|} Add; }
        void Flagged() { bool ok = false; if (Judge.Likes(D)) ok = true; if (ok) _ = D {|GQA009:>>|} Add; }
        void Query() => new[] { D }.Where(Judge.Likes).Select(x => D {|GQA009:>>|} Add).ToList();
        void Until() => new[] { D }.TakeWhile(x => x.Outputs == 2).Select(x => D {|GQA009:>>|} Add).ToList();
        void Count() { int k = -1; if (int.IsPositive(k)) _ = Wires({|GQA009:k|}); }
        void Caught() { try { Judge.Insist(D.Outputs); } catch (ArgumentException) { _ = D {|GQA009:>>|} Add; } }
        object Table() => new Dictionary<int, Func<Diagram>> { [2] = () => D {|GQA009:>>|} Add };
        void Model() { if (Judge.Likes(Cap)) Gauss.Of(Cap); }
        {{Helpers}}
        """);

    [TestMethod]
    public Task AnUnrelatedTestExcusesNothing() => Verify.Members($$"""
        void Parameter(bool c, string name, Kind kind) { if (c && name.Length > 3 && name == "long" && kind == Kind.Pair) _ = Normal {|GQA001:>>|} Add; }
        void Outside() { var d = Normal; Console.WriteLine($"{d}"); if (Environment.TickCount > 0 || Flag) _ = d {|GQA001:>>|} Add; }
        void Looped(int n, List<string> names) { for (int i = 0; i < n; i++) if (i % 2 == 1) foreach (var name in names) _ = Normal {|GQA001:>>|} Add; }
        object Mapped(int[] xs) => xs.Select(x => Normal {|GQA001:>>|} Add);
        Func<Diagram> Returned() => () => Normal {|GQA001:>>|} Add;
        void Validated(Diagram f, int n) { ArgumentNullException.ThrowIfNull(f); ArgumentOutOfRangeException.ThrowIfNegative(n); _ = Normal {|GQA001:>>|} Add; }
        void Free(Diagram f) { if (Judge.Likes(f)) _ = Normal {|GQA001:>>|} Add; }
        {{Helpers}}
        """);

    [TestMethod]
    public Task ALoopWithNoPassHasNoMistake() => Verify.Members("""
        void None() { int n = 1; foreach (int i in Enumerable.Range(0, n - 1)) _ = Wires(n - 2); }
        void Query() { int n = 1; _ = Enumerable.Range(0, n - 1).Select(i => Wires(n - 2)).ToList(); }
        void One() { int n = 1; foreach (int i in Enumerable.Range(0, n)) _ = Wires({|GQA006:n - 2|}); }
        """);
}
