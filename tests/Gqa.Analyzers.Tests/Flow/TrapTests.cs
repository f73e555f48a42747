using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Tests.Flow;

/// <summary>
/// Each line of a file in <c>Traps</c> is the body of a method, which must run and have no error. One that starts with <c>!</c> must
/// throw and have an error. <c>+</c> starts a member that they use, and <c>#</c> a comment.
/// </summary>
[TestClass]
public sealed class TrapTests
{
    private const string Header = "using System.Collections.Immutable; using System.Threading.Tasks; public static class Traps { ";

    [TestMethod]
    [DataRow("Cells")]
    [DataRow("Collections")]
    [DataRow("Construction")]
    [DataRow("Exceptions")]
    [DataRow("Loops")]
    [DataRow("Outside")]
    [DataRow("Values")]
    public async Task JustTheLinesThatThrowHaveErrors(string file)
    {
        string[] lines = await File.ReadAllLinesAsync(Repository.At($"tests/Gqa.Analyzers.Tests/Flow/Traps/{file}.txt"), TestContext.CancellationToken);
        Compilation program = Sources.Compile(Header + string.Join("\n", lines.Select(AsCode)) + "}");
        Type traps = new AssemblyLoadContext(null).LoadFromStream(Sources.Emit(program)).GetType("Traps")!;
        IEnumerable<int> reported = (await Sources.AnalyzeAsync(program)).Where(found => found.Severity == DiagnosticSeverity.Error)
            .Select(error => error.Location.GetLineSpan().StartLinePosition.Line);

        IEnumerable<int> all = Enumerable.Range(0, lines.Length);
        string mistakes = Show(all.Where(line => lines[line].StartsWith('!')));
        Assert.AreEqual(mistakes, Show(all.Where(line => Throws(traps.GetMethod($"Line{line}")))), "These throw.");
        Assert.AreEqual(mistakes, Show(reported.Distinct()), "These have errors.");

        string Show(IEnumerable<int> chosen) => string.Join("\n", chosen.Select(line => lines[line]));
    }

    public TestContext TestContext { get; set; } = null!;

    private static string AsCode(string line, int number) => line switch
    {
        [] or ['#', ..] => "",
        ['+', .. var member] => member,
        _ => $"public static object Line{number}() {{ {line.TrimStart('!')} }}",
    };

    private static bool Throws(MethodInfo? method)
    {
        try
        {
            method?.Invoke(null, null);
            return false;
        }
        catch (TargetInvocationException thrown) when (thrown.InnerException is ArgumentException)
        {
            return true;
        }
    }
}
