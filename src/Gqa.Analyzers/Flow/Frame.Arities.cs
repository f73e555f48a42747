using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Returning, and holding diagrams to the arities that are declared for them.
internal sealed partial class Frame
{
    /// <summary>The diagrams that are returned, if an <c>[Arity]</c> applies to them.</summary>
    private List<Arm>? returned;

    /// <summary>The latest value of each arm of a conditional expression that gives a diagram.</summary>
    private Dictionary<IOperation, Arm>? arms;

    private void Return(IOperation? site)
    {
        Fact? value = Evaluate(site);
        if (site is not null && !state.IsDead && Arities.Of(owner) is not null)
            (returned ??= []).AddRange(ArmsOf(site, value));
        Leave(value);
    }

    /// <summary>Comes last, since only then is it known whether anything restricts the parameters.</summary>
    private void CheckReturns()
    {
        if (returned is null || Arities.Of(owner) is not { } declared || running!.Syntax.IsUnfinished())
            return;
        FlowState end = state;
        var rule = new ArityMustHold(declared, declared.For(parameters), InOwnTerms: true);

        // No attribute fits returns that differ among themselves, so none is offered.
        bool agree = returned.TrueForAll(each => !each.Value.Differs(returned[0].Value, static _ => false));
        foreach (Arm arm in returned)
        {
            state = arm.State;
            bool forAllArguments = !body.RestrictsUnknowns && Leaves(arm.Value, rule.Expected);
            if (Contradiction(rule, arm, static unknown => unknown.IsCount, forAllArguments) is { } contradiction)
                Report(agree ? contradiction : contradiction.WithoutFix(declared.Location));
        }

        state = end;

        bool Leaves(params DiagramValue[] diagrams) => diagrams.SelectMany(diagram => diagram.Unknowns).All(IsUnrestricted);

        bool IsUnrestricted(Unknown unknown) => !body.Guarded.Contains(unknown) && !state.Assumptions.Bounds(unknown);
    }

    /// <summary>Checks an assigned or passed diagram, and says whether it may have the declared arity.</summary>
    private bool Hold(ArityMustHold rule, IOperation source, Fact? value)
    {
        FlowState here = state;
        bool fits = true;
        foreach (Arm arm in ArmsOf(source, value).ToList())
        {
            state = arm.State;
            if (Contradiction(rule, arm, IsCount, forAllArguments: false) is not { } contradiction)
                continue;
            Report(contradiction);
            fits = false;
        }

        state = here;
        body.RestrictsUnknowns |= value?.Unknowns.Any() == true || rule.Expected.Unknowns.Any();
        return fits;
    }

    /// <summary>What the tests on the way have settled is put in, but then the diagram is no pattern for a fix.</summary>
    private Diagnostic? Contradiction(ArityMustHold rule, Arm arm, Func<Unknown, bool> counts, bool forAllArguments)
    {
        Substitution known = state.Assumptions.Values;
        ArityMustHold settled = rule with { Expected = known.Apply(rule.Expected) };
        DiagramValue value = known.Apply(arm.Value);
        if (settled.Check(value, arm.Site, counts, parameterSlots, forAllArguments) is not { } contradiction)
            return null;
        return settled == rule && value == arm.Value ? contradiction : contradiction.WithoutFix(rule.Declared.Location);
    }

    private Fact? EvaluateArm(IOperation? arm)
    {
        Fact? value = Evaluate(arm);
        if (arm is not null && value is DiagramValue diagram && !state.IsDead)
            (arms ??= [])[arm] = new Arm(arm, diagram, state);
        return value;
    }

    /// <summary>The diagrams that an expression can be: each arm of a conditional that was taken, or else the expression itself.</summary>
    private IEnumerable<Arm> ArmsOf(IOperation site, Fact? value)
    {
        if (Alternatives(site) is { } alternatives)
            return alternatives.SelectMany(Taken);
        return value is DiagramValue diagram ? [new Arm(Written(site), diagram, state)] : [];
    }

    private IEnumerable<Arm> Taken(IOperation arm)
    {
        if (Alternatives(arm) is { } inner)
            return inner.SelectMany(Taken);
        if (arms is null || !arms.TryGetValue(arm, out Arm taken))
            return [];
        arms.Remove(arm);
        return [taken with { Site = Written(arm) }];
    }

    private static IEnumerable<IOperation>? Alternatives(IOperation site) => Written(site) switch
    {
        IConditionalOperation { WhenFalse: { } second } conditional => [conditional.WhenTrue, second],
        ISwitchExpressionOperation choice => choice.Arms.Select(arm => arm.Value),
        _ => null,
    };

    private static IOperation Written(IOperation site)
    {
        while (site is IConversionOperation { OperatorMethod: null, IsImplicit: true } conversion)
            site = conversion.Operand;
        return site;
    }

    private readonly record struct Arm(IOperation Site, DiagramValue Value, FlowState State);
}
