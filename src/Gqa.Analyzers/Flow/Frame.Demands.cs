using System.Globalization;
using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// What becomes of a demand: it fails here and is reported, or it is passed on to the callers.
internal sealed partial class Frame
{
    // A helper's demands include those of the helpers that it calls, and could double at every level.
    private const int MostDemands = 32;

    /// <summary>Checks a demand that an operation makes, and says whether it may hold.</summary>
    private bool Require(Demand demand, IOperation site, ISymbol? callee = null)
    {
        if (demand.Problem(isCount) is { } problem)
        {
            ReportFailure(demand, problem, site, callee);
            return false;
        }

        if (demand.IsOpen)
            PassToCallers(demand, site);
        return true;
    }

    /// <summary>The result of an operation that makes a demand.</summary>
    private Fact? If(Demand demand, IOperation site, Fact? result) => Require(demand, site) ? result : Broken.Instance;

    private void PassToCallers(Demand demand, IOperation site)
    {
        body.RestrictsUnknowns |= demand is WidthsMustMatch or LawSidesMustMatch;
        if (isInevitable && found.Demands.Count < MostDemands && !found.Demands.Contains(demand) && !MayBeCompiledAway(site))
            found.Demands.Add(demand);
    }

    private void ReportFailure(Demand demand, string problem, IOperation site, ISymbol? callee)
    {
        if (site.Syntax.IsUnfinished())
            return;
        Diagnostic failure = callee is null
            ? demand.Report(site, problem)
            : demand.Rule.At(site.Syntax.GetLocation(), $"These arguments fail inside {Describe(callee)}. {problem} Pass others.");
        bool inexcusable = isGuarded && demand is not ModelMustInterpret && IsClosed(site);
        Report(failure, despiteGuards: inexcusable);
    }

    private static string Describe(ISymbol callee) => callee switch
    {
        IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } => "the delegate",
        IMethodSymbol { MethodKind: MethodKind.Constructor } => $"'{callee.ContainingType.Name}'",
        _ => $"'{callee.Name}'",
    };

    /// <summary>Whether the code is an argument of a call such as <c>Debug.Assert</c>.</summary>
    private static bool MayBeCompiledAway(IOperation site)
    {
        for (IOperation? outer = site.Parent; outer is not null; outer = outer.Parent)
        {
            if (outer is IInvocationOperation { TargetMethod.IsConditional: true })
                return true;
        }

        return false;
    }

    /// <summary>Whether the code is built from the library and constants alone, so that no test of another value excuses it.</summary>
    private bool IsClosed(IOperation site) => !site.DescendantsAndSelf().Any(ComesFromOutside);

    private bool ComesFromOutside(IOperation part) => part is IFlowCaptureReferenceOperation
        || part.UsedVariable() is not null
        || (part.UsedMember() is { } member && !library.Declares(member));

    private void Report(Diagnostic diagnostic) => Report(diagnostic, despiteGuards: false);

    private void Report(Diagnostic diagnostic, bool despiteGuards)
    {
        if (isGuarded && !despiteGuards)
            return;

        // Two uses of one constant find the same mistake in its text.
        bool isNew = found.Reported.Add((diagnostic.Location, diagnostic.GetMessage(CultureInfo.InvariantCulture)));
        if (isNew)
            found.Diagnostics.Add(diagnostic);
    }
}
