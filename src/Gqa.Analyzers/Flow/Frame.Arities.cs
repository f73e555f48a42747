using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// Returning, and holding diagrams to the arities that are declared for them.
internal sealed partial class Frame
{
    private void Return(IOperation site, Fact? value)
    {
        found.Result = found.HasReturned ? Fact.Join(found.Result, value) : Fact.Lasting(value);
        found.HasReturned = true;
        if (!isGuarded && Arities.Of(owner) is not null)
            found.Returns.AddRange(Arms(site, value));
    }

    /// <summary>Comes last, since only then is it known whether anything restricts the parameters.</summary>
    private void CheckReturns()
    {
        if (Arities.Of(owner) is not { } declared)
            return;
        var rule = new ArityMustHold(declared, declared.For(parameters), InOwnTerms: true);

        // No attribute fits returns that differ among themselves, so none is offered.
        bool agree = found.Returns.TrueForAll(each => !each.Value.Differs(found.Returns[0].Value, static _ => false));
        foreach ((IOperation site, DiagramValue value) in found.Returns)
        {
            bool forAllArguments = !body.RestrictsUnknowns;
            if (rule.Check(value, site, static unknown => unknown.IsOfDiagram, ParameterSlots, forAllArguments) is { } contradiction)
                Report(agree ? contradiction : contradiction.WithoutFix(declared.Location));
        }
    }

    /// <summary>Checks an assigned or passed diagram, and says whether it may have the declared arity.</summary>
    private bool Hold(ArityMustHold rule, IOperation source, Fact? value)
    {
        IEnumerable<Diagnostic?> checks = Arms(source, value).Select(arm => rule.Check(arm.Value, arm.Site, isCount, ParameterSlots));
        List<Diagnostic> contradictions = [.. checks.OfType<Diagnostic>()];
        contradictions.ForEach(Report);
        body.RestrictsUnknowns |= Fact.HasUnknowns(value) || Fact.HasUnknowns(rule.Expected);
        return contradictions.Count == 0;
    }

    /// <summary>The diagrams that an expression can be: each arm of a conditional, or else the expression itself.</summary>
    private IEnumerable<(IOperation Site, DiagramValue Value)> Arms(IOperation site, Fact? value)
    {
        while (site is IConversionOperation { OperatorMethod: null, IsImplicit: true } conversion)
            site = conversion.Operand;
        foreach ((IOperation armSite, Fact? armValue) in CapturedIn(site) ?? [(site, value)])
        {
            if (armValue is DiagramValue diagram)
                yield return (armSite, diagram);
        }
    }
}
