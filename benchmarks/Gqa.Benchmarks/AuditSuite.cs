using System.Diagnostics;
using Gqa.Testing;

namespace Gqa.Benchmarks;

/// <summary>The audit of the ten bimonoid axioms, and how its time grows with the size.</summary>
internal sealed class AuditSuite() : Suite("audit")
{
    private const long Gigabyte = 1L << 30;

    public override IEnumerable<Figure> Run()
    {
        Theory bimonoid = Theory.Load(At("examples/bimonoid.gqa"));
        double previous = 0;
        bimonoid.Audit(new AuditOptions { Size = 2 });
        for (int size = 2; size <= 6; size++)
        {
            var clock = Stopwatch.StartNew();
            AuditResult result = bimonoid.Audit(new AuditOptions { Size = size });
            double seconds = clock.Elapsed.TotalSeconds;

            // The peak is the whole process's, so it is an upper bound when other suites ran before.
            using var process = Process.GetCurrentProcess();
            long peak = process.PeakWorkingSet64;
            (string target, bool met) = size switch
            {
                3 => ("under 2 s", seconds < 2),
                5 => ("under 60 s and 1 GB", seconds < 60 && peak < Gigabyte),
                _ => ("none", true),
            };
            string growth = previous == 0 ? "" : $", {seconds / previous:0.0} times the size before";
            string measure = $"audit the bimonoid at size {size} ({result.Shortfall.Equations} equations, {result.Missing.Count} missing)";
            yield return new Figure(measure, $"{Cost.Time(seconds)}{growth}, peak {peak >> 20} MB", target, met && result.Passed);
            previous = seconds;
        }
    }
}
