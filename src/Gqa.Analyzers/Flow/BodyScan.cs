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
    private bool jumps;
    private bool runsInTextOrder = true;

    public BodyScan(IOperation root, Library library)
    {
        this.library = library;
        var pending = new Stack<(IOperation Operation, IMethodSymbol? Function, bool InCleanUp)>();
        pending.Push((root, null, false));
        while (pending.Count > 0)
        {
            (IOperation operation, IMethodSymbol? function, bool inCleanUp) = pending.Pop();
            Note(operation, function, inCleanUp);
            if (operation.DeclaredFunction() is { } nested)
            {
                function = nested;
                inCleanUp = false;
                HasNestedFunctions = true;
            }

            IOperation? cleanUp = CleanUpOf(operation);
            foreach (IOperation child in operation.ChildOperations)
                pending.Push((child, function, inCleanUp || child == cleanUp));
        }
    }

    /// <summary>Whether the code has anything to check.</summary>
    public bool UsesGqa { get; private set; }

    /// <summary>Whether it needs a control-flow graph. Most code does not, and building one costs more than all else.</summary>
    public bool Branches { get; private set; }

    /// <summary>The members outside Gqa that it uses.</summary>
    public HashSet<ISymbol> Members { get; } = new(SymbolEqualityComparer.Default);

    public bool HasNestedFunctions { get; }

    public List<ILocalFunctionOperation> LocalFunctions { get; } = [];

    /// <summary>Whether plain assignments are the only way in which the variable can have changed before this use.</summary>
    public bool CanFollow(ISymbol variable, IOperation use)
    {
        if (variable is not (ILocalSymbol { RefKind: RefKind.None } or IParameterSymbol { RefKind: RefKind.None }))
            return false;
        return !escapes.TryGetValue(variable, out int firstEscape) || (runsInTextOrder && use.Syntax.SpanStart < firstEscape);
    }

    /// <summary>Whether the variable keeps its first value, so that a lambda sees that value whenever it runs.</summary>
    public bool IsFixed(ISymbol variable) => !jumps && !reassigned.Contains(variable) && !escapes.ContainsKey(variable);

    private void Note(IOperation operation, IMethodSymbol? function, bool inCleanUp)
    {
        switch (operation.Kind)
        {
            case OperationKind.LocalReference or OperationKind.ParameterReference:
                UsesGqa = UsesGqa || library.IsFollowed(operation.Type);
                NoteUse(operation, function, inCleanUp);
                return;
            case OperationKind.LocalFunction:
                LocalFunctions.Add((ILocalFunctionOperation)operation);
                return;
            case OperationKind.Branch or OperationKind.Loop or OperationKind.Switch or OperationKind.Try:
                jumps |= operation is IBranchOperation { BranchKind: BranchKind.GoTo };
                Branches = true;
                runsInTextOrder = false;
                return;
            case OperationKind.Conditional or OperationKind.ConditionalAccess or OperationKind.Coalesce or OperationKind.CoalesceAssignment:
            case OperationKind.SwitchExpression or OperationKind.Throw or OperationKind.YieldReturn or OperationKind.YieldBreak:
            case OperationKind.Binary when ShortCircuits((IBinaryOperation)operation):
                Branches = true;
                return;
        }

        if (operation.UsedMember() is not { } member)
            return;
        bool inGqa = library.Declares(member);
        UsesGqa = UsesGqa || inGqa || library.IsFollowed(operation.Type);
        if (!inGqa && member is not IMethodSymbol { MethodKind: MethodKind.LocalFunction })
            Members.Add(member);
    }

    private void NoteUse(IOperation use, IMethodSymbol? function, bool inCleanUp)
    {
        if (VariableUses.IsCopied(use))
            return;
        ISymbol variable = use.UsedVariable() ?? throw new ArgumentException("The operation names no variable.", nameof(use));
        bool captured = !SymbolEqualityComparer.Default.Equals(variable.NestedOwner(), function);

        // The graph has no edges through a finally block or a filter, so what they assign cannot be followed.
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

    private static bool ShortCircuits(IBinaryOperation binary) =>
        binary.OperatorKind is BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr;

    /// <summary>The finally block or the filter among an operation's children.</summary>
    private static IOperation? CleanUpOf(IOperation operation) => operation.Kind switch
    {
        OperationKind.Try => ((ITryOperation)operation).Finally,
        OperationKind.CatchClause => ((ICatchClauseOperation)operation).Filter,
        _ => null,
    };
}
