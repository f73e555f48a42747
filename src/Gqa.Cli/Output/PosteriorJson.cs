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
            writer.WriteArray("warnings", warnings, writer.WriteStringValue);
        writer.WriteEndObject();
    });

    private static void WriteLaw<T>(Utf8JsonWriter writer, Posterior<T> posterior, JointPosterior<T>? joint)
        where T : struct
    {
        if (joint is null)
        {
            writer.WriteArray("mean", posterior.Means, mean => WriteNumber(writer, mean));
            writer.WriteArray("variance", posterior.Variances, variance => WriteNumber(writer, variance, missing: "inf"));
        }
        else
        {
            WriteRow("mean", joint.Mean);
            writer.WriteArray("covariance", joint.Covariance, row => WriteRow(null, row));
            writer.WriteArray("fibre", joint.Fibre, row => WriteRow(null, row));
        }

        writer.WritePropertyName("score");
        WriteNumber<T>(writer, posterior.Score);

        void WriteRow(string? key, IEnumerable<T> row) => writer.WriteArray(key, row, entry => WriteNumber<T>(writer, entry));
    }

    private static void WriteCondition(Utf8JsonWriter writer, TextError failure)
    {
        writer.WriteStartObject("condition");
        writer.WriteNumber("line", failure.Line);
        writer.WriteNumber("column", failure.Column);
        writer.WriteString("text", failure.Source.Quote(failure.Range));
        writer.WriteEndObject();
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
