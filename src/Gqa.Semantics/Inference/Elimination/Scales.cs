using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>A natural size for each variable, so that pivots are chosen alike in any units. It bears on accuracy alone.</summary>
internal static class Scales
{
    private const int Sweeps = 24;

    /// <summary>
    /// A variable in noisy equations gets the least change that moves one of them by its deviation.
    /// The others are balanced against these through the noiseless equations, by Sinkhorn's iteration.
    /// </summary>
    public static double[] Of<T>(Equations<T> equations)
        where T : struct, IScalar<T>
    {
        double[] scales = new double[equations.Variables], sums = new double[equations.Variables];
        var constraints = new List<int>();
        for (int row = 0; row < equations.FirstOutput; row++)
        {
            if (equations.Variance(row).IsZero)
                constraints.Add(row);
            double deviation = Math.Sqrt(equations.Variance(row).Magnitude);
            for (int entry = equations.Start(row); entry < equations.End(row); entry++)
            {
                (int variable, double size) = (equations.VariableAt(entry), equations.CoefficientAt(entry).Magnitude);
                if (deviation > 0)
                    scales[variable] = Math.Max(scales[variable], size / deviation);
                else
                    sums[variable] += size;
            }
        }

        bool[] anchored = Array.ConvertAll(scales, weight => weight > 0);
        for (int variable = 0; variable < scales.Length; variable++)
            scales[variable] = Invert(anchored[variable] ? scales[variable] : sums[variable]);
        for (int sweep = 0; sweep < Sweeps && T.IsRounded && anchored.Contains(false); sweep++)
        {
            Array.Clear(sums);
            constraints.ForEach(row => AddShares(equations, row, scales, sums));
            for (int variable = 0; variable < scales.Length; variable++)
                scales[variable] = anchored[variable] || sums[variable] == 0 ? scales[variable] : Invert(sums[variable] / scales[variable]);
        }

        if (!T.IsRounded)
            Array.Fill(scales, 1);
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
