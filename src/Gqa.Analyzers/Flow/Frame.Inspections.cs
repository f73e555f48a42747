using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Operations that are not worked out. The result of one is free only if nothing that is known can have gone into it.
internal sealed partial class Frame
{
    /// <summary>An operation that calls no member.</summary>
    private Fact? Opaque(IOperation operation, Fact?[] values)
    {
        if (Array.Exists(values, static value => value is Broken))
            return Broken.Instance;
        bool isTold = operation.Kind == OperationKind.Invalid;
        foreach ((IOperation site, Fact? value) in operation.ChildOperations.Zip(values, static (site, value) => (site, value)))
        {
            isTold |= Tells(site, value);
            NoteUnfollowed(value, mayGuard: operation.Type.IsBool() || operation.Type.IsInt());
            Escape(value, isDoubtful: false);
        }

        return isTold ? Inspection.Instance : null;
    }

    /// <summary>A use of a member whose code is not followed.</summary>
    private Inspection? Opaque(Call call)
    {
        bool inGqa = library.Declares(call.Member);
        bool isHarmless = inGqa || Framework.IsHarmless(call.Member);
        bool isKnownReader = call.Member.ContainingType.Name is nameof(Enumerable) or nameof(Console) or nameof(String);
        bool onlyReads = inGqa || (isHarmless && isKnownReader);
        ITypeSymbol? type = call.Member.ValueType();
        bool isStatement = type.IsVoid() && !call.IsConstruction;
        bool isTold = false, isAsked = false, seesOutside = call.Member.IsInSource();
        foreach ((IOperation site, Fact? value) in call.Sources)
        {
            bool tells = Tells(site, value);
            isTold |= tells;
            isAsked |= tells && value is not Broken && site.Type?.SpecialType != SpecialType.System_String;
            seesOutside |= value is ObjectValue or Stranger or Reference || (value is null && site != call.Site && IsShared(site.Type));
            NoteUnfollowed(value, mayGuard: !isHarmless || type.IsBool() || type.IsInt());
        }

        bool dependsOnLeak = seesOutside && body.HasLeaked && !inGqa;
        bool mayPickFunction = isTold || dependsOnLeak;
        foreach ((_, Fact? value) in call.Sources)
            isTold |= IsTelling(Escape(value, isDoubtful: mayPickFunction, keepsElements: onlyReads));
        body.HasLeaked |= isTold && !onlyReads && !IsPure(call.Member);
        if (!inGqa && (Framework.Mutates(call.Name) || (!isHarmless && call.Member is IMethodSymbol)))
            Note(Framework.Mutates(call.Name) ? UnseenChanges.Certain : UnseenChanges.Possible);
        if (isStatement && !isHarmless)
            MayThrow(call, isAsked);
        return isTold || dependsOnLeak ? Inspection.Instance : null;
    }

    /// <summary>
    /// Notes that code may change what is not followed, and so a collection from outside. Where it does for certain, that may be
    /// to keep count of the wires, so what is read from outside is no longer free.
    /// </summary>
    private void Note(UnseenChanges changes)
    {
        if (changes == UnseenChanges.None)
            return;
        state = state.ReleasingOutside();
        body.HasLeaked |= changes == UnseenChanges.Certain;
        body.UnseenChanges = changes > body.UnseenChanges ? changes : body.UnseenChanges;
    }

    /// <summary>A statement may throw for what it is asked, or may be there only to throw when a test around it fails.</summary>
    private void MayThrow(Call call, bool isAsked)
    {
        IOperation? around = call.Site.Parent?.Parent is IBlockOperation block ? block.Parent : call.Site.Parent?.Parent;
        bool isOnBranch = body.HasLeaked && around is IConditionalOperation or ISwitchCaseOperation;
        if (call.Member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "DoesNotReturnAttribute"))
            Throw();
        else if ((isAsked || isOnBranch) && !OnlyLogs(call.Member))
            Doubt();
    }

    /// <summary>A conditional method is not followed, but one with no word of throwing in it is no guard.</summary>
    private static bool OnlyLogs(ISymbol member) =>
        member is IMethodSymbol { IsConditional: true } && StoredMembers.Declaration(member)?.ToString().ToUpperInvariant() is { } text
        && !text.Contains("THROW") && !text.Contains("ASSERT");

    private static bool IsShared(ITypeSymbol? type) => type is { IsReferenceType: true, SpecialType: not SpecialType.System_String };

    private static bool IsPure(ISymbol member) => member.IsStatic && Framework.Declares(member);

    /// <summary>Puts a value where it is not followed.</summary>
    private void Lose(Fact? value)
    {
        body.HasLeaked |= IsTelling(value);
        NoteUnfollowed(value, mayGuard: true);
        Escape(value, isDoubtful: false);
    }

    private void NoteUnfollowed(Fact? value, bool mayGuard)
    {
        if (value is null || !value.Unknowns.Any())
            return;
        body.RestrictsUnknowns = body.IsPartial = true;
        if (mayGuard)
            body.Guarded.UnionWith(value.Unknowns);
    }

    /// <summary>A literal says nothing about a diagram, but a variable or a named constant may be the one that it is built from.</summary>
    private bool Tells(IOperation site, Fact? value)
    {
        IOperation source = Unconverted(site is IArgumentOperation argument ? argument.Value : site);
        bool isLiteral = source.ConstantValue.HasValue
            && (source is not (ILocalReferenceOperation or IFieldReferenceOperation) || source.Type?.TypeKind == TypeKind.Enum);
        return !isLiteral && IsTelling(value);
    }

    /// <summary>Whether enough is known of a value that a test of it could have one answer only.</summary>
    private bool IsTelling(Fact? value) => value switch
    {
        null or Stranger or FunctionValue => false,
        DiagramValue diagram => IsTelling(diagram.Inputs) || IsTelling(diagram.Outputs) || diagram.Needs.Fragment != Fragment.Causal,
        IntValue integer => IsTelling(integer.Width),
        IntTest test => Settle(test) is BoolValue || test.Unknowns.Any(body.Derived.Contains),
        Reference => state.ElementsOf(value) is not { } elements || IsTelling(elements),
        SequenceValue sequence => IsTelling(sequence.Count) || IsTelling(sequence.Item),
        TextValue text => text.Pieces.Any(piece => piece.Kind != Hole.None && IsTelling(piece.Value)),
        ObjectValue => value.Parts.Any(part => part is Cell or not Reference && IsTelling(part)),
        _ => true,
    };

    /// <summary>An unknown says nothing, nor does an <c>int</c> that is a fixed distance from one.</summary>
    private bool IsTelling(Width? width) => state.Assumptions.Resolve(width) switch
    {
        null => false,
        { Terms: [([Unknown only], 1)], Constant: var offset } => body.Derived.Contains(only) || (only.IsCount && offset != 0),
        _ => true,
    };
}
