using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Assignment to variables, members and elements, and deconstruction.
internal sealed partial class Frame
{
    private Fact? Assign(ISimpleAssignmentOperation assignment)
    {
        Place place = Locate(assignment.Target);
        return Put(place, assignment.Value, Evaluate(assignment.Value));
    }

    private Fact? Assign(IOperation target, IOperation source, Fact? value) => Put(Locate(target), source, value);

    private Fact? AssignCompound(ICompoundAssignmentOperation compound)
    {
        Place place = Locate(compound.Target);
        Fact? before = Fetch(place), operand = Evaluate(compound.Value);
        bool converts = !compound.InConversion.IsIdentity || !compound.OutConversion.IsIdentity;
        bool mutates = compound.OperatorMethod is { IsStatic: false };
        Fact? after = converts || mutates ? Opaque(compound, [before, operand]) : Operate(compound, compound.OperatorKind, before, operand);
        return Put(place, compound, after);
    }

    private Fact? Step(IIncrementOrDecrementOperation step)
    {
        Place place = Locate(step.Target);
        Fact? before = Fetch(place);
        var change = new IntValue(step.Kind == OperationKind.Increment ? 1 : -1);
        Fact? after = Put(place, step, Compute(BinaryOperatorKind.Add, before, change) ?? Opaque(step, [before]));
        return step.IsPostfix ? before : after;
    }

    /// <summary>Evaluates the receiver and the indices of a target, once.</summary>
    private Place Locate(IOperation target)
    {
        target = Declared(target);
        return new Place(target, target is IArrayElementReferenceOperation or IMemberReferenceOperation ? Operands(target) : null);
    }

    private Fact? Fetch(Place place) => place switch
    {
        (IMemberReferenceOperation member, { } operands) => Use(member, member.Member, operands),
        (_, [var array, IntValue index]) => Elements(array).At(state.Assumptions.Resolve(index.Width)),
        (_, not null) => Inspection.Instance,
        _ => Evaluate(place.Target),
    };

    private Fact? Put(Place place, IOperation source, Fact? value)
    {
        if (state.IsDead)
            return null;
        switch (place)
        {
            case { Target: IDiscardOperation }:
                Escape(value is FunctionValue ? value : null, isDoubtful: false);
                break;
            case var _ when place.Target.UsedVariable() is { } variable:
                PutInVariable(variable, VariableUses.Declares(place.Target), source, value);
                break;
            case (IArrayElementReferenceOperation or IPropertyReferenceOperation { Property.IsIndexer: true }, [Reference list, var key]):
                PutElement(list, place.Target.ChildOperations.First().Type, key, value);
                break;
            case (IMemberReferenceOperation member, { } operands):
                HoldTo(member.Member, [], source, value);
                PutInMember(member, operands, value);
                break;
            default:
                Array.ForEach(place.Operands ?? Operands(place.Target), Lose);
                Lose(value);
                break;
        }

        return value;
    }

    private void PutInVariable(ISymbol variable, bool declares, IOperation source, Fact? value)
    {
        Frame? frame = OwnerOf(variable);
        body.IsPartial |= frame is null;
        if (frame is null || (IsConstructor && CellOf(state[Hidden.This], variable) is not null))
            PutInObject(state[Hidden.This], variable, value);
        if (frame is not null && scan.IsShared(variable) && !declares)
            PutInCell(CellOf(variable, frame), variable, value);
        else if (frame == this)
            Store(variable, value);
        if (frame is not null && !scan.IsShared(variable) && !scan.CanFollowAlways(variable))
            Lose(value);

        // A local, and a parameter that is passed by value, are free to change.
        if (frame is null || variable is IParameterSymbol { RefKind: not RefKind.None })
            HoldTo(variable, frame?.parameters ?? [], source, value, inOwnTerms: frame == this);
    }

    private void HoldTo(ISymbol bearer, Fact?[] arguments, IOperation source, Fact? value, bool inOwnTerms = false)
    {
        if (Arities.Of(bearer) is { } declared)
            Hold(new ArityMustHold(declared, declared.For(arguments), inOwnTerms), source, value);
    }

    private Inspection Deconstruct(IDeconstructionAssignmentOperation assignment)
    {
        Queue<Place> places = LocateParts(assignment.Target);
        Distribute(assignment.Target, places, Evaluate(assignment.Value), DeconstructorOf(assignment));
        return Inspection.Instance;
    }

    private static IOperation Declared(IOperation target) => (target as IDeclarationExpressionOperation)?.Expression ?? target;

    /// <summary>The receivers and indices of all targets are evaluated before any value.</summary>
    private Queue<Place> LocateParts(IOperation target) =>
        new(Declared(target) is ITupleOperation tuple ? tuple.Elements.SelectMany(LocateParts) : [Locate(target)]);

    private static DeconstructionInfo? DeconstructorOf(IOperation operation) => operation.Syntax switch
    {
        AssignmentExpressionSyntax assignment => operation.SemanticModel?.GetDeconstructionInfo(assignment),
        ForEachVariableStatementSyntax loop => operation.SemanticModel?.GetDeconstructionInfo(loop),
        _ => null,
    };

    private void Distribute(IOperation target, Queue<Place> places, Fact? value, DeconstructionInfo? how)
    {
        target = Declared(target);
        if (target is not ITupleOperation tuple)
        {
            bool converts = how?.Conversion is { IsUserDefined: true } or { IsNumeric: true } or { IsBoxing: true };
            Put(places.Dequeue(), target, converts ? AnswerAbout(value) : value);
            return;
        }

        Fact?[] parts = PartsOf(value, tuple.Elements.Length, how?.Method, target);
        for (int i = 0; i < parts.Length; i++)
            Distribute(tuple.Elements[i], places, parts[i], how?.Nested is { IsDefault: false } all && i < all.Length ? all[i] : null);
    }

    /// <summary>What a tuple, a pair of a dictionary, a record or a <c>Deconstruct</c> method gives.</summary>
    private Fact?[] PartsOf(Fact? whole, int count, IMethodSymbol? method, IOperation site)
    {
        if (whole is ListValue tuple && tuple.Items.Length == count && method?.IsInSource() != true)
            return tuple.Items;
        if (method is { IsImplicitlyDeclared: true, ContainingType: { IsRecord: true } record })
            return [.. method.Parameters.Select(part => PositionalPart(record, part.Name))];
        if (method is null)
            return [.. Enumerable.Repeat<Fact?>(AnswerAbout(whole), count)];

        method = method.ReducedFrom ?? method;
        int skipped = method.IsExtensionMethod ? 1 : 0;
        Fact?[] arguments = [.. method.Formals().Select(formal => formal.RefKind == RefKind.Out ? null : whole)];
        var call = new Call(site, library.TraitsOf(method), whole, arguments);
        Use(call);
        return [.. (call.Outputs?.Skip(skipped) ?? Enumerable.Repeat<Fact?>(AnswerAbout(whole), count)).Take(count)];

        Fact? PositionalPart(INamedTypeSymbol type, string name) =>
            type.GetMembers(name) is [var property] ? UseOn(whole, property, site) : Inspection.Instance;
    }

    /// <summary>The target of an assignment, with the values of its receiver and indices if it has such.</summary>
    private readonly record struct Place(IOperation Target, Fact?[]? Operands);
}
