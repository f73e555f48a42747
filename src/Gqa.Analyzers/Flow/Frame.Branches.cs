using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Tests. One is decided, or it is free and goes both ways, or it may depend on the widths and so puts both ways in doubt.
internal sealed partial class Frame
{
    private const int LongestName = 24;

    private static bool ShortCircuits(IBinaryOperation binary) =>
        binary.OperatorKind is BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr;

    private Fork Branch(IOperation condition)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        return condition switch
        {
            { ConstantValue: { HasValue: true, Value: bool constant } } => Always(constant),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both =>
                And(Branch(both.LeftOperand), () => Branch(both.RightOperand)),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } either =>
                Or(Branch(either.LeftOperand), () => Branch(either.RightOperand)),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } not => Branch(not.Operand).Negated,
            IIsPatternOperation test => Match(test.Pattern, Evaluate(test.Value)),
            _ => Decide(Evaluate(condition)),
        };
    }

    private Fork Always(bool answer)
    {
        FlowState dead = state with { IsDead = true };
        return answer ? new Fork(state, dead) : new Fork(dead, state);
    }

    private Fork And(Fork first, Func<Fork> next)
    {
        if (first.WhenTrue.IsDead)
            return first with { Room = null };
        state = first.WhenTrue;
        Fork second = next();
        return new Fork(second.WhenTrue, Meet(first.WhenFalse, second.WhenFalse));
    }

    private Fork Or(Fork first, Func<Fork> next) => And(first.Negated, () => next().Negated).Negated;

    private Fork Decide(Fact? condition)
    {
        if (state.IsDead)
            return new Fork(state, state);
        Width? room = condition is IntTest { IsEquation: false, IsNegated: false, Gap: var gap } ? gap : (Width?)null;
        if (Settle(condition) is BoolValue known)
        {
            // What the chosen arm does to things that are not followed depends on the answer.
            body.HasLeaked = true;
            body.Gates++;
            return Always(known.IsTrue) with { Room = room };
        }

        if (condition is not null && IsTelling(condition))
            body.Gates++;
        if (condition is not IntTest test)
            return Split(isDoubtful: condition is not null);
        Unknown[] unknowns = [.. Unknown.In(state.Assumptions.Resolve(test.Gap))];
        if (unknowns.Length == 1 || !isInLoopTest)
            (unknowns.Length == 1 || test.IsEquation ? body.Compared : body.Guarded).UnionWith(unknowns);
        Fork fork = Split(unknowns.Any(body.Derived.Contains));
        return new Fork(Given(fork.WhenTrue, answer: true), Given(fork.WhenFalse, answer: false), room);

        FlowState Given(FlowState arm, bool answer) => arm with { Assumptions = arm.Assumptions.Given(test, answer) };
    }

    private Fork Split(bool isDoubtful)
    {
        body.IsPartial = true;
        body.HasLeaked |= isDoubtful;
        (Route whenTrue, Route whenFalse) = state.Route.Split(isDoubtful);
        return new Fork(state with { Route = whenTrue }, state with { Route = whenFalse });
    }

    /// <summary>Notes that something which is not worked out may keep the code from here on from running.</summary>
    private void Doubt() => state = Split(isDoubtful: true).WhenTrue;

    /// <summary>Goes on only if the condition holds, as after a call that throws otherwise.</summary>
    private void Insist(Fact? condition)
    {
        Fork fork = Decide(condition);
        state = fork.WhenFalse;
        Throw();
        state = fork.WhenTrue;
    }

    /// <summary>Runs each arm that can be taken, and gives what is certain of their values.</summary>
    private Fact? Either(Fork fork, Func<Fact?> whenTrue, Func<Fact?> whenFalse)
    {
        if (fork.IsDecided)
        {
            state = fork.WhenTrue.IsDead ? fork.WhenFalse : fork.WhenTrue;
            return state.IsDead ? null : (fork.WhenTrue.IsDead ? whenFalse : whenTrue)() ?? Inspection.Instance;
        }

        FlowState first = RunArm(fork.WhenTrue, whenTrue);
        state = Meet(first, RunArm(fork.WhenFalse, whenFalse));
        Fact? outcome = state[Hidden.Outcome];
        state = state.Without(Hidden.Outcome);
        return outcome;
    }

    private FlowState RunArm(FlowState start, Func<Fact?> arm)
    {
        state = start;
        Fact? value = start.IsDead ? null : arm();
        return state.With(Hidden.Outcome, value);
    }

    /// <summary>A test as a value. Its two answers are two branches, which a later test of it cannot be trusted to keep apart.</summary>
    private Fact? TruthOf(Fork fork) => Either(fork, static () => new BoolValue(true), static () => new BoolValue(false));

    private Fact? Choose(IConditionalOperation conditional) => Either(
        Branch(conditional.Condition), () => EvaluateArm(conditional.WhenTrue), () => EvaluateArm(conditional.WhenFalse));

    private static Fact WithNoFreePart(Fact? value) => value switch
    {
        ObjectValue made => made.Select(static (_, member) => WithNoFreePart(member)),
        ListValue list => new ListValue(Array.ConvertAll<Fact?, Fact?>(list.Items, WithNoFreePart)),
        _ => value ?? Inspection.Instance,
    };

    /// <summary>
    /// What is certain where two branches meet. Each width that differs between them gets a name; see <see cref="Choice"/>.
    /// </summary>
    private FlowState Meet(FlowState a, FlowState b, bool isFirstUsual = true)
    {
        if (a.IsDead || b.IsDead)
            return a.IsDead ? b : a;
        Assumptions assumptions = a.Assumptions.Join(b.Assumptions);
        var choice = new Choice(a.Route.Join(b.Route), [new Option(a) { IsUsual = isFirstUsual }, new Option(b)]);
        bool tells = a.Route.Tells || b.Route.Tells;
        FlowState met = a.Zip(b, Combine);
        return met with { Assumptions = assumptions, Route = choice.Route };

        Fact? Combine(Fact? first, Fact? second)
        {
            Fact? both = Fact.Zip(first, second, Mix);
            if (Equals(first, second))
                return both;
            if (both is not null)
                return tells ? WithNoFreePart(both) : both;

            // A flag that the branches set can stand in for the tests that chose between them.
            if (first is BoolValue or IntTest or ConstantValue || second is BoolValue or IntTest or ConstantValue)
                body.Guarded.UnionWith(body.Compared);
            return tells ? Inspection.Instance : null;
        }

        Width? Mix(Width? first, Width? second)
        {
            if (first is not { } x || second is not { } y)
                return null;
            if (x == y || b.Assumptions.Resolve(x) == b.Assumptions.Resolve(y))
                return x;
            if (a.Assumptions.Resolve(x) == a.Assumptions.Resolve(y))
                return y;
            string name = $"({x} or {y})";
            Unknown either = body.Fresh(name.Length <= LongestName ? name : "w", Quantity.Integer, isDerived: true);
            (choice.Options[0].Widths[either], choice.Options[1].Widths[either], body.Choices[either]) = (x, y, choice);
            assumptions = assumptions.With(either, a.Assumptions.RangeOf(x).Hull(b.Assumptions.RangeOf(y)));
            return Width.Of(either);
        }
    }
}
