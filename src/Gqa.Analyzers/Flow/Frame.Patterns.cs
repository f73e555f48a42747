using System.Collections.Immutable;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Patterns, and the switches that try them in turn.
internal sealed partial class Frame
{
    private Fork Match(IPatternOperation pattern, Fact? value) => pattern switch
    {
        IDiscardPatternOperation => Always(true),
        IDeclarationPatternOperation { MatchesNull: true } any => Bind(Always(true), any.DeclaredSymbol, value),
        IDeclarationPatternOperation typed => Bind(MatchType(typed, value), typed.DeclaredSymbol, value),
        ITypePatternOperation typed => MatchType(typed, value),
        IConstantPatternOperation constant => MatchRelation(BinaryOperatorKind.Equals, value, constant.Value),
        IRelationalPatternOperation relation => MatchRelation(relation.OperatorKind, value, relation.Value),
        INegatedPatternOperation not => Match(not.Pattern, value).Negated,
        IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both =>
            And(Match(both.LeftPattern, value), () => Match(both.RightPattern, value)),
        IBinaryPatternOperation either => Or(Match(either.LeftPattern, value), () => Match(either.RightPattern, value)),
        IRecursivePatternOperation parts => Bind(MatchParts(parts, value), parts.DeclaredSymbol, value),
        IListPatternOperation list => Bind(MatchList(list, value), list.DeclaredSymbol, value),
        _ => Decide(Inspection.Instance),
    };

    private Fork Bind(Fork match, ISymbol? variable, Fact? value)
    {
        if (variable is not ILocalSymbol local)
            return match;
        state = match.WhenTrue;
        Store(local, IsViewOpenedUp(value, local.Type) ? LoseAllShared() : value);
        return match with { WhenTrue = state };
    }

    private Fork MatchRelation(BinaryOperatorKind kind, Fact? value, IOperation bound) =>
        Decide(Compute(kind, value, Evaluate(bound)) ?? AnswerAbout(value));

    /// <summary>The answer to a question about a value that is not worked out.</summary>
    private Inspection? AnswerAbout(Fact? value)
    {
        NoteUnfollowed(value, mayGuard: true);
        return IsTelling(value) ? Inspection.Instance : null;
    }

    private Fork MatchType(IPatternOperation pattern, Fact? value)
    {
        ITypeSymbol? input = pattern.InputType;
        if (input is { IsValueType: true } && !input.IsNullable())
            return Always(true);
        if (value is ObjectValue made && !IsConstructor && IsInstance(made.Type, pattern.NarrowedType) is { } matches)
            return Always(matches);
        bool onlyTestsNull = input is { IsValueType: true } || SymbolEqualityComparer.Default.Equals(input, pattern.NarrowedType);
        if (onlyTestsNull)
            return Decide(HasValue(value));
        return Decide(AnswerAbout(value) ?? (input is { SpecialType: SpecialType.System_Object } ? AfterLeaks() : null));
    }

    /// <summary>A value that is not followed, and that an earlier test of the widths may have chosen.</summary>
    private Inspection? AfterLeaks() => body.HasLeaked ? Inspection.Instance : null;

    /// <summary>Whether an object of exactly one class is of another, unless type arguments could decide that.</summary>
    private static bool? IsInstance(ITypeSymbol? exact, ITypeSymbol tested)
    {
        if (tested is not INamedTypeSymbol { TypeKind: TypeKind.Class, IsGenericType: false } || exact is not { IsAbstract: false })
            return null;
        while (exact is not null && !SymbolEqualityComparer.Default.Equals(exact, tested))
            exact = exact.BaseType;
        return exact is not null;
    }

    private Fork MatchParts(IRecursivePatternOperation pattern, Fact? value)
    {
        Fork fork = MatchType(pattern, value);
        var deconstruct = pattern.DeconstructSymbol as IMethodSymbol;
        if (pattern.DeconstructionSubpatterns is { Length: > 0 } positions)
            fork = And(fork, () => MatchEach(positions, PartsOf(value, positions.Length, deconstruct, pattern)));
        foreach (IPropertySubpatternOperation part in pattern.PropertySubpatterns)
            fork = And(fork, () => Match(part.Pattern, ReadPart(part.Member, value)));
        return fork;
    }

