namespace Gqa.Benchmarks;

/// <summary>One row of the table.</summary>
internal sealed record Figure(string Measure, string Result, string Target, bool Met);

/// <summary>Figures on one topic. The program finds every subclass.</summary>
internal abstract class Suite(string name)
{
    /// <summary>The argument that selects it.</summary>
    public string Name { get; } = name;

    public abstract IEnumerable<Figure> Run();

    /// <summary>A path from the root of the repository.</summary>
    protected static string At(string path)
    {
        string folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "Gqa.sln")))
            folder = Path.GetDirectoryName(folder)!;
        return Path.Combine(folder, path);
    }
}
