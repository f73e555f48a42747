using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using Gqa.Testing.Methods;

namespace Gqa.Testing.Proving.Cases;

/// <summary>A case that the prover left open. It is often a curve or a point, which unaimed sampling would never meet.</summary>
internal sealed class Target(Case open, Coordinates coordinates)
{
    private Finding? fallback;

    /// <summary>Chooses a point of the case, and leaves all else to a random chooser. Null when no point is found.</summary>
    public Chooser? Aim(Chooser random)
    {
        // Where the search has failed, guessing again is only slow.
        if (fallback is not (null or Finding.Point { Inexact: null }))
            return null;
        Fact[] facts = [.. open.Region.Facts, .. open.Pending.Select(fact => fact with { Polynomial = open.Region.Simplify(fact.Polynomial) })];
        IReadOnlyDictionary<int, Number>? values = PointSearch.Guess(facts, Draw)
            ?? (open.Pending.IsEmpty && (fallback ??= PointSearch.Find(open.Region)) is Finding.Point { Inexact: null } point ? point.Values : null);
        if (values is null)
            return null;
        Dictionary<int, Number> all = values.ToDictionary();
        return coordinates.Choose(open.Region.Values(coordinate => all.TryGetValue(coordinate, out Number value) ? value : all[coordinate] = Draw(coordinate)), random);

        Number Draw(int coordinate) => (Number)random(coordinates.IsNat(coordinate) ? new Variable.Nat("") : new Variable.Real(""), coordinate);
    }
}
