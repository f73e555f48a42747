using Gqa.Language;

namespace Gqa.Tests.Inference.Fitting;

[TestClass]
public sealed class ExcerptTests
{
    [TestMethod]
    public void AnExcerptCountsLinesFromWhereItStarts()
    {
        Assert.AreEqual((2, 2), new SourceFile("t.csv", "a\nbc").Locate(3));
        Assert.AreEqual((41, 2), new SourceFile("t.csv", "a\nbc", firstLine: 40).Locate(3));
    }
}
