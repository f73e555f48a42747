using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Gqa.Benchmarks;

/// <summary>The wall time of a compile, the server's processor time, and the time that the compiler charges to Gqa's analyzer.</summary>
internal sealed record CompileTime(double Wall, double Processor, double Analyzer);

/// <summary>The SDK's compiler in a server of its own, with the command line of <c>dotnet build</c> for a new class library.</summary>
internal sealed partial class WarmCompiler : IDisposable
{
    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable></PropertyGroup>
        </Project>
        """;

    private readonly string folder = Directory.CreateTempSubdirectory("gqa-").FullName;
    private readonly string pipe = $"gqa-{Guid.NewGuid():N}";
    private readonly string tools;
    private readonly string[] options;
    private readonly Process server;

    public WarmCompiler()
    {
        string project = Path.Combine(folder, "Sample.csproj");
        File.WriteAllText(project, Project);
        using JsonDocument build = JsonDocument.Parse(Measure.Process(
            "dotnet", "build", project, "-t:Compile", "-p:ProvideCommandLineArgs=true", "-p:SkipCompilerExecution=true",
            "-getItem:CscCommandLineArgs", "-getProperty:RoslynTargetsPath").Output);
        tools = Path.Combine(build.RootElement.GetProperty("Properties").GetProperty("RoslynTargetsPath").GetString()!, "bincore");
        JsonElement items = build.RootElement.GetProperty("Items").GetProperty("CscCommandLineArgs");
        options = [.. items.EnumerateArray().Select(item => item.GetProperty("Identity").ToString()).Where(item => item != "/noconfig")];
        server = Process.Start("dotnet", [Path.Combine(tools, "VBCSCompiler.dll"), $"-pipename:{pipe}"]);
    }

    /// <summary>Writes source files, and returns them as arguments.</summary>
    public string[] Write(IEnumerable<string> files) => [.. files.Select(text =>
    {
        string name = $"{Guid.NewGuid():N}.cs";
        File.WriteAllText(Path.Combine(folder, name), text);
        return name;
    })];

    /// <param name="arguments">Sources, references and analyzers.</param>
    /// <param name="sdkAnalyzers">Whether to keep the analyzers and generators that the SDK adds to every project.</param>
    public CompileTime Compile(IEnumerable<string> arguments, bool sdkAnalyzers)
    {
        IEnumerable<string> kept = options.Where(option => sdkAnalyzers || !option.StartsWith("/analyzer:", StringComparison.Ordinal));
        File.WriteAllLines(Path.Combine(folder, "csc.rsp"), kept.Concat(arguments));
        server.Refresh();
        TimeSpan before = server.TotalProcessorTime;
        var clock = Stopwatch.StartNew();
        string[] command = [Path.Combine(tools, "csc.dll"), "/noconfig", "/nologo", $"/shared:{pipe}", "@csc.rsp"];
        var start = new ProcessStartInfo("dotnet", command) { WorkingDirectory = folder, RedirectStandardOutput = true };
        using Process client = Process.Start(start)!;
        string output = client.StandardOutput.ReadToEnd();
        client.WaitForExit();
        double wall = clock.Elapsed.TotalSeconds;
        if (client.ExitCode != 0 || output.Contains("warning", StringComparison.Ordinal))
            throw new InvalidOperationException(output);
        server.Refresh();
        if (server.TotalProcessorTime == before)
            throw new InvalidOperationException("The compiler did not reach its server, so the compile was cold.");
        string own = OwnTime().Match(output).Groups[1].Value.Replace(',', '.');
        double analyzer = own is "" or ['<', ..] ? 0 : double.Parse(own, CultureInfo.InvariantCulture);
        return new CompileTime(wall, (server.TotalProcessorTime - before).TotalSeconds, analyzer);
    }

    public void Dispose()
    {
        server.Kill();
        server.WaitForExit();
        server.Dispose();
        Directory.Delete(folder, recursive: true);
    }

    [GeneratedRegex(@"(<?[\d.,]+) +<?\d+ +Gqa\.Analyzers,")]
    private static partial Regex OwnTime();
}
