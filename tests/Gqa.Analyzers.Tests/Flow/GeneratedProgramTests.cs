using System.Globalization;
using System.Reflection;
using System.Runtime.ExceptionServices;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Tests.Flow;

/// <summary>Holds the analyzer to what random programs do when they run. <c>GQA_PROGRAMS</c> sets how many there are of each kind.</summary>
[TestClass]
public sealed class GeneratedProgramTests
{
    private static readonly int Count = int.Parse(Environment.GetEnvironmentVariable("GQA_PROGRAMS") ?? "40", CultureInfo.InvariantCulture);

    private static readonly (Diagram, int, int)[] Inputs =
        [(Diagrams.Copy, 1, 2), (Diagrams.Empty, 0, 0), (Diagrams.Add, 2, 1), (Diagrams.Normal, 3, 3)];

    [TestMethod]
    public async Task ARunThatReachesAnErrorThrows()
    {
        Experiment experiment = await RunAsync(ProgramStyle.Open, oneMistakeIn: 20);
        Assert.IsGreaterThan(Count / 5, experiment.Reported.Count);
        Assert.IsGreaterThan(Count * 2, experiment.Runs.Returned.Count);
    }

    /// <summary>Only the compositions that never run are made not to fit, so each of them is a trap.</summary>
    [TestMethod]
    public async Task AProgramThatRunsHasNoError()
    {
        Experiment experiment = await RunAsync(ProgramStyle.Closed, oneMistakeIn: int.MaxValue);
        foreach (int label in experiment.Reported)
        {
            int seed = SeedOf(label);
            if (experiment.Runs.Finished.Contains(seed) && label > experiment.Writers[seed].FirstLabelOfRun)
                Assert.Fail($"{label} is reported, but the program runs:\n{experiment.Programs[seed]}");
        }

        Assert.IsGreaterThan(Count / 5, experiment.Runs.Finished.Count);
    }

    [TestMethod]
    public async Task AStraightLineProgramThatThrowsIsReported()
    {
        Experiment experiment = await RunAsync(ProgramStyle.Straight, oneMistakeIn: 20);
        foreach (int seed in experiment.Runs.Threw.Except(experiment.Reported.Select(SeedOf)))
            Assert.Fail($"This throws, but is not reported:\n{experiment.Programs[seed]}");
        Assert.IsInRange(Count / 5, Count * 9 / 10, experiment.Runs.Threw.Count);
    }

    private static async Task<Experiment> RunAsync(ProgramStyle style, int oneMistakeIn)
    {
        Dictionary<int, int> widths = Execute(Compile(Write(Writers(null))), style).Widths;

        // A mistake is a composition that is a wire too wide.
        ProgramWriter[] writers = Writers(label => widths.GetValueOrDefault(label, 1) + (new Random(label).Next(oneMistakeIn) == 0 ? 1 : 0));
        string[] programs = Write(writers);
        Compilation compilation = Compile(programs);
        Runs runs = Execute(compilation, style);
        List<int> reported = [.. (await Sources.AnalyzeAsync(compilation)).Where(diagnostic => diagnostic.Id == "GQA001").Select(LabelOf)];
        foreach (int label in reported.Where(runs.Returned.Contains))
            Assert.Fail($"{label} is reported, but has returned in a run with no mismatch:\n{programs[SeedOf(label)]}");
        return new Experiment(writers, programs, reported, runs);

        ProgramWriter[] Writers(Func<int, int>? widthAt) => [.. Enumerable.Range(0, Count).Select(seed => new ProgramWriter(seed, style, widthAt))];

        static string[] Write(ProgramWriter[] writers) => [.. writers.Select(writer => writer.Write())];

        static Compilation Compile(string[] programs) => Sources.Compile([.. programs, ProgramWriter.Runtime]);
    }

    private static Runs Execute(Compilation compilation, ProgramStyle style)
    {
        Assembly assembly = new AssemblyLoadContext(null).LoadFromStream(Sources.Emit(compilation));
        var runs = new Runs(Field<Dictionary<int, int>>(assembly, "Widths"), [], [], []);
        var returned = Field<HashSet<int>>(assembly, "Returned");
        for (int seed = 0; seed < Count; seed++)
        {
            var run = assembly.GetType($"P{seed}")!.GetMethod("Run")!.CreateDelegate<Action<Diagram, int, int>>();
            foreach ((Diagram g, int n, int size) in style == ProgramStyle.Open ? Inputs : Inputs[..1])
            {
                returned.Clear();
                (bool hasMismatch, bool hasFinished) = Watch(() => run(g, n, size));
                if (hasMismatch)
                    runs.Threw.Add(seed);
                if (hasFinished && !hasMismatch)
                {
                    runs.Finished.Add(seed);
                    runs.Returned.UnionWith(returned);
                }
            }
        }

        return runs;
    }

    /// <summary>Whether widths fail to fit, even if the program catches that, and whether it comes to its end.</summary>
    private static (bool HasMismatch, bool HasFinished) Watch(Action run)
    {
        (bool hasMismatch, int thread) = (false, Environment.CurrentManagedThreadId);
        AppDomain.CurrentDomain.FirstChanceException += Note;
        try
        {
            run();
            return (hasMismatch, true);
        }
        catch (Exception error) when (error.GetBaseException() is WidthMismatchException or FormatException or LimitExceededException)
        {
            return (hasMismatch, false);
        }
        finally
        {
            AppDomain.CurrentDomain.FirstChanceException -= Note;
        }

        void Note(object? sender, FirstChanceExceptionEventArgs thrown) =>
            hasMismatch |= Environment.CurrentManagedThreadId == thread && thrown.Exception.GetBaseException() is WidthMismatchException;
    }

    private static int SeedOf(int label) => label / ProgramWriter.LabelsPerProgram;

    private static T Field<T>(Assembly assembly, string name) => (T)assembly.GetType("Trace")!.GetField(name)!.GetValue(null)!;

    /// <summary>The label in the comment just before the diagnostic.</summary>
    private static int LabelOf(Diagnostic diagnostic)
    {
        string before = diagnostic.Location.SourceTree!.ToString()[..diagnostic.Location.SourceSpan.Start];
        Assert.EndsWith("*/", before, diagnostic.ToString());
        return int.Parse(before.AsSpan()[(before.LastIndexOf("/*", StringComparison.Ordinal) + 2)..^2], CultureInfo.InvariantCulture);
    }

    /// <param name="Widths">The width that each probe saw first.</param>
    /// <param name="Threw">The programs that had a mismatch in some run.</param>
    /// <param name="Finished">Those that came to their end with none in some run.</param>
    /// <param name="Returned">The compositions and calls that returned in such a run.</param>
    private sealed record Runs(Dictionary<int, int> Widths, HashSet<int> Threw, HashSet<int> Finished, HashSet<int> Returned);

    private sealed record Experiment(ProgramWriter[] Writers, string[] Programs, List<int> Reported, Runs Runs);
}
