using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// A member that recurses on its one int. It is run on a few values of that, and what they suggest is then proved by induction.
internal sealed partial class Frame
{
    // An odd number and a power of two, so that a member for either kind alone passes one of them.
    private const int OddSample = 3, EvenSample = 4;

    /// <summary>Warns of what fails at both samples, and gives the best that is known of the result.</summary>
    private Fact? TryRecursion(BoundCode code, Fact? known)
    {
        if (formals.Where(formal => formal.Type.IsInt()).ToList() is not [var counter] || !body.CanExplore)
            return known;
        int slot = formals.IndexOf(counter);
        (Fact? odd, List<Failure> atOdd) = RunAt(code, slot, new IntValue(OddSample), Assumptions.None);
        (Fact? even, List<Failure> atEven) = RunAt(code, slot, new IntValue(EvenSample), Assumptions.None);
        string doubt = Doubts.AtSamples(counter.Name, OddSample, EvenSample);
        body.Failures.AddRange(atOdd
            .Where(failure => failure.Route.MustFollow(Route.Start) && atEven.Exists(other => other.Location == failure.Location))
            .Select(failure => failure.Doubted(doubt) with { Frame = this }));

        if (parameters[slot] is not IntValue { Width: var n } parameter || odd is not DiagramValue || even is not DiagramValue)
            return known;
        var guess = (DiagramValue)Fact.Zip(odd, even, (a, b) => Widths.Sum(a, Widths.Product(n - OddSample, Widths.Difference(b, a))))!;

        // The generators of the recursive case may be missing from the base case.
        guess = guess with { Needs = default };
        body.Hypothesis = (owner, guess);
        Assumptions isCount = Assumptions.None.Given(new IntTest(n + 1, IsEquation: false), answer: true);
        (Fact? found, _) = RunAt(code, slot, parameter, isCount);
        body.Hypothesis = null;
        bool isProved = found is DiagramValue step && step with { Needs = default } == guess;
        return isProved ? guess : known;
    }

    /// <summary>The widths that were found with the recursive calls unknown hold of those calls too, and may not fit around them.</summary>
    private void CheckAgainstOwnResult(BoundCode code, Fact? known)
    {
        if (known is not DiagramValue result || !body.CanExplore)
            return;
        body.Hypothesis = (owner, result with { Needs = default });
        (_, List<Failure> failures) = RunOn(code, parameters, Assumptions.None);
        body.Hypothesis = null;
        IEnumerable<Failure> certain = failures.Where(failure => failure is { Doubt: null, IsOfWidths: true });
        body.Failures.AddRange(certain.Select(failure => failure with { Frame = this }));
    }

    private (Fact? Result, List<Failure> Failures) RunAt(BoundCode code, int slot, IntValue value, Assumptions assumptions) =>
        RunOn(code, [.. parameters.Select((parameter, i) => i == slot ? value : parameter)], assumptions);

    private (Fact? Result, List<Failure> Failures) RunOn(BoundCode code, Fact?[] arguments, Assumptions assumptions)
    {
        Fact? result = null;
        var again = new Frame(body, scan, owner) { IsCharted = true };
        List<Failure> failures = Aside(() =>
        {
            state = FlowState.Start with { Assumptions = assumptions };
            result = RunIn(again, code.Root, new Stranger(), arguments);
        });
        return (result, failures.FindAll(failure => failure.Frame.Top == again));
    }
}
