using System.Diagnostics;
using System.IO.Compression;
using System.Text;

namespace Gqa.Analyzers.Tests;

[TestClass]
public sealed class PackageTests
{
    private const string Program = """
        using static Gqa.Diagrams;

        var sum = Normal >> Add;
        System.Console.WriteLine(Gqa.Gauss.Of(Normal >> sum));
        _ = Gqa.Diagram.Parse("normal ; add");
        """;

    /// <summary>Does what a newcomer does: installs the package, sees the error, applies the fix and runs the program.</summary>
    [TestMethod]
    public async Task AnInstalledPackageReportsAndFixesAMistake()
    {
        using var folder = new TempFolder();

        // A version that no cache has seen.
        string version = $"0.0.1-test{Guid.NewGuid():N}";
        foreach (string package in new[] { "Gqa.Semantics", "Gqa.Testing" })
            await PackAsync(package, version, folder);
        using (ZipArchive archive = ZipFile.OpenRead(folder.At($"feed/Gqa.Semantics.{version}.nupkg")))
            Assert.IsNotNull(archive.GetEntry("docs/rules/GQA001.md"));

        File.Copy(Repository.At("global.json"), folder.At("global.json"));
        WriteProject(folder, "App", "Gqa.Semantics", version);
        WriteProject(folder, "Laws", "Gqa.Testing", version);
        folder.Write("Laws/laws.gqa", "# A comment\nrule r : copy = cpoy\n");
        foreach ((string name, byte[] bytes) in InEveryEncoding("# café – “x”\nlet größe = normal\nlet b = größe ; cpoy\n"))
            File.WriteAllBytes(folder.At($"Laws/{name}.gqa"), bytes);
        folder.Write("Both.slnx", """<Solution><Project Path="App/App.csproj" /><Project Path="Laws/Laws.csproj" /></Solution>""");

        string errors = await DotnetAsync(folder.Root, succeeds: false, "build", "Both.slnx");
        Assert.Contains($"{Path.Combine("App", "Program.cs")}(3,18): error GQA001: The left side has 1 output, but the right side needs 2 inputs.", errors);
        Assert.Contains($"{Path.Combine("Laws", "Program.cs")}(3,18): error GQA001", errors);
        Assert.Contains("laws.gqa(2,17): error GQA005", errors);
        foreach ((string name, _) in InEveryEncoding(""))
        {
            string[] lines = [.. errors.Split('\n').Where(line => line.Contains($"{name}.gqa", StringComparison.Ordinal)).Distinct()];
            Assert.Contains("(3,17): error GQA005: Unknown name 'cpoy'", Assert.ContainsSingle(lines));
        }

        await DotnetAsync(folder.At("App"), succeeds: true, "format", "analyzers", "--diagnostics", "GQA001", "--no-restore");
        string mended = Program.Replace("Normal >> Add", "Normal * Id >> Add", StringComparison.Ordinal)
            .Replace("normal ; add", "normal * id ; add", StringComparison.Ordinal);
        Assert.AreEqual(mended, File.ReadAllText(folder.At("App/Program.cs")));
        Assert.AreEqual("N(0, 2)", (await DotnetAsync(folder.At("App"), succeeds: true, "run", "--no-restore")).Trim());
    }

    private static IEnumerable<(string Name, byte[] Bytes)> InEveryEncoding(string text)
    {
        yield return ("western", CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(text));
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
            yield return ($"plain{encoding.CodePage}", encoding.GetBytes(text));
        foreach (string name in new[] { "utf-8", "utf-16", "utf-16BE", "utf-32", "utf-32BE" })
            yield return ($"marked-{name}", Encoding.GetEncoding(name).GetBytes('\uFEFF' + text));
    }

    /// <summary>Packs what the test run has built. Building again would rewrite files that other tests have open.</summary>
    private static Task<string> PackAsync(string package, string version, TempFolder folder)
    {
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Name;
        return DotnetAsync(
            Repository.Root, succeeds: true, "pack", $"src/{package}", "--no-build", "-c", configuration, "-o", folder.At("feed"), $"-p:Version={version}", $"-p:NuspecOutputPath={folder.At("nuspec")}/");
    }

    /// <summary>The project keeps its packages to itself. It finds Gqa's dependencies where this build found them.</summary>
    private static void WriteProject(TempFolder folder, string name, string package, string version)
    {
        string cache = Environment.GetEnvironmentVariable("NUGET_PACKAGES") ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        folder.Write($"{name}/Program.cs", Program);
        folder.Write($"{name}/{name}.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>{folder.At("packages")}</RestorePackagesPath>
                <RestoreAdditionalProjectSources>{folder.At("feed")}</RestoreAdditionalProjectSources>
                <RestoreAdditionalProjectFallbackFolders Condition="Exists('{cache}')">{cache}</RestoreAdditionalProjectFallbackFolders>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="{package}" Version="{version}" />
                <AdditionalFiles Include="*.gqa" />
              </ItemGroup>
            </Project>
            """);
    }

    private static async Task<string> DotnetAsync(string folder, bool succeeds, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };
        (start.Environment["DOTNET_CLI_UI_LANGUAGE"], start.Environment["DOTNET_NOLOGO"], start.Environment["MSBUILDDISABLENODEREUSE"]) = ("en", "1", "1");

        // A shared compiler would keep the analyzer's files open after the test.
        start.Environment["UseSharedCompilation"] = "false";
        using Process process = Process.Start(start)!;
        string output = string.Concat(await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync()));
        await process.WaitForExitAsync();
        Assert.AreEqual(succeeds, process.ExitCode == 0, $"dotnet {string.Join(" ", arguments)}\n{output}");
        return output;
    }
}
