using Gqa.Inference;

namespace Gqa.Tests.Inference;

/// <summary>Holds the engines to QuadRel and to each other.</summary>
internal static class Agreement
{
    public static void Close(double expected, double actual, string context, double tolerance = 1e-12) =>
        Assert.AreEqual(expected, actual, tolerance * Math.Abs(expected), context);

    public static void WithQuadRel(QuadRel expected, Posterior<Number> actual, string context)
    {
        Assert.AreEqual(expected.IsFeasible, actual.IsFeasible, context);
        if (!expected.IsFeasible)
            return;
        JointPosterior<Number> joint = actual.Joint();
        Assert.AreEqual(expected, joint.ToQuadRel(expected.Inputs, actual.Score), context);
        CollectionAssert.AreEqual(expected.Mean.ToArray(), joint.Mean.ToArray(), context);
        CollectionAssert.AreEqual(expected.Covariance.Entries.ToArray(), joint.Covariance.SelectMany(row => row).ToArray(), context);
        CollectionAssert.AreEqual(expected.Fibre.Entries.ToArray(), joint.Fibre.SelectMany(row => row).ToArray(), context);
        for (int i = 0; i < expected.Mean.Count; i++)
        {
            bool determined = expected.Fibre.ToRows().All(row => row[i].IsZero);
            Assert.AreEqual(determined ? expected.Mean[i] : (Number?)null, actual.Means[i], context);
            Assert.AreEqual(determined ? expected.Covariance[i, i] : (Number?)null, actual.Variances[i], context);
        }
    }

    /// <summary>The marginals agree entry by entry, zeros included, once the units are taken out.</summary>
    public static void OfMarginals(Posterior<Number> exact, Posterior<double> rounded, string context, IReadOnlyList<double>? units = null, double slack = 0)
    {
        double tolerance = 1e-12 + slack;
        Assert.AreEqual(exact.FailedCondition, rounded.FailedCondition, context);
        if (!exact.IsFeasible)
            return;
        Close(exact.Score.ToDouble(), rounded.Score, context, tolerance);
        for (int i = 0; i < exact.Means.Count; i++)
        {
            Assert.AreEqual(exact.Means[i] is null, rounded.Means[i] is null, context);
            double unit = units?[i] ?? 1;
            double mean = exact.Means[i]?.ToDouble() ?? 0, variance = exact.Variances[i]?.ToDouble() ?? 0;
            Assert.AreEqual(mean, (rounded.Means[i] ?? 0) / unit, slack + (tolerance * (Math.Abs(mean) + Math.Sqrt(variance))), context);
            Close(variance, (rounded.Variances[i] ?? 0) / unit / unit, context, tolerance);
        }
    }

    public static void OfEngines(Posterior<Number> exact, Posterior<double> rounded, string context)
    {
        OfMarginals(exact, rounded, context);
        if (!exact.IsFeasible)
            return;
        (JointPosterior<Number> expected, JointPosterior<double> actual) = (exact.Joint(), rounded.Joint());
        Assert.HasCount(expected.Fibre.Count, actual.Fibre, context);
        foreach ((Number want, double got) in Entries(expected).Zip(Entries(actual)))
            Assert.AreEqual(want.ToDouble(), got, 1e-12 * Math.Max(1e-6, Math.Abs(want.ToDouble())), context);
    }

    private static IEnumerable<T> Entries<T>(JointPosterior<T> joint)
        where T : struct => joint.Covariance.Concat(joint.Fibre).Append(joint.Mean).SelectMany(row => row);
}
