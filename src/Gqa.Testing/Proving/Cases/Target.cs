using Gqa.Testing.Claims;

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
        if ((PointSearch.Guess(Facts(), Draw) ?? SearchedPoint()) is not { } point)
            return null;
        Dictionary<int, Number> values = point.ToDictionary();
        return coordinates.Choose(open.Region.Values(ValueOf), random);

        Number ValueOf(int coordinate)
        {
            if (!values.ContainsKey(coordinate))
                values[coordinate] = Draw(coordinate);
            return values[coordinate];
        }

        Number Draw(int coordinate) => (Number)random(coordinates.IsNat(coordinate) ? new Variable.Nat("") : new Variable.Real(""), coordinate);
    }

    private Fact[] Facts() =>
        [.. open.Region.Facts, .. open.Pending.Select(fact => fact with { Polynomial = open.Region.Simplify(fact.Polynomial) })];

    /// <summary>The one point that a full search gives, which only a case with nothing pending allows.</summary>
    private IReadOnlyDictionary<int, Number>? SearchedPoint()
    {
        if (!open.Pending.IsEmpty)
            return null;
        fallback ??= PointSearch.Find(open.Region.Interior());
        return fallback is Finding.Point { Inexact: null } point ? point.Values : null;
    }
}
