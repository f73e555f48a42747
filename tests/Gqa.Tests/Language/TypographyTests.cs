using System.Text;
using Gqa.Files;
using Gqa.Inference;
using Gqa.Language;
using Gqa.Testing;

namespace Gqa.Tests.Language;

[TestClass]
public sealed class TypographyTests
{
    [TestMethod]
    [DataRow("√2", "sqrt(2)")]
    [DataRow("√2/2", "sqrt(2)/2")]
    [DataRow("-√(1 + 2) * 3", "-3*sqrt(3)")]
    [DataRow("√√16", "2")]
    [DataRow("√(-3)²", "3")]
    [DataRow("-3²", "-9")]
    [DataRow("(1 + 2)⁻¹", "1/3")]
    [DataRow("2¹⁰ + 2⁺³", "1032")]
    [DataRow("2^3²", "512")]
    [DataRow("(2²)³", "64")]
    [DataRow("2·3 × 5 ÷ 4", "15/2")]
    [DataRow("cos(π/4)²", "1/2")]
    public void ANumberReadsAlikeEverywhere(string printed, string plain)
    {
        Assert.AreEqual(Number.Parse(plain), Number.Parse(printed));
        Assert.AreEqual(Verdict.Proved, Check($"rule r : scalar({printed}) = scalar({plain})"));
        Assert.AreEqual(Verdict.Refuted, Check($"rule r : scalar({printed}) = scalar({plain} + 1)"));
        Assert.AreEqual(Run(plain), Run(printed));
    }

    [TestMethod]
    public void ADiagramReadsAsItIsPrinted() =>
        Assert.AreEqual(Diagram.Parse("normal * normal ; rotate(pi/4)").ToString(), Diagram.Parse("normal ⊗ normal ⨾ rotate(π/4)").ToString());

    [TestMethod]
    [DataRow("rule r(x) : scalar(x²) = scalar(x) ⨾ scalar(x)", Verdict.Proved)]
    [DataRow("rule r(x) : scalar(x⁻¹) = coscalar(x) where x ≠ 0", Verdict.Proved)]
    [DataRow("rule r(x) : scalar(√x²) = scalar(x)", Verdict.Refuted)]
    [DataRow("rule r(x₁, x₂) : scalar(x₁) = scalar(x₂)", Verdict.Refuted)]
    [DataRow("rule r(π) : scalar(π) = scalar(3)", Verdict.Refuted)]
    [DataRow("let π = 3\nrule r : scalar(π) = scalar(3)", Verdict.Proved)]
    [DataRow("let sqrt(x) = x\nrule r : scalar(√4) = scalar(2)", Verdict.Proved)]
    [DataRow("let xⁿ = 3\nrule r : scalar(xⁿ) = scalar(3)", Verdict.Proved)]
    [DataRow("let \u00E9 = 3\nrule r : scalar(e\u0301) = scalar(3)", Verdict.Proved)]
    [DataRow("# a note\u2028rule r : id = id", Verdict.Proved)]
    public void SymbolsAndNamesKeepTheirMeaningInALaw(string text, Verdict verdict) => Assert.AreEqual(verdict, Check(text));

    [TestMethod]
    [DataRow("add ∘ copy", "Write 'f ; g' for 'g ∘ f'")]
    [DataRow("copy†", "mirror(f)")]
    [DataRow("id ⊕ id", "Write '*'")]
    [DataRow("copy · add", "A dot multiplies numbers")]
    [DataRow("scalar(2²^3)", "parentheses")]
    [DataRow("scalar(²)", "raised exponent")]
    [DataRow("scalar(2√2)", "A product is written with *")]
    [DataRow("scalar(½)", "1/2")]
    [DataRow("id ； id", "Write ';'")]
    [DataRow("scalar(√-1)", "negative")]
    public void ASymbolThatIsNotReadGetsItsRemedy(string text, string remedy) =>
        Assert.Contains(remedy, Assert.ContainsSingle(Assert.ThrowsExactly<InvalidTextException>(() => Diagram.Parse(text)).Errors).Message);

    [TestMethod]
    [DataRow("normal() ∘ 2", "let x = s in t")]
    [DataRow("normal()†", "=:=")]
    [DataRow("√normal()", "must be a constant")]
    [DataRow("normal()²", "must be a constant")]
    [DataRow("1 +\0 2", "U+0000")]
    public void AProgramGetsARemedyOfItsOwn(string text, string remedy) =>
        Assert.Contains(remedy, Assert.ContainsSingle(Assert.ThrowsExactly<InvalidTextException>(() => GaussianProgram.Parse(text)).Errors).Message);

