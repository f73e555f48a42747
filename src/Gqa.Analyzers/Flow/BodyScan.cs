using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>One walk over a member's code, to learn which members it uses and which of its variables can be followed.</summary>
internal sealed class BodyScan
{
    private readonly Library library;
    private readonly HashSet<ISymbol> reassigned = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, int> escapes = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> named = new(SymbolEqualityComparer.Default);
    private bool runsInTextOrder = true;

    public BodyScan(IOperation root, Library library)
    {
        this.library = library;
        var pending = new Stack<(IOperation Operation, IMethodSymbol? Function, bool InCleanUp)>();
        pending.Push((root, null, false));
        while (pending.Count > 0)
        {
            (IOperation operation, IMethodSymbol? function, bool inCleanUp) = pending.Pop();
            OperationKind kind = operation.Kind;
            Note(operation, kind, function, inCleanUp);
            if (Slips.IsSuspect(operation, kind, library))
                Suspects.Add(operation);
            if (kind is OperationKind.AnonymousFunction or OperationKind.LocalFunction)
                (function, inCleanUp) = (operation.DeclaredFunction(), false);
            IOperation? cleanUp = CleanUpOf(operation, kind);
            foreach (IOperation child in operation.ChildOperations)
                pending.Push((child, function, inCleanUp || child == cleanUp));
        }
    }

    /// <summary>Whether the code has anything to check.</summary>
    public bool UsesGqa { get; private set; }

    public bool MayTestNull { get; private set; }

    public bool HasGoto { get; private set; }

    /// <summary>Whether it may change the elements of a collection.</summary>
    public bool Mutates { get; private set; }

    /// <summary>The members in source that it uses.</summary>
    public HashSet<ISymbol> Members { get; } = new(SymbolEqualityComparer.Default);

    public List<ILocalFunctionOperation> LocalFunctions { get; } = [];

    /// <summary>The operations that <see cref="Slips"/> has to look at.</summary>
    public List<IOperation> Suspects { get; } = [];

    /// <summary>Whether plain assignments are the only way in which the variable can have changed before this use.</summary>
    public bool CanFollow(ISymbol variable, IOperation use)
    {
        if (IsAlias(variable))
            return false;
        return !escapes.TryGetValue(variable, out int firstEscape) || (runsInTextOrder && use.Syntax.SpanStart < firstEscape);
    }

    /// <summary>Whether plain assignments are the only way in which the variable changes at all.</summary>
    public bool CanFollowAlways(ISymbol variable) => !IsAlias(variable) && !escapes.ContainsKey(variable);

    /// <summary>Whether the variable keeps its first value, so that a lambda sees that value whenever it runs.</summary>
    public bool IsFixed(ISymbol variable) => !HasGoto && !reassigned.Contains(variable) && !escapes.ContainsKey(variable);

    /// <summary>Whether any code names the local or the local function.</summary>
    public bool Names(ISymbol local) => named.Contains(local);

    /// <summary>Only its own name can reach a function's one parameter that is passed by reference.</summary>
    private static bool IsAlias(ISymbol variable) => variable switch
    {
        IParameterSymbol { RefKind: RefKind.None or RefKind.Out } or ILocalSymbol { RefKind: RefKind.None } => false,
        IParameterSymbol => variable.ContainingSymbol.Formals().Count(formal => formal.RefKind != RefKind.None) > 1,
        _ => true,
    };

    private static bool IsElement(IOperation operation) => operation
        is IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation
        or IPropertyReferenceOperation { Property.IsIndexer: true };

    private void Note(IOperation operation, OperationKind kind, IMethodSymbol? function, bool inCleanUp)
    {
        switch (kind)
        {
            case OperationKind.LocalReference or OperationKind.ParameterReference:
                UsesGqa = UsesGqa || library.IsFollowed(operation.Type);
                NoteUse(operation, function, inCleanUp);
                return;
            case OperationKind.LocalFunction:
                LocalFunctions.Add((ILocalFunctionOperation)operation);
                return;
            case OperationKind.Branch or OperationKind.Loop or OperationKind.Switch or OperationKind.Try:
                HasGoto |= operation is IBranchOperation { BranchKind: BranchKind.GoTo };
                runsInTextOrder = false;
                return;
            case OperationKind.Coalesce or OperationKind.CoalesceAssignment or OperationKind.ConditionalAccess or OperationKind.IsPattern:
            case OperationKind.Literal when operation.ConstantValue.Value is null:
                MayTestNull = true;
                return;
            case OperationKind.SimpleAssignment or OperationKind.CompoundAssignment or OperationKind.DeconstructionAssignment:
                IOperation target = ((IAssignmentOperation)operation).Target;
                Mutates = Mutates || (target.UsedVariable() is null && target.DescendantsAndSelf().Any(IsElement));
                break;
        }

        if (operation.UsedMember() is not { } member)
            return;
        bool inGqa = library.Declares(member);
        UsesGqa = UsesGqa || inGqa || library.IsFollowed(operation.Type);
        if (inGqa)
            return;
        Mutates |= Framework.Mutates(member.Name) && operation is IInvocationOperation or IMethodReferenceOperation;
        if (member is IMethodSymbol { MethodKind: MethodKind.LocalFunction })
            named.Add(member.OriginalDefinition);
        else if (member.IsInSource() && Members.Add(member))
            UsesGqa = UsesGqa || library.Carries(member.ValueType());
    }

    private void NoteUse(IOperation use, IMethodSymbol? function, bool inCleanUp)
    {
        ISymbol variable = use.UsedVariable() ?? throw new ArgumentException("The operation names no variable.", nameof(use));
        if (use.Type is { TypeKind: TypeKind.Delegate })
            named.Add(variable);
        Mutates |= use.Parent is IArgumentOperation { Parent: var call } && call?.Type.IsVoid() == true && Framework.IsMutable(use.Type);
        if (VariableUses.IsCopied(use) || VariableUses.Declares(use))
            return;
        bool captured = !SymbolEqualityComparer.Default.Equals(variable.NestedOwner(), function);

        // A finally block or a filter runs on the way to somewhere else, so what they assign cannot be followed.
        if (!captured && !inCleanUp && VariableUses.IsPlainWrite(use))
            reassigned.Add(variable);
        else
            NoteEscape(variable, captured ? 0 : use.Syntax.SpanStart);
    }

    private void NoteEscape(ISymbol variable, int position)
    {
        if (!escapes.TryGetValue(variable, out int earlier) || position < earlier)
            escapes[variable] = position;
    }

    /// <summary>The finally block or the filter among an operation's children.</summary>
    private static IOperation? CleanUpOf(IOperation operation, OperationKind kind) => kind switch
    {
        OperationKind.Try => ((ITryOperation)operation).Finally,
        OperationKind.CatchClause => ((ICatchClauseOperation)operation).Filter,
        _ => null,
    };
}
