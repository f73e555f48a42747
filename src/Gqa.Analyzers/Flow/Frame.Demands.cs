using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// What becomes of a demand: it fails here for certain, or in some cases, or it is passed on to the callers.
internal sealed partial class Frame
{
    // A helper's demands include those of the helpers that it calls, and could double at every level.
    private const int MostDemands = 32;

    private const int DeepestChoices = 6;

    /// <summary>The latest route on which each operation in a loop has not failed.</summary>
    private Dictionary<IOperation, Route>? successes;

    /// <summary>Checks a demand that an operation makes, and says whether it may hold.</summary>
    private bool Require(Demand demand, IOperation site) => Check(demand, site, null) && NoteSuccess(site);

    /// <summary>Checks a demand of the operation itself, or of the member that it calls.</summary>
    private bool Check(Demand stated, IOperation site, ISymbol? callee)
    {
        Demand demand = state.Assumptions.Equations.IsEmpty ? stated : stated.Under(state.Assumptions.Values);
        if (demand.Problem(IsCount) is { } problem)
        {
            Fail(demand, problem, site, callee);
            return false;
        }

        if (!demand.IsOpen)
            return true;
        if (OnBranches(demand, state.Route, DeepestChoices) is ({ } failing, var failsOnAll))
        {
            if (failsOnAll)
                Fail(failing, failing.Problem(IsCount)!, site, callee, canFix: false);
            else
                Fail(failing, failing.Problem(IsCount)!, site, callee, Doubts.SomeBranch);
            return !failsOnAll;
        }

        bool isWarned = stated.IsWarned || (demand.Equations.Any() && WarnOfOnlyValue(demand, site, callee));
        PassToCallers(isWarned == demand.IsWarned ? demand : demand with { IsWarned = isWarned });
        return true;
    }

    private bool NoteSuccess(IOperation site)
    {
        if (body.Retrial is { } succeeded && !state.IsDead)
            succeeded.Add(site);
        else if (body.Loops > 0)
            (Top.successes ??= [])[site] = state.Route;
        return true;
    }

    /// <summary>Code that has run in an earlier pass of a loop is wrong for certain only if the failing pass is sure to follow.</summary>
    private Failure UnlessPassedEarlier(Failure failure, IOperation site)
    {
        failure = failure with { Site = site };
        bool mayStopBefore = Top.successes?.GetValueOrDefault(site) is { } earlier && !failure.Route.MustFollow(earlier);
        return mayStopBefore ? failure.Doubted(Doubts.LaterPass) : failure;
    }

    /// <summary>The result of an operation that makes a demand.</summary>
    private Fact? If(Demand demand, IOperation site, Fact? result) => Require(demand, site) ? result : Broken.Instance;

    /// <summary>The demand as it is on a branch that fails it and is to blame, and whether it fails on every branch.</summary>
    private (Demand? Failing, bool FailsOnAll) OnBranches(Demand demand, Route route, int depth)
    {
        if (demand.Problem(IsCount) is not null)
            return (demand, true);
        if (depth == 0 || body.Choices.Count == 0)
            return default;
        if (demand.Unknowns.Where(body.Choices.ContainsKey).OrderBy(each => each.Serial).LastOrDefault() is not { } latest)
            return default;
        Choice choice = body.Choices[latest];
        (Demand? blamed, Demand? any, bool failsOnAll) = (null, null, true);
        foreach (Option option in choice.Options)
        {
            Demand there = demand.Under(option.Values).Under(option.State.Assumptions.Values);
            (Demand? failing, bool failsThere) = OnBranches(there, option.State.Route, depth - 1);
            failsOnAll &= failsThere;
            any ??= failing;
            blamed ??= option.IsUsual ? failing : null;
        }

        if (failsOnAll)
            return (any, true);
        return (choice.Route.IsSameAs(route) ? blamed : null, false);
    }

    /// <summary>Warns of widths that fit for one value of an <c>int</c> which nothing has held to that value.</summary>
    private bool WarnOfOnlyValue(Demand demand, IOperation site, ISymbol? callee)
    {
        IEnumerable<Width?> gaps = demand.Equations.Select(pair => Widths.Difference(pair.Left, pair.Right));
        if (gaps.Select(Widths.OnlyRoot).FirstOrDefault(root => root is not null) is not var (unknown, value))
            return false;
        if (!IsUnguarded(unknown))
            return false;
        string? fix = callee is null && demand is WidthsMustMatch widths && IsInScope(unknown) ? widths.Thickening(unknown, site) : null;
        Fail(demand, demand.Sides, site, callee, Doubts.OnlyValue(unknown.Name, value, canThicken: fix is not null), fix);
        return true;
    }

    private bool IsUnguarded(Unknown unknown) => !unknown.IsCount && !state.Route.IsDoubtful
        && !body.Derived.Contains(unknown) && !body.Guarded.Contains(unknown) && !state.Assumptions.Bounds(unknown);

    /// <summary>Whether the unknown's name means it in the code at hand.</summary>
    private bool IsInScope(Unknown unknown) => state.Variables.Any(variable =>
        (variable.Key as ISymbol)?.Name == unknown.Name && variable.Value == new IntValue(Width.Of(unknown)))
        || (closure is not null && closure.Home.formals.Any(formal => formal.Name == unknown.Name && scan.IsFixed(formal)));

    private void PassToCallers(Demand demand)
    {
        body.RestrictsUnknowns |= demand.Equations.Any();
        bool isInevitable = body.Shelters == 0 && state.Route.MustFollow(Route.Start);
        body.IsPartial |= !isInevitable;
        if (isInevitable && body.Demands.Count < MostDemands && !body.Demands.Contains(demand))
            body.Demands.Add(demand);
    }

    private void Fail(Demand demand, string problem, IOperation site, ISymbol? callee,
        string? doubt = null, string? fix = null, bool canFix = true)
    {
        if (state.IsDead || site.Syntax.IsUnfinished())
            return;
        string told = callee is null ? problem : Inside(callee, problem);
        Diagnostic error = callee is null
            ? demand.Report(site, problem)
            : demand.Rule.At(site.Syntax.GetLocation(), $"{told} {RemedyFor(callee)}");
        bool mayWarn = demand is LawSidesMustMatch && doubt is not null && !state.Route.IsDoubtful;
        Failure failure = FailureHere(canFix ? error : error.WithoutFix(null), told);
        failure = failure with { Cause = problem, Doubt = doubt ?? failure.Doubt, Fix = fix, IsOfWidths = failure.IsOfWidths || mayWarn };
        body.Failures.Add(UnlessPassedEarlier(failure, site));
        if (body.Retrial is not null && doubt is null)
            Stop();
    }

    private Failure FailureHere(Diagnostic error, string? problem) =>
        new(error, problem, this, state.Route, body.Shelters) { Doubt = state.Route.IsDoubtful ? Doubts.Guarded : null };

    /// <summary>Reports a mistake that is no caller's.</summary>
    private void Report(Diagnostic diagnostic, bool despiteGuards = false) => Report(FailureHere(diagnostic, null), despiteGuards);

    private void Report(Failure failure, bool despiteGuards)
    {
        if (!state.IsDead)
            body.Failures.Add(despiteGuards ? failure with { Doubt = null } : failure);
    }
}
