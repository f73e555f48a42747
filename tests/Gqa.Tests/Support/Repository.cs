[assembly: Parallelize(Scope = ExecutionScope.MethodLevel)]

namespace Gqa.Tests.Support;

/// <summary>Finds the files that tests read.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string At(string path) => Path.Combine(Root, path);

    /// <summary>A file of known answers.</summary>
    public static string Case(string name) => At($"tests/Gqa.Tests/Cases/{name}");

    /// <summary>Other people's data, which the repository does not hold. The test is skipped without it.</summary>
    public static string Reference(string path)
    {
        string? folder = Environment.GetEnvironmentVariable("GQA_REFERENCE_DATA");
        if (string.IsNullOrEmpty(folder))
            Assert.Inconclusive("Set GQA_REFERENCE_DATA to the folder of reference data.");
        return Path.Combine(folder, path);
    }

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "Gqa.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
