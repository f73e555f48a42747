using Gqa.Inference;

namespace Examples;

/// <summary>A level that drifts, read with noise at 10,000 times. Nothing is known of its start.</summary>
internal static class KalmanSmoother
{
    public static void Run(TextWriter output)
    {
        var random = new Random(1);
        double[] readings = [.. Enumerable.Range(0, 10_000).Select(t => 100 * Math.Sin(t / 1000.0) + 7 * (random.NextDouble() - 0.5))];

        var model = new GaussianModel();
        var levels = new List<RandomVariable>();
        foreach (double reading in readings)
        {
            levels.Add(levels.Count == 0 ? model.Uniform() : model.Gaussian(levels[^1], variance: 1));
            model.Condition(model.Gaussian(levels[^1], variance: 4), reading);
        }

        Posterior<double> posterior = model.InferFloat(levels);

        foreach (int t in (int[])[0, 5000])
            output.WriteLine($"level {t} has mean {posterior.Mean(levels[t]):0.000} and variance {posterior.Variance(levels[t]):0.000000}");
    }
}
