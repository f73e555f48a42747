using System.Globalization;
using System.Text;
using Gqa.Files;
using Gqa.Inference;
using static Gqa.Tests.Inference.Fitting.Tables;

namespace Gqa.Tests.Inference.Fitting;

/// <summary>Tables as people save them give the clean table's result.</summary>
[TestClass]
public sealed class TableReadingTests
{
    private const string Clean = "y,x\n1.5,1\n-2.25,2\n1234,4\n";

    [TestMethod]
    [DataRow("y;x\n1,5;1\n-2,25;2\n1234;4\n")]
    [DataRow("y;x\n1.5;1\n-2.25;2\n1234;4")]
    [DataRow("y\tx\r\n1,5\t1\r\n-2,25\t2\r\n1 234\t4\r\n")]
    [DataRow("y|x\r1.5|1\r-2.25|2\r1'234|4\r")]
    [DataRow("y,x\n\"1,5\",1\n\"-2,25\",2\n\"1.234,00\",4\n")]
    [DataRow("\"y\", \"x\"\n \"1.5\" ,\" 1 \"\n-2.25,2\n\"1,234.0\",4\n")]
    [DataRow("sep=;\ny;x\n1,5;1\n-2,25;2\n1234;4\n")]
    [DataRow("Results, y, by x; 2024\n\nSamples,3\ny,x\n1.5,1\n-2.25,2\n1234,4\n")]
    [DataRow("Y\ny,x\n1.5,1\n-2.25,2\n1234,4\n")]
    [DataRow("y, by x\ny;x\n1,5;1\n-2,25;2\n1234;4\n")]
    [DataRow("\"A title\non two lines\",\n,\ny,x\n1.5,1\n\n , \n-2.25,2\n,,,\n1234,4\n\n\u001A")]
    [DataRow("# y,x\n1.5,1\n-2.25,2\n1234,4\n")]
    [DataRow("\uFEFF Y\u00A0,\u200Bx \n\u00A01.5,+1\n\u22122.25,2.\n1\u202F234,4\n")]
    [DataRow("y,x,\n.15e1,1,\n-0.225E+01,2,\n1234000000000000000000000e\u221221,4\n")]
    [DataRow("y,x\n1.5,1,\n-2.25,2,\n1234,4,\n")]
    [DataRow("x,,y\n1,,1.5\n2,,-2.25\n4,,1234\n")]
    [DataRow(",y,x\n,1.5,1\n,-2.25,2\n,1234,4\n")]
    [DataRow("y x\n1.5 1\n-2.25 2\n1234 4\n")]
    [DataRow("Fit of y\r\n\r\n      y   x \r\n   1.50   1\r\n  \r\n  -2.25\t2\r\n1234.00   4  \r\n")]
    [DataRow("y x\n1,5 1\n-2,25 2\n1234 4\n")]
    [DataRow("# y x\n1.5e+00 1\n-2.25e+00 2\n1.234e+03 4\n")]
    [DataRow("'y' 'body mass'\n1.5 1\n-2.25 2\n1234 4\n")]
    [DataRow("\"mass, in kg\"  \"y\"\n1 1.5\n2 -2.25\n4 1234\n")]
    [DataRow("'y'\t'x'\n1.5\t1\n-2.25\t2\n1234\t4\n")]
    [DataRow("'mass, kg', 'y'\n'1','1.5'\n2,-2.25\n4,1234\n")]
    public void GivesTheCleanResult(string text) => AssertClean(OfY, text);

    [TestMethod]
    [DataRow("note,y,x,note\n\"a, \"\"b\"\"\r\nc\",1.5,1,NA\nsay \"hi\",-2.25,2,\n,1234,4,\"1,5\"\n")]
    [DataRow("weight, kg;y;x\n1.5;1,5;1\ny;-2,25;2\n;1234;4\n")]
    [DataRow("X,y,x\n9,1.5,1\n9,-2.25,2\n8,1234,4\n")]
    [DataRow("town y x\n'New York' 1.5 1\n's-Hertogenbosch -2.25 2\n\"St John's\" 1234 4\n")]
    [DataRow("rownames,y,x\na,1.5,1\nb,-2.25,2\nc,1234,4\n")]
    public void IgnoresColumnsThatAreNotInUse(string text) => AssertClean(OfYOnX, text);

