using Gqa.Analyzers.CodeFixes;

namespace Gqa.Analyzers.Tests.CodeFixes;

[TestClass]
public sealed class TextWidthFixTests
{
    [TestMethod]
    public Task PadsBelowInEveryKindOfText() => Verify.Fix<WidthFix>(
        """"
        class C
        {
            const string Text = "normal {|GQA001:;|} add";
            object[] M() =>
            [
                Diagram.Parse(Text), Diagram.Parse("normal ; scalar(2) {|GQA001:;|} add * add"),
                Diagram.Parse("id * (cup * cup {|GQA001:;|} sw[1, 0] ; add * add)"),
                Diagram.Parse("(normal ; id)" + "\t{|GQA001:;|} " + "add"),
                Theory.Parse("""
                    let a = copy {|GQA001:;|} id # narrow
                    rule r : thick(normal {|GQA001:;|} add, 1) = id
                    """),
            ];
        }
        """",
        """"
        class C
        {
            const string Text = "normal * id ; add";
            object[] M() =>
            [
                Diagram.Parse(Text), Diagram.Parse("(normal ; scalar(2)) * id(3) ; add * add"),
                Diagram.Parse("id * (cup * cup ; sw[1, 0] * id(2) ; add * add)"),
                Diagram.Parse("(normal ; id) * id" + "\t; " + "add"),
                Theory.Parse("""
                    let a = copy ; id * id # narrow
                    rule r : thick(normal * id ; add, 1) = id
                    """),
            ];
        }
        """").RunAsync();

    [TestMethod]
    public Task DiscardsTheSurplus() => Verify.Fix<WidthFix>(
        """class C { object M() => (Diagram.Parse("copy {|GQA001:;|} id"), Diagram.Parse("cup * cup {|GQA001:;|} add")); }""",
        """class C { object M() => (Diagram.Parse("copy ; id * discard"), Diagram.Parse("cup * cup ; add * thick(discard, 2)")); }""",
        "Discard the last outputs").RunAsync();

    [TestMethod]
    [DataRow("let f(n : nat) = copy(n) {|GQA001:;|} add", "let f(n : nat) = copy(n) ; add(n)")]
    [DataRow("let f(n : nat) = id(n) {|GQA001:;|} scalar(2)", "let f(n : nat) = id(n) ; scalar(2, n)")]
    [DataRow("let f = copy {|GQA001:;|} id +\\nid", "let f = copy ; (id +\\nid) * id")]
    [DataRow("let f(m : nat, n : nat) = id(m) {|GQA001:;|} id(n)", "let f(m : nat, n : nat) = id(m) {|GQA001:;|} id(n)")]
    public Task FollowsTheParsersRemedy(string before, string after) => Verify.Fix<WidthFix>(Parsing(before), Parsing(after)).RunAsync();

    [TestMethod]
    public Task OneFixAllMendsCodeAndText() => Verify.Fix<WidthFix>(
        """class C { object M() => (Diagram.Parse("normal {|GQA001:;|} add"), Normal {|GQA001:>>|} Add); }""",
        """class C { object M() => (Diagram.Parse("normal * id ; add"), Normal * Id >> Add); }""").RunAsync();

    private static string Parsing(string theory) => $$"""class C { object M() => Theory.Parse("{{theory}}"); }""";
}
