using System.Text.Json;
using Gqa.Inference;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Output;

/// <summary>A posterior as a <c>quadrel</c> object. Exact numbers are strings, and floating-point ones are numbers.</summary>
internal static class PosteriorJson
{
    /// <summary>Without the joint law, it has the marginals.</summary>
    public static string Of<T>(string name, GaussianProgram program, Posterior<T> posterior, JointPosterior<T>? joint)
        where T : struct => Json.Write(writer =>
    {
        writer.WriteStartObject();
        writer.WriteString("name", name);
        MeaningJson.WriteArity(writer, QuadRel.Model.Name, program.Inputs, program.Outputs);
        writer.WriteBoolean("feasible", posterior.IsFeasible);
        if (posterior.FailedCondition is { } failed)
            WriteCondition(writer, program.ExplainFailure(failed));
        else
            WriteLaw(writer, posterior, joint);
        if ((joint?.Warnings ?? posterior.Warnings) is { Count: > 0 } warnings)
            WriteArray(writer, "warnings", warnings, writer.WriteStringValue);
        writer.WriteEndObject();
    });

    private static void WriteLaw<T>(Utf8JsonWriter writer, Posterior<T> posterior, JointPosterior<T>? joint)
        where T : struct
    {
        if (joint is null)
        {
            WriteArray(writer, "mean", posterior.Means, mean => WriteNumber(writer, mean));
            WriteArray(writer, "variance", posterior.Variances, variance => WriteNumber(writer, variance, missing: "inf"));
        }
        else
        {
            WriteRow("mean", joint.Mean);
            WriteArray(writer, "covariance", joint.Covariance, row => WriteRow(null, row));
            WriteArray(writer, "fibre", joint.Fibre, row => WriteRow(null, row));
        }

        writer.WritePropertyName("score");
        WriteNumber<T>(writer, posterior.Score);

        void WriteRow(string? key, IEnumerable<T> row) => WriteArray(writer, key, row, entry => WriteNumber<T>(writer, entry));
    }

    private static void WriteCondition(Utf8JsonWriter writer, TextError failure)
    {
        writer.WriteStartObject("condition");
        writer.WriteNumber("line", failure.Line);
        writer.WriteNumber("column", failure.Column);
        writer.WriteString("text", failure.Source.Quote(failure.Range));
        writer.WriteEndObject();
    }

    private static void WriteArray<T>(Utf8JsonWriter writer, string? key, IEnumerable<T> items, Action<T> write)
    {
        if (key is not null)
            writer.WritePropertyName(key);
        writer.WriteStartArray();
        foreach (T item in items)
            write(item);
        writer.WriteEndArray();
    }

    private static void WriteNumber<T>(Utf8JsonWriter writer, T? value, string? missing = null)
        where T : struct
    {
        if (value is double number)
            writer.WriteNumberValue(number);
        else
            writer.WriteStringValue(value?.ToString() ?? missing);
    }
}