    [TestMethod]
    [DataRow(",y,x\n0,1.5,1\n1,-2.25,2\n2,1234,4\n", "row labels")]
    [DataRow("y;x\n1,5;1\n-2,25;2\n1.234;4\n", "'1.234' in row 4 is read as 1234, since '1,5' in row 2 has a decimal comma")]
    [DataRow("y\tx\n1,234\t4\n1.5\t1\n-2.25\t2\n", "'1,234' in row 2 is read as 1234")]
    [DataRow("y\tx\n1.500\t1\n-2.250\t2\n1234\t4\n", "'1.500' in row 2 is read as having a decimal point")]
    [DataRow("y,z,x\n1,2,3\n\ny,x\n1.5,1\n-2.25,2\n1234,4\n", "Row 2 holds numbers, but is left out")]
    [DataRow("\"\",\"y\",\"x\"\n\"a\",1.5,1\n\"b\",-2.25,2\n\"c\",1234,4\n", "row labels")]
    [DataRow("rownames,y,x\n1,1.5,1\n2,-2.25,2\n3,1234,4\n", "'rownames' is taken for row labels")]
    [DataRow("Row.names;y;x\na;1,5;1\nb;-2,25;2\nc;1234;4\n", "'Row.names' is taken for row labels")]
    [DataRow("x,y,rownames\n1,1.5,1\n2,-2.25,2\n4,1234,3\n", "'rownames' is taken for row labels")]
    [DataRow("Unnamed: 0,y,x\n0,1.5,1\n1,-2.25,2\n2,1234,4\n", "'Unnamed: 0' is taken for row labels")]
    [DataRow("\"y\" \"x\"\n\"7\" 1.5 1\n\"3\" -2.25 2\n\"9\" 1234 4\n", "one name fewer")]
    [DataRow("\"x\",\"y\"\n\"1\",1,1.5\n\"2\",2,-2.25\n\"3\",4,1234\n", "one name fewer")]
    [DataRow("y\tx\nMazda RX4\t1.5\t1\nFiat 128\t-2.25\t2\nValiant\t1234\t4\n", "one name fewer")]
    [DataRow("         y  x\n0     1.50  1\n1    -2.25  2\n2  1234.00  4\n", "one name fewer")]
    public void WarnsOfAGuess(string text, string warning) => AssertClean(OfY, text, warning);

    [TestMethod]
    public void RowLabelsAreUsedOnlyByName()
    {
        const string Text = ",Unnamed: 0,y,x\n0,5,1.5,1\n1,6,-2.25,2\n2,9,1234,4\n";
        Assert.AreEqual("intercept x", string.Join(' ', OfY.Exact(Text).Terms));
        Assert.HasCount(2, OfY.Exact(Text).Warnings);
        Assert.AreEqual("intercept x x^2", string.Join(' ', (OfY with { Degree = 2 }).Exact(Text).Terms));
        Assert.AreEqual("Unnamed: 0", (OfY with { Predictors = ["Unnamed: 0"] }).Exact(Text).Terms[1]);
        Assert.AreEqual("intercept y x", string.Join(' ', new Regression("Unnamed: 0").Exact(Text).Terms));
        Assert.AreEqual("intercept rows", string.Join(' ', OfY.Exact("rows,y\n1,2\n").Terms));
    }

    [TestMethod]
    [DataRow("y,x\n1,2,5\n2,3,5\n3,4,1\n")]
    [DataRow("y x\n4 2 5\n9 3 5\n3 4 1\n")]
    [DataRow("y;x\na;2;5\na;3;5\nb;4;1\n")]
    public void AnExtraCellInEveryRowIsNotAlwaysALabel(string text) =>
        Assert.Contains("has 3 cells", Assert.Throws<InvalidTextException>(() => OfYOnX.Exact(text)).Message);

    [TestMethod]
    public void SpacesInOneColumnSeparateNothing()
    {
        Assert.AreEqual(2000, OfY.Exact("y\n1 500\n2 500\n").Coefficients.Single());
        Assert.AreEqual(2000, new Regression("body mass").Exact("body mass\n1 500\n2 500\n").Coefficients.Single());
    }

    [TestMethod]
    public void SingleQuotesAreNoPartOfAName()
    {
        const string Text = "'y','it''s','a' or 'b',x'\n1,2,3,4\n";
        Assert.AreEqual("intercept|it's|'a' or 'b'|x'", string.Join('|', OfY.Exact(Text).Terms));
        Assert.AreEqual(OfY.Exact(Text).Values(), new Regression("'y'").Exact(Text).Values());
    }

    [TestMethod]
    public void WarnsOfARowOfTotals() => AssertClean(OfYOnX, "item,y,x\na,1.5,1\nb,-2.25,2\nTotal:,1234,4\n", "Row 4 is labelled 'Total:'");

    [TestMethod]
    public void WarnsOfRowsInsideACell() => AssertClean(OfYOnX, "y,x,note\n1.5,1,\"\n7,7,\"\n-2.25,2,\n1234,4,\n", "Row 2 has a quoted cell");

