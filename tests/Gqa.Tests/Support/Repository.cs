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
        {
            Assert.Inconclusive(
                $"This test needs {path}, from {SourceOf(path)}, which the repository does not hold. "
                + "Set GQA_REFERENCE_DATA to a folder that has it: see 'Skipped tests' in docs/architecture.md.");
        }

        return Path.Combine(folder, path);
    }

    private static string SourceOf(string path) => path.Split('/')[0] switch
    {
        "nist" => "NIST's Statistical Reference Datasets",
        "nile" => "the Nile data of statsmodels",
        "qp" => "the quadratic problems of Maros and Meszaros",
        "chyp" => "the examples of Chyp",
        "sarif" => "the SARIF specification of OASIS",
        _ => "other people's data",
    };

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Gqa.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
