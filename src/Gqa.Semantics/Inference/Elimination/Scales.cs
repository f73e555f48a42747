using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>A natural size for each variable, so that pivots are chosen alike in any units.</summary>
internal static class Scales
{
    /// <summary>A weight this far below another on the same variable is in danger of being lost in its rounding.</summary>
    public const double Negligible = 1e-16;

    private const int Sweeps = 24;

    /// <summary>For each variable, its largest coefficient in a noisy equation, in deviations of that noise; 0 if it is in none.</summary>
    public static double[] Weights<T>(Equations<T> equations)
        where T : struct, IScalar<T>
    {
        double[] weights = new double[equations.Variables];
        for (int row = 0; row < equations.FirstOutput; row++)
        {
            double deviation = Math.Sqrt(equations.Variance(row).Magnitude);
            for (int entry = equations.Start(row), end = equations.End(row); entry < end && deviation > 0; entry++)
            {
                ref double weight = ref weights[equations.VariableAt(entry)];
                weight = Math.Max(weight, equations.CoefficientAt(entry).Magnitude / deviation);
            }
        }

        return weights;
    }

    /// <summary>Whether some noisy equation bears negligibly on one of its variables.</summary>
    public static bool AreStiff<T>(Equations<T> equations, double[] weights)
        where T : struct, IScalar<T>
    {
        for (int row = 0; row < equations.FirstOutput; row++)
        {
            double deviation = Math.Sqrt(equations.Variance(row).Magnitude);
            for (int entry = equations.Start(row); entry < equations.End(row); entry++)
            {
                if (equations.CoefficientAt(entry).Magnitude < Negligible * weights[equations.VariableAt(entry)] * deviation)
                    return true;
            }
        }

        return false;
    }

    /// <summary>
    /// A variable with a weight gets its inverse. The others are balanced against these through the noiseless equations,
    /// by Sinkhorn's iteration. Exact arithmetic has no use for sizes.
    /// </summary>
    public static double[] Of<T>(Equations<T> equations)
        where T : struct, IScalar<T>
    {
        if (!T.IsRounded)
            return [.. Enumerable.Repeat(1.0, equations.Variables)];
        double[] scales = Weights(equations), sums = new double[equations.Variables];
        List<int> constraints = [.. Enumerable.Range(0, equations.FirstOutput).Where(row => equations.Variance(row).IsZero)];
        foreach (int row in constraints)
        {
            for (int entry = equations.Start(row); entry < equations.End(row); entry++)
                sums[equations.VariableAt(entry)] += equations.CoefficientAt(entry).Magnitude;
        }

        bool[] anchored = Array.ConvertAll(scales, weight => weight > 0);
        for (int variable = 0; variable < scales.Length; variable++)
            scales[variable] = Invert(anchored[variable] ? scales[variable] : sums[variable]);
        for (int sweep = 0; sweep < Sweeps && anchored.Contains(false); sweep++)
        {
            Array.Clear(sums);
            constraints.ForEach(row => AddShares(equations, row, scales, sums));
            for (int variable = 0; variable < scales.Length; variable++)
            {
                if (!anchored[variable] && sums[variable] != 0)
                    scales[variable] = Invert(sums[variable] / scales[variable]);
            }
        }

        return scales;
    }

    /// <summary>Adds to each variable the share of the row that its term makes up.</summary>
    private static void AddShares<T>(Equations<T> equations, int row, double[] scales, double[] sums)
        where T : struct, IScalar<T>
    {
        int start = equations.Start(row), end = equations.End(row);
        Work.Charge(end - start);
        double total = 0;
        for (int entry = start; entry < end; entry++)
            total += equations.CoefficientAt(entry).Magnitude * scales[equations.VariableAt(entry)];
        for (int entry = start; entry < end && double.IsNormal(total); entry++)
            sums[equations.VariableAt(entry)] += equations.CoefficientAt(entry).Magnitude * scales[equations.VariableAt(entry)] / total;
    }

    private static double Invert(double weight) => 1 / Math.Clamp(weight, 1e-140, 1e140);
}
