using System.Collections.Immutable;
using System.Globalization;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Resources;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>Runs one member, local function or lambda on what is certain about its values.</summary>
internal sealed partial class Frame
{
    // A helper's demands include those of the helpers that it calls, and could double at every level.
    private const int MostDemands = 32;
    private const int DeepestNesting = 50;

    private readonly Body body;
    private readonly Library library;
    private readonly Frame? parent;
    private readonly ISymbol owner;
    private readonly ControlFlowGraph? graph;
    private readonly ImmutableArray<IParameterSymbol> formals;
    private readonly int firstSlot;
    private readonly Value?[] parameters;
    private readonly Func<string, bool> isCount;
    private Findings found = new();
    private FlowState state = new();

    /// <summary>Whether the code at hand may be dead; see <see cref="Inspection"/>.</summary>
    private bool isGuarded;

    /// <summary>Whether the code at hand runs on every call, with no handler around it.</summary>
    private bool isInevitable;

    private Frame(Body body, Frame? parent, ISymbol owner, ControlFlowGraph? graph)
    {
        (this.body, this.parent, this.owner, this.graph) = (body, parent, owner, graph);
        library = body.Inference.Library;
        formals = owner.Formals();
        firstSlot = parent is null ? 0 : parent.OwnSlot + 1;
        parameters = formals.IsEmpty ? [] : new Value?[formals.Length];
        isCount = unknown => state.IsCount(unknown);
    }

    private int OwnSlot => firstSlot + formals.Length;

    public static Outcome Analyze(IOperation root, ISymbol owner, Body body)
    {
        try
        {
            using var work = Work.Begin(Limits.EvaluationWork, body.Cancellation);
            owner = (root as IFieldInitializerOperation)?.InitializedFields.FirstOrDefault() ?? (root as IPropertyInitializerOperation)?.InitializedProperties.FirstOrDefault() ?? owner;
            ControlFlowGraph? graph = body.Scan.Branches ? GraphOf(root, body.Cancellation) : null;
            return body.Scan.Branches && graph is null ? Outcome.Nothing : new Frame(body, null, owner, graph).Run(root);
        }
        catch (Exception tooLarge) when (tooLarge is LimitExceededException or InsufficientExecutionStackException)
        {
            return Outcome.Nothing;
        }
    }

    private Outcome Run(IOperation? code)
    {
        NameParameters();
        if (graph is null)
        {
            Restart();
            Evaluate(code!);
        }
        else
        {
            RunGraph(graph);
        }

        CheckReturns();
        foreach (ILocalFunctionOperation function in body.Scan.LocalFunctions)
        {
            if (Owns(function.Symbol))
                found.Diagnostics.AddRange(AnalyzeLocalFunction(function.Symbol).Diagnostics);
        }

        return new Outcome(new Summary(firstSlot, found.Result, found.Demands), found.Diagnostics);
    }

    /// <summary>Forgets an earlier pass, and stands at the function's entry.</summary>
    private void Restart()
    {
        (found, state, isGuarded) = (new Findings(), new FlowState(), false);
        isInevitable = owner is not (IMethodSymbol { IsAsync: true } or IMethodSymbol { IsIterator: true });
        for (int i = 0; i < formals.Length; i++)
            Store(formals[i], parameters[i]);
    }

    private Outcome AnalyzeNested(IMethodSymbol function, IOperation? code, ControlFlowGraph? nested)
    {
        if (body.Depth >= DeepestNesting || (code is null && nested is null))
            return Outcome.Nothing;
        body.Depth++;
        Outcome outcome = new Frame(body, this, function, nested).Run(code);
        body.Depth--;
        List<Diagnostic> mistakes = [.. outcome.Diagnostics];
        body.Inference.Arities.CheckAttributes(function, mistakes.Add);
        return outcome with { Diagnostics = mistakes };
    }

    private Summary? AnalyzeLambda(IOperation lambda)
    {
        Outcome outcome = lambda is IFlowAnonymousFunctionOperation flow
            ? AnalyzeNested(flow.Symbol, null, graph!.GetAnonymousFunctionControlFlowGraph(flow, body.Cancellation))
            : AnalyzeNested(((IAnonymousFunctionOperation)lambda).Symbol, ((IAnonymousFunctionOperation)lambda).Body, null);
        foreach (Diagnostic diagnostic in outcome.Diagnostics)
            Report(diagnostic);
        return outcome.Summary;
    }

