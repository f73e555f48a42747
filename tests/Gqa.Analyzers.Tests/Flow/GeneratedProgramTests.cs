using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Tests.Flow;

/// <summary>Holds the analyzer to what random programs do when they run. <c>GQA_PROGRAMS</c> sets how many there are of each kind.</summary>
[TestClass]
public sealed class GeneratedProgramTests
{
    private static readonly int Count = int.Parse(Environment.GetEnvironmentVariable("GQA_PROGRAMS") ?? "200", CultureInfo.InvariantCulture);

    [TestMethod]
    public async Task AReportedCompositionNeverReturns()
    {
        Experiment experiment = await RunAsync(straight: false);
        Assert.IsGreaterThan(Count / 5, experiment.Reported.Count);
        Assert.IsGreaterThan(Count * 4, experiment.Returned.Count);
    }

    [TestMethod]
    public async Task AStraightLineProgramThatThrowsIsReported()
    {
        Experiment experiment = await RunAsync(straight: true);
        foreach (int seed in experiment.Threw.Except(experiment.Reported.Select(label => label / ProgramWriter.LabelsPerProgram)))
            Assert.Fail($"This throws, but is not reported:\n{experiment.Programs[seed]}");
        Assert.IsInRange(Count / 5, Count * 9 / 10, experiment.Threw.Count);
    }

    private static async Task<Experiment> RunAsync(bool straight)
    {
        (Assembly probed, _) = Execute(Sources.Compile([.. Write(null), ProgramWriter.Runtime]));
        var widths = Field<Dictionary<int, int>>(probed, "Widths");

        // One composition in twenty is made a wire too wide.
        string[] programs = Write(label => widths.GetValueOrDefault(label, 1) + (new Random(label).Next(20) == 0 ? 1 : 0));
        Compilation compilation = Sources.Compile([.. programs, ProgramWriter.Runtime]);
        (Assembly program, HashSet<int> threw) = Execute(compilation);
        var returned = Field<HashSet<int>>(program, "Returned");
        List<int> reported = [.. (await Sources.AnalyzeAsync(compilation)).Where(diagnostic => diagnostic.Id == "GQA001").Select(LabelOf)];
        foreach (int label in reported.Where(returned.Contains))
            Assert.Fail($"{label} is reported, but has returned:\n{programs[label / ProgramWriter.LabelsPerProgram]}");
        return new Experiment(programs, reported, returned, threw);

        string[] Write(Func<int, int>? widthAt) => [.. Enumerable.Range(0, Count).Select(seed => new ProgramWriter(seed, straight, widthAt).Write())];
    }

    /// <summary>Runs every program on a few inputs, and gives the seeds of those that throw for a width.</summary>
    private static (Assembly Assembly, HashSet<int> Threw) Execute(Compilation compilation)
    {
        Assembly assembly = new AssemblyLoadContext(null).LoadFromStream(Sources.Emit(compilation));
        var threw = new HashSet<int>();
        for (int seed = 0; seed < Count; seed++)
        {
            var run = assembly.GetType($"P{seed}")!.GetMethod("Run")!.CreateDelegate<Action<Diagram, int>>();
            foreach ((Diagram g, int n) in new[] { (Diagrams.Copy, 1), (Diagrams.Empty, 0), (Diagrams.Add, 2), (Diagrams.Normal, 3) })
            {
                try
                {
                    run(g, n);
                }
                catch (Exception error) when (error.GetBaseException() is WidthMismatchException or FormatException or LimitExceededException)
                {
                    if (error.GetBaseException() is WidthMismatchException)
                        threw.Add(seed);
                }
            }
        }

        return (assembly, threw);
    }

    private static T Field<T>(Assembly assembly, string name) => (T)assembly.GetType("Trace")!.GetField(name)!.GetValue(null)!;

    /// <summary>The label in the comment just before the diagnostic.</summary>
    private static int LabelOf(Diagnostic diagnostic)
    {
        string before = diagnostic.Location.SourceTree!.ToString()[..diagnostic.Location.SourceSpan.Start];
        Assert.EndsWith("*/", before);
        return int.Parse(before.AsSpan()[(before.LastIndexOf("/*", StringComparison.Ordinal) + 2)..^2], CultureInfo.InvariantCulture);
    }

    private sealed record Experiment(string[] Programs, List<int> Reported, HashSet<int> Returned, HashSet<int> Threw);
}
