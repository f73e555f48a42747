namespace Gqa.Benchmarks;

/// <summary>What the analyzers add to a compile, with the same compile without them as the peer.</summary>
internal sealed class AnalyzerSuite() : Suite("analyzers")
{
    // One compile differs from the next by about as much as the analyzers add, so it takes many to tell.
    private const int Rounds = 101, RoundsForOwnTime = 21;

    // The runtime compiles a method again after 30 calls, and once more after another 30. Some are called once a compile.
    private const int CompilesToWarm = 75;

    private static readonly string Library = $"/reference:\"{Path.Combine(AppContext.BaseDirectory, "Gqa.Semantics.dll")}\"";
    private static readonly string Analyzer = $"/analyzer:\"{Path.Combine(AppContext.BaseDirectory, "Gqa.Analyzers.dll")}\"";

    public override IEnumerable<Figure> Run()
    {
        using var compiler = new WarmCompiler();
        string[] small = [Library, .. compiler.Write(DiagramCode.Files(10_000))];
        string[] large = [Library, .. compiler.Write(DiagramCode.Files(100_000))];
        string[] plain = compiler.Write(DiagramCode.PlainFiles(10_000));

        for (int i = 0; i < CompilesToWarm; i++)
            compiler.Compile([.. small, Analyzer], sdkAnalyzers: true);

        yield return Overhead("10,000 lines, added to a warm compile as dotnet build runs it", compiler, small, sdkAnalyzers: true);
        yield return Overhead("10,000 lines, added to a warm compile with the SDK's analyzers off", compiler, small, sdkAnalyzers: false);

        double few = OwnTime(compiler, small, RoundsForOwnTime), many = OwnTime(compiler, large, 5), none = OwnTime(compiler, plain, 5);
        string growth = $"{many / few:0.0} times ({Cost.Time(many)} over {Cost.Time(few)})";
        yield return new Figure("own time at 100,000 lines over that at 10,000", growth, "at most 12 times", many <= 12 * few);
        string idle = none < 0.001 ? "under 1 ms" : Cost.Time(none);
        yield return new Figure("own time on 10,000 lines that do not reference Gqa", idle, "under 1 ms", none < 0.001);
    }

    /// <summary>
    /// Compiles with and without in pairs, so that a change in the machine's load falls on both. The collector runs every few
    /// compiles, so a fixed order or a median would give its pauses to one side, or to neither.
    /// </summary>
    private static Figure Overhead(string measure, WarmCompiler compiler, string[] code, bool sdkAnalyzers)
    {
        var order = new Random(0);
        List<CompileTime> without = [], with = [];
        for (int i = 0; i < Rounds; i++)
        {
            bool analyzesFirst = order.Next(2) == 0;
            foreach (bool analyzes in (bool[])[analyzesFirst, !analyzesFirst])
                (analyzes ? with : without).Add(compiler.Compile(analyzes ? [.. code, Analyzer] : code, sdkAnalyzers));
        }

        double wall = (with.Sum(time => time.Wall) / without.Sum(time => time.Wall)) - 1;
        double processor = (with.Sum(time => time.Processor) / without.Sum(time => time.Processor)) - 1;
        string baseWall = Cost.Time(without.Average(time => time.Wall));
        string baseProcessor = Cost.Time(without.Average(time => time.Processor));
        string added = $"{wall:0.0%} of {baseWall}; {processor:0.0%} of {baseProcessor} of processor time";
        return new Figure(measure, added, "at most 10%", wall <= 0.10);
    }

    private static double OwnTime(WarmCompiler compiler, string[] code, int rounds)
    {
        string[] arguments = [.. code, Analyzer, "/reportanalyzer"];
        return Enumerable.Range(0, rounds).Average(_ => compiler.Compile(arguments, sdkAnalyzers: true).Analyzer);
    }
}
