using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// Whose mistake a failure inside a call is: the callee's, if it fails for any arguments, and otherwise the caller's.
internal sealed partial class Frame
{
    private static string Describe(ISymbol callee) => callee switch
    {
        IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } => "the delegate",
        IMethodSymbol { MethodKind: MethodKind.Constructor } => $"'{callee.ContainingType.Name}'",
        IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator or MethodKind.Conversion } =>
            $"an operator of '{callee.ContainingType.Name}'",
        _ => $"'{callee.Name}'",
    };

    private static string Inside(ISymbol callee, string problem, string place = "") =>
        $"{(callee.Formals().IsEmpty ? "This fails" : "These arguments fail")} inside {Describe(callee)}{place}. {problem}";

    private static string LineOf(Location place)
    {
        FileLinePositionSpan span = place.GetLineSpan();
        string line = FormattableString.Invariant($"line {span.StartLinePosition.Line + 1}");
        return span.Path.Length == 0 ? line : $"{line} of {Path.GetFileName(span.Path)}";
    }

    private static string RemedyFor(ISymbol callee) => callee.Formals().IsEmpty ? "Change the values that it works on." : "Pass others.";

    private bool IsWithin(Frame outer) => this == outer || closure?.Home.IsWithin(outer) == true;

    /// <summary>
    /// A callee's branch for a count of 0 or 1 is no fault of a caller that does not expect one. Nor is any branch on an argument
    /// that is not followed, once the caller has made tests of its own.
    /// </summary>
    private void ExcuseEdgeCases(Call call, int earlier)
    {
        if (body.Now == earlier || body.Choices.Count == 0)
            return;
        IEnumerable<Fact?> counts = call.Arguments.Where((_, i) => call.Formals[i].Type.TypeKind != TypeKind.Enum);
        Width[] sizes = [.. counts.Select(each => (each as IntValue)?.Width ?? state.ElementsOf(each)?.Count).OfType<Width>()];
        bool mayBeTested = !state.Route.IsSameAs(Route.Start) && call.Arguments.Any(argument => argument is null);
        foreach (Option option in body.Choices.Where(choice => choice.Key.Serial > earlier).SelectMany(choice => choice.Value.Options))
            option.IsUsual &= !mayBeTested && !sizes.Any(size => !size.IsConstant && IsTiny(size, option.State.Assumptions));

        static bool IsTiny(Width size, Assumptions known) => known.Resolve(size) is { } value && known.RangeOf(value).Most <= 1;
    }

    /// <summary>Sorts out the failures of a call, which are those after the first few.</summary>
    private void Blame(int earlier, Frame callee, IOperation code, Call call)
    {
        if (body.Failures.Count == earlier)
        {
            NoteSuccess(call.Site);
            return;
        }

        List<Failure> failures = body.TakeFailures(earlier);
        IEnumerable<Failure?> sorted = failures.Select(each => each.Frame.IsWithin(callee) ? OfCallee(each) : OfCallback(each));
        List<Failure> blamed = [.. sorted.OfType<Failure>()];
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
            bool isInLoop = failure.Shelters <= body.Shelters && failure.Route.MustFollow(callee.entry, ifLoopsRun: true);
            if (failure.Problem is not { } problem || !isInLoop || call.Site.Syntax.IsUnfinished())
                return null;
            if (!IsInevitable(failure))
                failure = failure.Doubted(Doubts.SomePass);
            failure = failure with { Origin = failure.Origin ?? failure.Location };
            string inside = Inside(call.Member, failure.Cause ?? problem, $", in {LineOf(failure.Origin)}");
            Diagnostic error = failure.Error.Descriptor.At(call.Site.Syntax.GetLocation(), $"{inside} {RemedyFor(call.Member)}");
            Failure moved = failure with { Error = error, Problem = inside, Cause = failure.Cause ?? problem, Frame = this, Fix = null };
            return UnlessPassedEarlier(moved, call.Site);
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
        (bool hasLeaked, bool restricts, int loops) = (body.HasLeaked, body.RestrictsUnknowns, body.Loops);
        state = state with { Route = Route.Start, IsDead = false };
        (body.Calls, body.HasLeaked, body.Loops) = ([], false, 0);
        body.Shelters++;
        run();
        body.Shelters--;
        (state, body.Calls, body.HasLeaked, body.RestrictsUnknowns, body.Loops) = (before, calls, hasLeaked, restricts, loops);
        return body.TakeFailures(failures);
    }
}
