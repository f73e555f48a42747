using Gqa.Testing;

namespace Gqa.Benchmarks;

/// <summary>
/// The native tool on laws with many parameters, beside Z3. GQA_Z3 lists the builds of Z3 as PATH lists folders; the default is <c>z3</c>.
/// </summary>
internal sealed class ReachSuite() : Suite("reach")
{
    private const int SecondsALaw = 10;

    public override IEnumerable<Figure> Run()
    {
        string folder = Directory.CreateTempSubdirectory("gqa-").FullName, file = At("tests/Gqa.Tests/Cases/reach.gqa");
        IReadOnlyList<Law> laws = Theory.Load(file).Laws;
        string[] queries = [.. laws.Select(law => Path.Combine(folder, $"{law.Name}.smt2"))];
        foreach ((Law law, string query) in laws.Zip(queries))
            File.WriteAllText(query, LawInSmt.Query(law));

        string tool = InstalledTool.Install(At("src/Gqa.Cli"), folder, native: true);
        int proved = laws.Count(law => law.Check().Verdict == Verdict.Proved);
        (double seconds, double bytes) = Checking(tool, file);
        yield return new Figure(
            "native tool checks reach.gqa in four models",
            $"{proved} of {laws.Count} proved, {Cost.Time(seconds)}, {bytes / 1e6:0} MB at peak",
            "all, 5 s, 300 MB",
            proved == laws.Count && seconds < 5 && bytes < 300e6);

        foreach (string z3 in (Environment.GetEnvironmentVariable("GQA_Z3") ?? "z3").Split(Path.PathSeparator))
            yield return Peer(z3, queries, proved, seconds);
        Directory.Delete(folder, recursive: true);
    }

    private static Figure Peer(string z3, string[] queries, int provedByTool, double secondsOfTool)
    {
        string version = Measure.Process(z3, "--version").Output.Split(' ')[2];
        (double Seconds, string Output)[] runs = [.. queries.Select(query => Measure.Process(z3, $"-T:{SecondsALaw}", query))];
        int proved = runs.Count(run => run.Output.Trim() == "unsat"), refuted = runs.Count(run => run.Output.Trim() == "sat");
        double seconds = runs.Sum(run => run.Seconds);
        string wrong = refuted == 0 ? "" : $", {refuted} wrongly refuted";
        return new Figure(
            $"Z3 {version} in QuadRel alone, at {SecondsALaw} s a law",
            $"{proved} of {queries.Length} proved{wrong}, in {Cost.Time(seconds)}: {seconds / secondsOfTool:0}× the tool's time",
            "the tool proves no fewer",
            provedByTool >= proved);
    }
}
