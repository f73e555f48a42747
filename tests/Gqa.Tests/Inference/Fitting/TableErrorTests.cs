using Gqa.Inference;
using static Gqa.Tests.Inference.Fitting.Tables;

namespace Gqa.Tests.Inference.Fitting;

/// <summary>A table that cannot be read with confidence gets a message that names the cause and the place.</summary>
[TestClass]
public sealed class TableErrorTests
{
    [TestMethod]
    [DataRow("Title\r\n\r\ny,x\r\n1,2\r\n\r\nNB,4\r\n", 6, 1, "Row 6, column 'y': 'NB' is not a number")]
    [DataRow("y,x\r1,2\r3,none\r", 3, 3, "'none' is not a number")]
    [DataRow("y,x\n1,2\n3,-inf\n", 3, 3, "'-inf' is not a number")]
    [DataRow("y,x\n1,2\n3,50%\n", 3, 3, "'50%' is not a number")]
    [DataRow("y,x\n1,2\n3,1.2.2020\n", 3, 3, "'1.2.2020' is not a number")]
    [DataRow("y,x\n1,2\n3,12 34\n", 3, 3, "'12 34' is not a number")]
    [DataRow("y,x\n1,2\n3,-\n", 3, 3, "'-' is not a number")]
    [DataRow("y,x\nkg,1\n3,4\n", 2, 1, "'kg' is not a number")]
    [DataRow("y,\"x\nm\"\n1,2\n3,?\n", 4, 3, "Row 3, column 'x m'")]
    [DataRow("y;x\n1,234;2\n5;6\n", 2, 1, "--decimal")]
    [DataRow("y;x\n1.234;2\n5;6\n", 2, 1, "--decimal")]
    [DataRow("y\tx\n5\t6\n7\t1,234\n", 3, 3, "thousands separator")]
    [DataRow("y,x\n\"1,234\",2\n5,6\n", 2, 1, "thousands separator")]
    [DataRow("y;x\n1,5;2\n2.5;6\n", 3, 1, "'2.5' does not have a decimal comma, as '1,5' in row 2 does")]
    [DataRow("y,x\n1,2\n1,5,2\n", 3, 5, "Row 3 has 3 cells, but the header in row 1 has 2")]
    [DataRow("y,x,\n1,2,\n1,5,2\n", 3, 5, "Row 3 has 3 cells")]
    [DataRow("y,x\n1,2\n3\n", 3, 2, "no cell for 'x'")]
    [DataRow("y,,x\n1,,2\n3,7,4\n", 3, 3, "column 2, which has no name")]
    [DataRow("y,x,x\n1,2,3\n", 1, 5, "Columns 2 and 3 are both named 'x'")]
    [DataRow("y,x,y\n1,2,3\n", 1, 5, "Columns 1 and 3 are both named 'y'")]
    [DataRow("1,2\n3,4\n", 1, 1, "no header")]
    [DataRow("1,5;2\n3;4\n", 1, 1, "no header")]
    [DataRow("1,2\ny,x\n3,4\n", 1, 1, "above the header")]
    [DataRow("A title, with; all\nheight;width\n1,5;2\n", 2, 1, "The columns are 'height', 'width'")]
    [DataRow("smoker,age\nn,30\ny,40\nn,50\n", 1, 1, "The columns are 'smoker', 'age'")]
    [DataRow("y:x\n1:2\n", 1, 1, "Separate columns by")]
    [DataRow("y   x\n 1   2\n 3   two\n", 3, 6, "Row 3, column 'x': 'two' is not a number")]
    [DataRow("y x\n1 2\n3\n", 3, 2, "no cell for 'x'")]
    [DataRow("y x\n1 2\n1 234 5\n", 3, 7, "a cell that holds a space")]
    [DataRow("y body mass\n1 2\n3 4\n", 1, 1, "put quotes round text that holds a space")]
    [DataRow("a b\n1 2\n", 1, 1, "The columns are 'a', 'b'")]
    [DataRow("mean y\n1\n2\n", 1, 1, "The only column is 'mean y'")]
    [DataRow("y kg,x\n1, 2\n3, 4\n", 1, 1, "The columns are 'y kg', 'x'")]
    [DataRow("y\n1 234\n12 34\n", 3, 1, "'12 34' is not a number")]
    [DataRow("y,x\n1,2\nNA,two\n", 3, 4, "'two' is not a number")]
    [DataRow("y,x\n1,\n2,NA\n", 1, 1, "Every row has a missing value (2 in 'x')")]
    [DataRow("y\tx\n\t1 234\n", 1, 1, "Every row has a missing value")]
    [DataRow("y,x\n\n", 1, 1, "no rows")]
    [DataRow("y,x\n1,\"2\n3,4\n", 2, 3, "quote")]
    [DataRow("12\" pipes\ny,x\n1,2\n", 1, 1, "quote")]
    [DataRow("y,x\n1,1e999999999\n", 2, 3, "the limit on exponent")]
    [DataRow("y,x\n1,1e-99999999999999999999999\n", 2, 3, "the limit on exponent")]
    public void BothEnginesNameTheCause(string text, int line, int column, string cause)
    {
        AssertError(() => OfY.Exact(text), line, column, cause);
        AssertError(() => OfY.Float(text), line, column, cause);
    }

