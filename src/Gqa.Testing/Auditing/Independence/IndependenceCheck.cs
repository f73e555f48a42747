using Gqa.Language;

namespace Gqa.Testing.Auditing;

/// <summary>
/// Verifies a countermodel that a search proposes. It accepts only proofs: a rule that is merely tested under it is not enough.
/// </summary>
internal static class IndependenceCheck
{
    /// <summary>Whether a reading can be proved to satisfy these rules: none has a width or a diagram as a parameter.</summary>
    public static bool Reaches(IReadOnlyList<RuleDefinition> rules) =>
        rules.SelectMany(rule => rule.Parameters).All(parameter => parameter.Sort is Sort.Number or Sort.Angle);

    /// <summary>Whether the reading satisfies each of the rules, for all values of their parameters, and breaks the law.</summary>
    public static bool Separates(Countermodel model, IReadOnlyList<RuleDefinition> rules, Law law, Func<Law, LawResult> checkLaw)
    {
        // A smaller relation can have fewer freedoms in a context, so their count is no invariant of an inequality.
        if (model is Tally { FreedomWeight: not 0 } && rules.Any(rule => rule.IsInequality))
            return false;
        return Reaches(rules) && VerdictOn(law) == Verdict.Refuted && rules.All(rule => VerdictOn(Law.Of(rule)) == Verdict.Proved);

        Verdict VerdictOn(Law original)
        {
            try
            {
                return checkLaw(Under(model, original))[ModelKinds.QuadRel].Verdict;
            }
            catch (OutsideModelException)
            {
                // The reading leaves a box without a meaning.
                return Verdict.Undefined;
            }
        }
    }

    private static Law Under(Countermodel model, Law law) => Law.Of(law.Name, ModelKinds.QuadRel, valueOf =>
        law.Instantiate(valueOf) is { } claim ? claim with { Left = model.Read(claim.Left), Right = model.Read(claim.Right) } : null);
}
