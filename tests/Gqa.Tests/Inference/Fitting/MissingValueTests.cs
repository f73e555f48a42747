using Gqa.Inference;
using static Gqa.Tests.Inference.Fitting.Tables;

namespace Gqa.Tests.Inference.Fitting;

[TestClass]
public sealed class MissingValueTests
{
    private const string Whole = "y,x\n1.5,1\n-2.25,2\n7,4\n";

    [TestMethod]
    [DataRow("")]
    [DataRow(" ")]
    [DataRow("\"\"")]
    [DataRow("NA")]
    [DataRow("\"NA\"")]
    [DataRow("n/a")]
    [DataRow("#N/A")]
    [DataRow("<NA>")]
    [DataRow("nan")]
    public void ARowWithAGapIsLeftOutOrRefused(string gap)
    {
        string text = $"y,x\n{gap},9\n1.5,1\n-2.25,2\n8,{gap}\n7,4\n";
        LeastSquaresFit<Number> exact = OfY.Exact(text);
        LeastSquaresFit<double> rounded = OfY.Float(text);
        Assert.AreEqual((OfY.Exact(Whole).Values(), 2), (exact.Values(), exact.OmittedRows));
        Assert.AreEqual((OfY.Float(Whole).Values(), 2), (rounded.Values(), rounded.OmittedRows));
        Assert.Contains("(1 in 'x', 1 in 'y'): rows 2, 5.", exact.Warnings.Single());

        IReadOnlyList<TextError> errors = Assert.Throws<InvalidTextException>(() => (OfY with { RefuseMissing = true }).Exact(text)).Errors;
        CollectionAssert.AreEqual(new[] { (2, 1), (5, 3) }, errors.Select(error => (error.Line, error.Column)).ToArray());
    }

    [TestMethod]
    public void OnlyColumnsInUseCount()
    {
        const string Text = "y,x,z\n1.5,1,NA\n-2.25,2,\n7,4,1\n";
        LeastSquaresFit<Number> fit = (OfYOnX with { RefuseMissing = true }).Exact(Text);
        Assert.AreEqual((OfY.Exact(Whole).Values(), 0), (fit.Values(), fit.OmittedRows));
        Assert.IsEmpty(fit.Warnings);
        Assert.AreEqual(2, OfY.Exact(Text).OmittedRows);
    }

    [TestMethod]
    public void ARowCountsOnceAndTheListIsShort()
    {
        string warning = OfY.Exact(Whole + string.Concat(Enumerable.Repeat("NA,NA\n", 100))).Warnings.Single();
        Assert.StartsWith("100 rows are left out", warning);
        Assert.Contains("rows 5, 6, 7, 8, 9 and 95 more.", warning);
    }

    [TestMethod]
    public void ARowOfTotalsThatIsLeftOutIsNotSaidToBeFitted() =>
        Assert.StartsWith("1 row is left out", OfYOnX.Exact("item,y,x\na,1,1\nb,2,3\nTotal,3,\n").Warnings.Single());
}
