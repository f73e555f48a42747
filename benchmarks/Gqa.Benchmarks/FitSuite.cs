using System.Globalization;
using Gqa.Inference;

namespace Gqa.Benchmarks;

/// <summary>Least squares on a CSV file with four predictors, from the path to the standard errors.</summary>
internal sealed class FitSuite() : Suite("fit")
{
    private const int Rows = 1_000_000;

    // Ten times the rows may take this many times as long, and hold this many times as much.
    private const double MostTimeGrowth = 12, MostMemoryGrowth = 1.2;

    private static readonly Regression Regression = new("y");

    public override IEnumerable<Figure> Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("gqa-fit-");
        try
        {
            string small = WriteTable(folder, Rows / 10), large = WriteTable(folder, Rows);
            double[] peer = [.. Measure.Process("/usr/bin/python3", At("benchmarks/peers/fit_statsmodels.py"), large).Output.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
            if (Regression.FitFloat(large).Coefficients.Zip(peer[2..]).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-9))
                throw new InvalidOperationException("statsmodels found other coefficients.");
            return
            [
                .. Engine("--float", table => Regression.FitFloat(table, "table"), small, large, peer, mostTimesPeer: 1),
                .. Engine("exact", table => Regression.Fit(table, "table"), small, large, peer, mostTimesPeer: 5),
            ];
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static IEnumerable<Figure> Engine(string name, Action<Stream> fit, string small, string large, double[] peer, int mostTimesPeer)
    {
        Cost Time(string path) => Measure.InProcess(() =>
        {
            using FileStream table = File.OpenRead(path);
            fit(table);
        });

        (Cost few, Cost many) = (Time(small), Time(large));
        double ratio = many.Seconds / peer[0], growth = many.Seconds / few.Seconds;
        yield return new Figure($"{name}, a million rows", $"{many}; {ratio:0.00} times the {Cost.Time(peer[0])} of pandas with statsmodels", $"at most {mostTimesPeer} times", ratio <= mostTimesPeer);
        yield return new Figure($"{name}, time for ten times the rows", $"{growth:0.0} times", $"at most {MostTimeGrowth} times", growth <= MostTimeGrowth);

        (long less, long more) = (MemoryHeld(fit, small), MemoryHeld(fit, large));
        yield return new Figure(
            $"{name}, memory held at 100,000 and a million rows", $"{less / 1e6:0.0} MB and {more / 1e6:0.0} MB; the peer grows by {peer[1] / 1e6:0} MB", "constant", more <= MostMemoryGrowth * less);
    }

    private static long MemoryHeld(Action<Stream> fit, string path)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        using var table = new WatchedFile(path);
        fit(table);
        return table.MostLiveBytes - before;
    }

    private static string WriteTable(DirectoryInfo folder, int rows)
    {
        var random = new Random(0);
        string Row(int _)
        {
            double[] x = [.. Enumerable.Range(0, 4).Select(_ => (100 * random.NextDouble()) - 50)];
            return string.Join(',', x.Prepend(x.Sum() + random.NextDouble()).Select(value => value.ToString("F4", CultureInfo.InvariantCulture)));
        }

        string path = Path.Combine(folder.FullName, $"{rows}.csv");
        File.WriteAllLines(path, Enumerable.Range(0, rows).Select(Row).Prepend("y,a,b,c,d"));
        return path;
    }

    /// <summary>Weighs the live heap at every read.</summary>
    private sealed class WatchedFile(string path) : FileStream(path, FileMode.Open, FileAccess.Read)
    {
        public long MostLiveBytes { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            MostLiveBytes = Math.Max(MostLiveBytes, GC.GetTotalMemory(forceFullCollection: true));
            return base.Read(buffer);
        }
    }
}
