namespace Gqa.Analyzers.Tests.Flow;

/// <summary>Code that catches a failure, expects it, or may never start the function that has it, is code that runs.</summary>
[TestClass]
public sealed class CaughtFailureTests
{
    private const string Helpers = """
        static readonly Diagram D = Normal;
        event Action Changed;
        public interface IAssert { void Throws<T>(Func<object> code); void Run(Func<object> code); }
        static bool Fails<T>(Func<object> code) where T : Exception { try { code(); return false; } catch (T) { return true; } }
        """;

    [TestMethod]
    public Task AHandlerThatGoesOnLeavesAWarning() => Verify.Members($$"""
        Diagram Everything() { try { return D {|GQA009:>>|} Add; } catch { return D; } }
        Diagram Any() { try { return D {|GQA009:>>|} Add; } catch (Exception e) when (e is ArgumentException) { return D; } }
        object Sides() { try { return {|GQA009:Law.Equal(D, Id)|}; } catch (Exception) { return null; } }
        object Probe() { try { return Gauss.Of(Cap); } catch { return QuadRel.Of(Cap); } }
        object Text() { try { return Diagram.Parse("nrmal"); } catch (FormatException) { return null; } }
        {{Helpers}}
        """);

    [TestMethod]
    public Task AHandlerThatDoesNotGoOnOrDoesNotApplyExcusesNothing() => Verify.Members($$"""
        Diagram Rethrown() { try { return D {|GQA001:>>|} Add; } catch { Console.WriteLine(); throw; } }
        Diagram Other() { try { return D {|GQA001:>>|} Add; } catch (FormatException) { return D; } }
        Diagram Again() { try { return D {|GQA001:>>|} Add; } catch { return D {|GQA001:>>|} Swap; } }
        Diagram After() { try { Console.WriteLine(); } catch { } return D {|GQA001:>>|} Add; }
        object Misspelt() { try { return Diagram.Parse("{|GQA005:nrmal|}"); } catch { return null; } }
        {{Helpers}}
        """);

    [TestMethod]
    public Task AnExpectedExceptionIsNoError() => Verify.Members($$"""
        void Foreign(IAssert assert) => assert.Throws<WidthMismatchException>(() => D {|GQA009:>>|} Add);
        void Model(IAssert assert) => assert.Throws<OutsideModelException>(() => Gauss.Of(Cap));
        bool Own() => Fails<WidthMismatchException>(() => D {|GQA009:>>|} Add);
        void Unexpected(IAssert runner) => runner.Run(() => D {|GQA001:>>|} Add);
        {{Helpers}}
        """);

    [TestMethod]
    public Task ToTurnTheErrorOffTurnsItsWarningOff() => Verify.Members($$"""
        #pragma warning disable GQA001
        void Meant(IAssert assert) => assert.Throws<WidthMismatchException>(() => D >> Add);
        void Caught() { try { _ = D >> Add; } catch { } }
        Diagram Thin(int n) => Normal.Thick(n) {|GQA009:>>|} Add;
        #pragma warning restore GQA001
        void Later(IAssert assert) => assert.Throws<WidthMismatchException>(() => D {|GQA009:>>|} Add);
        {{Helpers}}
        """);

    [TestMethod]
    public Task AFunctionThatIsHandedOverMayBeStoppedLater() => Verify.Members($$"""
        void Fired() { Changed += () => _ = D {|GQA009:>>|} Add; if (D.Outputs == 2) Changed(); }
        void Started() { var task = new System.Threading.Tasks.Task(() => _ = D {|GQA009:>>|} Add); if (D == Cup) task.Start(); }
        void Awaited() { var task = System.Threading.Tasks.Task.Run(() => D {|GQA009:>>|} Add); try { task.Wait(); } catch (AggregateException) { } }
        void Inside() { try { System.Threading.Tasks.Task.Run(() => D {|GQA009:>>|} Add).Wait(); } catch (AggregateException) { } }
        void Plain(bool c) { Changed += () => _ = D {|GQA001:>>|} Add; if (c) Changed(); }
        void Before() { if (D.Outputs == 1) Changed += () => _ = D {|GQA001:>>|} Add; }
        void Looped() { for (int i = 0; i < 3; i++) Changed += () => _ = D {|GQA001:>>|} Add; }
        {{Helpers}}
        """);
}
