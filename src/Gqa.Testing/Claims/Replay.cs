using Gqa.Testing.Generators;

namespace Gqa.Testing.Claims;

/// <summary>Chooses earlier values again. When one has changed, a later one may no longer suit its variable, and is adapted.</summary>
internal static class Replay
{
    /// <param name="bindings">The earlier values.</param>
    /// <param name="substitute">Which small diagram replaces one whose arity has changed, or null to cut that to size.</param>
    public static Chooser Of(IReadOnlyList<Binding> bindings, int? substitute = null) => (variable, position) =>
    {
        bool wasChosen = position < bindings.Count && bindings[position].Variable.GetType() == variable.GetType();
        object? value = wasChosen ? bindings[position].Value : null;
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
        if (diagram is not null && substitute is null && domain.CutToSize(diagram) is var cut && domain.Contains(cut))
            return cut;
        return domain.Smallest.Take(1 + (substitute ?? 0)).Last();
    }
}