    /// <summary>Analyses a local function at its first use, when the variables that it captures have their values.</summary>
    private Outcome AnalyzeLocalFunction(IMethodSymbol function)
    {
        if (!Owns(function))
            return parent?.AnalyzeLocalFunction(function) ?? Outcome.Nothing;
        if (found.LocalFunctions.TryGetValue(function, out Outcome? known) || body.Depth >= DeepestNesting)
            return known ?? Outcome.Nothing;

        // While it is being analysed, a recursive call learns nothing.
        found.LocalFunctions[function] = Outcome.Nothing;
        return found.LocalFunctions[function] = graph is null
            ? AnalyzeNested(function, body.Scan.LocalFunctions.Find(each => SymbolEqualityComparer.Default.Equals(each.Symbol, function))?.Body, null)
            : AnalyzeNested(function, null, graph.LocalFunctions.Contains(function) ? graph.GetLocalFunctionControlFlowGraph(function, body.Cancellation) : null);
    }

    /// <summary>Checks a demand that an operation makes, and says whether it may hold.</summary>
    private bool Require(Demand demand, IOperation site, ISymbol? callee = null)
    {
        if (demand.Problem(isCount) is { } problem)
        {
            string name = callee is IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } ? "the delegate" : $"'{(callee is IMethodSymbol { MethodKind: MethodKind.Constructor } ? callee.ContainingType : callee)?.Name}'";
            bool inexcusable = isGuarded && demand is not ModelMustInterpret && IsClosed(site);
            if (!site.Syntax.IsUnfinished())
                Report(callee is null ? demand.Report(site, problem) : demand.Rule.At(site.Syntax.GetLocation(), $"These arguments fail inside {name}. {problem} Pass others."), inexcusable);
            return false;
        }

        if (!demand.IsOpen)
            return true;
        body.RestrictsUnknowns |= demand is WidthsMustMatch or LawSidesMustMatch;
        if (isInevitable && found.Demands.Count < MostDemands && !found.Demands.Contains(demand) && !MayBeCompiledAway(site))
            found.Demands.Add(demand);
        return true;
    }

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
    private bool IsClosed(IOperation site) => !site.DescendantsAndSelf().Any(part =>
        part is IFlowCaptureReferenceOperation || BodyScan.VariableOf(part) is not null || (BodyScan.MemberOf(part) is { } member && !library.Declares(member)));

    private void Report(Diagnostic diagnostic) => Report(diagnostic, despiteGuards: false);

    private void Report(Diagnostic diagnostic, bool despiteGuards)
    {
        // Two uses of one constant find the same mistake in its text.
        if ((despiteGuards || !isGuarded) && found.Reported.Add((diagnostic.Location, diagnostic.GetMessage(CultureInfo.InvariantCulture))))
            found.Diagnostics.Add(diagnostic);
    }

    /// <summary>What one pass over the function finds. Only the last pass counts, since loops can undo what earlier ones assumed.</summary>
    private sealed class Findings
    {
        public List<Diagnostic> Diagnostics { get; } = [];

        public HashSet<(Location, string)> Reported => field ??= [];

        public List<Demand> Demands { get; } = [];

        public bool HasReturned { get; set; }

        public Value? Result { get; set; }

        /// <summary>The diagrams that are returned, if an <c>[Arity]</c> applies to them.</summary>
        public List<(IOperation Site, DiagramValue Value)> Returns => field ??= [];

        /// <summary>The variables that keep their first value, which nested functions may rely on.</summary>
        public Dictionary<ISymbol, Value> Fixed => field ??= new(SymbolEqualityComparer.Default);

        public Dictionary<IMethodSymbol, Outcome> LocalFunctions => field ??= new(SymbolEqualityComparer.Default);

        /// <summary>The expressions that each temporary is set to: the arms of a conditional, or the target of an assignment.</summary>
        public Dictionary<CaptureId, List<(IOperation Site, Value? Value)>> Captures => field ??= [];

        /// <summary>The variables that the block at hand has assigned.</summary>
        public List<ISymbol> Assigned { get; } = [];
    }
}
