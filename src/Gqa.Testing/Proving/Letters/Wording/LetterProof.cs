using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Results;

namespace Gqa.Testing.Proving.Letters;

/// <summary>A certificate that the checker has accepted, for the values of the real parameters in one region.</summary>
internal sealed record CertifiedCase(Region Region, Translation Translation, Certificate Certificate);

/// <summary>The proof of a law for all widths and all diagrams.</summary>
/// <param name="reading">How the model reads the law.</param>
/// <param name="cases">They cover all values that the law claims something for.</param>
/// <param name="coordinates">Name the parameters.</param>
/// <param name="induction">The nat that the proof is by induction on, if any.</param>
internal sealed class LetterProof(ModelReading reading, IReadOnlyList<CertifiedCase> cases, Coordinates coordinates, string? induction)
    : Reasoning
{
    private const int MostCasesShown = 4;

    public IReadOnlyList<CertifiedCase> Cases => cases;

    /// <summary>Whether some values were passed over, or something was assumed, because the law must be defined.</summary>
    public bool ReliesOnBeingDefined { get; init; }

    public override IEnumerable<string> Lines(IReadOnlyCollection<string> parameters, bool isInAffRel)
    {
        if (isInAffRel && reading.HasCosts && cases.Any(each => each.Translation.HasNoise))
            yield return "The argument is about costs. It carries over to affrel, which keeps only where a cost is finite.";
        if (induction is not null)
            yield return $"By induction on {induction}.";

        // The base of an induction is a solved value, and comes first.
        IEnumerable<CertifiedCase> ordered = induction is null ? cases : cases.OrderByDescending(each => each.Region.Solved.Count);
        foreach (CertifiedCase each in ordered.Take(MostCasesShown))
        {
            bool hasHeading = cases.Count > 1;
            if (hasHeading)
                yield return $"{Heading(each)}:";
            var notation = new Notation(parameters, each.Translation.Assumed.LettersOfVariables, coordinates.NameOf);
            foreach (string line in new CaseText(each.Translation, each.Certificate, notation, reading.HasCosts).Lines())
                yield return hasHeading ? "  " + line : line;
        }

        if (parameters.Count == 0)
        {
            foreach (string unused in UnusedHypotheses())
                yield return $"The proof does not use {unused}.";
        }

        if (cases.Count > MostCasesShown)
            yield return $"The other {cases.Count - MostCasesShown} cases have certificates of their own.";
    }

    /// <summary>Cases with the same numbers differ in their hypotheses.</summary>
    private string Heading(CertifiedCase shown)
    {
        CertifiedCase[] alike = [.. cases.Where(each => each.Region == shown.Region)];
        string numbers = $"Case {RegionText.Conditions(shown.Region, coordinates)}";
        string alternative = $"{Array.IndexOf(alike, shown) + 1} of the {alike.Length} alternatives that 'or' gives";
        if (alike.Length == 1)
            return numbers;
        return alike.Length == cases.Count ? $"Case {alternative}" : $"{numbers}, and {alternative}";
    }

    /// <summary>A law in C# cannot be proved again without a hypothesis, so its certificates have to tell.</summary>
    private IEnumerable<string> UnusedHypotheses()
    {
        IEnumerable<Ground> stated = cases.Select(each => each.Translation.Problem)
            .SelectMany(problem => problem.Equations.Select(equation => equation.Ground).Concat(problem.Rules.Select(rule => rule.Ground)));
        IEnumerable<Ground> used =
            from each in cases
            from argument in each.Certificate.Arguments
            from ground in ArgumentText.GroundsUsed(each.Translation.Problem, argument)
            select ground;
        return stated.Except(used).Where(ground => ground.IsHypothesis).Select(ground => ground.Text);
    }
}
