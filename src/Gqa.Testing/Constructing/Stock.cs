using CsCheck;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;

namespace Gqa.Testing.Constructing;

/// <summary>
/// Diagrams that have met the hypotheses, to be combined anew. Where each variable has hypotheses of its own, fresh draws seldom
/// meet them all at once, and these always do.
/// </summary>
internal sealed class Stock
{
    private readonly Dictionary<DiagramDomain, List<Diagram>> shelves = [];
    private readonly HashSet<(DiagramDomain, Diagram)> known = [];

    public void Add(Instance admitted)
    {
        foreach (Binding binding in admitted.Bindings)
        {
            if (binding is not (Variable.Shaped { Domain: var domain }, Diagram diagram) || !known.Add((domain, diagram)))
                continue;
            shelves.TryAdd(domain, []);
            shelves[domain].Add(diagram);
        }
    }

    /// <summary>Takes most diagrams from stock, and leaves all else to another chooser.</summary>
    public Chooser Over(Chooser others, PCG pcg) => (variable, position) =>
        variable is Variable.Shaped shaped && shelves.TryGetValue(shaped.Domain, out List<Diagram>? shelf) && !pcg.OneIn(4)
            ? shelf[pcg.Below(shelf.Count)]
            : others(variable, position);
}
