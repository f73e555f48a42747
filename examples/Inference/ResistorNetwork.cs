using Gqa;
using Gqa.Inference;

namespace Examples;

/// <summary>A bridge of five resistors across 12 V. Each adds voltage noise whose variance is in proportion to its resistance.</summary>
internal static class ResistorNetwork
{
    public static void Run(TextWriter output)
    {
        (int From, int To, int Ohms)[] resistors = [(0, 1, 2), (0, 2, 4), (1, 2, 5), (1, 3, 6), (2, 3, 3)];

        var model = new GaussianModel();
        RandomVariable[] voltage = [model.Constant(12), model.Uniform(), model.Uniform(), model.Constant(0)];
        RandomVariable[] inflow = [.. voltage.Select(_ => model.Constant(0))];
        foreach ((int from, int to, int ohms) in resistors)
        {
            RandomVariable current = model.Gaussian(voltage[from] - voltage[to], Number.Fraction(ohms, 100)) / ohms;
            inflow[from] -= current;
            inflow[to] += current;
        }

        // Kirchhoff's law at the two junctions has no noise.
        model.Condition(inflow[1], 0);
        model.Condition(inflow[2], 0);

        RandomVariable bridge = voltage[1] - voltage[2], total = inflow[3];
        Posterior<Number> posterior = model.Infer(bridge, total);
        output.WriteLine($"the bridge has N({posterior.Mean(bridge)}, {posterior.Variance(bridge)}) volts across it");
        output.WriteLine($"the source gives N({posterior.Mean(total)}, {posterior.Variance(total)}) amperes");
    }
}
