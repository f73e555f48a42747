using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Resources;
using Gqa.Syntax;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Flow;

// The members of Gqa.Testing.Law.
internal sealed partial class Frame
{
    private Fact? StateLaw(Call call) => (call.Member.Name, call.Arguments) switch
    {
        ("Equal", [var left, var right]) => Relate(left, right, call.Site, isInequality: false),
        ("Below", [var left, var right]) => Relate(left, right, call.Site, isInequality: true),
        ("ForAll", [Summary law]) => FitsAllWidths(law, call) ? ForAnyArguments(law) : Broken.Instance,
        ("ForAll", [_, Summary law]) => ForAnyArguments(law),
        ("In", [_]) when call.Receiver is LawValue law && call.SiteOf(0).ConstantValue.Value is int models =>
            FitsModels(law, models, call.SiteOf(0)) ? law : Broken.Instance,
        ("Where", [not BoolValue { IsTrue: false }]) or ("Named" or "In", _) => call.Receiver as LawValue,
        _ => null,
    };

    private static Fact? ForAnyArguments(Summary law) => new Substitution(law.FirstSlot, []).Apply(law.Result);

    private Fact? Relate(Fact? first, Fact? second, IOperation site, bool isInequality)
    {
        DiagramValue left = DiagramValue.From(first), right = DiagramValue.From(second);
        return If(new LawSidesMustMatch(left, right), site, new LawValue(left.Needs | right.Needs, isInequality));
    }

    private bool FitsModels(LawValue law, int modelFlags, IOperation site) => ModelInfo.All
        .Where(model => ((int)model.Kind & modelFlags) != 0)
        .All(model => Require(ModelMustInterpret.For(model, law.Needs, law.IsInequality), site));

    /// <summary>A law for all widths is built for each of them, so sides that differ for one choice of widths are a mistake.</summary>
    private bool FitsAllWidths(Summary law, Call call)
    {
        if (call.Formals[0].Type is not INamedTypeSymbol { DelegateInvokeMethod.Parameters: var variables })
            return true;
        if (!variables.All(variable => variable.Type.IsInt()))
            return true;

        int[] widths = [.. Enumerable.Range(2, variables.Length)];
        var instance = new Substitution(law.FirstSlot, [.. widths.Select(width => new IntValue(width))]);
        IEnumerable<Demand> demands = law.Demands.Select(demand => demand.Under(instance));
        if (demands.FirstOrDefault(demand => demand.Problem(isCount) is not null) is not LawSidesMustMatch sides)
            return true;

        string choice = $"{Plural.Of("width", isOne: widths.Length == 1)} {string.Join(" and ", widths)}";
        Report(sides.Report(call.Site, $"This law fails for the {choice}. {sides.Problem(isCount)}"));
        return false;
    }
}
