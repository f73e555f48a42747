using System.Text;
using System.Text.Json;
using Gqa.Inference;
using Gqa.Resources;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Output;

/// <summary>A least-squares fit of either engine, as a table for people or as JSON.</summary>
internal abstract class FitReport
{
    private const int ExactDigits = 15, FloatDigits = 10, JsonDigits = 20;

    public abstract IReadOnlyList<string> Warnings { get; }

    public static FitReport Of(LeastSquaresFit<Number> fit) =>
        new Report<Number>(fit, fit.UnboundedStandardErrors!, value => DecimalFormat.Of(value, ExactDigits), WriteExact, WriteRounded);

    public static FitReport Of(LeastSquaresFit<double> fit) =>
        new Report<double>(fit, fit.StandardErrors, value => DecimalFormat.Of(value, FloatDigits), WriteDouble, WriteDouble);

    public abstract string ToText();

    public abstract string ToJson();

    private static void WriteExact(Utf8JsonWriter writer, Number value) => writer.WriteStringValue(value.ToString());

    private static void WriteDouble(Utf8JsonWriter writer, double value) => writer.WriteNumberValue(value);

    /// <summary>Not by way of a double, whose rounding can turn the fifteenth digit and whose range has ends.</summary>
    private static void WriteRounded(Utf8JsonWriter writer, Number value) => writer.WriteRawValue(DecimalFormat.Of(value, JsonDigits));

    private sealed class Report<T>(
        LeastSquaresFit<T> fit,
        IReadOnlyList<T?> errors,
        Func<T, string> show,
        Action<Utf8JsonWriter, T> write,
        Action<Utf8JsonWriter, T> writeError) : FitReport
        where T : struct, IEquatable<T>
    {
        public override IReadOnlyList<string> Warnings => fit.Warnings;

        public override string ToText()
        {
            var text = new StringBuilder().AppendJoin('\n', Table());
            text.Append("\n\nresidual sum of squares ").Append(show(fit.ResidualSumOfSquares));
            string freedom = $"{Plural.Count(fit.DegreesOfFreedom, "degree")} of freedom";
            text.Append('\n').AppendJoin(", ", Plural.Count(fit.Rows, "row"), $"rank {fit.Rank}", freedom);
            if (fit.OmittedRows > 0)
                text.Append('\n').Append(Plural.Count(fit.OmittedRows, "row")).Append(" left out for missing values");
            if (fit.Fibre.Count == 0)
                return text.ToString();

            text.Append("\n\nThe data leave ").Append(Plural.Count(fit.Fibre.Count, "direction"));
            text.Append(" open. The coefficients above are the shortest that fit;");
            text.Append("\nadding any multiple of a line below to them fits equally well.");
            foreach (IReadOnlyList<T> direction in fit.Fibre)
                text.Append("\n  ").AppendJoin(", ", NonZeroTerms(direction));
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

        private IEnumerable<string> Table()
        {
            string[][] rows = [["term", "coefficient", "standard error"], .. fit.Terms.Select(Row)];
            int first = rows.Max(row => row[0].Length), second = rows.Max(row => row[1].Length);
            return rows.Select(row => $"{row[0].PadRight(first)}  {row[1].PadRight(second)}  {row[2]}");
        }

        private string[] Row(string term, int i) => [term, show(fit.Coefficients[i]), errors[i] is { } error ? show(error) : "undefined"];

        private IEnumerable<string> NonZeroTerms(IReadOnlyList<T> direction) =>
            direction.Index().Where(each => !each.Item.Equals(default)).Select(each => $"{fit.Terms[each.Index]}: {show(each.Item)}");
    }
}
