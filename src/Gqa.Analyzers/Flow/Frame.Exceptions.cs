using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Try, catch and finally.
internal sealed partial class Frame
{
    /// <summary>An exception can leave the block at any point, before or after each of its assignments.</summary>
    private void Try(ITryOperation attempt)
    {
        FlowState interrupted = Forget(state, attempt);
        Route thrown = state.Route;
        if (attempt.Catches.Length > 0)
        {
            // Whether code throws may be a test of the widths.
            (Route unbroken, thrown) = state.Route.Split(isDoubtful: false, tells: true);
            state = state with { Route = unbroken };
            body.IsPartial = true;
        }

        (int failures, int jumps) = (body.Failures.Count, exits.Count);
        Evaluate(attempt.Body);
        int raised = body.Failures.Count;

        // The handlers of a block that works on diagrams, and is not seen to fail, may be meant for other widths.
        bool mayBeDead = raised == failures && attempt.Catches.Any(Catching.TakesRefusals) && scan.Of(attempt.Body).UsesGqa;
        FlowState finished = state, handled = FlowState.Dead;
        var goingOn = new List<ICatchClauseOperation>();
        foreach (ICatchClauseOperation clause in attempt.Catches)
        {
            state = interrupted with { Route = mayBeDead ? thrown.Split(isDoubtful: true).WhenTrue : thrown };
            if (Handle(clause))
                goingOn.Add(clause);
            handled = Meet(handled, state);
        }

        bool isCaught = false;
        for (int i = failures; i < raised; i++)
        {
            body.Failures[i] = Catching.Under(body.Failures[i], goingOn);
            isCaught |= body.Failures[i].Doubt == Doubts.Caught;
        }

        // A block with a failure in it may never come to its end.
        body.Gates += goingOn.Count;
        state = Meet(isCaught ? finished with { Route = finished.Route.Split(isDoubtful: true).WhenTrue } : finished, handled);
        if (attempt.Finally is { } cleanUp)
            CleanUp(cleanUp, interrupted, jumps);
    }

    /// <summary>A finally block runs on each way out: the one at hand, and the jumps after the first few.</summary>
    private void CleanUp(IBlockOperation block, FlowState interrupted, int jumps)
    {
        FlowState done = state;
        state = interrupted;
        Evaluate(block);
        state = done;
        if (!scan.MayChangeState || !scan.Of(block).MayChangeState)
            return;
        state = done.ReleasingAll();
        for (int i = jumps; i < exits.Count; i++)
            exits[i] = exits[i] with { State = exits[i].State.ReleasingAll() };
    }

    /// <summary>Runs a handler, and says whether the code may go on after it.</summary>
    private bool Handle(ICatchClauseOperation clause)
    {
        int earlier = body.Failures.Count;
        if (body.HasLeaked)
            Doubt();
        if (clause.Filter is { } filter)
            state = Branch(filter).WhenTrue;
        Evaluate(clause.Handler);
        return !Catching.Rethrows(clause) && !body.Failures.Skip(earlier).Any(failure => failure.Doubt is null);
    }
}
