using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Lambdas and local functions. Each runs where it is called, where unknown code gets hold of it, or else after its member.
internal sealed partial class Frame
{
    /// <summary>Whether one of this code's nested functions may change a collection or a cell, itself or through another.</summary>
    public bool MayChangeState(IOperation function) => scan.Mutates && scan.Of(function).MayChangeState;

    private Closure Enclose(IAnonymousFunctionOperation lambda) => Note(new Closure(lambda.Symbol, lambda, this, state));

    private Closure Note(Closure made)
    {
        if (made.Home.Top == body.Root && !body.Closures.ContainsKey(made.Code))
            (body.Closures[made.Code], body.HasClosures) = (made, true);
        return made;
    }

    private Fact? Refer(IMethodReferenceOperation reference)
    {
        Fact? receiver = Evaluate(reference.Instance);
        if (reference.Method.MethodKind == MethodKind.LocalFunction)
            return LocalFunction(reference.Method);
        bool isExtension = reference.Method is { IsExtensionMethod: true } or { ContainingType.IsExtension: true };
        bool bindsReceiver = isExtension && reference.Instance is not null;
        return bindsReceiver ? Opaque(reference, [receiver]) : new MethodGroup(reference.Method, receiver);
    }

    private Closure? LocalFunction(IMethodSymbol function)
    {
        function = function.OriginalDefinition;
        ILocalFunctionOperation? code = scan.LocalFunctions.Find(each => SymbolEqualityComparer.Default.Equals(each.Symbol, function));
        return code is not null && OwnerOf(function) is { } home ? new Closure(function, code, home, home.state) : null;
    }

    private void NoteLocalFunctions()
    {
        foreach (ILocalFunctionOperation function in scan.LocalFunctions)
        {
            if (Owns(function.Symbol))
                Note(new Closure(function.Symbol, function, this, constants.With(Hidden.This, new Stranger())));
        }
    }

    /// <summary>Calls a delegate on behalf of a library, so that what fails in a lambda is marked there.</summary>
    private Fact? Invoke(Fact? function, IOperation site, params Fact?[] arguments) => function switch
    {
        Closure lambda => RunClosure(lambda, arguments, null),
        MethodGroup group => Use(new Call(site, library.TraitsOf(group.Function), group.Receiver, arguments)),
        _ => Opaque(arguments, function),
    };

    private Inspection? Opaque(Fact?[] arguments, Fact? function)
    {
        Array.ForEach(arguments, Lose);
        return function is not null || arguments.Any(IsTelling) ? Inspection.Instance : null;
    }

    /// <summary>
    /// Runs a lambda or a local function. What fails for the arguments of a call in its own member is marked on that call.
    /// </summary>
    private Fact? RunClosure(Closure function, Fact?[] arguments, Call? call)
    {
        if (function.Body is not { } code || !CanEnter(function.Function, arguments) || function.Function.IsAsync)
        {
            body.WasCutShort = true;
            state = function.Home.scan.Mutates ? state.ReleasingAll() : state;
            return Opaque(arguments, function);
        }

        body.Settled.Add(function.Code);
        var callee = new Frame(body, function.Home.scan, function.Function, function);
        (int failures, int earlier, int changes) = (body.Failures.Count, body.Now, body.ChangeCount);
        FlowState before = state;
        Fact? result = RunIn(callee, code, function.Captured[Hidden.This], arguments);
        bool isCallback = function.Home.Top != Top && (function.Home.Top.isRunning || function.Home.Top == body.Root);
        if (call is null)
            return result;
        call.Outputs = callee.Outputs;
        ExcuseEdgeCases(call, earlier);
        if (!isCallback)
            Blame(failures, callee, code, call);
        return callee.IsIterator ? Iterate(result, call, before, failures, changes) : result;
    }

    /// <summary>
    /// Hands a value to unknown code, which may change its collections and call its functions. Gives what a function returns.
    /// </summary>
    private Fact? Escape(Fact? value, bool isDoubtful, bool keepsElements = false)
    {
        if (value is null or DiagramValue or IntValue or NumberValue or ConstantValue or Inspection or Stranger)
            return null;
        if (value is Closure function)
            return HandOver(function, isDoubtful);

        // One of a table of functions may never be chosen.
        foreach (Closure listed in FunctionsIn(value).ToList())
            RunLater(listed, [], isDoubtful: true);

        // Code that only reads a collection can still hand out the collections in it.
        state = state.Releasing(keepsElements ? state.ElementsOf(value) : value);
        return value is MethodGroup { Function: var method } && method.IsInSource() ? Inspection.Instance : null;
    }

