using Gqa.Analyzers.CodeFixes;

namespace Gqa.Analyzers.Tests.Rules;

[TestClass]
public sealed class ConstantTextTests
{
    [TestMethod]
    public Task AMistakeIsMarkedOnceWhereItIsWritten() => Verify.Files(
        """
        static class Texts
        {
            public const string Wrong = "normal ; {|GQA005:cpoy|}", Right = "normal ; copy", NeverParsed = "cpoy";
            public const string Part = "{|GQA005:nromal|}", Whole = "id * " + Part, Filled = $"{Right} ; {|GQA005:ad|}";
            public const string Root = "{|GQA005:sqr|}(2)";
        }
        """,
        """
        class C
        {
            Diagram A { get; } = Diagram.Parse(Texts.Wrong);
            object B() => (Diagram.Parse(Texts.Wrong), Diagram.Parse(Texts.Right), Diagram.Parse(Texts.Whole), Diagram.Parse(Texts.Filled));
            Func<Number> D() => () => Number.Parse(Texts.Root);
            object E() => Diagram.Parse(Texts.Right + " ; {|GQA005:ad|}");
        }
        """);

    [TestMethod]
    public Task AUseThatIsExcusedMarksNothing() => Verify.Members("""
        const string Wrong = "cpoy", Optional = "";
        #pragma warning disable GQA005
        object OnPurpose() => Diagram.Parse(Wrong);
        #pragma warning restore GQA005
        object Guarded() => Optional == "" ? Id : Diagram.Parse(Optional);
        """);

    [TestMethod]
    public Task AUseUnderAnAliasIsMarkedItself() =>
        Verify.Files("""using D = Gqa.Diagram; class C { const string Wrong = "cpoy"; object M() => D.Parse({|GQA005:Wrong|}); }""");

    [TestMethod]
    public Task TheSpellingIsCorrectedInTheField() => Verify.Fix<SpellingFix>(
        """class C { const string A = "{|GQA005:cpoy|}"; object M() => Diagram.Parse(A); object N() => Diagram.Parse(A); }""",
        """class C { const string A = "copy"; object M() => Diagram.Parse(A); object N() => Diagram.Parse(A); }""").RunAsync();
}
