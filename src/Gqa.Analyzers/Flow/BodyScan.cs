using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>One walk over a member's code, to learn which members it uses and which of its variables can be followed.</summary>
internal sealed class BodyScan
{
    private const int DeepestRecursion = 64;

    private readonly Library library;

    // Most members need none of these.
    private HashSet<ISymbol>? reassigned;
    private HashSet<ISymbol>? shared;
    private Dictionary<IOperation, BodyScan>? nested;
    private Dictionary<ISymbol, int>? escapes;
    private HashSet<ISymbol>? named;
    private Stack<IOperation>? tooDeep;
    private bool runsInTextOrder = true;
    private bool callsDelegates;

    public BodyScan(IOperation root, Library library)
    {
        this.library = library;
        Walk(root, depth: 0);
        while (tooDeep is { Count: > 0 })
            Walk(tooDeep.Pop(), depth: 0);
    }

    /// <summary>Whether the code has anything to check.</summary>
    public bool UsesGqa { get; private set; }

    public bool MayTestNull { get; private set; }

    public bool HasGoto { get; private set; }

    /// <summary>Whether it may change the elements of a collection, a member, or a variable of a function around it.</summary>
    public bool Mutates { get; private set; }

    /// <summary>Whether it <see cref="Mutates"/>, or uses a local function or a delegate, which may.</summary>
    public bool MayChangeState => Mutates || named is not null || callsDelegates;

    /// <summary>The members in source that it uses.</summary>
    public HashSet<ISymbol> Members { get; } = new(SymbolEqualityComparer.Default);

    public List<ILocalFunctionOperation> LocalFunctions { get; } = [];

    /// <summary>The operations that <see cref="Slips"/> has to look at.</summary>
    public List<IOperation> Suspects { get; } = [];

    /// <summary>The scan of a nested function or a block alone.</summary>
    public BodyScan Of(IOperation part) =>
        (nested ??= []).TryGetValue(part, out BodyScan? known) ? known : nested[part] = new BodyScan(part, library);

    /// <summary>Whether a nested function assigns the variable, and plain assignments are the only way in which it changes.</summary>
    public bool IsShared(ISymbol variable) =>
        shared?.Contains(variable) == true && escapes?.ContainsKey(variable) != true && !HasGoto && !IsAlias(variable);

    /// <summary>Whether plain assignments are the only way in which the variable can have changed before this use.</summary>
    public bool CanFollow(ISymbol variable, IOperation use)
    {
        if (IsAlias(variable))
            return false;
        return FirstEscape(variable) is not { } firstEscape || (runsInTextOrder && use.Syntax.SpanStart < firstEscape);
    }

    /// <summary>Whether plain assignments are the only way in which the variable changes at all.</summary>
    public bool CanFollowAlways(ISymbol variable) => !IsAlias(variable) && FirstEscape(variable) is null;

    /// <summary>Whether the variable keeps its first value, so that a lambda sees that value whenever it runs.</summary>
    public bool IsFixed(ISymbol variable) => !HasGoto && reassigned?.Contains(variable) != true && FirstEscape(variable) is null;

    /// <summary>Whether any code names the local or the local function.</summary>
    public bool Names(ISymbol local) => named?.Contains(local) == true;

    /// <summary>Only its own name can reach a function's one parameter by reference, if the function changes nothing else.</summary>
    private bool IsAlias(ISymbol variable) => variable switch
    {
        IParameterSymbol { RefKind: RefKind.None or RefKind.Out } or ILocalSymbol { RefKind: RefKind.None } => false,
        IParameterSymbol => MayChangeState || variable.ContainingSymbol.Formals().Count(formal => formal.RefKind != RefKind.None) > 1,
        _ => true,
    };

    private static bool IsElementOrMember(IOperation operation) =>
        operation is IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or IMemberReferenceOperation;

