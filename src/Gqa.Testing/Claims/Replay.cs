using Gqa.Syntax;
using Gqa.Testing.Generators;

namespace Gqa.Testing.Claims;

/// <summary>Chooses earlier values again. When one has changed, a later one may no longer suit its variable, and is adapted.</summary>
internal static class Replay
{
    /// <param name="bindings">The earlier values.</param>
    /// <param name="substitute">For a diagram whose arity has changed: which of the smallest diagrams takes its place, or null to cut it to size.</param>
    public static Chooser Of(IReadOnlyList<Binding> bindings, int? substitute = null) => (variable, position) =>
    {
        object? value = position < bindings.Count && bindings[position].Variable.GetType() == variable.GetType() ? bindings[position].Value : null;
        return variable switch
        {
            Variable.Drawn drawn => value is Draw draw ? drawn.At(draw.Stream, draw.Seed) : drawn.At(0, 0),
            Variable.Shaped shaped => Adapt(value as Diagram, shaped.Domain, substitute),
            Variable.Rotation => value ?? default(Angle),
            _ => value ?? default(Number),
        };
    };

    /// <summary>The earlier values, but for the one at this position.</summary>
    public static Chooser With(IReadOnlyList<Binding> bindings, int position, object value) =>
        Of([.. bindings.Select((binding, i) => i == position ? binding with { Value = value } : binding)]);

    private static Diagram Adapt(Diagram? diagram, DiagramDomain domain, int? substitute)
    {
        if (diagram is not null && domain.Contains(diagram))
            return diagram;
        Diagram? cut = diagram is null || substitute is not null
            ? null
            : Layout.Chain(DiagramDomain.Fit(domain.Inputs, diagram.Inputs), diagram, DiagramDomain.Fit(diagram.Outputs, domain.Outputs));
        return cut is not null && domain.Contains(cut) ? cut : domain.Smallest.Take(1 + (substitute ?? 0)).Last();
    }
}
