using Gqa.Language;

namespace Gqa.Testing.Proving.Letters;

/// <summary>Checks a certificate by multiplying and adding. It knows nothing of how one is found.</summary>
internal sealed class CertificateChecker
{
    private readonly Problem problem;
    private readonly List<WordSum> facts;
    private readonly HashSet<Letter> spoken;

    private CertificateChecker(Problem problem, Clause goal)
    {
        this.problem = problem;
        facts = [.. problem.Equations.Select(equation => equation.Zero), .. goal.Premises];
        spoken = [.. problem.Letters];
    }

    public static bool Accepts(Problem problem, Certificate certificate)
    {
        try
        {
            bool followsAWay = problem.Ways.Any(way => way.SequenceEqual(certificate.Arguments.Select(argument => argument.Goal)));
            return followsAWay && certificate.Arguments.All(argument => new CertificateChecker(problem, argument.Goal).Accepts(argument));
        }
        catch (MisfitException)
        {
            return false;
        }
    }

    private static bool HaveSizes(IEnumerable<WordSum> values, Letter[] vectors, Width columns) =>
        values.Select(value => (value.Rows, value.Columns)).SequenceEqual(vectors.Select(vector => (vector.Rows, columns)));

    private bool Accepts(Argument argument)
    {
        foreach (ProofStep step in argument.Steps)
        {
            if (!IsValid(step))
                return false;
            facts.AddRange(step.Yields);
            spoken.UnionWith(step.Yields.SelectMany(fact => fact.Letters));
        }

        Clause goal = argument.Goal;
        return HaveSizes(argument.Witnesses, goal.Wanted, 1)
            && AreZero([.. goal.Conclusions.Select(each => each.With(goal.Wanted, argument.Witnesses))], argument.Conclusions)
            && (goal.Surplus is null || (argument.Surplus is { } squares && IsSumOfSquares(goal.Surplus.At(ValueOf, 1), squares)));

        WordSum ValueOf(Letter letter) => WordSum.ValueAmong(letter, goal.Wanted, argument.Witnesses);
    }

    private bool IsValid(ProofStep step) => step switch
    {
        ProofStep.Combine combine => IsZero(combine.Sum, combine.Multiples),
        ProofStep.TakeRoots roots => IsSumOfSquares(WordSum.Zero(roots.Size, roots.Size), roots.OfZero),
        ProofStep.Flip flip => flip.Entry.Rows == 1 && flip.Entry.Columns == 1,
        ProofStep.Commute(var a, var b, var because) => a.Rows == a.Columns && IsZero((a * b) - WordSum.Identity(a.Rows), because),
        ProofStep.Invert invert => AreFresh([invert.Inverse], [invert.Matrix]),
        ProofStep.Apply apply => IsValid(apply),
        _ => false,
    };

    private bool IsValid(ProofStep.Apply apply) =>
        problem.Rules.Any(rule => rule.Clause == apply.Rule)
        && HaveSizes(apply.Values, apply.Rule.Given, apply.Columns)
        && HaveSizes(apply.Fresh.Select(letter => (WordSum)letter), apply.Rule.Wanted, apply.Columns)
        && apply.Slack.Rows == apply.Columns
        && AreFresh([.. apply.Fresh, apply.Slack], apply.Values)
        && AreZero([.. apply.Rule.Premises.Select(apply.Instance)], apply.Premises);

    /// <summary>A letter may be given a value only if nothing has been said of it, and the value does not depend on it.</summary>
    private bool AreFresh(Letter[] letters, WordSum[] dependencies)
    {
        spoken.UnionWith(dependencies.SelectMany(dependency => dependency.Letters));
        return letters.All(letter => spoken.Add(letter.Plain));
    }

    private bool IsSumOfSquares(WordSum sum, SumOfSquares claim)
    {
        IEnumerable<WordSum> squares = claim.Squares.Select(square => square.Weight * (square.Root.Transposed * square.Root));
        WordSum rest = sum - WordSum.Total(sum.Rows, sum.Columns, squares);
        return claim.Squares.All(square => square.Weight.Sign > 0) && IsZero(rest, claim.Rest);
    }

    private bool AreZero(WordSum[] sums, Multiple[][] reasons) =>
        sums.Length == reasons.Length && sums.Zip(reasons, IsZero).All(holds => holds);

    private bool IsZero(WordSum sum, Multiple[] multiples) =>
        multiples.All(multiple => multiple.Fact >= 0 && multiple.Fact < facts.Count)
        && (sum - WordSum.Total(sum.Rows, sum.Columns, multiples.Select(ValueOf))).Terms.All(term => term.Factor.IsZero);

    private WordSum ValueOf(Multiple multiple) =>
        multiple.Left * (multiple.IsTransposed ? facts[multiple.Fact].Transposed : facts[multiple.Fact]) * multiple.Right;
}
