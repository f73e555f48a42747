using Microsoft.CodeAnalysis.Testing;

namespace Gqa.Analyzers.Tests.Rules;

[TestClass]
public sealed class TextTests
{
    [TestMethod]
    [DataRow("\n")]
    [DataRow("\r\n")]
    public Task MistakesAreMarkedInsideEveryKindOfLiteral(string lineBreak) => Verify.Statements(""""
        _ = Diagram.Parse("normal * normal ; add");
        _ = Diagram.Parse("normal {|GQA001:;|} add");
        _ = Diagram.Parse("# \"\U0001F600\\\n\x6eormal\t\u003B {|GQA005:cpoy|}");
        _ = Diagram.Parse(@"# ""a"" \n
            normal ; {|GQA005:cpoy|}");
        _ = Diagram.Parse("""normal ; {|GQA005:cpoy|} # "a" """);
        _ = Diagram.Parse("""
            normal

              ; {|GQA005:cpoy|}
            ; {|GQA006:sw[0, 0]|}
            """);
        _ = Diagram.Parse(("normal ; " + "copy") + " ; {|GQA005:ad|}");
        _ = Diagram.Parse("normal {|GQA005:;|}");
        _ = Diagram.Parse({|GQA005:""|});
        const string text = "{|GQA005:nromal|}";
        _ = (Diagram.Parse(text), Diagram.Parse(text), Diagram.Parse($"id ; {text}"), Diagram.Parse({|GQA005:$"id({n}"|}));
        _ = (Number.Parse("sqrt(2)/2"), Number.Parse("{|GQA005:sqr|}(2)"), Angle.Parse("pi/4"), Angle.Parse("{|GQA005:pi/5|}"));
        _ = (Theory.Parse("import gqa rule r : id = id"), Theory.Parse("import mine show theirs"), Theory.Parse("rule r : id {|GQA003:=|} add"));
        """".ReplaceLineEndings(lineBreak));

    [TestMethod]
    public Task AParsedConstantHasItsWidths() => Verify.Statements(
        """
        _ = Diagram.Parse("normal * normal") >> Add;
        _ = Diagram.Parse("normal") {|GQA001:>>|} Add;
        _ = Diagram.Parse(Text) {|GQA001:>>|} Add;
        _ = Diagram.Parse(Misspelt) >> Add;
        """,
        """const string Text = "thick(copy, 2)", Misspelt = "{|GQA005:cpoy|}";""");

    [TestMethod]
    public Task TheLimitsHold() => Verify.Members("""
        object M() => (Diagram.Parse("scalar(10{|GQA005:^|}1000000000)"), Diagram.Parse("{|GQA005:thick(thick(add, 100000), 100000)|}"));
        """);

    [TestMethod]
    public Task TheoriesAreChecked() => Theories(
        ("/p/laws.gqa", """
            import gqa
            import parts.noise
            let a = noisy {|GQA001:;|} add
            rule r : copy {|GQA003:=|} add
            rule s : {|GQA004:cocopy|} = add in gauss
            let b = {|GQA005:nosiy|} ; id({|GQA006:-1|})
            rule fine : noisy ; discard = discard
            """),
        ("/p/x/../parts/noise.chyp", "let noisy = id * normal ; add let c = {|GQA005:cpoy|}"),
        ("/p/notes.txt", "no theory"));

    [TestMethod]
    public Task AnImportedFileMayRelyOnItsImporter() => Theories(("/p/part.gqa", "let twice = m ; m"), ("/p/whole.gqa", "import part(m = scalar(2))"));

    [TestMethod]
    public Task AnUnlistedImportMayDefineAnything() => Theories(("/p/laws.gqa", """
        let before = normal {|GQA001:;|} add
        import elsewhere(m = id)
        let after = normal ; add ; theirs
        let broken = {|GQA005:)|}
        """));

    [TestMethod]
    public Task ACycleOfImportsIsOneMistake() => Theories(("/p/a.gqa", "import b"), ("/p/b.gqa", "import {|GQA005:a|}"));

    [TestMethod]
    public Task TheRepositorysTheoriesAreClean() =>
        Theories([.. Directory.GetFiles(Repository.At("examples"), "*.gqa").Append(Repository.Case("axioms.gqa")).Select(path => (path, File.ReadAllText(path)))]);

    private static Task Theories(params (string Path, string Text)[] files)
    {
        AnalyzerTest<DefaultVerifier> test = Verify.Analyzer();
        foreach ((string path, string text) in files)
            test.TestState.AdditionalFiles.Add((path, text));
        return test.RunAsync();
    }
}
