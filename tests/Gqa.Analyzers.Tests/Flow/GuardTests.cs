namespace Gqa.Analyzers.Tests.Flow;

/// <summary>Code that does not run, or does not write, beside the same code where it does.</summary>
[TestClass]
public sealed class GuardTests
{
    [TestMethod]
    public Task GuardsOfEveryFormAreRespected() => Verify.Statements(
        """
        var d = Normal;
        if (d.Outputs == 2 & d.Inputs == 0) _ = d >> Add;
        if (d.Outputs == 1 | d.Inputs == 5) _ = d {|GQA001:>>|} Add;
        bool Fits() => d.Outputs == 2;
        if (Fits()) _ = d >> Add;
        if (Wide) _ = D >> Add;
        if (!Wide) _ = D {|GQA001:>>|} Add;
        if (Math.Min(d.Outputs, 2) == 2) _ = d >> Add;
        Number v = -1;
        _ = v < 0 ? Zero : Gaussian(0, v);
        """,
        "static readonly Diagram D = Normal; static bool Wide => D.Outputs == 2;");

    [TestMethod]
    public Task AFailureThatIsCaughtIsAWarning() => Verify.Members("""
        static Diagram Falls() { try { return Normal {|GQA009:>>|} Add; } catch (WidthMismatchException) { return Normal; } }
        static Diagram Rethrows() { try { return Normal {|GQA001:>>|} Add; } catch (WidthMismatchException) { throw; } }
        static Diagram Misses() { try { return Normal {|GQA001:>>|} Add; } catch (TimeoutException) { return Normal; } }
        static void Expects() { try { Gauss.Of(Cup); } catch (OutsideModelException) { } }
        static void Hides() { try { Diagram.Parse("{|GQA005:cpoy|}"); } catch (Exception) { } }
        """);

    [TestMethod]
    public Task AWidthCanGuardThroughValuesThatAreNotFollowed() => Verify.Members("""
        static Diagram ByType()
        {
            var d = Normal;
            object o = d.Outputs == 2 ? "pair" : 1;
            return o is string ? d {|GQA009:>>|} Add : d;
        }
        static Diagram ByGrid()
        {
            var (d, seen) = (Normal, new bool[3, 3]);
            seen[d.Inputs, d.Outputs] = true;
            return seen[0, 2] ? d {|GQA009:>>|} Add : d;
        }
        static Diagram ByLookup(bool isPair)
        {
            var table = new Dictionary<int, Diagram> { [2] = Add };
            var d = Normal;
            _ = table[d.Outputs];
            return d {|GQA009:>>|} Add;
        }
        static Diagram First()
        {
            foreach (var each in new[] { Cup, Normal }.Select(x => x {|GQA009:>>|} Add))
                return each;
            return Empty;
        }
        static Diagram Unrelated(object o) => o is string ? Normal {|GQA001:>>|} Add : Normal;
        """);

    [TestMethod]
    public Task AGuardExcusesNoMistakeInALiteral() => Verify.Statements("""
        var d = Normal;
        if (!d.Equals(Cup)) return;
        _ = d {|GQA009:>>|} Add;
        _ = Copy {|GQA009:>>|} Copy;
        _ = Diagram.Parse("{|GQA005:cpoy|}");
        """);

    [TestMethod]
    public Task OnlyCodeThatRunsMakesDemandsOfItsCaller() => Verify.Members("""
        Diagram this[Diagram key] { get => key >> Add; set { } }
        static Diagram Asserts(Diagram d) { System.Diagnostics.Debug.Assert((d >> Add).Outputs == 1); return d; }
        static Diagram Prints(Diagram d) { Console.WriteLine((d >> Add).Outputs == 1); return d; }
        void M()
        {
            this[Normal] = Id;
            Asserts(Normal);
            {|GQA001:Prints(Normal)|};
        }
        """);

    [TestMethod]
    public Task AFieldThatIsOnlyUsedStaysKnown() => Verify.Members("""
        static readonly Diagram Used = Normal, Written = Normal;
        static readonly string Text = Used.ToString();
        static readonly (string, Diagram)[] Table = [("used", Used)];
        static C() => (Written, _) = (Cup, 0);
        static Diagram[] M() => [Used {|GQA001:>>|} Add, Written >> Add];
        """);

    [TestMethod]
    public Task AnArityBindsARecordsArgumentAndTakesAnyParameterName() => Verify.Members("""
        record Merge([property: Arity(2, 1)] Diagram Body);
        Merge[] M() => [new(Add), new({|GQA002:Copy|})];
        [Arity("by", "where")] static Diagram Named(int by, int where) => Discard.Thick(by) * Zero.Thick(where);
        """);
}