    private Fact? ReadPart(IOperation member, Fact? whole) =>
        member is IMemberReferenceOperation named ? UseOn(whole, named.Member, named) : Inspection.Instance;

    private Fork MatchEach(ImmutableArray<IPatternOperation> patterns, Fact?[] values) =>
        Enumerable.Range(0, patterns.Length).Aggregate(Always(true), (fork, i) => And(fork, () => Match(patterns[i], values[i])));

    private Fork MatchList(IListPatternOperation pattern, Fact? value)
    {
        CollectionValue elements = Elements(value);
        Width count = CountOf(elements);
        int slice = pattern.Patterns.ToList().FindIndex(part => part is ISlicePatternOperation);
        int singles = pattern.Patterns.Length - (slice < 0 ? 0 : 1);
        BinaryOperatorKind relation = slice < 0 ? BinaryOperatorKind.Equals : BinaryOperatorKind.GreaterThanOrEqual;
        Fork fork = Decide(Compute(relation, new IntValue(count), new IntValue(singles)));
        return Enumerable.Range(0, pattern.Patterns.Length).Aggregate(fork, (all, i) => And(all, () => MatchAt(pattern.Patterns[i], i)));

        Fork MatchAt(IPatternOperation part, int i) => part switch
        {
            ISlicePatternOperation { Pattern: { } rest } =>
                Match(rest, SliceOf(value, rest.InputType, Slice(elements, i, count - singles))),
            ISlicePatternOperation => Always(true),
            _ => Match(part, elements.At(slice < 0 || i < slice ? i : count - (pattern.Patterns.Length - i))),
        };
    }

    private Fork MatchCase(IPatternOperation pattern, IOperation? guard, Fact? value) =>
        guard is null ? Match(pattern, value) : And(Match(pattern, value), () => Branch(guard));

    private Fact? Choose(ISwitchExpressionOperation choice)
    {
        Fact? value = Evaluate(choice.Value);
        var ends = new Stack<FlowState>();
        foreach (ISwitchExpressionArmOperation arm in choice.Arms.TakeWhile(_ => !state.IsDead))
        {
            Fork fork = MatchCase(arm.Pattern, arm.Guard, value);
            ends.Push(RunArm(fork.WhenTrue, () => EvaluateArm(arm.Value)));
            state = fork.WhenFalse;
        }

        // What no arm takes throws, though with no word of it in the code: the route stays whole.
        Route? unmatched = state.IsDead ? null : state.Route;
        Stop();
        while (ends.Count > 0)
        {
            FlowState end = ends.Pop();
            if (unmatched is not null && !end.IsDead)
                (end, unmatched) = (end with { Route = end.Route.Join(unmatched) }, null);
            state = Meet(end, state);
        }

        Fact? outcome = state[Hidden.Outcome];
        state = state.Without(Hidden.Outcome);
        return outcome;
    }

    private void Switch(ISwitchOperation choice)
    {
        Fact? value = Evaluate(choice.Value);

        // A goto can enter any section with any values.
        FlowState anyhow = scan.HasGoto ? Forget(Split(isDoubtful: true).WhenTrue) : FlowState.Dead;
        var entries = new List<FlowState>();
        foreach (ISwitchCaseOperation section in choice.Cases)
        {
            Fork fork = section.Clauses.Aggregate(Always(false), (soFar, clause) => Or(soFar, () => MatchClause(clause, value)));
            entries.Add(fork.WhenTrue);
            state = fork.WhenFalse;
        }

        FlowState unmatched = state;
        for (int i = 0; i < entries.Count; i++)
        {
            if (choice.Cases[i].Clauses.Any(clause => clause.CaseKind == CaseKind.Default))
                (entries[i], unmatched) = (Meet(entries[i], unmatched), FlowState.Dead);
            state = Meet(entries[i], anyhow);
            foreach (IOperation statement in choice.Cases[i].Body)
                Evaluate(statement);
        }

        state = unmatched;
        state = Gather(choice.ExitLabel);
    }

    private Fork MatchClause(ICaseClauseOperation clause, Fact? value) => clause switch
    {
        ISingleValueCaseClauseOperation single => MatchRelation(BinaryOperatorKind.Equals, value, single.Value),
        IPatternCaseClauseOperation patterned => MatchCase(patterned.Pattern, patterned.Guard, value),
        _ => Always(false),
    };
}
