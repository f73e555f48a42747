using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Gqa.Benchmarks;

/// <summary>The median time of a call, and the bytes that it allocates.</summary>
internal sealed record Cost(double Seconds, long Bytes)
{
    public static string Time(double seconds) => seconds >= 1 ? $"{seconds:0.00} s" : seconds >= 1e-3 ? $"{seconds * 1e3:G3} ms" : $"{seconds * 1e6:G3} µs";

    public override string ToString() => $"{Time(Seconds)}, {(Bytes >= 1e6 ? $"{Bytes / 1e6:0.#} MB" : $"{Bytes / 1e3:0.#} KB")} allocated";
}

internal static class Measure
{
    /// <summary>Times warm code in this process with BenchmarkDotNet.</summary>
    public static Cost InProcess(Action action, int iterations = 5)
    {
        Subject.Action = action;

        // The JIT needs a second or so of calls to reach its last tier.
        for (var warming = Stopwatch.StartNew(); warming.Elapsed.TotalSeconds < 1.5;)
            action();
        Job job = Job.Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromMinutes(10), logOutput: false)).WithWarmupCount(1).WithIterationCount(iterations)
            .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithUnrollFactor(1).WithMinInvokeCount(1);
        IConfig config = ManualConfig.CreateEmpty().AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).AddLogger(NullLogger.Instance)
            .WithOptions(ConfigOptions.DisableLogFile).WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));
        BenchmarkReport report = BenchmarkRunner.Run<Subject>(config).Reports.SingleOrDefault(each => each.Success)
            ?? throw new InvalidOperationException("The benchmark failed. Build it with -c Release.");
        return new Cost(report.ResultStatistics!.Median / 1e9, report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? 0);
    }

    /// <summary>Runs a program to its end, and gives its wall time and its output.</summary>
    public static (double Seconds, string Output) Process(string program, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using Process process = System.Diagnostics.Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? (clock.Elapsed.TotalSeconds, output) : throw new InvalidOperationException($"{program} exited with {process.ExitCode}: {output}");
    }
}

/// <summary>What BenchmarkDotNet runs. It must be public and open to subclassing.</summary>
public class Subject
{
    private readonly Action action = Action!;

    internal static Action? Action { get; set; }

    [Benchmark]
    public void Run() => action();
}
