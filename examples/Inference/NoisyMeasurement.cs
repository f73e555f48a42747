using Gqa;
using Gqa.Inference;

namespace Examples;

/// <summary>A quantity believed to be near 50 is measured once, with noise, as 40.</summary>
internal static class NoisyMeasurement
{
    public static void Run(TextWriter output)
    {
        var model = new GaussianModel();
        RandomVariable value = 50 + 10 * model.Normal();
        RandomVariable measurement = value + 5 * model.Normal();
        model.Condition(measurement, 40);

        Posterior<Number> posterior = model.Infer(value);
        output.WriteLine($"N({posterior.Mean(value)}, {posterior.Variance(value)}), score {posterior.Score}");  // N(42, 20), score 2/5

        Diagram diagram = model.ToDiagram(value);
        output.WriteLine($"{diagram}\nmeans {QuadRel.Of(diagram)}");
    }
}
