using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Gqa.Analyzers.Tests;

[TestClass]
public sealed class RobustnessTests
{
    private const string Sample = """
        class C
        {
            [Arity("n", "2*n")] static Diagram Fan(int n) => n == 0 ? Empty : Copy * Fan(n - 1);
            static readonly Diagram Prior = Diagram.Parse("normal * normal");
            object M(Diagram f) { var d = Prior.Then(Add); Diagram L() => d * f; d >>= Matrix([1], [2]); return Law.ForAll(k => Law.Equal(Scalar(k), Id)).In(ModelKinds.All); }
        }
        """;

    [TestMethod]
    [DataRow("")]
    [DataRow("if (c) return null;")]
    public async Task FiveThousandOperatorsAreChecked(string branch)
    {
        string chain = string.Concat(Enumerable.Repeat(" >> Copy >> Add", 2500)), stack = string.Concat(Enumerable.Repeat(" * f", 5000));
        Assert.AreEqual("GQA001 GQA001", await IdsAsync($"class C {{ object M(bool c, Diagram f) {{ {branch} return (Normal{chain} >> Add, Empty{stack} >> Id); }} }}"));
    }

    [TestMethod]
    public async Task ManyBranchesAreFollowed()
    {
        string statements = string.Concat(Enumerable.Range(0, 300).Select(i => $"var d{i} = Normal; if (n == {i}) d{i} = One;\n"));
        Assert.AreEqual("GQA001", await IdsAsync($"class C {{ object M(int n) {{ {statements} return d5 >> Add; }} }}"));
    }

    [TestMethod]
    public async Task ALongChainOfMembersIsFollowed()
    {
        string members = string.Concat(Enumerable.Range(0, 3000).Select(i => $"static Diagram P{i} => P{i + 1};\n"));
        Assert.AreEqual("GQA001", await IdsAsync($"class C {{ object M() => P0 >> Add; {members} static Diagram P3000 => Normal; }}"));
    }

    [TestMethod]
    public async Task HelpersThatDoubleAtEveryLevelEnd()
    {
        string members = string.Concat(Enumerable.Range(0, 80).Select(i => $"static Diagram H{i}(Diagram f, int n) => H{i + 1}(f * Id, n * n) * H{i + 1}(f * f, n + 1) >> Wires(n);\n"));
        string locals = string.Concat(Enumerable.Range(0, 300).Select(i => $"Diagram L{i}() => L{i + 1}() * L{i + 1}();\n"));
        Assert.AreEqual("GQA001", await IdsAsync($"class C {{ {members} static Diagram H80(Diagram f, int n) => f; void M() {{ {locals} Diagram L300() => Normal >> Add; }} }}"));
    }

    [TestMethod]
    public Task MutuallyRecursiveMembersAreUnknownToEachOther() => Verify.Members("""
        static Diagram A => B * Id;
        static Diagram B => A * Id;
        static readonly Diagram X = Y, Y = X;
        static Diagram Even(int n) => n == 0 ? Normal : Odd(n - 1) >> Add >> Scalar(2);
        static Diagram Odd(int n) => Even(n - 1) >> Copy;
        object M() => (A >> Add, B >> Add, X >> Add, Odd(3) >> Add, Even(2) {|GQA001:>>|} Add);
        """);

    [TestMethod]
    public async Task TheDiagnosticsDoNotDependOnTheOrderOfFiles()
    {
        string[] ring = [.. Enumerable.Range(0, 40).Select(i => $"class C{i} {{ public static Diagram D => (C{(i + 1) % 40}.D >> Add) * Copy >> Discard * Add; static object Use => D >> Add; }}")];
        foreach (IEnumerable<string> files in new[] { ring, ring.Reverse() })
        {
            Diagnostic[] found = await Sources.AnalyzeAsync(Sources.Compile([.. files]));
            CollectionAssert.AreEquivalent(ring.Select(file => file.LastIndexOf(">>", StringComparison.Ordinal)).ToArray(), found.Select(diagnostic => diagnostic.Location.SourceSpan.Start).ToArray());
        }
    }

    [TestMethod]
    public async Task HalfTypedCodeIsLeftAlone()
    {
        SyntaxToken[] tokens = [.. CSharpSyntaxTree.ParseText(Sample).GetRoot().DescendantTokens()];
        Assert.AreEqual("", await IdsAsync(Sample));

        // Each file is the sample cut off at a token, or with a token left out.
        string[] files = [.. tokens.SelectMany((token, i) => new[] { $"namespace Cut{i}; {Sample[..token.SpanStart]}", $"namespace Gap{i}; {Sample.Remove(token.SpanStart, token.Span.Length)}" })];
        Diagnostic[] found = await Sources.AnalyzeAsync(Sources.Compile(files));
        Assert.AreEqual("", string.Join("\n", found.Where(diagnostic => diagnostic.Location.SourceTree!.GetDiagnostics().Any())));
    }

    [TestMethod]
    public async Task ACompilationWithoutGqaIsNotLookedAt()
    {
        Compilation compilation = Sources.Compile("namespace Gqa { class Diagram { public static Diagram Parse(string text) => Parse(\"?\"); } }").WithReferences(Sources.Framework);
        var run = Microsoft.CodeAnalysis.Diagnostics.DiagnosticAnalyzerExtensions.WithAnalyzers(compilation, [new DiagramAnalyzer()]);
        Assert.IsEmpty(await run.GetAnalyzerDiagnosticsAsync());
        var actions = await run.GetAnalyzerTelemetryInfoAsync(run.Analyzers[0], default);
        Assert.AreEqual(0, actions.SemanticModelActionsCount + actions.SymbolActionsCount + actions.AdditionalFileActionsCount);
    }

    private static async Task<string> IdsAsync(string source) => string.Join(" ", (await Sources.AnalyzeAsync(Sources.Compile(source))).Select(diagnostic => diagnostic.Id));
}
