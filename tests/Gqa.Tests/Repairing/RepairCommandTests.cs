namespace Gqa.Tests.Repairing;

[TestClass]
public sealed class RepairCommandTests : IDisposable
{
    private const string Monoid = "gen m : 2 -> 1\ngen u : 0 -> 1\nlet twice = copy ; m\nrule unit : u * id ; m = id\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestMethod]
    public void ATrueFileStaysAsItIs()
    {
        const string Text = "# Noise.\nimport gqa\nlet n = normal\nrule flip :\n  n ; scalar(-1) = n  # symmetric\n";
        Assert.AreEqual(Text, Repaired(Text, exitCode: 0));
    }

    [TestMethod]
    public void CommentsAndNeighboursOnALineSurvive()
    {
        string text = Repaired("rule never : one =\n zero rule r(k) : scalar(k) # the gain\n = id let x = id", exitCode: 3);
        Assert.Contains("# rule never : one =\n#  zero\n", text);
        Assert.Contains("\nrule r(k) : scalar(k) # the gain\n = id where k = 1 let x = id", text);
    }

    [TestMethod]
    public void ARaisedExponentStaysAsItIs()
    {
        const string Stated = "rule r(k) : normal ; scalar(k) = gaussian(0, k² + k - 1)";
        Assert.Contains($"\n{Stated} where k = 1\n", Repaired(Stated, exitCode: 0));
    }

    [TestMethod]
    public void ImportsAreWrittenOutAndTheirRulesMended()
    {
        folder.Write("monoid.gqa", Monoid);
        string text = Repaired(
            "import monoid as Sum(m = add, u = zero)\nimport monoid as Noisy(m = add, u = normal)\nrule t(k) : Sum.twice = scalar(k)",
            exitCode: 0);
        Assert.Contains("rule Noisy.unit : id <= Noisy.u * id ; Noisy.m", text);
        Assert.Contains("rule t(k) : Sum.twice = scalar(k) where k = 2", text);
    }

    [TestMethod]
    public void AnImportStaysWhereWritingItOutWouldChangeAMeaning()
    {
        folder.Write("other.gqa", "rule flip : normal ; scalar(-1) = normal");
        string file = folder.Write("main.gqa", "let normal = one\nimport other\n");
        Assert.AreEqual("let normal = one\nimport other\n", ToolRun.Of("repair", file).Exits(0).Out);
    }

    [TestMethod]
    public void ADerivationStaysIfItFollowsFromTheMendedRule()
    {
        const string Text = """
            rule inv(k) : scalar(k) ; coscalar(k) = id
            rewrite good : scalar(2) ; coscalar(2) = id by inv
            rewrite bad : scalar(0) ; coscalar(0) = id by inv
            """;
        string text = Repaired(Text, exitCode: 3);
        Assert.Contains("\nrewrite good", text);
        Assert.Contains("\n# rewrite bad", text);
    }

    [TestMethod]
    public void BadInputPrintsNoFile()
    {
        Assert.AreEqual("", ToolRun.WithInput("rule r : norml = normal", "repair", "-").Exits(2).Out);
        Assert.AreEqual("", ToolRun.Of("repair", folder.Root).Exits(2).Out);
    }

    /// <summary>The output, once it has passed the gate away from the files that the input imports.</summary>
    private string Repaired(string theory, int exitCode)
    {
        string text = ToolRun.Of("repair", folder.Write("main.gqa", theory)).Exits(exitCode).Out;
        ToolRun.WithInput(text, "check", "-", "--require-proof").Exits(0);
        return text;
    }
}
