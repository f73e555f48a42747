using System.Reflection;
using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Gqa.Analyzers.Tests.Flow;

/// <summary>Runs each case of <c>PlantedMistakes.txt</c> with and without its mistake, and holds the analyzer to what happens.</summary>
[TestClass]
public sealed partial class PlantedMistakeTests
{
    private static readonly string[] Cases = [.. File.ReadAllText(Repository.At("tests/Gqa.Analyzers.Tests/Flow/PlantedMistakes.txt"))
        .ReplaceLineEndings("\n").Split("\n\n").Skip(1)];

    [TestMethod]
    public async Task CodeThatRunsHasNoDiagnostic()
    {
        Compilation compilation = Compile("$2");
        AssertNone("These throw.", ThoseThatThrow(compilation).Select(i => Cases[i]));
        IEnumerable<string> found = (await Sources.AnalyzeAsync(compilation)).Select(each => Markup.Show(each.Id, each.Location));
        AssertNone("These are reported.", found);
    }

    [TestMethod]
    public async Task EachMistakeThrowsAndIsReported()
    {
        Compilation compilation = Compile("$1");
        IEnumerable<int> all = Enumerable.Range(0, Cases.Length);
        Assert.IsGreaterThanOrEqualTo(80, Cases.Length);
        AssertNone("These do not throw.", all.Except(ThoseThatThrow(compilation)).Select(i => Cases[i]));
        List<SyntaxTree> trees = [.. compilation.SyntaxTrees];
        IEnumerable<int> reported = (await Sources.AnalyzeAsync(compilation)).Select(found => trees.IndexOf(found.Location.SourceTree!));
        AssertNone("These are not reported.", all.Except(reported).Select(i => Cases[i]));
    }

    private static CSharpCompilation Compile(string version) =>
        Sources.Compile([.. Cases.Select((text, i) => $"public static class Case{i}\n{{\n{Mistake().Replace(text, version)}\n}}")]);

    private static List<int> ThoseThatThrow(Compilation compilation)
    {
        Assembly assembly = new AssemblyLoadContext(null).LoadFromStream(Sources.Emit(compilation));
        return [.. Enumerable.Range(0, Cases.Length).Where(i => Throws(assembly.GetType($"Case{i}")!.GetMethod("Run")!))];
    }

    private static bool Throws(MethodInfo run)
    {
        try
        {
            run.Invoke(null, null);
            return false;
        }
        catch (TargetInvocationException)
        {
            return true;
        }
    }

    private static void AssertNone(string complaint, IEnumerable<string> cases)
    {
        if (cases.ToList() is [_, ..] some)
            Assert.Fail($"{complaint}\n{string.Join("\n\n", some)}");
    }

    [GeneratedRegex("«([^¦]*)¦([^»]*)»")]
    private static partial Regex Mistake();
}
