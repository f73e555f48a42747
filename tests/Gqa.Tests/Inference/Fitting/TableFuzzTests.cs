using System.Globalization;
using System.Text;
using Gqa.Inference;
using static Gqa.Tests.Inference.Fitting.Tables;

namespace Gqa.Tests.Inference.Fitting;

/// <summary>Set GQA_FUZZ_CASES for a longer run.</summary>
[TestClass]
public sealed class TableFuzzTests
{
    private static readonly int Cases = int.Parse(Environment.GetEnvironmentVariable("GQA_FUZZ_CASES") ?? "500", CultureInfo.InvariantCulture);
    private static readonly string[] Notes = ["", "plain", "y", "a, b; c", "two\r\nlines", "5\" pipe", "1,5", "2.5", "é"];
    private static readonly string[] Damage = ["\"", "\"\"", ",", ";", "\t", "\n", "\r", ".", "-", "e", "e400", " ", "\0", "y", "0", "000", "sep=", "\u00A0", "#", "\uFEFF"];

    [TestMethod]
    public void ATableSavedInAnyDialectGivesItsOwnFitOrAsksForTheMark()
    {
        int asked = 0;
        for (int seed = 0; seed < Cases; seed++)
        {
            (string text, decimal[][] rows) = Draw(new Random(seed));
            LeastSquaresFit<Number> expected = LeastSquares.Fit(new ExactMatrix(rows.Length, 2, (i, j) => j == 0 ? 1 : rows[i][1]), [.. rows.Select(row => (Number)row[0])]);
            try
            {
                Assert.AreEqual(expected.Values(), OfYOnX.Exact(text).Values(), $"seed {seed}\n{text}");
            }
            catch (InvalidTextException error)
            {
                Assert.IsTrue(error.Errors.All(each => each.Message.Contains("Say which with --decimal")), $"seed {seed}\n{error.Message}");
                asked++;
            }
        }

        Assert.IsLessThan(Cases / 10, asked);
    }

    [TestMethod]
    public void ADamagedTableGivesAFitOrAMessage()
    {
        int refused = 0;
        for (int seed = 0; seed < Cases; seed++)
        {
            var random = new Random(seed);
            var bytes = new List<byte>(Encoding.UTF8.GetBytes(Draw(random).Text));
            for (int edits = random.Next(1, 5); edits > 0; edits--)
            {
                int at = random.Next(bytes.Count + 1);
                bytes.RemoveRange(at, Math.Min(random.Next(3), bytes.Count - at));
                bytes.InsertRange(at, random.Next(8) == 0 ? [(byte)random.Next(256)] : Encoding.UTF8.GetBytes(Damage[random.Next(Damage.Length)]));
            }

            Regression regression = seed % 5 == 0 ? OfY : OfYOnX with { Degree = random.Next(3) };
            try
            {
                Assert.IsGreaterThan(0, seed % 2 == 0 ? regression.Fit(Pipe([.. bytes]), "t.csv").Rows : regression.FitFloat(Pipe([.. bytes]), "t.csv").Rows);
            }
            catch (Exception error)
            {
                Assert.IsTrue(error is InvalidTextException or IOException or LimitExceededException or UnrepresentableNumberException, $"seed {seed}\n{error}");
                refused++;
            }
        }

        Assert.IsInRange(Cases / 10, Cases * 19 / 20, refused);
    }

    private static (string Text, decimal[][] Rows) Draw(Random random)
    {
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        string delimiter = Pick(",", ";", "\t"), lineEnd = Pick("\n", "\r\n", "\r"), trailing = Pick("", "", delimiter), mark = Pick(".", ",");
        bool quoteAll = random.Next(4) == 0;

        // Points alone are taken for decimal marks unless the delimiter is a semicolon, so only there do they group.
        string groups = Pick("", "", "\u00A0", mark == "." ? "," : delimiter == ";" ? "." : "");
        var format = new NumberFormatInfo { NumberDecimalSeparator = mark, NumberGroupSeparator = groups, NegativeSign = Pick("-", "\u2212") };
        int[] order = [0, 1, 2];
        random.Shuffle(order);
        string Quote(string cell) => quoteAll || cell.AsSpan().ContainsAny(delimiter + "\"\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
        string Line(params string[] cells) => string.Join(delimiter, order.Select(i => Quote(cells[i]))) + trailing + lineEnd + Pick("", "", "", lineEnd, delimiter + lineEnd);
        decimal Value() => new(random.Next(Pick(10, 10_000, 10_000_000)), 0, 0, random.Next(2) == 0, (byte)random.Next(5));

        decimal[][] rows = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => new[] { Value(), Value() })];
        string title = Pick("", "", $"sep={delimiter}{lineEnd}", $"Run 7, y; x\t2024{lineEnd}", $"y{lineEnd}{lineEnd}");
        string Show(decimal value) => value.ToString($"N{value.Scale}", format);
        return (title + Line(Pick("y", " Y "), "x", "note") + string.Concat(rows.Select(row => Line(Show(row[0]), Show(row[1]), Pick(Notes)))), rows);
    }
}