    [TestMethod]
    public void NamesMayBeNumbers()
    {
        AssertClean(new Regression("2020"), "2020,2019\n1.5,1\n-2.25,2\n1234,4\n", "Row 1 is taken for the header");
        AssertClean(new Regression("1234"), "1234,x\n1.5,1\n-2.25,2\n1234,4\n");
    }

    [TestMethod]
    [DataRow("y;x\n1,234;1\n", DecimalMark.Point, "1234")]
    [DataRow("y;x\n1,234;1\n", DecimalMark.Comma, "617/500")]
    [DataRow("y,x\n1.234,1\n", DecimalMark.Comma, "1234")]
    [DataRow("y,x\n1.234,1\n", DecimalMark.Detect, "617/500")]
    [DataRow("y;x\n1,234;1,0\n", DecimalMark.Detect, "617/500")]
    [DataRow("y;x\n0,234;1\n", DecimalMark.Detect, "117/500")]
    [DataRow("y;x\n1,234e3;1\n", DecimalMark.Detect, "1234")]
    [DataRow("y;x\n1.234.567;1\n", DecimalMark.Detect, "1234567")]
    [DataRow("y;x\n1 234,567;1\n", DecimalMark.Detect, "1234567/1000")]
    public void ReadsByTheDecimalMark(string text, DecimalMark mark, string expected)
    {
        LeastSquaresFit<Number> fit = new Regression("y") { Intercept = false, DecimalMark = mark }.Exact(text);
        Assert.AreEqual(expected, fit.Coefficients.Single().ToString());
        Assert.IsEmpty(fit.Warnings);
    }

    [TestMethod]
    public void OneColumnMayHaveDecimalCommas() => Assert.AreEqual(2, OfY.Exact("y\n1,5\n2,5\n").Coefficients.Single());

    [TestMethod]
    public void ReadsEveryEncoding()
    {
        const string Text = "y;Größe €\n1,5;1\n\u20132,25;2\n1\u00A0234;4\n";
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, TextFiles.Windows1252 })
        {
            foreach (byte[] mark in encoding == Encoding.UTF32 ? [encoding.GetPreamble()] : new[] { encoding.GetPreamble(), [] })
            {
                LeastSquaresFit<Number> fit = OfY.Fit(Pipe([.. mark, .. encoding.GetBytes(Text)]), "t.csv");
                Assert.AreEqual((OfY.Exact(Clean).Values(), "Größe €"), (fit.Values(), fit.Terms[1]), encoding.WebName);
            }
        }
    }

    [TestMethod]
    public void TheFirstByteBeyondAsciiMayComeLateAndStraddleTwoReads()
    {
        string start = "y,x\n1.5,1\n" + string.Concat(Enumerable.Repeat(new string(' ', 1023) + "\n", 1023));
        foreach (Encoding encoding in new[] { Encoding.UTF8, TextFiles.Windows1252 })
        {
            for (int before = 0; before < 4; before++)
            {
                byte[] bytes = encoding.GetBytes(start.PadRight((1 << 20) - before) + "\u20132.25,2\n1\u00A0234,4\u00A0");
                Assert.AreEqual(OfY.Exact(Clean).Values(), OfY.Fit(Pipe(bytes), "t.csv").Values());
            }
        }
    }

    [TestMethod]
    [DataRow("de-DE")]
    [DataRow("tr-TR")]
    [DataRow("sv-SE")]
    public void TheLocaleChangesNothing(string name)
    {
        using var folder = new TempFolder();
        string path = folder.Write("t.csv", "I,x,z\n1.5e-300,1,-1\n-2.25,2,-2\n-1234.00000000000000000001,4,-4\n");
        string Output() => string.Concat(new string[][] { [], ["--json"], ["--float"], ["--float", "--json"] }.Select(options => ToolRun.Of(["fit", path, "--response", "i", .. options]).Exits(0).Out));
        string expected = Output();
        var culture = (CultureInfo)CultureInfo.GetCultureInfo(name).Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NegativeSign) = (",", "\u2212");
        (CultureInfo before, CultureInfo.CurrentCulture) = (CultureInfo.CurrentCulture, culture);
        try
        {
            Assert.AreEqual(expected, Output());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static void AssertClean(Regression regression, string text, string? warning = null)
    {
        LeastSquaresFit<Number> fit = regression.Exact(text);
        Assert.AreEqual(OfY.Exact(Clean).Values(), fit.Values());
        Assert.AreEqual(OfY.Float(Clean).Values(), regression.Float(text).Values());
        if (warning is null)
            Assert.IsEmpty(fit.Warnings);
        else
            Assert.Contains(warning, fit.Warnings.Single());
    }
}
