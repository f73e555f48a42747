using Gqa.Resources;
using static Gqa.Diagrams;

namespace Gqa.Tests.Syntax;

[TestClass]
public sealed class DiagramTests
{
    public static IEnumerable<(string, Diagram, int, int, Fragment)> Forms =>
    [
        ("copy", Copy, 1, 2, Fragment.Causal),
        ("discard", Discard, 1, 0, Fragment.Causal),
        ("add", Add, 2, 1, Fragment.Causal),
        ("zero", Zero, 0, 1, Fragment.Causal),
        ("scalar(1/10)", Scalar(0.1), 1, 1, Fragment.Causal),
        ("one", One, 0, 1, Fragment.Causal),
        ("normal", Normal, 0, 1, Fragment.Causal),
        ("codiscard", Codiscard, 0, 1, Fragment.Extended),
        ("cocopy", Cocopy, 2, 1, Fragment.Relational),
        ("coadd", Coadd, 1, 2, Fragment.Relational),
        ("cozero", Cozero, 1, 0, Fragment.Relational),
        ("coscalar(-2)", Coscalar(-2), 1, 1, Fragment.Relational),
        ("coone", Coone, 1, 0, Fragment.Relational),
        ("conormal", Conormal, 1, 0, Fragment.Relational),
        ("cup", Cup, 0, 2, Fragment.Extended),
        ("cap", Cap, 2, 0, Fragment.Relational),
        ("const(1, 2)", Const(1, 2), 0, 2, Fragment.Causal),
        ("matrix([1, 2, 3], [4, 5, 6])", Matrix([1, 2, 3], [4, 5, 6]), 3, 2, Fragment.Causal),
        ("rotate(pi/3)", Rotate(Angle.PiTimes(1, 3)), 2, 2, Fragment.Causal),
        ("gaussian(1, sqrt(2))", Gaussian(1, Number.Sqrt(2)), 0, 1, Fragment.Causal),
        ("score(3)", Score(3), 0, 0, Fragment.Relational),
        ("id * id0 * id(3)", Id * Empty * Wires(3), 4, 4, Fragment.Causal),
        ("sw * sw[2, 0, 1]", Swap * Permute(2, 0, 1), 5, 5, Fragment.Causal),
        ("swap(2, 1)", SwapBundles(2, 1), 3, 3, Fragment.Causal),
        ("(normal ; copy) * id ; id * add", (Normal >> Copy) * Id >> Id * Add, 1, 2, Fragment.Causal),
        ("thick(add, 2)", Add.Thick(2), 4, 2, Fragment.Causal),
        ("mirror(cocopy)", Cocopy.Mirror(), 1, 2, Fragment.Causal),
        ("mirror(discard)", Discard.Mirror(), 0, 1, Fragment.Extended),
        ("dual(zero * normal)", Zero.Tensor(Normal).Dual(), 0, 2, Fragment.Extended),
        ("dual(copy ; add)", Copy.Then(Add).Dual(), 1, 1, Fragment.Relational),
    ];

    [TestMethod]
    [DynamicData(nameof(Forms))]
    public void EachFormIsTheSameInTextAndInCode(string text, Diagram built, int inputs, int outputs, Fragment fragment)
    {
        Assert.AreEqual(text, built.ToString());
        Assert.AreEqual((inputs, outputs, fragment), (built.Inputs, built.Outputs, built.Fragment));
        Assert.AreEqual(QuadRel.Of(built), QuadRel.Of(Diagram.Parse(text)));
    }

    [TestMethod]
    [DataRow("const(1, 2, 3) ; sw[2, 0, 1]", "const(3, 1, 2)")]
    [DataRow("const(1, 2, 3) ; swap(2, 1)", "const(3, 1, 2)")]
    [DataRow("const(3, 1, 2) ; mirror(sw[2, 0, 1])", "const(1, 2, 3)")]
    [DataRow("const(1, 2, 10, 20) ; thick(add, 2)", "const(11, 22)")]
    [DataRow("const(1, 2) ; thick(id * one, 2)", "const(1, 2, 1, 1)")]
    [DataRow("const(1, 0) ; rotate(pi/2)", "const(0, 1)")]
    [DataRow("dual(gaussian(0, 4))", "gaussian(0, 1/4)")]
    [DataRow("dual(gaussian(0, 0))", "codiscard")]
    [DataRow("mirror(dual(matrix([1, 2], [3, 4])))", "matrix([1, 3], [2, 4])")]
    [DataRow("mirror(score(2) * gaussian(1, 4))", "score(2) * (id * const(-1) ; add ; coscalar(2) ; conormal)")]
    [DataRow("thick(mirror(gaussian(1, 4)), 0)", "id0")]
    public void DerivedFormsMeanWhatTheySay(string form, string meaning) => Assert.AreEqual(QuadRel.Of(Diagram.Parse(meaning)), QuadRel.Of(Diagram.Parse(form)));

    [TestMethod]
    public void PrintingParsesBack()
    {
        foreach (Diagram diagram in Sampled.Diagrams().Take(200).Select(each => each.Mirror().Thick(2) * each))
        {
            Diagram parsed = Diagram.Parse(diagram.ToString());
            Assert.AreEqual(diagram, parsed);
            Assert.AreEqual(diagram.GetHashCode(), parsed.GetHashCode());
            Assert.AreEqual(QuadRel.Of(diagram), QuadRel.Of(parsed));
            Assert.AreNotEqual(diagram * Id, parsed);
        }
    }

    [TestMethod]
    public void AMismatchGivesTheWidthsAndShortExcerpts()
    {
        Diagram left = Enumerable.Range(0, 1000).Aggregate(Normal, (chain, i) => chain >> Scalar(i));
        WidthMismatchException error = Assert.ThrowsExactly<WidthMismatchException>(() => left >> Add);
        Assert.AreEqual((1, 2), (error.Outputs, error.Inputs));
        Assert.AreEqual(
            "The left side has 1 output, but the right side needs 2 inputs. The left side ends with \"… scalar(997) ; scalar(998) ; scalar(999)\", and the right side starts with \"add\".",
            error.Message);
    }

    [TestMethod]
    public void ImpossibleArgumentsAreRefused()
    {
        Func<Diagram>[] impossible =
        [
            () => Wires(-1), () => Add.Thick(-1), () => SwapBundles(1, -1), () => Permute(0, 0), () => Permute(1), () => Matrix([1, 2], [3]),
            () => Gaussian(0, -1), () => Score(-1), () => One.Dual(), () => (Id * Const(2)).Mirror().Dual(),
        ];
        foreach (Func<Diagram> build in impossible)
            Assert.Throws<ArgumentException>(() => build());
    }

    [TestMethod]
    public void AChainOfAMillionTakesLinearWork()
    {
        Assert.IsLessThan(10.1, (double)WorkFor(1_000_000) / WorkFor(100_000));

        static long WorkFor(int length)
        {
            using var work = Work.Begin(Limits.EvaluationWork);
            Diagram flip = Scalar(-1), chain = One;

            // Half is nested to the left, and half to the right.
            Diagram tail = Id;
            for (int i = 0; i < length / 2; i++)
                (chain, tail) = (chain >> flip, flip >> tail);
            chain >>= tail >> flip;
            Assert.IsGreaterThan(13 * length, chain.ToString().Length);
            Assert.AreEqual(Gauss.Of(Const(-1)), Gauss.Of(chain));
            return work.Spent;
        }
    }
}
