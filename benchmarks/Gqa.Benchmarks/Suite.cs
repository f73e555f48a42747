using System.Globalization;

namespace Gqa.Benchmarks;

/// <summary>One row of the table.</summary>
internal sealed record Figure(string Measure, string Result, string Target, bool Met);

/// <summary>Figures on one topic. The program finds every subclass.</summary>
internal abstract class Suite(string name)
{
    /// <summary>The argument that selects it.</summary>
    public string Name { get; } = name;

    public abstract IEnumerable<Figure> Run();

    /// <summary>The wall time and the peak memory of a tool that checks a file.</summary>
    protected static (double Seconds, double Bytes) Checking(string tool, string file)
    {
        string[] run = Measure.Process("/usr/bin/python3", At("benchmarks/peers/peak_memory.py"), tool, "check", file).Output.Split(' ');
        return (double.Parse(run[0], CultureInfo.InvariantCulture), double.Parse(run[1], CultureInfo.InvariantCulture));
    }

    /// <summary>A path from the root of the repository.</summary>
    protected static string At(string path)
    {
        string folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "Gqa.sln")))
            folder = Path.GetDirectoryName(folder)!;
        return Path.Combine(folder, path);
    }
}
