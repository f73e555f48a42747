using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Syntax;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// The members of Gqa.Testing.Law.
internal sealed partial class Frame
{
    private Value? StateLaw(Call call)
    {
        switch (call.Member.Name, call.Arguments)
        {
            case ("Equal" or "Below", [var first, var second]):
                DiagramValue left = DiagramValue.From(first), right = DiagramValue.From(second);
                return If(new LawSidesMustMatch(left, right), call.Site, new LawValue(left.Needs | right.Needs, call.Member.Name == "Below"));
            case ("ForAll", [Summary law]):
                return ForAllWidths(law, call) ? new Substitution(law.FirstSlot, []).Apply(law.Result) : Broken.Value;
            case ("ForAll", [_, Summary law]):
                return new Substitution(law.FirstSlot, []).Apply(law.Result);
            case ("In", [_]) when call.Receiver is LawValue law && call.SiteOf(0).ConstantValue.Value is int named:
                bool fits = ModelInfo.All.Where(model => ((int)model.Kind & named) != 0).All(model => Require(ModelMustInterpret.For(model, law.Needs, law.IsInequality), call.SiteOf(0)));
                return fits ? law : Broken.Value;
            case ("Where", [not BoolValue { IsTrue: false }]) or ("Named" or "In", _):
                return call.Receiver as LawValue;
            default:
                return null;
        }
    }

    /// <summary>A law for all widths is built for each of them, so sides that differ for one choice of widths are a mistake.</summary>
    private bool ForAllWidths(Summary law, Call call)
    {
        if (call.Formals[0].Type is not INamedTypeSymbol { DelegateInvokeMethod.Parameters: var variables } || !variables.All(variable => variable.Type.IsInt()))
            return true;
        int[] widths = [.. Enumerable.Range(2, variables.Length)];
        var instance = new Substitution(law.FirstSlot, [.. widths.Select(width => new IntValue(width))]);
        if (law.Demands.Select(demand => demand.Under(instance)).FirstOrDefault(demand => demand.Problem(isCount) is not null) is not LawSidesMustMatch sides)
            return true;
        Report(sides.Report(call.Site, $"This law fails for the width{(widths.Length == 1 ? "" : "s")} {string.Join(" and ", widths)}. {sides.Problem(isCount)}"));
        return false;
    }
}