    [TestMethod]
    [DataRow("y,x,note\n1,2,5\" pipe\n3,4,a\n5,6,7\" pipe\n8,9,b\n", 2, 5, "quote")]
    [DataRow("y,x,note\n1,2,\n1,5,2,\n", 3, 7, "Row 3 has 4 cells")]
    [DataRow("y,xx\n1,2\n", 1, 1, "No column is named 'x'")]
    public void UnusedColumnsHideNoFault(string text, int line, int column, string cause) => AssertError(() => OfYOnX.Exact(text), line, column, cause);

    [TestMethod]
    public void TheChoiceOfColumnsIsChecked()
    {
        const string Text = "y,load,z\n1,2,3\n";
        AssertError(() => new Regression("laod").Exact(Text), 1, 1, "Did you mean 'load'?");
        AssertError(() => (OfY with { Predictors = ["Y"] }).Exact(Text), 1, 1, "both the response and a predictor");
        AssertError(() => (OfY with { Predictors = ["z", "Z"] }).Exact(Text), 1, 8, "twice");
        AssertError(() => (OfY with { Degree = 2 }).Exact(Text), 1, 1, "one predictor");
        AssertError(() => (OfY with { Degree = 0, Intercept = false }).Exact(Text), 1, 1, "nothing to fit");
        AssertError(() => (OfY with { DecimalMark = DecimalMark.Comma }).Exact("y\n1.5\n"), 2, 1, "change --decimal");
    }

    [TestMethod]
    public void AColumnOfTextDoesNotBuryOtherMistakes()
    {
        string text = "y,x\n" + string.Concat(Enumerable.Repeat("1,word\n", 500)) + "?,2\n";
        IReadOnlyList<TextError> errors = Assert.Throws<InvalidTextException>(() => OfY.Exact(text)).Errors;
        CollectionAssert.AreEqual(new[] { 2, 3, 4, 5, 6, 502 }, errors.Select(error => error.Line).ToArray());
        Assert.Contains("Further mistakes in this column: 495", errors[4].Message);
    }

    [TestMethod]
    public void ADecimalCommaBeyondTheSampleContradictsAPointTakenOnTrust()
    {
        string text = "y,x\n1.234,1\n" + new string('\n', 1 << 20) + "\"2,5\",2\n";
        AssertError(() => OfY.Float(text), (1 << 20) + 3, 1, "'1.234' in row 2");
    }

    [TestMethod]
    public void OtherKindsOfFileAreNamed()
    {
        Assert.Contains("is empty", Assert.Throws<IOException>(() => OfY.Exact(" \n")).Message);
        Assert.Contains("not text", Assert.Throws<IOException>(() => OfY.Exact("\u007FELF\0\0\0\0")).Message);
        Assert.Contains("workbook", Assert.Throws<IOException>(() => OfY.Exact("PK\u0003\u0004")).Message);
    }

    [TestMethod]
    public void FloatingPointRefusesWhatItCannotHold()
    {
        AssertError(() => OfY.Float("y,x\n1,1e400\n"), 2, 3, "without --float");
        AssertError(() => OfY.Float("y,x\n1e-400,1\n"), 2, 1, "without --float");
        AssertError(() => (OfY with { Degree = 3 }).Float("y,x\n1,1e200\n"), 2, 3, "power 3");
        Assert.Throws<UnrepresentableNumberException>(() => (OfY with { Intercept = false }).Float("y,x\n1e200,1e-200\n"));
        Assert.Throws<UnrepresentableNumberException>(() => (OfY with { Intercept = false }).Float("y,x\n1e-200,1e200\n"));
        Assert.AreEqual(2e-250, (OfY with { Intercept = false }).Float("y,x\n2,1e250\n6,3e250\n").Coefficients[0], 1e-264);
    }

    [TestMethod]
    public void LimitsAreNamed()
    {
        AssertError(() => OfY.Exact("y,x\n1,2\n3," + new string('4', 1_100_000) + "\n"), 3, 1, "the limit on row length");
        AssertError(() => OfY.Exact("y,x\n1,\"2\n" + string.Concat(Enumerable.Repeat("3,4\n", 3_000_000))), 2, 1, "never closed");
        AssertError(() => OfY.Exact(new string('a', 2_000_000)), 1, 1, "the limit on row length");
        AssertError(() => OfY.Exact("y\n" + new string('1', 300_000)), 2, 1, "the limit on digits");
        Assert.AreSame(Limits.Terms, Assert.Throws<LimitExceededException>(() => (OfY with { Degree = int.MaxValue }).Float("y,x\n1,2\n")).Limit);
        Assert.AreSame(Limits.Terms, Assert.Throws<LimitExceededException>(() => OfY.Float("y," + string.Join(',', Enumerable.Range(0, 5000)))).Limit);
        string points = "y,x\n" + string.Concat(Enumerable.Range(1, 200).Select(i => $"{i},{i}.123456789\n"));
        Assert.Contains("--float", Assert.Throws<LimitExceededException>(() => (OfY with { Degree = 150 }).Exact(points)).Message);
    }

    private static void AssertError(Action fit, int line, int column, string cause)
    {
        TextError error = Assert.Throws<InvalidTextException>(fit).Errors.Single();
        Assert.Contains(cause, error.Message);
        Assert.AreEqual((line, column), (error.Line, error.Column), error.Message);
    }
}
