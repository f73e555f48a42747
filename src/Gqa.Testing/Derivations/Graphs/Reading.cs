using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>How terms become graphs. Every reading keeps the meaning, so a step may hold under any one.</summary>
/// <param name="ExpandsAtoms">Whether <c>matrix</c>, <c>const</c>, <c>gaussian</c> and <c>score</c> are their generators.</param>
/// <param name="UnfoldsDefinitions">Whether a box from <c>def</c> is its definition.</param>
internal readonly record struct Reading(bool ExpandsAtoms = false, bool UnfoldsDefinitions = false)
{
    /// <summary>Whole atoms come first, since they make the smaller graphs.</summary>
    public static Reading[] Both(bool unfoldsDefinitions = false) => [new(false, unfoldsDefinitions), new(true, unfoldsDefinitions)];

    public Net Read(Diagram diagram) => new(Wire(diagram));

    public Wiring Wire(Diagram diagram)
    {
        var wiring = Wiring.Of(diagram, UnfoldsDefinitions);
        if (!ExpandsAtoms)
            return wiring;
        var builder = new NetBuilder(wiring.Inputs) { ExpandsAtoms = true };
        return builder.Finish(builder.Add(wiring, [.. Enumerable.Range(0, wiring.Inputs)]));
    }
}
