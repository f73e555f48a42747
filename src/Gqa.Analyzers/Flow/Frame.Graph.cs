using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Code that branches. The blocks are run in order, again and again until no loop loses any more certainty.
internal sealed partial class Frame
{
    private static ControlFlowGraph? GraphOf(IOperation root, CancellationToken cancellation) => root switch
    {
        { Parent: not null } => null,
        IMethodBodyOperation method => ControlFlowGraph.Create(method, cancellation),
        IConstructorBodyOperation constructor => ControlFlowGraph.Create(constructor, cancellation),
        IBlockOperation block => ControlFlowGraph.Create(block, cancellation),
        IFieldInitializerOperation field => ControlFlowGraph.Create(field, cancellation),
        IPropertyInitializerOperation property => ControlFlowGraph.Create(property, cancellation),
        _ => null,
    };

    /// <summary>The farthest block that this one can jump to. A throw leaves the function.</summary>
    private static int Reach(BasicBlock block, int exit)
    {
        int fallThrough = block.FallThroughSuccessor switch
        {
            { Destination: { } next } => next.Ordinal,
            { Semantics: ControlFlowBranchSemantics.StructuredExceptionHandling } => 0,
            _ => exit,
        };
        return Math.Max(block.ConditionalSuccessor?.Destination?.Ordinal ?? 0, fallThrough);
    }

    /// <summary>The handlers in this function. The regions of a lambda go on into those of the function around it.</summary>
    private IEnumerable<ControlFlowRegion> HandlersOf(BasicBlock block)
    {
        ControlFlowRegion region = block.EnclosingRegion;
        for (; region != Graph.Root && region.EnclosingRegion is { } outer; region = outer)
        {
            if (region.Kind != ControlFlowRegionKind.Try)
                continue;
            foreach (ControlFlowRegion handler in outer.NestedRegions.Skip(1))
                yield return handler;
        }
    }

    private void RunGraph(ControlFlowGraph code)
    {
        var edges = new Edges(code.Blocks);
        do
        {
            Restart();
            edges.Restart(state);
            int guardedUntil = 0;
            foreach (BasicBlock block in code.Blocks)
            {
                if (edges.Enter(block) is not { } entry)
                    continue;
                isGuarded = block.Ordinal < guardedUntil;
                Fact? condition = RunBlock(block, entry, edges);

                // Blocks are in source order, so an inspection governs those up to where all its paths have met again.
                if (isGuarded || condition is Inspection)
                    guardedUntil = Math.Max(guardedUntil, Reach(block, code.Blocks.Length - 1));
            }
        }
        while (edges.LoopChanged);
        isGuarded = false;
    }

    /// <summary>Runs a block, passes its state on, and returns its condition if it has one.</summary>
    private Fact? RunBlock(BasicBlock block, FlowState entry, Edges edges)
    {
        ControlFlowRegion[] handlers = [.. HandlersOf(block)];
        FlowState? interrupted = handlers.Length > 0 ? entry.Copy() : null;
        isInevitable &= handlers.Length == 0;
        state = entry;
        found.Assigned.Clear();
        foreach (IOperation operation in block.Operations)
            Evaluate(operation);
        Fact? value = block.BranchValue is { } last ? Evaluate(last) : null;

        // An exception can leave the block at any point, before or after each of its assignments.
        if (interrupted is not null)
        {
            found.Assigned.ForEach(variable => interrupted[variable] = null);
            foreach (ControlFlowRegion handler in handlers)
                edges.Flow(block, handler.FirstBlockOrdinal, interrupted.Copy());
        }

        if (block.ConditionKind == ControlFlowConditionKind.None)
        {
            if (block.FallThroughSuccessor?.Semantics == ControlFlowBranchSemantics.Return && block.BranchValue is { } returned)
                Return(returned, value);
            edges.Follow(block.FallThroughSuccessor, state);
            return null;
        }

        bool? jumps = value is BoolValue known ? known.IsTrue == (block.ConditionKind == ControlFlowConditionKind.WhenTrue) : null;
        isInevitable &= jumps is not null;
        if (jumps != false)
            edges.Follow(block.ConditionalSuccessor, state.Copy());
        if (jumps != true)
            edges.Follow(block.FallThroughSuccessor, state);
        return value;
    }
}
