using Gqa.Analyzers.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Gqa.Analyzers.Tests.CodeFixes;

[TestClass]
public sealed class FixTests
{
    private const string Mismatches = """
        class C
        {
            void M(Diagram d, bool c)
            {
                _ = Normal {|GQA001:>>|} Add;
                _ = Normal >> Copy {|GQA001:>>|} Add * Add; // kept
                _ = Cup.Thick(2).{|GQA001:Then|}(c ? Add : Cocopy);
                _ = Normal.{|GQA001:Then|}(Add);
                d = Normal;
                d {|GQA001:>>=|} Add >> Copy;
            }
        }
        """;

    [TestMethod]
    public Task PadsBelow() => Verify.Fix<WidthFix>(Mismatches, """
        class C
        {
            void M(Diagram d, bool c)
            {
                _ = Normal * Id >> Add;
                _ = (Normal >> Copy) * Wires(2) >> Add * Add; // kept
                _ = Cup.Thick(2).Then((c ? Add : Cocopy) * Wires(2));
                _ = Normal.Tensor(Id).Then(Add);
                d = Normal;
                d = d * Id >> (Add >> Copy);
            }
        }
        """).RunAsync();

    [TestMethod]
    public Task PadsAbove() => Verify.Fix<WidthFix>(Mismatches, """
        class C
        {
            void M(Diagram d, bool c)
            {
                _ = Id * Normal >> Add;
                _ = Wires(2) * (Normal >> Copy) >> Add * Add; // kept
                _ = Cup.Thick(2).Then(Wires(2) * (c ? Add : Cocopy));
                _ = Id.Tensor(Normal).Then(Add);
                d = Normal;
                d = Id * d >> (Add >> Copy);
            }
        }
        """, "Pad the narrow side with wires above").RunAsync();

    [TestMethod]
    [DataRow("Discard the last outputs", "Id * Discard", "Add * Discard.Thick(2)")]
    [DataRow("Discard the first outputs", "Discard * Id", "Discard.Thick(2) * Add")]
    public Task DiscardsTheSurplus(string kind, string one, string two) => Verify.Fix<WidthFix>(
        $"class C {{ object M() => (Copy >> Add, Copy {{|GQA001:>>|}} Id, Cup * Cup {{|GQA001:>>|}} Add); }}",
        $"class C {{ object M() => (Copy >> Add, Copy >> {one}, Cup * Cup >> {two}); }}",
        kind).RunAsync();

    [TestMethod]
    public Task QualifiesAShadowedName() => Verify.Fix<WidthFix>(
        "class C { int Id; object M(int Diagrams) => Normal?.{|GQA001:Then|}(Add); object N() => Normal {|GQA001:>>|} Add; }",
        "class C { int Id; object M(int Diagrams) => Normal?.Tensor(Gqa.Diagrams.Id).Then(Add); object N() => Normal * Diagrams.Id >> Add; }").RunAsync();

    [TestMethod]
    public Task CorrectsAnArity() => Verify.Fix<ArityFix>(
        """
        class C
        {
            [Arity(2, 1)] Diagram A => {|GQA002:Copy|};
            [Obsolete, Arity(1, 1)] Diagram B(int n) => {|GQA002:Copy.Thick(n) * Zero|};
            void Take([Arity(0, 1)] Diagram f) => Take({|GQA002:Cup|});
        }
        """,
        """
        class C
        {
            [Arity(1, 2)] Diagram A => Copy;
            [Obsolete, Arity("n", "2*n + 1")] Diagram B(int n) => Copy.Thick(n) * Zero;
            void Take([Arity(0, 2)] Diagram f) => Take(Cup);
        }
        """).RunAsync();

    [TestMethod]
    public Task CorrectsSpellingInStrings() => Verify.Fix<SpellingFix>(
        """class C { object M() => Diagram.Parse("{|GQA005:nromal|} ; {|GQA005:cpoy|} ; {|GQA005:frobnicate|}"); }""",
        """class C { object M() => Diagram.Parse("normal ; copy ; {|GQA005:frobnicate|}"); }""").RunAsync();

    [TestMethod]
    public async Task CorrectsSpellingInTheories()
    {
        // The harness applies fixes to C# documents only, so this does what an editor does.
        using var workspace = new AdhocWorkspace();
        TextDocument theory = workspace.AddProject("P", LanguageNames.CSharp).AddMetadataReferences(Sources.References).AddAdditionalDocument("a.gqa", "let a = nromal ; copy", filePath: "/p/a.gqa");
        Compilation compilation = (await theory.Project.GetCompilationAsync())!;
        Diagnostic misspelt = (await compilation.WithAnalyzers([new DiagramAnalyzer()], theory.Project.AnalyzerOptions).GetAnalyzerDiagnosticsAsync()).Single();
        var offered = new List<CodeAction>();
        await new SpellingFix().RegisterCodeFixesAsync(new CodeFixContext(theory, misspelt, (action, _) => offered.Add(action), default));
        Solution mended = (await offered.Single().GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
        Assert.AreEqual("let a = normal ; copy", (await mended.GetAdditionalDocument(theory.Id)!.GetTextAsync()).ToString());
    }

    [TestMethod]
    [DataRow("/// <summary>Text.</summary>\n    static Diagram $$A(int n) => Copy.Thick(n);", "/// <summary>Text.</summary>\n    [Arity(\"n\", \"2*n\")]\n    static Diagram A(int n) => Copy.Thick(n);")]
    [DataRow("static readonly Diagram $$A = Cup;", "[Arity(0, 2)]\n    static readonly Diagram A = Cup;")]
    [DataRow("public virtual Diagram $$A => Cup;", "[Arity(0, 2)]\n    public virtual Diagram A => Cup;")]
    [DataRow("[Arity(1, 1)] Diagram $$A => Cup;", "[Arity(0, 2)] Diagram A => Cup;")]
    [DataRow("[Arity(0, 2)] Diagram $$A => Cup;", "[Arity(0, 2)] Diagram A => Cup;")]
    [DataRow("Diagram $$A(Diagram f) => f * f;", "Diagram A(Diagram f) => f * f;")]
    public Task WritesTheInferredArity(string before, string after) => Verify.Refactoring($"class C\n{{\n    {before}\n}}", $"class C\n{{\n    {after}\n}}");
}
