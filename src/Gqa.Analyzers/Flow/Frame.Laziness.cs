using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Queries, iterators and Lazy run when they are read. That may be never, or after their sources have changed.
internal sealed partial class Frame
{
    /// <summary>When the elements of a lazy query are made.</summary>
    private enum Reading
    {
        AtOnce,
        InPart,
        Later,
    }

    private static Reading ReadingOf(IOperation query)
    {
        IOperation? use = query.Parent;
        while (use is IConversionOperation or ITranslatedQueryOperation or IArgumentOperation)
            use = use.Parent;
        return use switch
        {
            IForEachLoopOperation loop when loop.Body.DescendantsAndSelf().Any(MayLeaveLoop) => Reading.InPart,
            IForEachLoopOperation or ISpreadOperation => Reading.AtOnce,
            IInvocationOperation { TargetMethod: var next } when next.ContainingType.Name == nameof(Enumerable) => next.Name switch
            {
                "Select" or "SelectMany" or "Where" or "Concat" or "Append" or "Prepend" or "Reverse" or "AsEnumerable" => ReadingOf(use),
                "Aggregate" or "ToArray" or "ToList" or "ToDictionary" or "Sum" or "Max" or "Min" => Reading.AtOnce,
                _ => Reading.InPart,
            },
            _ => Reading.Later,
        };
    }

    /// <summary>The loop that takes the elements of a lazy query one at a time, if there is one.</summary>
    private static IForEachLoopOperation? LoopOver(IOperation query) => query.Parent switch
    {
        IForEachLoopOperation loop => loop,
        IConversionOperation or ITranslatedQueryOperation or IArgumentOperation => LoopOver(query.Parent),
        IInvocationOperation next when IsLazy(next) => LoopOver(next),
        _ => null,
    };

    private static bool IsLazy(IOperation query) =>
        Framework.Is(query.Type, "IEnumerable") || Framework.Is(query.Type, "IOrderedEnumerable");

    /// <summary>Whether the body of a loop over the query may change what the query reads for its next element.</summary>
    private bool IsDisturbedByLoop(IOperation query)
    {
        if (!IsLazy(query) || LoopOver(query) is not { Body: var pass })
            return false;
        IEnumerable<IOperation> read = query.Descendants();
        HashSet<ISymbol?> variables = new(read.Select(use => use.UsedVariable()).OfType<ISymbol>(), SymbolEqualityComparer.Default);
        bool changesState = scan.Mutates && scan.Of(pass).MayChangeState;
        bool readsCells = read.Any(use => use is IInstanceReferenceOperation) || variables.Any(variable => scan.IsShared(variable!));
        return (changesState && readsCells && state.Heap.Keys.Any(held => held is Cell)) || pass.Descendants().Any(MayChangeIt);

        bool MayChangeIt(IOperation use) => variables.Contains(use.UsedVariable())
            && (!VariableUses.IsCopied(use) || (changesState && Framework.CanBeChanged(use.Type!)));
    }

    private static bool MayLeaveLoop(IOperation each) =>
        each is { Kind: OperationKind.Return or OperationKind.YieldBreak } or IBranchOperation { BranchKind: not BranchKind.Continue };

    /// <summary>Whether the query is kept in a local, and a test comes before the first use of that.</summary>
    private static bool AwaitsTest(IOperation query)
    {
        IOperation? holder = query.Enclosing().FirstOrDefault(outer => outer is IVariableDeclaratorOperation or IBlockOperation);
        if (holder is not IVariableDeclaratorOperation declarator)
            return false;
        References code = References.In(query);
        int firstUse = code.To(declarator.Symbol).Select(use => use.Syntax.SpanStart).DefaultIfEmpty().Min();
        return code.Code.Any(test => IsTest(test) && test.Syntax.SpanStart > holder.Syntax.Span.End && test.Syntax.SpanStart < firstUse);

        static bool IsTest(IOperation each) => each is IConditionalOperation or ISwitchOperation or ISwitchExpressionOperation;
    }

    /// <summary>A <c>Lazy</c> that is no member's stands for its lambda, which runs only where the value is read.</summary>
    private Fact Postpone(Closure factory, IOperation creation)
    {
        IOperation? use = creation.Enclosing().FirstOrDefault(outer => outer is not IConversionOperation && outer != creation);
        bool isOfMember = use is ISymbolInitializerOperation and not IVariableInitializerOperation
            or IAssignmentOperation { Target: IMemberReferenceOperation };
        if (isOfMember)
            return new SupplierValue(RunLater(factory, []));
        Dismiss(factory);
        return factory;
    }

