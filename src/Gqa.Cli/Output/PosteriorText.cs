using System.Diagnostics;
using Gqa.Inference;

namespace Gqa.Cli.Output;

/// <summary>A feasible posterior as tables of decimals.</summary>
internal static class PosteriorText
{
    /// <summary>More columns than this are of no use on a screen.</summary>
    public const int WidestMatrix = 8;

    private const string FibreNote =
        "The fibre lists the directions that are left open. At right angles to them, the law has this mean and covariance.\n";

    public static void Write<T>(
        TextWriter output, GaussianProgram program, Posterior<T> posterior, JointPosterior<T>? joint, bool jointOmitted)
        where T : struct
    {
        string[] names = [.. Enumerable.Range(0, posterior.Means.Count).Select(program.Label)];
        if (program.Inputs > 0 && joint is JointPosterior<Number> law && posterior.Score is Number score)
            output.WriteLine($"With inputs x and results y: {law.ToQuadRel(program.Inputs, score)}\n");
        IEnumerable<string[]> marginals = names.Select((name, i) => Marginal(name, posterior.Means[i], posterior.Variances[i]));
        if (names.Length > 0)
            WriteTable(output, [["", "mean", "variance"], .. marginals]);
        if (joint is { Fibre.Count: > 0 } && names.Length > 1)
        {
            output.WriteLine(FibreNote);
            WriteTable(output, [["", .. names], .. joint.Fibre.Select(row => Row("fibre", row)), Row("mean", joint.Mean)]);
        }

        if (joint is not null && names.Length > 1)
            WriteTable(output, [["covariance", .. names], .. names.Zip(joint.Covariance, Row)]);
        if (jointOmitted)
            output.WriteLine($"The covariance of {names.Length} components is too wide to show; --json has it.\n");
        output.WriteLine($"score {Decimal(posterior.Score)}");
    }

    private static string[] Marginal<T>(string name, T? mean, T? variance)
        where T : struct => mean is { } known ? [name, Decimal(known), Decimal(variance!.Value)] : [name, "undetermined", "inf"];

    private static string[] Row<T>(string name, IEnumerable<T> values) => [name, .. values.Select(Decimal)];

    private static string Decimal<T>(T value) => value switch
    {
        Number exact => DecimalFormat.Of(exact),
        double rounded => DecimalFormat.Of(rounded),
        _ => throw new UnreachableException("A posterior holds exact numbers or doubles."),
    };

    /// <summary>Names to the left, numbers to the right, and an empty line after.</summary>
    private static void WriteTable(TextWriter output, List<string[]> rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        foreach (string[] row in rows)
            output.WriteLine(string.Join("  ", row.Select(Pad)));
        output.WriteLine();

        string Pad(string cell, int column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]);
    }
}
