using static Gqa.Diagrams;

namespace Gqa.Tests.Syntax;

[TestClass]
public sealed class FormTests
{
    [TestMethod]
    [DataRow("id + id - id")]
    [DataRow("id - (id + id)")]
    [DataRow("(copy ; add) + id ; copy")]
    [DataRow("(id + id) * -id")]
    [DataRow("-(id * id) - -sw")]
    [DataRow("--(id - id)")]
    [DataRow("id * id + sw")]
    [DataRow("transpose(pinv(copy ; sw)) ; repeat(sw, 3) ; sum(2) ; copies(0)")]
    [DataRow("unscored(gaussian(one + zero, id + id))")]
    public void AFormPrintsAsItWasWritten(string text) => Assert.AreEqual(text, Diagram.Parse(text).ToString());

    [TestMethod]
    public void TextAndCodeGiveEqualDiagrams()
    {
        Assert.AreEqual((Copy.Thick(2) >> Scalar(3).Thick(4)) * Coscalar(2).Thick(0), Diagram.Parse("(copy(2) ; scalar(3, 4)) * coscalar(2, 0)"));
        Assert.AreEqual((-Id * Id) + Swap >> Add, Diagram.Parse("-id * id + sw ; add"));
        Assert.AreEqual(Matrix([1, 2], [3, 4]), Diagram.Parse("matrix([[1, 2], [3, 4]])"));
        Assert.AreEqual((Id + Id).GetHashCode(), Diagram.Parse("id + id").GetHashCode());
        Assert.AreNotEqual(Id - (Id - Id), Id - Id - Id);
        Assert.AreNotEqual(Id.Repeat(2), Id.Repeat(3));
    }

    [TestMethod]
    public void AnOperandOfTheWrongArityOrClassIsNamed()
    {
        (string Says, Func<Diagram> Build)[] mistakes =
        [
            ("1 -> 2 and 1 -> 1", () => Copy + Id),
            ("'normal' has noise", () => Normal.Transpose()),
            ("'one' has a constant term", () => One.PseudoInverse()),
            ("'cocopy' is relational", () => Cocopy.Transpose()),
            ("mean of gaussian must be affine", () => Gaussian(Normal, Id)),
            ("covariance is 2 -> 2", () => Gaussian(Zero, Swap)),
            ("this is 1 -> 2", () => Copy.Repeat(1)),
            ("negative", () => Id.Repeat(-1)),
            ("negative", () => Sum(-1)),
        ];
        foreach ((string says, Func<Diagram> build) in mistakes)
            Assert.Contains(says, Assert.Throws<ArgumentException>(() => build()).Message);
    }

    [TestMethod]
    public void AFormHasTheFragmentOfItsOperands()
    {
        Assert.AreEqual(Fragment.Causal, (Copy.Transpose() + Copy.PseudoInverse()).Fragment);
        Assert.AreEqual(Fragment.Extended, (Discard >> Codiscard).Repeat(0).Fragment);
        Assert.AreEqual(Fragment.Relational, Id.Unscored().Fragment);
        Assert.ThrowsExactly<OutsideModelException>(() => Gauss.Of(Id.Unscored()));
    }

    [TestMethod]
    public void AHugeCountPassesALimitAtOnce()
    {
        Assert.AreEqual(Limits.Generators, Assert.ThrowsExactly<LimitExceededException>(() => Id.Repeat(int.MaxValue)).Limit);
        Assert.ThrowsExactly<LimitExceededException>(() => Id.Repeat(1_000_000).Repeat(1_000_000));
        Assert.ThrowsExactly<InvalidTextException>(() => Diagram.Parse("repeat(id, 10^30)"));
        Assert.AreEqual((Number)5000, Gauss.Of((Id + (Discard >> Normal)).Repeat(5000)).Covariance[0, 0]);
    }

    [TestMethod]
    public void NothingRecursesOnDepth()
    {
        Diagram linear = Scalar(2), scored = One >> Conormal;
        for (int depth = 0; depth < 10_000; depth++)
        {
            linear = (-linear).Transpose().PseudoInverse();
            scored = (scored * Score(1)).Unscored();
        }

        Assert.AreEqual(Gauss.Of(Scalar(2)), Gauss.Of(linear));
        Assert.AreEqual(QuadRel.Of(Empty), QuadRel.Of(scored));
        Assert.AreEqual(linear, Diagram.Parse(linear.ToString()));
    }
}
