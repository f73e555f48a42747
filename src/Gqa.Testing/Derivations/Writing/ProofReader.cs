using Gqa.Files;
using Gqa.Language;

namespace Gqa.Testing.Derivations.Writing;

/// <summary>A transcript that has been read back and accepted, with the steps of its last <c>rewrite</c>.</summary>
internal sealed record Accepted(string Text, IReadOnlyList<StepResult> Steps);

/// <summary>Nothing that a search finds is said until it has been written down, read back and passed by the checker.</summary>
internal sealed class ProofReader(GivenRules givens, Unfolder unfolder, CancellationToken cancellation)
{
    /// <summary>The theory file for some derivations, or why the checker does not accept them.</summary>
    public (Accepted? Accepted, string? Problem) Check(IReadOnlyList<Warrant.Named> goals)
    {
        string? problem = null;
        foreach (Schemas schemas in Enum.GetValues<Schemas>())
        {
            var transcript = new Transcript(goals, unfolder, schemas);
            if (Distrust(transcript) is { } objection)
                return (null, objection.Text);
            (Accepted? accepted, problem) = ReadBack(transcript);
            if (accepted is not null)
                return (accepted, null);
        }

        return (null, problem);
    }

    /// <summary>The theory's own rules are asked, since the file may state an instance as if it were a rule.</summary>
    private Objection? Distrust(Transcript transcript)
    {
        var trust = new RuleTrust(givens.VerdictOf, new ModelTruth(Hints.Searched, cancellation), givens.CheckLaw);
        foreach (Warrant.Cited cited in transcript.Lemmas.SelectMany(lemma => lemma.Proof.Grounds).OfType<Warrant.Cited>().Distinct())
        {
            (RuleInstance? instance, string? problem) = RuleInstance.Create(cited.Use, cited.Use.Arguments ?? []);
            if (instance is null)
                return new Objection(problem ?? $"{cited.Use.Rule.Name} is undefined.");
            if (trust.Distrust(instance) is { } objection)
                return objection;
        }

        return null;
    }

    private (Accepted? Accepted, string? Problem) ReadBack(Transcript transcript)
    {
        string text = transcript.ToString();
        TheoryModule theory;
        try
        {
            theory = TextFiles.ReadTheory(new SourceFile("<derivation>", text), cancellation);
        }
        catch (InvalidTextException unread)
        {
            return (null, $"Its text does not read, perhaps because a box hides a built-in name. {unread.Errors[0].Message}");
        }

        RuleDefinition[] rewrites = [.. theory.Rules.Where(rule => rule.Kind == RuleKind.Derived)];
        if (rewrites.Length != transcript.Lemmas.Count || !rewrites.Zip(transcript.Lemmas, SaysTheSame).All(same => same))
            return (null, "Its text means something else, perhaps because a box hides a built-in name.");
        Dictionary<RuleDefinition, Verdict> verdicts = VerdictsOn(rewrites, transcript);
        IReadOnlyList<DerivationResult> results = DerivationChecker.Check(
            theory, rule => verdicts.GetValueOrDefault(rule, Verdict.Assumed), cancellation, null, givens.CheckLaw);
        return results.SelectMany(result => result.Steps).FirstOrDefault(step => !step.IsValid) is { } failed
            ? (null, failed.Problem)
            : (new Accepted(text, results.Count == 0 ? [] : results[^1].Steps), null);
    }

    /// <summary>A rule in the file has the verdict of the theory's rule that it copies.</summary>
    private Dictionary<RuleDefinition, Verdict> VerdictsOn(RuleDefinition[] rewrites, Transcript transcript)
    {
        var verdicts = new Dictionary<RuleDefinition, Verdict>();
        IEnumerable<Warrant> warrants = transcript.Lemmas.SelectMany(lemma => lemma.Proof.Grounds);
        foreach ((Step step, Warrant warrant) in rewrites.Zip(transcript.Lemmas).SelectMany(CitingSteps).Zip(warrants))
        {
            if (warrant is Warrant.Cited cited)
                verdicts[step.Rules[0].Rule] = givens.VerdictOf(cited.Use.Rule);
        }

        return verdicts;

        // A rewrite without a hop has one step, which cites nothing.
        static IEnumerable<Step> CitingSteps((RuleDefinition Rewrite, Warrant.Named Lemma) pair) =>
            pair.Rewrite.Steps.Take(pair.Lemma.Proof.Hops.Count);
    }

    /// <summary>Whether a rewrite joins the sides of its goal, and each rule that it cites is the one that the search meant.</summary>
    private bool SaysTheSame(RuleDefinition rewrite, Warrant.Named lemma) =>
        Same(rewrite.SidesAt([]), (lemma.Goal.Left, lemma.Goal.Right))
        && rewrite.Steps.Zip(lemma.Proof.Grounds, Cites).All(same => same);

    private bool Cites(Step step, Warrant warrant) => warrant is not Warrant.Cited cited || Same(step.Rules[0], cited.Use);

    private bool Same(RuleUse written, RuleUse meant) =>
        RuleInstance.Create(written with { Reversed = false }, written.Arguments ?? []).Instance is { } instance
        && Same((instance.Left, instance.Right), meant.Rule.SidesAt(meant.Arguments ?? []));

    private bool Same((Diagram Left, Diagram Right) a, (Diagram Left, Diagram Right) b) => Same(a.Left, b.Left) && Same(a.Right, b.Right);

    private bool Same(Diagram a, Diagram b) => unfolder.TagTable.Read(a).Equals(unfolder.TagTable.Read(b));
}
