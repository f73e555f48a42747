using Gqa.Resources;
using Gqa.Testing.Results;

namespace Gqa.Testing.Proving.Cases;

/// <summary>The proof of a law in real and angle parameters: the cases in which both sides were evaluated.</summary>
internal sealed class CaseList(IReadOnlyList<Region> cases, Coordinates coordinates) : Reasoning
{
    private const int MostShown = 8;

    public override IEnumerable<string> Lines(IReadOnlyCollection<string> parameters, bool isInAffRel)
    {
        const string Opening = "Both sides were evaluated exactly, with the parameters as symbols";
        if (cases is [{ Solved: [], Facts: [] }])
            return [$"{Opening}. The law holds identically."];
        IEnumerable<string> shown = cases.Take(MostShown).Select(region => "  " + RegionText.Conditions(region, coordinates));
        string[] rest = cases.Count > MostShown ? [$"  and {cases.Count - MostShown} more"] : [];
        string count = Plural.Count(cases.Count, "case");
        return [$"{Opening}. The values that the law speaks of fall into {count}, and it holds in each:", .. shown, .. rest];
    }
}
