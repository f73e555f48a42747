namespace Gqa.Tests.Cli;

[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class StreamTests : IDisposable
{
    private const string Theory = "rule flip : normal ; scalar(-1) = normal\n";

    private readonly TempFolder folder = new();

    public StreamTests() => folder.Write("t.gqa", Theory);

    public void Dispose() => folder.Dispose();

    [TestMethod]
    [DataRow("/dev/stdout >> log")]
    [DataRow("/dev/stderr 2>> log")]
    [DataRow("/dev/fd/3 3>> log")]
    [DataRow("log >> log")]
    [DataRow("- >> log")]
    public void ALogIsAddedTo(string report)
    {
        string log = folder.Write("log", "earlier\n");
        Shell.Run(folder, $"gqa check t.gqa --junit {report}").Exits(0);
        Assert.StartsWith("earlier\n<?xml", File.ReadAllText(log));
        Assert.Contains("</testsuites>\n", File.ReadAllText(log));
    }

    [TestMethod]
    public void AFifoIsWrittenThrough() =>
        Assert.StartsWith("<?xml", Shell.Run(folder, "mkfifo p; cat p & gqa check t.gqa --junit p > /dev/null && wait && test -p p").Exits(0).Out);

    [TestMethod]
    [DataRow("ln t.gqa r.xml; gqa check t.gqa --junit r.xml")]
    [DataRow("ln t.gqa r.xml; gqa check missing.gqa . --junit r.xml")]
    [DataRow("ln t.gqa r.xml; echo 'import t' | gqa check - --junit r.xml")]
    [DataRow("ln t.gqa r.svg; echo 'import t' | gqa draw - -o r.svg")]
    [DataRow("ln t.gqa r.xml; gqa check - --junit r.xml < r.xml")]
    [DataRow("gqa check t.gqa --junit /dev/stdout >> t.gqa")]
    public void AnInputIsSparedUnderAnyName(string script)
    {
        Assert.Contains("would overwrite the input", Shell.Run(folder, script).Exits(2).Error);
        Assert.IsTrue(Directory.GetFiles(folder.Root).All(file => File.ReadAllText(file) == Theory));
    }

    [TestMethod]
    [DataRow("gqa check missing.gqa 2>&-", 2)]
    [DataRow("gqa check missing.gqa 2> /dev/full", 2)]
    [DataRow("gqa check t.gqa --json --github 2>&-", 0)]
    [DataRow("gqa check t.gqa >&-", 2)]
    [DataRow("gqa check t.gqa > /dev/full", 2)]
    [DataRow("gqa check - <&-", 2)]
    [DataRow("gqa draw t.gqa -o t.svg <&- >&- 2>&-", 0)]
    [DataRow("gqa check t.gqa --junit /dev/null --sarif /dev/null", 0)]
    public void ABrokenStreamGivesAnExitCode(string script, int exitCode) => Shell.Run(folder, script).Exits(exitCode);

    // Opening the other end of the FIFO returns only once the tool has opened its own, so the signal cannot come early.
    [TestMethod]
    [DataRow("check p", "exec 3> p")]
    [DataRow("fit p --response y", "exec 3> p")]
    [DataRow("draw -e 'id(1500)' -o p", "exec 3< p")]
    [DataRow("check t.gqa --html p --junit unread", "cat p > /dev/null")]
    public void TheFirstSignalEndsAWaitOnAPipe(string command, string otherEnd)
    {
        string script = $"mkfifo p unread; dotnet \"$GQA\" {command} & {otherEnd}; kill -TERM $!; wait $!";
        Assert.Contains("gqa: interrupted.", Shell.Run(folder, script).Exits(130).Error);
    }
}
