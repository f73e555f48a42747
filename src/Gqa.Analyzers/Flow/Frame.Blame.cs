using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// Whose mistake a failure inside a call is: the callee's, if it fails for any arguments, and otherwise the caller's.
internal sealed partial class Frame
{
    private static string Describe(ISymbol callee) => callee switch
    {
        IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } => "the delegate",
        IMethodSymbol { MethodKind: MethodKind.Constructor } => $"'{callee.ContainingType.Name}'",
        _ => $"'{callee.Name}'",
    };

    private static string Inside(ISymbol callee, string problem) => $"These arguments fail inside {Describe(callee)}. {problem}";

    private bool IsWithin(Frame outer) => this == outer || closure?.Home.IsWithin(outer) == true;

    /// <summary>Sorts out the failures of a call, which are those after the first few.</summary>
    private void Blame(int earlier, Frame callee, IOperation code, Call call)
    {
        if (body.Failures.Count == earlier)
            return;
        List<Failure> failures = body.TakeFailures(earlier);
        List<Failure> blamed = [.. failures.Select(each => each.Frame.IsWithin(callee) ? OfCallee(each) : OfCallback(each)).OfType<Failure>()];
        body.Failures.AddRange(blamed);

        bool IsInevitable(Failure failure) => failure.Shelters <= body.Shelters && failure.Route.MustFollow(callee.entry);

        Failure? OfCallback(Failure failure) => IsInevitable(failure) || IsPlain(failure) ? failure : failure.Doubted(Doubts.SomeBranch);

        Failure? OfCallee(Failure failure)
        {
            if (callee.closure is null && SymbolEqualityComparer.Default.Equals(callee.owner, Top.owner))
                return IsInevitable(failure) ? failure with { Frame = this } : null;
            Failure? own = OwnFailureAt(callee, code, failure);
            if (own is not null && (own.Doubt is null || failure.Doubt is not null))
                return callee.Top == Top ? failure with { Error = own.Error, Problem = own.Problem } : null;
            if (failure.Problem is not { } problem || !IsInevitable(failure) || call.Site.Syntax.IsUnfinished())
                return null;
            string inside = Inside(call.Member, failure.Cause ?? problem);
            Diagnostic error = failure.Error.Descriptor.At(call.Site.Syntax.GetLocation(), inside + " Pass others.");
            return failure with { Error = error, Problem = inside, Cause = failure.Cause ?? problem, Frame = this, Fix = null };
        }
    }

    /// <summary>Whether the failure is in a lambda that fails there for any arguments.</summary>
    private bool IsPlain(Failure failure) =>
        failure.Frame.closure is { Body: { } lambda } && OwnFailureAt(failure.Frame, lambda, failure) is { Doubt: null };

    /// <summary>The failure at the same place when the function runs on unknown arguments, if there is one.</summary>
    private Failure? OwnFailureAt(Frame callee, IOperation code, Failure failure)
    {
        if (!body.OwnFailures.TryGetValue(callee.owner, out List<Failure>? own))
        {
            body.OwnFailures[callee.owner] = [];
            var probe = new Frame(body, callee.scan, callee.owner, callee.closure) { IsCharted = callee.IsCharted };
            body.OwnFailures[callee.owner] = own = Aside(() => SurveyIn(probe, code));
        }

        return own.Where(each => each.Location == failure.Location).OrderBy(each => each.Doubt is not null).FirstOrDefault();
    }

    /// <summary>Runs code that is no part of the run at hand, and gives what fails in it.</summary>
    private List<Failure> Aside(Action run)
    {
        (FlowState before, int failures, List<ISymbol> calls) = (state, body.Failures.Count, body.Calls);
        (bool hasLeaked, bool restricts) = (body.HasLeaked, body.RestrictsUnknowns);
        state = state with { Route = Route.Start, IsDead = false };
        (body.Calls, body.HasLeaked) = ([], false);
        body.Shelters++;
        run();
        body.Shelters--;
        (state, body.Calls, body.HasLeaked, body.RestrictsUnknowns) = (before, calls, hasLeaked, restricts);
        return body.TakeFailures(failures);
    }
}
