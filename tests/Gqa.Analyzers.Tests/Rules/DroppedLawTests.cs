using Gqa.Analyzers.CodeFixes;

namespace Gqa.Analyzers.Tests.Rules;

[TestClass]
public sealed class DroppedLawTests
{
    [TestMethod]
    public Task ADroppedLawOrVerdictIsReported() => Verify.Members("""
        void M(Law law, Theory theory, List<Law> laws)
        {
            {|GQA007:Law.Equal(Id, Id)|};
            Law.Equal(Id, Id).Assert();
            {|GQA007:Law.ForAll(k => Law.Below(Scalar(k), Id)).Named("a")|};
            _ = Law.Equal(Id, Id);
            {|GQA007:law.Check()|};
            law.Check().Assert();
            {|GQA007:law?.Check(Gauss.Model)|};
            law?.Assert();
            {|GQA007:theory.Check()|};
            Theory.Parse("rule r : id = id");
            {|GQA007:Axioms.Check(Gauss.Model)|};
            Console.WriteLine(Axioms.Check(Gauss.Model));
            laws.ForEach(each => {|GQA007:each.Check()|});
            laws.ConvertAll(each => each.Check());
            Action dropped = () => {|GQA007:law.Check()|};
            Func<LawResult> kept = () => law.Check();
        }
        void Dropped() => {|GQA007:Law.Equal(Id, Id)|};
        Law Kept() => Law.Equal(Id, Id);
        """);

    [TestMethod]
    public Task ALocalThatIsNeverReadIsReported() => Verify.Members("""
        object M(Law given, Theory theory)
        {
            var {|GQA007:unused|} = Law.Equal(Id, Id);
            var used = Law.Equal(Id, Id);
            LawResult {|GQA007:verdict|} = used.Check(), asserted = used.Assert();
            Law late;
            {|GQA007:late|} = Law.Equal(Id, Id);
            Law captured = Law.Equal(Id, Id), alias = given, found = theory["r"];
            var _ = given.Check();
            return () => captured;
        }
        """);

    [TestMethod]
    public Task AHelperCountsOnlyIfItDoesNothingButMakeTheLaw() => Verify.Members("""
        List<Law> all = [];
        Law Make(Diagram f) { var g = f * f; return Law.Equal(g, g).Named("g"); }
        Law Register(Law law) { all.Add(law); return law.Named("kept"); }
        LawResult Require(Law law) => law.Assert();
        LawResult Twice(Law law) { law.Assert(); return Law.Equal(Id, Id).Check(); }
        void M(Law law)
        {
            {|GQA007:Make(Id)|};
            Register(law);
            Require(law);
            Twice(law);
        }
        """);

    [TestMethod]
    public Task CodeThatIsRunForItsExceptionIsLeftAlone() => Verify.Members("""
        static class Assert
        {
            public static void Throws<T>(Action code) { }
            public static void That(Action code, object constraint) { }
            public static void Multiple(Action code) { }
        }
        static class Throws { public static object Anything => null; }
        static void Fails(Action code) { try { code(); } catch (ArgumentException) { } }
        void M(Law law)
        {
            Assert.Throws<Exception>(() => law.Check());
            Assert.Throws<Exception>(() => { var result = law.Check(); law.In(ModelKinds.None); });
            Assert.That(() => law.Check(), Throws.Anything);
            Assert.Multiple(() => {|GQA007:law.Check()|});
            Fails(() => law.Check());
            Action act = () => law.Check();
            Assert.Throws<Exception>(act);
            void Act() => law.Check();
            Assert.Throws<Exception>(Act);
            try { law.Check(); } catch (OperationCanceledException) { }
            try { {|GQA007:law.Check()|}; } catch (LawException) { }
            try { {|GQA007:law.Check()|}; } finally { }
        }
        """);

    [TestMethod]
    public Task AnotherLibrarysLawIsLeftAlone() => Verify.Members("class Law { Law Check() => this; void M() { Check(); var a = Check(); } }");

    [TestMethod]
    public Task TheFixAsserts() => Verify.Fix<DroppedLawFix>(
        """
        class C
        {
            void A(Theory theory) => {|GQA007:theory.Check()|};
            void B(Law given)
            {
                {|GQA007:Law.Equal(Id, Id)|};
                {|GQA007:given?.Check()|};
                Law {|GQA007:law|} = Law.Equal(Id, Id); // kept
            }
            void D(Law given) { var {|GQA007:result|} = given.Check(); }
        }
        """,
        """
        class C
        {
            void A(Theory theory) => theory.Check().Assert();
            void B(Law given)
            {
                Law.Equal(Id, Id).Assert();
                given?.Check().Assert();
                Law law = Law.Equal(Id, Id); // kept
                law.Assert();
            }
            void D(Law given) { var result = given.Check(); result.Assert(); }
        }
        """).RunAsync();

    [TestMethod]
    public Task TheFixKeepsAChangedLaw() => Verify.Fix<DroppedLawFix>(
        "class C { Law M(Law law, Number k) { {|GQA007:law.Where(k != 0)|}; return law; } }",
        "class C { Law M(Law law, Number k) { law = law.Where(k != 0); return law; } }").RunAsync();
}
