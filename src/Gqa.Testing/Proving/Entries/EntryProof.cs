using Gqa.Testing.Methods;
using Gqa.Testing.Results;

namespace Gqa.Testing.Proving.Entries;

/// <summary>The proof of a law at one combination of widths.</summary>
/// <param name="Widths">The value of each nat.</param>
/// <param name="Legend">What stands for each diagram variable.</param>
/// <param name="Cases">The proof by cases in those entries.</param>
internal sealed record WidthProof(Widths Widths, IReadOnlyList<string> Legend, Reasoning Cases);

/// <summary>The proof of a law at each combination of widths that it speaks of.</summary>
internal sealed class EntryProof(IReadOnlyList<WidthProof> parts) : Reasoning
{
    private const int MostShown = 4;

    public override IEnumerable<string> Lines(IReadOnlyCollection<string> parameters, bool isInAffRel)
    {
        List<string> lines = [];
        if (parts[0].Legend.Count > 0)
        {
            lines.Add("At fixed widths, each diagram means the same as a normal form whose entries are real parameters:");
            lines.AddRange(parts[0].Legend.Select(line => "  " + line));
        }

        if (parts is [{ Widths.Names: [] } only])
            return [.. lines, .. only.Cases.Lines(parameters, isInAffRel)];
        lines.Add("The conditions admit only finitely many widths, and each is taken by itself.");
        foreach (WidthProof part in parts.Take(MostShown))
            lines.AddRange(part.Cases.Lines(parameters, isInAffRel).Select(line => "  " + line).Prepend($"At {part.Widths}:"));
        if (parts.Count > MostShown)
            lines.Add($"Likewise at {parts.Count - MostShown} more, up to {parts[^1].Widths}.");
        return lines;
    }
}
