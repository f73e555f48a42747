using Gqa.Analyzers.Values;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Loops. A short one whose test is decided is run pass by pass. Of any other, each width is guessed to change by the same amount
// in every pass, and the guess is kept only if one pass at an unknown count bears it out.
internal sealed partial class Frame
{
    private const int MostGuesses = 6;

    /// <summary>The test of a loop only counts its passes, and so is no guard on the code after it.</summary>
    private bool isInLoopTest;

    private void Loop(ILoopOperation loop)
    {
        switch (loop)
        {
            case IForEachLoopOperation each:
                ForEach(Evaluate(each.Collection), 0, (item, _) => RunPass(each, item));
                break;
            case IForLoopOperation counted:
                ExecuteAll(counted.Before);
                Repeat(() => Test(counted.Condition), () => RunPass(counted));
                break;
            case IWhileLoopOperation plain:
                Repeat(() => Test(plain.Condition), () => RunPass(plain), passesFirst: !plain.ConditionIsTop);
                break;
        }

        state = Gather(loop.ExitLabel);

        Fork Test(IOperation? condition) => condition is null ? Always(true) : Branch(condition);
    }

    private void ExecuteAll(IEnumerable<IOperation> statements)
    {
        foreach (IOperation statement in statements)
            Evaluate(statement);
    }

    private void RunPass(IForEachLoopOperation loop, Fact? item)
    {
        if (loop.LoopControlVariable is IVariableDeclaratorOperation declarator)
            Store(declarator.Symbol, item is IntValue && !IsInteger(declarator.Symbol.Type) ? Inspection.Instance : item);
        else
            Distribute(loop.LoopControlVariable, LocateParts(loop.LoopControlVariable), item, DeconstructorOf(loop));
        RunPass(loop);
    }

    private void RunPass(ILoopOperation loop)
    {
        Evaluate(loop.Body);
        state = Gather(loop.ContinueLabel);
        if (loop is IForLoopOperation counted)
            ExecuteAll(counted.AtLoopBottom);
    }

    /// <summary>Visits the elements of a collection from one on, each with its index.</summary>
    private void ForEach(Fact? collection, int first, Action<Fact?, Fact?> visit)
    {
        if (collection is ObjectValue)
            Escape(collection, isDoubtful: false);
        CollectionValue elements = Elements(collection);
        var count = new IntValue(CountOf(elements));
        object index = new();
        state = state.With(index, new IntValue(first));
        Repeat(() => Decide(Compute(BinaryOperatorKind.LessThan, state[index], count) ?? Inspection.Instance), Pass);
        state = state.Without(index);

        void Pass()
        {
            Fact? position = state[index];
            state = state.With(index, Compute(BinaryOperatorKind.Add, position, new IntValue(1)) ?? Inspection.Instance);
            visit((collection is Reference ? Elements(collection) : elements).At((position as IntValue)?.Width), position);
        }
    }

    private void Repeat(Func<Fork> test, Action pass, bool passesFirst = false)
    {
        (FlowState start, int failures) = (state, body.Failures.Count);
        RunLoop();
        if (body.Failures.Count > failures)
            ExcuseEarlyPasses(failures, start, RunLoop);

        void RunLoop()
        {
            body.Loops++;
            if (passesFirst)
                pass();
            Unroll(OwnTest, pass);
            body.Loops--;
        }

        Fork OwnTest()
        {
            (int gates, bool wasInTest) = (body.Gates, isInLoopTest);
            isInLoopTest = true;
            Fork fork = test();
            (body.Gates, isInLoopTest) = (gates, wasInTest);
            return fork;
        }
    }

    private void Unroll(Func<Fork> test, Action pass)
    {
        int exitsBefore = exits.Count;
        for (int passes = 0; !state.IsDead; passes++)
        {
            FlowState before = state;
            Mark mark = Here;
            Fork fork = test();
            if (fork.WhenTrue.IsDead)
            {
                state = fork.WhenFalse;
                return;
            }

            bool mayHaveLeft = exits.Count > exitsBefore;
            bool isShort = fork.Room is { IsConstant: true } room ? room.Constant <= ListValue.MostItems : !mayHaveLeft;
            if (!fork.IsDecided || !isShort || passes >= ListValue.MostItems || !body.CanExplore)
            {
                RollBack(mark);
                state = before;
                state = Generalize(test, pass);
                return;
            }

            state = fork.WhenTrue;
            pass();
        }
    }

