using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Values;
using Gqa.Syntax;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Rules;

/// <summary>GQA004: a model has every generator of a diagram, and an order if a law is an inequality.</summary>
/// <param name="Needs">What the diagram, or the law, uses.</param>
/// <param name="Fragment">The most that is accepted.</param>
/// <param name="Taker">What accepts it, as the subject of a sentence.</param>
/// <param name="LacksOrder">Whether an inequality meets a model without an order.</param>
internal sealed record ModelMustInterpret(Needs Needs, Fragment Fragment, string Taker, bool LacksOrder = false) : Demand
{
    public override DiagnosticDescriptor Rule => Descriptors.OutsideModel;

    public override bool IsOpen => Needs.Parameters != 0 && Fragment < Fragment.Relational;

    public static ModelMustInterpret For(ModelInfo model, Needs needs, bool inequality = false) =>
        new(needs, model.Fragment, $"The model {model.Name}", inequality && !model.IsOrdered);

    public override string? Problem(Func<Unknown, bool> isCount)
    {
        if (Needs.Fragment <= Fragment)
            return LacksOrder ? $"{Taker} has no order, so it does not interpret an inequality. Name QuadRel or AffRel." : null;
        string found = ModelInfo.NameOf(Needs.Fragment), accepted = ModelInfo.NameOf(Fragment);
        string culprit = Needs.Culprit is { } name ? $"'{name}' is {found}" : $"this diagram is {found}";
        string problem = $"{Taker} takes the {accepted} fragment only, but {culprit}.";
        return $"{problem} Stay in that fragment, or use QuadRel, which interprets every diagram.";
    }

    public override Demand Under(Substitution arguments) => this with { Needs = arguments.Apply(Needs) };
}
