namespace Gqa.Testing.Explaining;

/// <summary>One argument, and the models that it proves a law in.</summary>
internal sealed record Paragraph(IReadOnlyList<string> Models, IReadOnlyList<string> Lines);

/// <summary>Why a law is proved, in the models where it is.</summary>
/// <param name="Paragraphs">Models with the same argument share one.</param>
/// <param name="Remarks">A sentence for each condition that the law can do without.</param>
internal sealed record Explanation(IReadOnlyList<Paragraph> Paragraphs, IReadOnlyList<string> Remarks)
{
    public static Explanation Of(LawResult result, CancellationToken cancellation)
    {
        string[] parameters = [.. result.Law.Rule?.Parameters.Select(parameter => parameter.Name) ?? []];
        IEnumerable<Paragraph> paragraphs =
            from model in result.Models
            where model is { Verdict: Verdict.Proved, Reasoning: not null }
            group model.Model by model.Reasoning into same
            select new Paragraph([.. same], [.. same.Key.Lines(parameters, isInAffRel: same.Contains("affrel"))]);
        IEnumerable<Paragraph> merged = paragraphs.GroupBy(paragraph => string.Join('\n', paragraph.Lines))
            .Select(same => same.First() with { Models = [.. same.SelectMany(paragraph => paragraph.Models)] });
        return new Explanation([.. merged], [.. SpareConditions.Of(result, cancellation)]);
    }
}
