using Gqa.Analyzers.CodeFixes;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace Gqa.Analyzers.Tests.Support;

/// <summary>Runs marked-up source. <c>{|GQA001:&gt;&gt;|}</c> expects that diagnostic there; all unmarked code must be left alone.</summary>
internal static class Verify
{
    public static Task Members(string members) => Files($"class C\n{{\n{members}\n}}");

    /// <summary>Checks statements twice: as they are, and after a branch, which must change nothing.</summary>
    public static Task Statements(string statements, string members = "") => Members($$"""
        void Plain(Diagram f, Diagram g, int m, int n, bool c)
        {
        {{statements}}
        }
        void Branching(Diagram f, Diagram g, int m, int n, bool c)
        {
        if (c) Console.WriteLine();
        {{statements}}
        }
        {{members}}
        """);

    public static Task Files(params string[] files) => Markup.VerifyAsync(files);

    public static CSharpAnalyzerTest<DiagramAnalyzer, DefaultVerifier> Analyzer(params string[] files) => Prepare(new CSharpAnalyzerTest<DiagramAnalyzer, DefaultVerifier>(), files);

    /// <summary>Applies a fix one diagnostic at a time, and by fix-all in the document, the project and the solution.</summary>
    public static CSharpCodeFixTest<DiagramAnalyzer, TFix, DefaultVerifier> Fix<TFix>(string before, string after, string? kind = null)
        where TFix : CodeFixProvider, new()
    {
        CSharpCodeFixTest<DiagramAnalyzer, TFix, DefaultVerifier> test = Prepare(new CSharpCodeFixTest<DiagramAnalyzer, TFix, DefaultVerifier> { CodeActionEquivalenceKey = kind }, before);
        AddSources(test.FixedState, after);
        test.FixedState.MarkupHandling = MarkupMode.Allow;
        return test;
    }

    public static Task Refactoring(string before, string after)
    {
        CSharpCodeRefactoringTest<ArityRefactoring, DefaultVerifier> test = Prepare(new CSharpCodeRefactoringTest<ArityRefactoring, DefaultVerifier>(), before);
        AddSources(test.FixedState, after);
        return test.RunAsync();
    }

    private static T Prepare<T>(T test, params string[] files)
        where T : AnalyzerTest<DefaultVerifier>
    {
        test.ReferenceAssemblies = new ReferenceAssemblies("net10.0");
        test.TestState.AdditionalReferences.AddRange(Sources.References);
        test.TestBehaviors = TestBehaviors.SkipGeneratedCodeCheck | TestBehaviors.SkipSuppressionCheck;
        AddSources(test.TestState, files);
        return test;
    }

    private static void AddSources(SolutionState state, params string[] files)
    {
        foreach (string file in files.Append(Sources.Usings))
            state.Sources.Add(file);
    }
}
