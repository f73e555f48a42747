using System.Collections.Immutable;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Resources;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>
/// One run of a member, local function or lambda on what is certain about its values. A member is run on unknown arguments to find
/// its own mistakes, and again at each call that knows more than its summary can use.
/// </summary>
internal sealed partial class Frame
{
    private readonly Body body;
    private readonly Library library;
    private readonly BodyScan scan;
    private readonly ISymbol owner;
    private readonly Closure? closure;
    private readonly ImmutableArray<IParameterSymbol> formals;

    /// <summary>The returns and jumps that have not yet met the code that they lead to.</summary>
    private readonly List<Exit> exits = [];

    private FlowState state = FlowState.Start;
    private Route entry = Route.Start;
    private Fact?[] parameters = [];
    private SlotRange parameterSlots;
    private IOperation? running;
    private int delays;
    private bool isRunning, isSurveyed;

    private Frame(Body body, BodyScan scan, ISymbol owner, Closure? closure = null)
    {
        (this.body, this.scan, this.owner, this.closure) = (body, scan, owner, closure);
        library = body.Inference.Library;
        formals = owner.Formals();
        IsCharted = closure?.Home.IsCharted ?? false;
    }

    /// <summary>Whether the members that this code names have been analysed before it, whatever the order of the compiler.</summary>
    private bool IsCharted { get; init; }

    /// <summary>The frame of the member whose text this code is in.</summary>
    private Frame Top => closure?.Home.Top ?? this;

    private Arities Arities => body.Inference.Arities;

    private CodeFinder Finder => body.Inference.Finder;

    private Func<Unknown, bool> IsCount => field ??= unknown => state.Assumptions.IsCount(unknown);

    private bool IsIterator => owner is IMethodSymbol { IsIterator: true };

    public static Analysis Analyze(BoundCode code, ISymbol owner, Body body)
    {
        try
        {
            using var work = Work.Begin(Limits.EvaluationWork, body.Cancellation);
            body.Meter = work;
            return new Frame(body, code.Scan, InitializedBy(code.Root) ?? owner) { IsCharted = true }.AnalyzeMember(code);
        }
        catch (Exception tooLarge) when (tooLarge is LimitExceededException or InsufficientExecutionStackException or OverflowException)
        {
            return Analysis.Nothing;
        }
    }

    private static ISymbol? InitializedBy(IOperation root) => root switch
    {
        IFieldInitializerOperation field => field.InitializedFields.FirstOrDefault(),
        IPropertyInitializerOperation property => property.InitializedProperties.FirstOrDefault(),
        _ => null,
    };

    private Analysis AnalyzeMember(BoundCode code)
    {
        body.Root = this;
        Fact? result = Survey(code.Root);
        (bool alwaysThrows, int gates) = (state.IsDead, body.Gates);
        state = alwaysThrows ? state with { IsDead = false } : state;
        Fact? lasting = owner is not IMethodSymbol ? Lasting(owner, result) : result;
        bool isPortable = lasting is null or DiagramValue || !lasting.SelfAndParts().Any(part => part is Individual);
        bool isComplete = isPortable && !alwaysThrows && !body.IsPartial && body.Failures.TrueForAll(failure => failure.Doubt is null);
        var summary = new Summary(isPortable ? lasting : null, [.. body.Demands], isComplete) { UnseenChanges = body.UnseenChanges };

        Escape(result, isDoubtful: false);
        if (body.HasClosures)
            CheckIdleFunctions();
        if (body.IsRecursive)
        {
            CheckAgainstOwnResult(code, summary.Result);
            summary = summary with { Result = TryRecursion(code, summary.Result) };
        }

        return new Analysis(summary, body.Failures.Count == 0 ? [] : Diagnose(gates));
    }

    private List<Diagnostic> Diagnose(int gates)
    {
        IEnumerable<Failure> own = body.Failures.Where(failure => failure.Frame.Top == this);
        return Failure.Diagnose(own.Select(failure => failure.AfterGates(gates)), body.Inference.Compilation);
    }

    /// <summary>Runs the function on arguments of which only their attributes are known.</summary>
    private Fact? Survey(IOperation code)
    {
        parameterSlots = new SlotRange(body.Slots, formals.Length);
        body.Slots += formals.Length;
        isSurveyed = true;
        if (closure is null)
            state = state.With(Hidden.This, ObjectAtEntry());
        return Run(code, new Fact?[formals.Length]);
    }

    /// <summary>Runs the function from the state at hand, and ends in the state in which it returns.</summary>
    private Fact? Run(IOperation code, Fact?[] arguments)
    {
        (isRunning, entry, running) = (true, state.Route, code);
        int shelter = IsIterator || owner is IMethodSymbol { IsAsync: true } ? 1 : 0;
        body.Calls.Add(owner);
        body.Shelters += shelter;
        body.Suspensions += shelter;
        delays = body.Delays;
        BindParameters(arguments);
        if (IsIterator)
            state = state.With(Hidden.Yielded, ListValue.Empty);
        Evaluate(code);
        Leave(null);
        state = Gather(null);
        body.Shelters -= shelter;
        body.Suspensions -= shelter;
        body.Calls.RemoveAt(body.Calls.Count - 1);
        isRunning = false;

        CheckReturns();
        NoteLocalFunctions();
        return state[Hidden.Outcome];
    }

    /// <summary>Runs another function, and takes up the state in which it returns.</summary>
    private Fact? RunIn(Frame callee, IOperation code, Fact? receiver, Fact?[] arguments)
    {
        callee.state = state with { Variables = VariableMap.Empty.With(Hidden.This, receiver) };
        Fact? result = callee.Run(code, arguments);

        // An iterator that throws, or never ends, does so in the code that reads it.
        if (callee.state.IsDead && callee.IsIterator)
            return Inspection.Instance;
        state = callee.state with { Variables = state.Variables };
        return result;
    }

    /// <summary>Returns from the function.</summary>
    private void Leave(Fact? result)
    {
        if (state.IsDead)
            return;
        VariableMap left = VariableMap.Empty.With(Hidden.Outcome, IsIterator ? state[Hidden.Yielded] : result);
        if (IsConstructor)
            left = left.With(Hidden.This, state[Hidden.This]);
        foreach (IParameterSymbol formal in formals)
        {
            if (formal.RefKind != RefKind.None)
                left = left.With(formal, scan.CanFollowAlways(formal) ? state[formal] : Inspection.Instance);
        }

        state = state with { Variables = left };
        Jump(null);
    }

    private void Jump(ILabelSymbol? target)
    {
        if (!state.IsDead)
            exits.Add(new Exit(target, state));
        Stop();
    }

    private void Stop() => state = state.IsDead ? state : state with { IsDead = true };

    /// <summary>
    /// The state in which the code at hand and the jumps to a label meet. The latest meet first, as their tests are nested.
    /// </summary>
    private FlowState Gather(ILabelSymbol? target)
    {
        FlowState met = state;
        for (int i = exits.Count - 1; i >= 0; i--)
        {
            if (!SymbolEqualityComparer.Default.Equals(exits[i].Target, target))
                continue;
            met = Meet(exits[i].State, met);
            exits.RemoveAt(i);
        }

        return met;
    }

    /// <summary>A jump to a label, or with none a return.</summary>
    private readonly record struct Exit(ILabelSymbol? Target, FlowState State);
}
