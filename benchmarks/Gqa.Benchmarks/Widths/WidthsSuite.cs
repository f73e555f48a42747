using System.Diagnostics;
using System.Globalization;
using Gqa.Testing;

namespace Gqa.Benchmarks.Widths;

/// <summary>Laws about all widths, beside SymPy's matrix expressions and Z3 at width 2.</summary>
internal sealed class WidthsSuite() : Suite("widths")
{
    private const int Z3Seconds = 5;

    public override IEnumerable<Figure> Run()
    {
        string folder = Directory.CreateTempSubdirectory("gqa-").FullName, file = At("tests/Gqa.Tests/Cases/widths.gqa");
        IReadOnlyList<Law> laws = Theory.Load(file).Laws;
        (double seconds, double bytes) = Checking(InstalledTool.Install(At("src/Gqa.Cli"), folder, native: true), file);
        LawResult[] results = [.. laws.Select(law => law.Check())];
        int decided = results.Count(result => result.Models.All(model => model.Verdict is not (Verdict.Tested or Verdict.Undecided)));
        yield return new Figure(
            "native tool checks widths.gqa",
            $"{decided} of {laws.Count} decided in {Cost.Time(seconds)}, {bytes / 1e6:0} MB at peak",
            "3 s, 200 MB",
            seconds < 3 && bytes < 200e6);

        double median = MedianProof([.. results.Where(result => result.Verdict == Verdict.Proved).Select(result => result.Law)]);
        yield return new Figure("median proved law, in all its models, warm", Cost.Time(median), "10 ms", median < 0.01);
        yield return Peer("SymPy's matrix expressions", SymPy(laws, folder), laws.Count, seconds);
        yield return Peer($"Z3 at width 2, {Z3Seconds} s a law", Z3(laws, folder), laws.Count, seconds);
        Directory.Delete(folder, recursive: true);
    }

    private static Figure Peer(string name, (int Decided, double Seconds) peer, int laws, double ours) =>
        new(name, $"{peer.Decided} of {laws} decided in {Cost.Time(peer.Seconds)}, {peer.Seconds / ours:0.0}× our time", "", true);

    private static double MedianProof(Law[] laws)
    {
        for (var warming = Stopwatch.StartNew(); warming.Elapsed.TotalSeconds < 4;)
            Array.ForEach(laws, law => law.Check());
        return laws.Select(law => Enumerable.Range(0, 5).Select(_ => Time(law)).Order().ElementAt(2)).Order().ElementAt(laws.Length / 2);

        static double Time(Law law)
        {
            var clock = Stopwatch.StartNew();
            law.Check();
            return clock.Elapsed.TotalSeconds;
        }
    }

    private static (int Decided, double Seconds) SymPy(IReadOnlyList<Law> laws, string folder)
    {
        string script = Path.Combine(folder, "laws.py");
        File.WriteAllText(script, PeerScripts.SymPy(laws));
        (double seconds, string output) = Measure.Process("/usr/bin/python3", script);
        return (int.Parse(output, CultureInfo.InvariantCulture), seconds);
    }

    private static (int Decided, double Seconds) Z3(IReadOnlyList<Law> laws, string folder)
    {
        string script = Path.Combine(folder, "law.smt2");
        (int decided, double total) = (0, 0);
        foreach (Law law in laws)
        {
            File.WriteAllText(script, PeerScripts.Smt(law));
            (double seconds, string output) = Measure.Process("z3", $"-T:{Z3Seconds}", script);
            decided += output.Trim() is "sat" or "unsat" ? 1 : 0;
            total += seconds;
        }

        return (decided, total);
    }
}
