using System.Text;
using Gqa.Testing;

namespace Gqa.Tests.Language;

[TestClass]
public sealed class MistakeTests
{
    [TestMethod]
    [DataRow("let a = normal ; add", "GQA001", 16, "1 output", "let a = normal * id ; add")]
    [DataRow("let a(n : nat) = id(n) * id ; id(n)", "GQA001", 29, "n + 1 outputs", "let a(n : nat) = id(n) * id ; id(1 + n)")]
    [DataRow("let a(m : nat, n : nat) = id(m) ; id(n)", "GQA001", 33, "all values", "let a(m : nat, n : nat) = thick(id(m), n) ; id(n * m)")]
    [DataRow("let f(g : 1 -> 1) = g let a = f(add)", "GQA002", 33, "2 -> 1", "let f(g : 1 -> 1) = g let a = f(id)")]
    [DataRow("rule r : copy = id", "GQA003", 15, "1 -> 2", "rule r : copy ; add = id")]
    [DataRow("rule r : cozero = discard in gauss", "GQA004", 10, "cozero", "rule r : cozero = discard in affrel")]
    [DataRow("rule r(f : 1 -> 1) : mirror(f) = f in gaussex", "GQA004", 22, "relational", "rule r(f : 1 -> 1) : f ; f = f in gaussex")]
    [DataRow("rule r : zero <= normal in gauss", "GQA004", 28, "no order", "rule r : zero <= normal in quadrel")]
    [DataRow("let a = norml", "GQA005", 9, "Did you mean 'normal'?", "let a = normal")]
    [DataRow("rule r(alpha) : scalar(alpa) = id", "GQA005", 24, "Did you mean 'alpha'?", "rule r(alpha) : scalar(alpha) = id")]
    [DataRow("rule r : scalar(k) = id", "GQA005", 17, "'k'", "rule r(k) : scalar(k) = id")]
    [DataRow("let a = id let a = id", "GQA005", 16, "defined twice", "let a = id rule a : a = id")]
    [DataRow("rule r : id = id rule r : id = id", "GQA005", 23, "defined twice", "let add = id rule r : add = id")]
    [DataRow("rule r : id = id in guass", "GQA005", 21, "Did you mean 'gauss'?", "rule r : id = id in gauss")]
    [DataRow("let a = (id ; id", "GQA005", 17, "')'", "let a = (id ; id)")]
    [DataRow("let a = rotate(1)", "GQA005", 16, "not an angle", "let a = rotate(0)")]
    [DataRow("let a = rotate(pi/5)", "GQA005", 16, "pi/12", "let a = rotate(pi/6)")]
    [DataRow("let a = dual(one)", "GQA005", 9, "without one", "let a = dual(zero)")]
    [DataRow("let a = scalar(sqrt(sqrt(2)))", "GQA005", 16, "nested root", "let a = scalar(sqrt(sqrt(4)))")]
    [DataRow("let a(k) = id(k)", "GQA005", 15, "nat", "let a(k : nat) = id(k)")]
    [DataRow("theorem t : id = id proof qed", "GQA005", 1, "theorem", "rule t : id = id")]
    [DataRow("let a = 😀", "GQA005", 9, "U+1F600", "let a = id # 😀")]
    [DataRow("let a(f : liner 1 -> 1) = f", "GQA005", 11, "Did you mean 'linear'?", "let w(n : nat) = 2 * n let a(f : w(1) -> 1, g : linear (1 + 1) -> 1) = f * g")]
    [DataRow("let a = id(-1)", "GQA006", 12, "negative", "let a = id(0)")]
    [DataRow("let a = sw[0, 0]", "GQA006", 9, "no permutation", "let a = sw[0, 1]")]
    [DataRow("let a = matrix([1], [1, 2])", "GQA006", 9, "ragged", "let a = matrix([1], [2])")]
    [DataRow("let a = scalar(1/0)", "GQA006", 16, "zero", "let a = scalar(0/1)")]
    [DataRow("let f(a : linear 1 -> 1) = inverse(a)", "GQA005", 28, "mirror(a)", "let f(a : linear 1 -> 1) = mirror(a)")]
    [DataRow("let f(a : linear 1 -> 1) = a^T", "GQA005", 30, "transpose(a)", "let f(a : linear 1 -> 1) = transpose(a)")]
    [DataRow("let f(a : linear 1 -> 1) = aᵀ", "GQA005", 28, "transpose(a)", "let f(aᵀ : linear 1 -> 1) = aᵀ")]
    [DataRow("let f(a : linear 1 -> 1) = a⁻¹", "GQA005", 29, "pinv(a)", "let f(a : linear 1 -> 1) = pinv(a)")]
    [DataRow("let f(a, b : 1 -> 1) = a ; b", "GQA005", 24, "type of its own", "let f(a : 1 -> 1, b : 1 -> 1) = a ; b")]
    [DataRow("rule r(a : linear n -> n) : a = 0", "GQA005", 33, "scalar(0, n)", "rule r(a : linear n -> n) : a = scalar(0, n)")]
    [DataRow("rule r : normal >= zero", "GQA005", 17, "Exchange its sides", "rule r : zero <= normal")]
    public void AMistakeHasItsIdPlaceAndRemedy(string wrong, string id, int column, string says, string right)
    {
        TextError error = Assert.ContainsSingle(Assert.ThrowsExactly<InvalidTextException>(() => Theory.Parse(wrong)).Errors);
        Assert.AreEqual((id, 1, column), (error.Id, error.Line, error.Column), error.ToString());
        Assert.Contains(says, error.Message);
        Theory.Parse(right);
    }