    /// <summary>The state after any number of passes. The first two are run as they are, for what fails in them alone.</summary>
    private FlowState Generalize(Func<Fork> test, Action pass)
    {
        FlowState start = state;
        if (!body.CanExplore)
            return RunBlindly(start, test, pass);
        Mark mark = Here;
        Fork first = RunOnce(start, test, pass);
        if (state.IsDead)
            return first.WhenFalse;

        FlowState next = state;
        Mark second = Here;
        RunOnce(next, test, pass);
        RollBack(second with { Failures = body.Failures.Count, Exits = mark.Exits });

        Unknown count = body.Fresh("pass", Quantity.Integer, isDerived: false);
        body.Guarded.Add(count);
        var guess = new Progression(start, next.ScopedAs(start));
        for (int round = 0; round < MostGuesses; round++)
        {
            Mark attempt = Here;
            FlowState anyPass = guess.After(Width.Of(count)) with { Assumptions = start.Assumptions.With(count, Interval.Counts) };
            Fork fork = RunOnce(anyPass, test, pass);
            if (state.IsDead || guess.Weakened(Width.Of(count) + 1, state) is not { } weaker)
                return LeavesAtSomeCount(attempt, fork, count) ? AfterOpenLoop(fork, count) : AfterLoop(start, first, fork, count);
            RollBack(attempt);
            guess = weaker;
        }

        return RunBlindly(start, test, pass);
    }

    private Fork RunOnce(FlowState start, Func<Fork> test, Action pass)
    {
        state = start;
        Fork fork = test();
        state = fork.WhenTrue;
        if (!fork.IsDecided)
            state.Route.BeginPass();
        if (!state.IsDead)
            pass();
        return fork;
    }

    private FlowState RunBlindly(FlowState start, Func<Fork> test, Action pass) => RunOnce(Forget(start), test, pass).WhenFalse;

    /// <summary>Whether a pass has left the loop on a test of its count, or of a width that follows from that.</summary>
    private bool LeavesAtSomeCount(Mark pass, Fork test, Unknown count) =>
        exits.Skip(pass.Exits).Any(exit => exit.State.Assumptions.SaysMoreOf(count, than: test.WhenTrue.Assumptions));

    /// <summary>A loop that is left at some count may never come to its end.</summary>
    private FlowState AfterOpenLoop(Fork last, Unknown count)
    {
        body.Derived.Add(count);
        state = last.WhenFalse;
        Doubt();
        return state;
    }

    /// <summary>Puts in the number of passes, if the test gives it.</summary>
    /// <param name="start">The state before the loop.</param>
    /// <param name="first">The test before the first pass.</param>
    /// <param name="last">The test after an unknown number of passes.</param>
    /// <param name="count">That number.</param>
    private FlowState AfterLoop(FlowState start, Fork first, Fork last, Unknown count)
    {
        body.Derived.Add(count);
        FlowState end = last.WhenFalse;
        if (!state.IsDead)
            end = end with { Route = end.Route.Join(state.Route) };
        Width? passes = Widths.StepsToExhaust(last.Room, count);
        if (end.IsDead || passes is not { } total || Unknown.In(total).Any(unknown => unknown.Serial >= count.Serial))
            return end;

        // A test of the count, such as one that throws in the third pass, may restrict the total.
        if (body.Compared.Contains(count))
            body.Guarded.UnionWith(Unknown.In(total));
        end = end.Under(Substitution.Of(count, total)) with { Assumptions = start.Assumptions };
        if (start.Assumptions.RangeOf(total).Least >= 0)
            return end;

        // A loop up to n is taken to say that n is a count. One from 1 up to n may well be meant to make no pass.
        var isNotNegative = new IntTest(total + 1, IsEquation: false);
        end = end with { Assumptions = end.Assumptions.Given(isNotNegative, answer: true) };
        if (Widths.IsBare(total))
            return end;
        (Route skipped, Route entered) = end.Route.Split(isDoubtful: false);
        return Meet(first.WhenFalse with { Route = skipped }, end with { Route = entered }, isFirstUsual: false);
    }

    private Mark Here => new(body.Failures.Count, exits.Count, returned?.Count ?? 0);

    /// <summary>Forgets what a trial has found.</summary>
    private void RollBack(Mark mark)
    {
        body.TakeFailures(mark.Failures);
        exits.RemoveRange(mark.Exits, exits.Count - mark.Exits);
        returned?.RemoveRange(mark.Returns, returned.Count - mark.Returns);
    }

    private readonly record struct Mark(int Failures, int Exits, int Returns);
}
