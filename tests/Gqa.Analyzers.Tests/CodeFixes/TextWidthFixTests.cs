using Gqa.Analyzers.CodeFixes;

namespace Gqa.Analyzers.Tests.CodeFixes;

[TestClass]
public sealed class TextWidthFixTests
{
    [TestMethod]
    public Task PadsBelowInEveryKindOfText() => Verify.Fix<TextWidthFix>(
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
    [DataRow("Pad the narrow side with wires above", "id * id", "id(2) * add")]
    [DataRow("Discard the last outputs", "id * discard", "add * thick(discard, 2)")]
    [DataRow("Discard the first outputs", "discard * id", "thick(discard, 2) * add")]
    public Task OffersTheOtherRemedies(string kind, string one, string two) => Verify.Fix<TextWidthFix>(
        """class C { object M() => (Diagram.Parse("copy {|GQA001:;|} id"), Diagram.Parse("cup * cup {|GQA001:;|} add")); }""",
        $$"""class C { object M() => (Diagram.Parse("copy ; {{one}}"), Diagram.Parse("cup * cup ; {{two}}")); }""",
        kind).RunAsync();

    [TestMethod]
    [DataRow("let f(n : nat) = id(n) {|GQA001:;|} add")]
    [DataRow("let id = copy let a = normal {|GQA001:;|} add")]
    public Task OffersNothingThatWouldNotFit(string theory)
    {
        string code = $$"""class C { object M() => Theory.Parse("{{theory}}"); }""";
        return Verify.Fix<TextWidthFix>(code, code).RunAsync();
    }
}
