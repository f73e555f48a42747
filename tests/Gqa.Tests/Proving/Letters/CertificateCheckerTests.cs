using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Proving.Letters;

namespace Gqa.Tests.Proving.Letters;

[TestClass]
public sealed class CertificateCheckerTests
{
    private static readonly Width M = Width.Unknown("m"), N = Width.Unknown("n");

    [TestMethod]
    public void ACertificateWithAnyOneTermChangedIsRejected()
    {
        // A symbolic number means something only in its own run, so these are the laws that use none.
        IEnumerable<CertifiedCase> cases =
            from law in Theory.Load(Repository.Case("widths.gqa")).Laws
            where law.Rule!.Parameters.All(parameter => parameter.Sort != Sort.Number)
            let proof = Certificates.Find(law, Certificates.ModelsOf(law).First())
            where proof is { Cases: [{ Region.Facts: [] }] } && !law.Name.StartsWith("many", StringComparison.Ordinal)
            select proof.Cases[0];
        int changes = 0;
        foreach ((_, Translation translation, Certificate certificate) in cases)
        {
            Assert.IsTrue(CertificateChecker.Accepts(translation.Problem, certificate));
            foreach (Argument[] changed in OneOf([.. certificate.Arguments], Changed))
            {
                Assert.IsFalse(CertificateChecker.Accepts(translation.Problem, new Certificate(changed)), translation.Goal.Ground.Text);
                changes++;
            }
        }

        Assert.IsGreaterThan(1000, changes);
    }

    [TestMethod]
    public void OnlyASquareMatrixCommutesWithItsInverse()
    {
        Assert.IsTrue(Accepts(N));
        Assert.IsFalse(Accepts(M));

        static bool Accepts(Width inner)
        {
            WordSum a = new Letter("a", N, inner), b = new Letter("b", inner, N), known = (a * b) - WordSum.Identity(N);
            return Follows([known], new ProofStep.Commute(a, b, Cite(0, known)), (b * a) - WordSum.Identity(inner));
        }
    }

    [TestMethod]
    public void OnlyAMatrixOfOneEntryIsItsOwnTranspose()
    {
        WordSum entry = new Letter("a", 1, 1), square = new Letter("a", N, N);
        Assert.IsTrue(Follows([], new ProofStep.Flip(entry), entry - entry.Transposed));
        Assert.IsFalse(Follows([], new ProofStep.Flip(square), square - square.Transposed));
    }

    [TestMethod]
    [DataRow(1, true)]
    [DataRow(-1, false)]
    public void OnlyASumOfSquaresHasRoots(int sign, bool follows)
    {
        WordSum a = new Letter("a", M, N), b = new Letter("b", M, N), known = (a.Transposed * a) + (sign * (b.Transposed * b));
        Multiple[] rest = [new(-1 * WordSum.Identity(N), 0, false, WordSum.Identity(N))];
        Assert.AreEqual(follows, Follows([known], new ProofStep.TakeRoots(N, new SumOfSquares([new(1, a), new(sign, b)], rest)), a));
    }

    [TestMethod]
    public void ALetterOfTheLawIsNotFresh()
    {
        Letter a = new("a", N, N), b = new("b", N, N);
        Assert.IsFalse(Follows([], new ProofStep.Invert(a, b), ((WordSum)a * b * a) - a));
    }

    [TestMethod]
    public void AnArgumentForAnotherClauseIsRejected()
    {
        var goal = Clause.OfMaps(new Letter("a", N, N));
        var other = new Argument(goal with { Conclusions = [] }, [], [], [], null);
        Assert.IsFalse(CertificateChecker.Accepts(new Problem([], [], [[goal]]), new Certificate([other])));
        Assert.IsFalse(CertificateChecker.Accepts(new Problem([], [], [[goal]]), new Certificate([])));
    }

    /// <summary>Whether the conclusion is accepted as the first thing that the step yields.</summary>
    private static bool Follows(WordSum[] known, ProofStep step, WordSum conclusion)
    {
        var goal = Clause.OfMaps(conclusion);
        var problem = new Problem([.. known.Select(zero => (zero, new Ground("known")))], [], [[goal]]);
        return CertificateChecker.Accepts(problem, new Certificate([new Argument(goal, [step], [], [Cite(known.Length, conclusion)], null)]));
    }

    private static Multiple[] Cite(int fact, WordSum value) => [new(WordSum.Identity(value.Rows), fact, false, WordSum.Identity(value.Columns))];

    private static IEnumerable<T[]> OneOf<T>(T[] items, Func<T, IEnumerable<T>> change) =>
        items.SelectMany((item, place) => change(item).Select(other => (T[])[.. items[..place], other, .. items[(place + 1)..]]));

    private static IEnumerable<Argument> Changed(Argument argument) =>
    [
        .. OneOf([.. argument.Steps], Changed).Select(steps => argument with { Steps = steps }),
        .. OneOf(argument.Witnesses, Changed).Select(witnesses => argument with { Witnesses = witnesses }),
        .. OneOf(argument.Conclusions, Changed).Select(conclusions => argument with { Conclusions = conclusions }),
        .. argument.Surplus is null ? [] : Changed(argument.Surplus).Select(surplus => argument with { Surplus = surplus }),
    ];

    private static IEnumerable<ProofStep> Changed(ProofStep step) => step switch
    {
        ProofStep.Combine(var sum, var multiples) =>
        [
            .. Changed(sum).Select(other => new ProofStep.Combine(other, multiples)),
            .. Changed(multiples).Select(others => new ProofStep.Combine(sum, others)),
        ],
        ProofStep.TakeRoots roots => Changed(roots.OfZero).Select(other => roots with { OfZero = other }),
        ProofStep.Commute commute => Changed(commute.A).Select(other => commute with { A = other }),
        ProofStep.Flip flip => Changed(flip.Entry).Select(other => new ProofStep.Flip(other)),
        ProofStep.Invert invert => Changed(invert.Matrix).Select(other => invert with { Matrix = other }),
        ProofStep.Apply apply => OneOf(apply.Values, Changed).Select(others => apply with { Values = others }),
        _ => throw new InvalidOperationException(step.ToString()),
    };

    private static IEnumerable<SumOfSquares> Changed(SumOfSquares sum) =>
    [
        .. OneOf(sum.Squares, square => Changed(square.Root).Select(root => square with { Root = root }).Append(square with { Weight = -square.Weight }))
            .Select(squares => sum with { Squares = squares }),
        .. Changed(sum.Rest).Select(rest => sum with { Rest = rest }),
    ];

    private static IEnumerable<Multiple[]> Changed(Multiple[] multiples) => OneOf(multiples, multiple =>
    [
        .. Changed(multiple.Left).Select(left => multiple with { Left = left }),
        .. Changed(multiple.Right).Select(right => multiple with { Right = right }),
        multiple with { Fact = int.MaxValue },
    ]);

    /// <summary>Each term in turn gets a coefficient that is larger by 7.</summary>
    private static IEnumerable<WordSum> Changed(WordSum sum) =>
        sum.Terms.Select(term => sum + term.Word.Letters.Aggregate(7 * WordSum.Identity(sum.Rows), (product, letter) => product * letter));
}
