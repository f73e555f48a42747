using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Gqa.Analyzers.Flow;

/// <summary>The states that wait at the starts of blocks.</summary>
internal sealed class Edges(IReadOnlyList<BasicBlock> blocks)
{
    private readonly FlowState?[] waiting = new FlowState?[blocks.Count];

    // What every pass so far agrees on at the head of each loop. It only ever shrinks, so the passes end.
    private readonly FlowState?[] invariants = new FlowState?[blocks.Count];

    public bool LoopChanged { get; private set; }

    public void Restart(FlowState entry)
    {
        waiting[0] = entry;
        LoopChanged = false;
    }

    /// <summary>The state in which a block starts, or null if nothing reaches it.</summary>
    public FlowState? Enter(BasicBlock block)
    {
        FlowState? entry = waiting[block.Ordinal];
        waiting[block.Ordinal] = null;
        if (entry is not null && block.Predecessors.Any(static edge => edge.Source.Ordinal >= edge.Destination?.Ordinal))
            Merge(ref invariants[block.Ordinal], entry);
        return invariants[block.Ordinal]?.Copy() ?? entry;
    }

    public void Follow(ControlFlowBranch? branch, FlowState state)
    {
        if (branch?.Destination is not { } target)
            return;
        foreach (ControlFlowRegion region in branch.LeavingRegions)
        {
            foreach (ILocalSymbol local in region.Locals)
                state[local] = null;
            foreach (CaptureId temporary in region.CaptureIds)
                state[temporary] = null;
        }

        Flow(branch.Source, target.Ordinal, state);
    }

    public void Flow(BasicBlock source, int target, FlowState state)
    {
        if (target > source.Ordinal)
            Merge(ref waiting[target], state);
        else
            LoopChanged |= Merge(ref invariants[target], state);
    }

    private static bool Merge(ref FlowState? into, FlowState state)
    {
        if (into is not null)
            return into.Join(state);
        into = state;
        return true;
    }
}
