using System.Text.Json;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Output;

/// <summary>A meaning in one of the four models as a JSON object.</summary>
internal static class MeaningJson
{
    public static void Write(Utf8JsonWriter writer, string name, object meaning)
    {
        writer.WriteStartObject();
        writer.WriteString("name", name);
        switch (meaning)
        {
            case Gauss map:
                WriteArity(writer, Gauss.Model.Name, map.Inputs, map.Outputs);
                writer.WriteMatrix("matrix", map.Matrix);
                WriteNoise(writer, map.Mean, map.Covariance);
                break;
            case GaussEx map:
                WriteArity(writer, GaussEx.Model.Name, map.Inputs, map.Outputs);
                writer.WriteMatrix("matrix", map.Matrix);
                WriteNoise(writer, map.Mean, map.Covariance);
                writer.WriteMatrix("fibre", map.Fibre);
                break;
            case QuadRel relation:
                WriteArity(writer, QuadRel.Model.Name, relation.Inputs, relation.Outputs);
                writer.WriteBoolean("feasible", relation.IsFeasible);
                if (!relation.IsFeasible)
                    break;
                WriteNoise(writer, relation.Mean, relation.Covariance);
                writer.WriteMatrix("fibre", relation.Fibre);
                writer.WriteString("score", relation.Score.ToString());
                break;
            case AffRel relation:
                WriteArity(writer, AffRel.Model.Name, relation.Inputs, relation.Outputs);
                writer.WriteBoolean("feasible", relation.IsFeasible);
                if (!relation.IsFeasible)
                    break;
                writer.WriteNumbers("point", relation.Point);
                writer.WriteMatrix("directions", relation.Directions);
                break;
        }

        writer.WriteEndObject();
    }

    public static void WriteArity(Utf8JsonWriter writer, string model, int inputs, int outputs)
    {
        writer.WriteString("model", model);
        writer.WriteNumber("inputs", inputs);
        writer.WriteNumber("outputs", outputs);
    }

    private static void WriteNoise(Utf8JsonWriter writer, IReadOnlyList<Number> mean, ExactMatrix covariance)
    {
        writer.WriteNumbers("mean", mean);
        writer.WriteMatrix("covariance", covariance);
    }
}