    [TestMethod]
    public void OneRunReportsEveryMistakeOnce()
    {
        using var folder = new TempFolder();
        string file = folder.Write("a.gqa", "let a = normal ; add\nlet b = ; id\nrule r : a ; b = cpy\nrule s : id = copy\nrule fine : id = id\n");
        ToolRun run = ToolRun.Of("check", file, "--json").Exits(2);
        Assert.AreEqual("", run.Out);
        string[] lines = run.Error.Replace(file, "a.gqa").Split('\n');
        CollectionAssert.AreEqual(
            new[] { "a.gqa(1,16): error GQA001", "a.gqa(2,9): error GQA005", "a.gqa(3,18): error GQA005", "a.gqa(4,13): error GQA003" },
            lines.Where(line => line.StartsWith("a.gqa", StringComparison.Ordinal)).Select(line => line[..line.LastIndexOf(": ", 28, StringComparison.Ordinal)]).ToArray(),
            run.Error);
        Assert.AreEqual("    rule r : a ; b = cpy\n                     ^^^", $"{lines[7]}\n{lines[8]}");
    }

    [TestMethod]
    [DataRow("utf-8", true, "\n")]
    [DataRow("utf-8", false, "\r")]
    [DataRow("utf-16", true, "\r\n")]
    [DataRow("utf-16", false, "\n")]
    [DataRow("utf-16BE", true, "\n")]
    [DataRow("windows-1252", false, "\r\n")]
    public void AFileReadsAlikeHoweverItWasSaved(string encodingName, bool withMark, string lineEnd)
    {
        using var folder = new TempFolder();
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(encodingName) ?? Encoding.GetEncoding(encodingName);
        string text = $"# café{lineEnd}rule a :\u00A0normal ; scalar({(encoding.IsSingleByte ? '-' : '−')}1) = normal{lineEnd}rule b : zero = one";
        File.WriteAllBytes(folder.At("a.gqa"), [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);
        Assert.AreEqual("a 2 Proved, b 3 Refuted", string.Join(", ", Theory.Load(folder.Root).Check().Laws.Select(each => $"{each.Law} {each.Law.Line} {each.Verdict}")));
    }
}
