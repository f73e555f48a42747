namespace Gqa.Benchmarks;

/// <summary>The tool as a user gets it: packed, and installed from that package.</summary>
internal static class InstalledTool
{
    /// <summary>Installs it under a folder, and gives the path of the program.</summary>
    public static string Install(string project, string folder, bool native)
    {
        string home = Path.Combine(folder, native ? "native" : "portable"), feed = Path.Combine(home, "feed");
        string artifacts = Path.Combine(folder, "artifacts");
        Measure.Process("dotnet", "pack", project, $"-p:NativeTool={native}", "--artifacts-path", artifacts, "--output", feed);
        Measure.Process("dotnet", "tool", "install", "Gqa.Cli", "--source", feed, "--tool-path", home);
        return Path.Combine(home, "gqa");
    }
}
