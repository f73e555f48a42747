using System.Text;
using System.Text.Json;
using Gqa.Inference;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Output;

/// <summary>A least-squares fit of either engine, as a table for people or as JSON.</summary>
internal abstract class FitReport
{
    private const int ExactDigits = 15, FloatDigits = 10, JsonDigits = 20;

    public abstract IReadOnlyList<string> Warnings { get; }

    public static FitReport Of(LeastSquaresFit<Number> fit) =>
        new Report<Number>(fit, fit.UnboundedStandardErrors!, value => DecimalFormat.Of(value, ExactDigits), (writer, value) => writer.WriteStringValue(value.ToString()), WriteRounded);

    public static FitReport Of(LeastSquaresFit<double> fit) => new Report<double>(fit, fit.StandardErrors, value => DecimalFormat.Of(value, FloatDigits), WriteDouble, WriteDouble);

    public abstract string ToText();

    public abstract string ToJson();

    private static void WriteDouble(Utf8JsonWriter writer, double value) => writer.WriteNumberValue(value);

    /// <summary>Not by way of a double, whose rounding can turn the fifteenth digit and whose range has ends.</summary>
    private static void WriteRounded(Utf8JsonWriter writer, Number value) => writer.WriteRawValue(DecimalFormat.Of(value, JsonDigits));

    private sealed class Report<T>(LeastSquaresFit<T> fit, IReadOnlyList<T?> errors, Func<T, string> show, Action<Utf8JsonWriter, T> write, Action<Utf8JsonWriter, T> writeError)
        : FitReport where T : struct, IEquatable<T>
    {
        public override IReadOnlyList<string> Warnings => fit.Warnings;

        public override string ToText()
        {
            string[][] rows =
            [
                ["term", "coefficient", "standard error"],
                .. fit.Terms.Select((term, i) => (string[])[term, show(fit.Coefficients[i]), errors[i] is { } error ? show(error) : "undefined"]),
            ];
            int first = rows.Max(row => row[0].Length), second = rows.Max(row => row[1].Length);
            var text = new StringBuilder().AppendJoin('\n', rows.Select(row => $"{row[0].PadRight(first)}  {row[1].PadRight(second)}  {row[2]}"));
            text.Append("\n\nresidual sum of squares ").Append(show(fit.ResidualSumOfSquares));
            text.Append('\n').AppendJoin(", ", Count(fit.Rows, "row", "rows"), $"rank {fit.Rank}", Count(fit.DegreesOfFreedom, "degree of freedom", "degrees of freedom"));
            if (fit.OmittedRows > 0)
                text.Append('\n').Append(Count(fit.OmittedRows, "row", "rows")).Append(" left out for missing values");
            if (fit.Fibre.Count == 0)
                return text.ToString();

            text.Append("\n\nThe data leave ").Append(Count(fit.Fibre.Count, "direction", "directions")).Append(" open. The coefficients above are the shortest that fit;");
            text.Append("\nadding any multiple of a line below to them fits equally well.");
            foreach (IReadOnlyList<T> direction in fit.Fibre)
                text.Append("\n  ").AppendJoin(", ", direction.Index().Where(each => !each.Item.Equals(default)).Select(each => $"{fit.Terms[each.Index]}: {show(each.Item)}"));
            return text.ToString();
        }

        public override string ToJson() => Json.Write(writer =>
        {
            writer.WriteStartObject();
            writer.WriteArray("terms", fit.Terms, writer.WriteStringValue);
            writer.WriteArray("coefficients", fit.Coefficients, value => write(writer, value));
            writer.WriteArray("standardErrors", errors, error =>
            {
                if (error is { } value)
                    writeError(writer, value);
                else
                    writer.WriteNullValue();
            });
            writer.WritePropertyName("residualSumOfSquares");
            write(writer, fit.ResidualSumOfSquares);
            writer.WriteArray("fibre", fit.Fibre, direction => writer.WriteArray(null, direction, value => write(writer, value)));
            writer.WriteNumber("rows", fit.Rows);
            writer.WriteNumber("rank", fit.Rank);
            writer.WriteNumber("degreesOfFreedom", fit.DegreesOfFreedom);
            writer.WriteNumber("omittedRows", fit.OmittedRows);
            writer.WriteEndObject();
        });

        private static string Count(long count, string one, string many) => $"{count} {(count == 1 ? one : many)}";
    }
}