    /// <summary>Whether other code can see an assignment. The parameter of a primary constructor is a member of its object.</summary>
    private static bool IsOnHeap(IOperation target) => target.UsedVariable() switch
    {
        IParameterSymbol parameter => parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor },
        ILocalSymbol local => local.IsRef,
        _ => target.DescendantsAndSelf().Any(IsElementOrMember),
    };

    private void Walk(IOperation operation, int depth)
    {
        OperationKind kind = operation.Kind;
        Note(operation, kind);
        if (Slips.IsSuspect(operation, kind, library))
            Suspects.Add(operation);
        if (kind is OperationKind.LocalReference or OperationKind.ParameterReference or OperationKind.Literal)
            return;
        foreach (IOperation child in operation.ChildOperations)
        {
            if (depth < DeepestRecursion)
                Walk(child, depth + 1);
            else
                (tooDeep ??= []).Push(child);
        }
    }

    private void Note(IOperation operation, OperationKind kind)
    {
        switch (kind)
        {
            case OperationKind.LocalReference or OperationKind.ParameterReference:
                UsesGqa = UsesGqa || library.IsFollowed(operation.Type);
                NoteUse(operation);
                return;
            case OperationKind.LocalFunction:
                LocalFunctions.Add((ILocalFunctionOperation)operation);
                return;
            case OperationKind.Branch or OperationKind.Loop or OperationKind.Switch or OperationKind.Try:
                HasGoto |= operation is IBranchOperation { BranchKind: BranchKind.GoTo };
                runsInTextOrder = false;
                return;
            case OperationKind.Coalesce or OperationKind.CoalesceAssignment or OperationKind.ConditionalAccess or OperationKind.IsPattern:
            case OperationKind.Literal when operation.Type is null:
                MayTestNull = true;
                return;
            case OperationKind.Conversion when MakesNumber((IConversionOperation)operation):
                UsesGqa = true;
                return;
            case OperationKind.SimpleAssignment or OperationKind.CompoundAssignment or OperationKind.DeconstructionAssignment:
            case OperationKind.Increment or OperationKind.Decrement:
                Mutates = Mutates || IsOnHeap(operation.ChildOperations.First());
                break;
        }

        if (operation.UsedMember(kind) is { } member)
            NoteMember(operation, library.TraitsOf(member));
    }

    /// <summary>Roslyn is slow to say which operator a conversion calls, and these are the most common.</summary>
    private bool MakesNumber(IConversionOperation conversion) => conversion.Operand.Type.IsInt() && library.IsNumber(conversion.Type);

    private void NoteMember(IOperation use, MemberTraits member)
    {
        if (member.IsInGqa)
        {
            UsesGqa = true;
            return;
        }

        UsesGqa = UsesGqa || library.IsFollowed(use.Type);
        Mutates |= member.MayChangeOperands;
        callsDelegates |= member.MethodKind == MethodKind.DelegateInvoke;
        if (member.MethodKind == MethodKind.LocalFunction)
            NoteName(member.Symbol.OriginalDefinition);
        else if (member.IsInSource && Members.Add(member.Symbol))
            UsesGqa = UsesGqa || library.Carries(member.Symbol.ValueType());
    }

    private void NoteUse(IOperation use)
    {
        ISymbol variable = use.UsedVariable() ?? throw new ArgumentException("The operation names no variable.", nameof(use));
        if (use.Type is { TypeKind: TypeKind.Delegate })
            NoteName(variable);
        Mutates |= use.Parent is IArgumentOperation { Parent: var call } && call?.Type.IsVoid() == true && Framework.IsMutable(use.Type);
        if (VariableUses.IsCopied(use) || VariableUses.Declares(use))
            return;
        (IMethodSymbol? function, bool inCleanUp) = Surroundings(use);
        bool captured = !SymbolEqualityComparer.Default.Equals(variable.NestedOwner(), function);
        Mutates |= captured;

        // A finally block or a filter runs on the way to somewhere else, so what they assign cannot be followed.
        if (inCleanUp || !VariableUses.IsPlainWrite(use))
            NoteEscape(variable, captured ? 0 : use.Syntax.SpanStart);
        else if (captured)
            (shared ??= new(SymbolEqualityComparer.Default)).Add(variable);
        else
            (reassigned ??= new(SymbolEqualityComparer.Default)).Add(variable);
    }

    private void NoteName(ISymbol local) => (named ??= new(SymbolEqualityComparer.Default)).Add(local);

    private void NoteEscape(ISymbol variable, int position) =>
        (escapes ??= new(SymbolEqualityComparer.Default))[variable] = Math.Min(position, FirstEscape(variable) ?? position);

    private int? FirstEscape(ISymbol variable)
    {
        if (shared?.Contains(variable) == true)
            return 0;
        return escapes is not null && escapes.TryGetValue(variable, out int first) ? first : null;
    }

    /// <summary>The innermost nested function around a use, and whether the use is in a finally block or a filter of that.</summary>
    private static (IMethodSymbol? Function, bool InCleanUp) Surroundings(IOperation use)
    {
        bool inCleanUp = false;
        for (IOperation inner = use; inner.Parent is { } outer; inner = outer)
        {
            if (outer.DeclaredFunction() is { } function)
                return (function, inCleanUp);
            inCleanUp |= inner == CleanUpOf(outer);
        }

        return (null, inCleanUp);
    }

    /// <summary>The finally block or the filter among an operation's children.</summary>
    private static IOperation? CleanUpOf(IOperation operation) => operation.Kind switch
    {
        OperationKind.Try => ((ITryOperation)operation).Finally,
        OperationKind.CatchClause => ((ICatchClauseOperation)operation).Filter,
        _ => null,
    };
}