    private Known? CallLazy(Call call) => (call.Name, call.Receiver) switch
    {
        (nameof(Lazy<>.Value), SupplierValue lazy) => new Known(lazy.Value),
        (nameof(Lazy<>.Value), Closure factory) => new Known(RunLater(factory, [])),
        (nameof(Lazy<>.IsValueCreated), Closure) => new Known(Inspection.Instance),
        _ => null,
    };

    /// <summary>Ties the elements of a query or an iterator that is read later to the collections that they may come from.</summary>
    private Fact? WhileUnchanged(Fact? made, Call call, FlowState before)
    {
        if (state.Heap.IsEmpty || made is not CollectionValue elements || ReadingOf(call.Site) != Reading.Later)
            return made;

        // Each reading may make its elements anew, and can change them even once the sources are no longer as they were.
        state = state.Releasing(elements);
        bool mayChange = scan.Mutates || body.Root!.scan.Mutates || call.Operands.Any(HoldsCollection);
        if (!mayChange)
            return made;
        var query = new Reference(Length: null) { Basis = [.. before.Heap.Where(source => source.Key.Basis.Length == 0)] };
        state = state with { Heap = state.Heap.Add(query, elements) };
        return query;
    }

    /// <summary>The collections and cells of an earlier state among the changes after the first few.</summary>
    private IEnumerable<Reference> ChangedSince(FlowState before, int changes) =>
        body.ChangeCount == changes ? [] : body.Changed.Skip(changes).Where(before.Heap.ContainsKey);

    /// <summary>
    /// Whether an operator's function takes turns with other code, or is skipped for some elements. Each operator is run here over
    /// all its elements, which is the same only if the function changes nothing.
    /// </summary>
    private static bool TakesTurns(Call call)
    {
        bool isCopied = call.Site.Parent?.Parent is IInvocationOperation { TargetMethod.Name: "ToList" or "ToArray" };
        bool hasFunctionBefore = IsLazy(call.SiteOf(0)) && call.SiteOf(0).Descendants().Any(each => each is IDelegateCreationOperation);
        return (IsLazy(call.Site) && !isCopied) || hasFunctionBefore;
    }

    private static bool HoldsCollection(Fact? value) =>
        value is not (null or DiagramValue or IntValue) && value.SelfAndParts().Any(part => part is Reference or AnyShared);

    /// <summary>The result of a call of an iterator, whose failures and changes are those after the first few.</summary>
    private Fact? Iterate(Fact? yielded, Call call, FlowState before, int failures, int changes)
    {
        // Its reader sees each collection as it is between two elements, not as it is left at the end.
        bool differsEachTime = ChangedSince(before, changes).Any() && ReadingOf(call.Site) == Reading.Later;
        state = state.ReleasingEach(body.Changed.Skip(changes));
        if (ReadingOf(call.Site) == Reading.InPart || AwaitsTest(call.Site))
            body.Doubt(failures, Doubts.LazyElement);
        return differsEachTime ? Inspection.Instance : WhileUnchanged(yielded, call, before);
    }

    /// <summary>Runs a lazy operator. Unless all of it is read at once, an element that fails may never be made.</summary>
    private Known Produce(Fact? source, IOperation site, Func<Fact?, Fact?, CollectionValue> produce)
    {
        Reading reading = ReadingOf(site);
        int deferral = reading == Reading.Later ? 1 : 0;
        (FlowState before, Mark mark) = (state, Here);
        body.Deferrals += deferral;
        Fact? made = Fold(source, ListValue.Empty, 0, (soFar, item, index) => Bounded(Elements(soFar).Concat(produce(item, index))));
        body.Deferrals -= deferral;
        if (reading == Reading.AtOnce)
            return new Known(made);
        foreach (Failure failure in body.TakeFailures(mark.Failures))
            body.Failures.Add(IsPlain(failure) && !AwaitsTest(site) ? failure : failure.Doubted(Doubts.LazyElement));
        if (!state.IsDead)
            return new Known(made);
        state = before;
        return new Known(Inspection.Instance);
    }
}
