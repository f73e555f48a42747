using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Repairing;

/// <summary>Mends an equation whose sides differ by a constant cost.</summary>
internal static class ScoreMend
{
    public static Mend? Find(Workshop shop)
    {
        Counterexample? found = shop.Failed.Models.FirstOrDefault(model => model.Model == QuadRel.Model.Name)?.Counterexample;
        if (shop.Rule.IsInequality || found is null || !DiffersByScore(found))
            return null;
        RuleText text = shop.Text;
        if (MissingScores(shop, found) is var (left, right))
        {
            RuleText scored = text with { Left = Beside(text.Left, left), Right = Beside(text.Right, right) };
            if (shop.Try(MendKind.Score, "A score was missing.", scored) is { } mend)
                return mend;
        }

        RuleText unscored = text with { Left = $"unscored({text.Left})", Right = $"unscored({text.Right})" };
        return shop.Try(MendKind.Score, "It holds up to a score.", unscored);
    }

    private static bool DiffersByScore(Counterexample found) => QuadRel.Of(found.Left.Unscored()).Equals(QuadRel.Of(found.Right.Unscored()));

    private static string Beside(string side, string? score)
    {
        if (score is null)
            return side;
        if (side == "id0")
            return $"score({score})";
        bool isOneFactor = side.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '(' or ')' or ',' or ' ' or '*');
        return isOneFactor ? $"{side} * score({score})" : $"({side}) * score({score})";
    }

    /// <summary>What each side lacks at generic values of the parameters, with the widths and diagrams of the counterexample.</summary>
    private static (string? Left, string? Right)? MissingScores(Workshop shop, Counterexample found)
    {
        var coordinates = new Coordinates();
        var cases = new CaseQueue();
        var trial = new Trial(shop.Failed.Law, Judge.BuiltIn.First(judge => judge.Kind == ModelKinds.QuadRel), new HashSet<string>());
        foreach (Region region in cases.Regions(() => true))
        {
            using var run = new SymbolicRun(region, cases.SetAside);
            try
            {
                Chooser choose = coordinates.Choose(region.Values(run.Free), ConditionMend.Replaying(found), includingNats: false);
                if (trial.Build(choose) is not { Outcome: Outcome.Untried, Claim: { } claim })
                    continue;
                if ((QuadRel.Of(claim.Left), QuadRel.Of(claim.Right)) is ({ IsFeasible: true } left, { IsFeasible: true } right))
                    return Balance(left.Score, right.Score, score => score.Symbolic?.Describe(coordinates.NameOf) ?? score.ToString());
            }
            catch (Exception error) when (UserCode.IsFault(error))
            {
                return null;
            }
        }

        return null;
    }

    /// <summary>A negative score is undefined. So where the difference may change sign, each side takes the other's whole score.</summary>
    private static (string? Left, string? Right) Balance(Number left, Number right, Func<Number, string> text)
    {
        if (right.IsPlainZero || IsNeverNegative(left - right))
            return (null, text(left - right));
        return left.IsPlainZero || IsNeverNegative(right - left) ? (text(right - left), null) : (text(right), text(left));
    }

    private static bool IsNeverNegative(Number number) => number.Symbolic is SymbolicNumber { Parts: var (top, bottom) }
        ? !Region.Everywhere.SignsOf(top * bottom.Expand()).HasFlag(Signs.Negative)
        : number.Sign >= 0;
}
