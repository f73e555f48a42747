using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// A branch of a loop may fail in the first pass and yet be meant for later ones, as "add" is in a stack machine. The failure then
// silences those passes, so the loop is tried again with each failure ending its path, to see whether the branch ever succeeds.
internal sealed partial class Frame
{
    /// <summary>Puts in doubt each failure of a loop, after the first few, that its pass could avoid and another does not have.</summary>
    private void ExcuseEarlyPasses(int earlier, FlowState start, Action loop)
    {
        if (body.Retrial is not null || !body.Failures.Skip(earlier).Any(IsAvoidable))
            return;
        (FlowState end, Mark mark, int gates) = (state, Here, body.Gates);
        HashSet<IOperation> succeeded = body.Retrial = [];
        state = start;
        Aside(loop);
        RollBack(mark);
        (state, body.Gates, body.Retrial) = (end, gates, null);
        for (int i = earlier; i < body.Failures.Count; i++)
        {
            if (body.Failures[i] is { Site: { } site } failure && IsAvoidable(failure) && (succeeded.Contains(site) || !body.CanExplore))
                body.Failures[i] = failure.Doubted(Doubts.EarlyPass);
        }

        bool IsAvoidable(Failure failure) => failure.Doubt is null && !failure.Route.MustFollow(start.Route, ifLoopsRun: true);
    }
}
