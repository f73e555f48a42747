namespace Gqa.Benchmarks;

/// <summary>The installed tool as a whole process, beside Z3.</summary>
internal sealed class ToolSuite() : Suite("tool")
{
    public override IEnumerable<Figure> Run()
    {
        string folder = Directory.CreateTempSubdirectory("gqa-").FullName, script = Path.Combine(folder, "axioms.smt2");
        (string Kind, string Path)[] tools = [("native", Install(folder, native: true)), ("portable", Install(folder, native: false))];
        File.WriteAllText(script, AxiomsInSmt.Script());
        (double z3, string answers) = Median("z3", script);
        if (answers.Split('\n').Count(answer => answer == "unsat") != 37)
            throw new InvalidOperationException($"Z3 did not prove the axioms: {answers}");

        foreach ((string kind, string tool) in tools)
        {
            double seconds = Median(tool, "check", At("tests/Gqa.Tests/Cases/axioms.gqa")).Seconds;
            yield return new Figure($"{kind} tool proves the axioms in four models; Z3 in QuadRel", $"{z3 / seconds:0.0}× as fast ({Cost.Time(seconds)} against {Cost.Time(z3)})", "2×", z3 >= 2 * seconds);
            (double Seconds, double Bytes) run = Checking(tool, At("tests/Gqa.Tests/Cases/laws.gqa"));
            yield return new Figure($"{kind} tool checks laws.gqa", $"{Cost.Time(run.Seconds)}, {run.Bytes / 1e6:0} MB at peak", "2 s, 300 MB", run.Seconds < 2 && run.Bytes < 300e6);
        }

        Directory.Delete(folder, recursive: true);
    }

    private static string Install(string folder, bool native) => InstalledTool.Install(At("src/Gqa.Cli"), folder, native);

    private static (double Seconds, string Output) Median(string program, params string[] arguments) =>
        Enumerable.Range(0, 9).Select(_ => Measure.Process(program, arguments)).OrderBy(run => run.Seconds).ElementAt(4);
}