    [TestMethod]
    public void TwoSpellingsOfANameAreOneVariable() =>
        Assert.AreEqual(Run("let x = 2 in x + 0"), Run("let \u00E9 = 1 in let e\u0301 = 2 in \u00E9 + 0"));

    [TestMethod]
    [DataRow("e\u0301", "\u00E9")]
    [DataRow("e\u0302\u0323", "\u1EC7")]
    [DataRow("\u00EA\u0323", "\u1EC7")]
    [DataRow("a\u0305\u0301", "a\u0305\u0301")]
    [DataRow("x\u0302", "x\u0302")]
    [DataRow("\u2126", "\u03A9")]
    [DataRow("\u0958", "\u0915\u093C")]
    [DataRow("\u1112\u1161\u11AB", "\uD55C")]
    [DataRow("\u304B\u3099", "\u304C")]
    public void NamesAreComposed(string written, string composed) => Assert.AreEqual(composed, ComposedForm.Of(written));

    [TestMethod]
    [DataRow('\u2028')]
    [DataRow('\u2029')]
    [DataRow('\u0085')]
    [DataRow('\f')]
    public void OnlyLineFeedsAndReturnsStartALine(char separator)
    {
        string text = $"let a = id{separator}let b = id # note{separator}\r\nlet c = nothing";
        Assert.AreEqual(2, Assert.ContainsSingle(Assert.ThrowsExactly<InvalidTextException>(() => Theory.Parse(text)).Errors).Line);
    }

    [TestMethod]
    [DataRow("#\0 note\nlet a = id")]
    [DataRow("# \0note\nlet a = id")]
    [DataRow("x,y\n1,\02\n3,\04\n")]
    [DataRow("let a = id\n\0\0\0\0\0\0\0\0\0")]
    public void AStrayNulIsNoSignOfUtf16(string text) => Assert.IsNull(TextFiles.DetectUnicode(Encoding.UTF8.GetBytes(text)));

    [TestMethod]
    [DataRow("1")]
    [DataRow("let a = id")]
    [DataRow("一月,二月\n1,2\n")]
    [DataRow("# ОченьДлинноеПримечаниеБезЕдиногоПробелаИБезЛатиницы\nlet a = id")]
    public void Utf16NeedsNoMark(string text)
    {
        foreach (Encoding encoding in new[] { Encoding.Unicode, Encoding.BigEndianUnicode })
            Assert.AreEqual(encoding, TextFiles.DetectUnicode(encoding.GetBytes(text)));
    }

    private static Verdict Check(string text) => Theory.Parse(text)["r"].Check().Verdict;

    private static QuadRel Run(string program) => QuadRel.Of(GaussianProgram.Parse(program).ToDiagram());

    [TestMethod]
    public void AFileThatDefinesTwoEquivalentSpellingsKeepsThemApart()
    {
        const string Ohm = "\u2126", Omega = "\u03A9";
        Assert.AreEqual(Verdict.Refuted, VerdictOn($"let {Ohm} = zero let {Omega} = one rule r : {Ohm} = {Omega}"));
        Assert.AreEqual(Verdict.Proved, VerdictOn($"let {Ohm} = zero rule r : {Ohm} = {Omega}"));
        Assert.AreEqual(Verdict.Refuted, VerdictOn("let e\u0301 = zero let \u00E9 = one rule r : e\u0301 = \u00E9"));
        Assert.AreEqual(Verdict.Refuted, VerdictOn($"rule r({Ohm}, {Omega}) : scalar({Ohm}) = scalar({Omega})"));
        Assert.AreEqual(Verdict.Refuted, VerdictOn($"let {Ohm} = 2 rule r(f : (1) -> 1, {Omega}) : scalar({Ohm}) = scalar({Omega})"));
        Assert.AreEqual(Verdict.Proved, VerdictOn($"# let {Omega} be one\nrule r({Ohm}) : gaussian({Omega}, 1) = gaussian({Ohm}, 1)"));
        Assert.AreEqual(Run("input a, b; a - b"), Run($"input {Ohm}, {Omega}; {Ohm} - {Omega}"));
        Assert.AreEqual(Run("input a; a + a"), Run($"input {Ohm}; {Ohm} + {Omega}"));

        static Verdict VerdictOn(string text) => Theory.Parse(text)["r"].Check().Verdict;
    }
}
