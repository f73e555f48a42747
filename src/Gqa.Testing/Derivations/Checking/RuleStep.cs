using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>The reasons that need no search beyond one match: the same wiring, and one application of a rule.</summary>
internal static class RuleStep
{
    public static bool SameWiring(Diagram from, Diagram to) =>
        Reading.Both().Any(reading => GraphMatch.Isomorphic(reading.Read(from), reading.Read(to)));

    /// <summary>The instances of the cited rule that turn the one term into the other in one application.</summary>
    public static IEnumerable<RuleInstance> Applications(RuleUse use, Diagram from, Diagram to, IHints hints)
    {
        foreach (Reading reading in Reading.Both())
        {
            Net source = reading.Read(from), target = reading.Read(to);
            foreach (Value[] arguments in hints.Arguments(use, reading, source, target, [from, to]))
            {
                if (RuleInstance.Create(use, arguments).Instance is { } instance && instance.Orientations().Any(Relates))
                    yield return instance;
            }

            bool Relates((Diagram Left, Diagram Right) sides) =>
                Rewriting.Relates(reading.Read(sides.Left), reading.Read(sides.Right), source, target);
        }
    }
}