    /// <summary>Unknown code is taken to run the function, unless it is there to see an exception or a later test may stop it.</summary>
    private Fact? HandOver(Closure function, bool isDoubtful)
    {
        int earlier = body.Failures.Count;
        Fact? result = RunLater(function, [], isDoubtful);
        for (int i = earlier; i < body.Failures.Count; i++)
        {
            Failure handed = body.Failures[i] with { GatesWhenHanded = body.Gates };
            body.Failures[i] = ExpectedExceptions.Watch(function.Code) ? handed.Doubted(Doubts.Caught) : handed;
        }

        return result;
    }

    private IEnumerable<Closure> FunctionsIn(Fact? value) => (state.Frozen(value)?.SelfAndParts() ?? []).OfType<Closure>();

    /// <summary>Notes that the functions in a value have gone to code that is followed, so that those it did not call never run.</summary>
    private void Dismiss(Fact? value)
    {
        if (value is not (null or DiagramValue or IntValue))
            body.Settled.UnionWith(FunctionsIn(value).Select(function => function.Code));
    }

    /// <summary>Runs a function as at some later time, and leaves the state as it is.</summary>
    private Fact? RunLater(Fact? function, Fact?[] arguments, bool isDoubtful = false)
    {
        if (function is not Closure { Body: { } code } lambda || state.IsDead)
            return null;
        if (!state.Heap.IsEmpty && lambda.SharesState)
            LoseAllShared();
        if (body.Calls.Count >= DeepestCalls || body.Calls.Contains(lambda.Function, SymbolEqualityComparer.Default))
            return Inspection.Instance;
        (FlowState before, int changes) = (state, body.ChangeCount);
        body.Settled.Add(lambda.Code);
        body.Deferrals++;
        body.Shelters++;
        if (isDoubtful)
            Doubt();
        state = lambda.Home.scan.Mutates ? state.ReleasingAll() : state.ReleasingOutside();
        var callee = new Frame(body, lambda.Home.scan, lambda.Function, lambda);
        Fact? result = arguments.Length == 0 ? SurveyIn(callee, code) : RunIn(callee, code, lambda.Captured[Hidden.This], arguments);
        state = state with { IsDead = false };
        Escape(result is FunctionValue ? result : null, isDoubtful: false);
        Fact? frozen = state.Frozen(result);
        body.Deferrals--;
        body.Shelters--;
        state = before.ReleasingEach(body.Changed.Skip(changes));

        // Whoever gets the result can change it.
        state = state.Releasing(result is Inspection && Framework.CanBeChanged(lambda.Function.ReturnType) ? AnyShared.Instance : result);
        return frozen;
    }

    private Fact? SurveyIn(Frame callee, IOperation code)
    {
        callee.state = state with { Variables = VariableMap.Empty.With(Hidden.This, callee.closure?.Captured[Hidden.This]) };
        Fact? result = callee.Survey(code);
        state = callee.state with { Variables = state.Variables };
        return result;
    }

    /// <summary>Checks the member's functions that have not run, and the attributes of them all.</summary>
    private void CheckIdleFunctions()
    {
        var seen = new HashSet<IOperation>();
        while (body.Closures.Values.Where(function => seen.Add(function.Code)).ToList() is [_, ..] functions)
        {
            // Those that nothing names go first, since they may call the others.
            foreach (Closure function in functions.OrderBy(function => scan.Names(function.Function)))
            {
                state = function.Captured;
                Arities.CheckAttributes(function.Function, mistake => Report(mistake, despiteGuards: true));
                if (!body.Settled.Contains(function.Code))
                    CheckIdle(function);
            }
        }
    }

    private void CheckIdle(Closure function)
    {
        IOperation? use = function.Code.Parent?.Parent;
        while (use is IConversionOperation or IConditionalOperation or ISwitchExpressionArmOperation or ISwitchExpressionOperation)
            use = use.Parent;
        bool isOnlyValue = use == function.Code.Parent?.Parent;
        ISymbol? holder = (use?.Parent as IVariableDeclaratorOperation)?.Symbol;
        ISymbol? name = function.Code is ILocalFunctionOperation ? function.Function : holder;

        // A function that is named and has not run is named in dead code, unless a call was too deep to follow.
        if (name is null)
            RunLater(function, [], isDoubtful: use is not (IAssignmentOperation { Target: ILocalReferenceOperation } or IReturnOperation));
        else if (!scan.Names(name) || !isOnlyValue)
            RunLater(function, []);
        else if (body.WasCutShort)
            RunLater(function, [], isDoubtful: body.HasLeaked);
    }
}
