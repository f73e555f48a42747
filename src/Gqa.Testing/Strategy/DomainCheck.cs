using Gqa.Resources;
using Gqa.Testing.Claims;
using Gqa.Testing.Methods;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Strategy;

/// <summary>
/// Finds where one law is defined, which is the same in every model. A law that is defined only on a sliver, a set with no interior
/// among the values that its conditions admit, has most likely a wrong sign, and holding there is no credit to it.
/// </summary>
/// <param name="undefinedKinds">The kinds of undefined expression that the trials have met.</param>
internal sealed class DomainCheck(IReadOnlyCollection<string> undefinedKinds)
{
    private const string MayBeSliver = "The law holds where it is defined, but that may be only a sliver of the values.";
    private const string Remedy = "Check the signs, or say with a condition that only these values are meant.";

    private Survey? whole;
    private bool isSliver;
    private bool hasMetUndefined;

    /// <summary>What a report says of the values at which the law is undefined; null when it has nothing to add.</summary>
    public string? Note => whole switch
    {
        _ when undefinedKinds.Count == 0 || isSliver => null,
        { HasUndefined: false } when !hasMetUndefined => null,
        { Conditions: { } conditions } => $"The law is claimed for {conditions}, where its expressions are defined.",
        _ => $"The law claims nothing where it has {string.Join(" or ", undefinedKinds)}.",
    };

    /// <summary>Why the law must not pass although it held, or null. The sample is null when the law was not sampled.</summary>
    public string? Sliver(Trial trial, Sample? sample)
    {
        string? reason = FindSliver(trial, sample) ?? sample?.Objection;
        isSliver |= reason is not null;
        hasMetUndefined |= trial.HasMetUndefined;
        return reason;
    }

    private string? FindSliver(Trial trial, Sample? sample)
    {
        if (undefinedKinds.Count == 0)
            return null;
        whole ??= Take(trial, null);
        if (whole.IsSure)
            return whole.Sliver;
        if (sample is null)
            return $"{MayBeSliver} State where it is defined as a condition.";

        Survey[] along = [.. sample.Landmarks.Select(landmark => Take(trial, Replay.Of(landmark.Bindings)))];
        if (along.Length > 0 && Array.TrueForAll(along, survey => survey.Sliver is not null))
            return along[0].Sliver;

        // Samples are apt to miss a narrow interval, so they speak of the reals only where the prover cannot.
        bool realsAreSolid = Array.Exists(along, survey => survey is { IsSure: true, Sliver: null });
        Spread spread = realsAreSolid ? sample.OverDiscrete : sample.OverNumbers;
        return spread.Flat(trial) is { } cloud
            ? $"Among the sampled cases, the law is defined only where {cloud.Equations}. {trial.Cause(cloud.Outside.First())} {Remedy}"
            : null;
    }

    private static bool HasPoint(DomainMap map, Region undefined) => PointSearch.Find(undefined) switch
    {
        Finding.Point { Inexact: null } point => map.At(undefined, point).Outcome == Outcome.Undefined,
        Finding.Point => !map.Coordinates.HasNat,
        _ => false,
    };

    private static Survey Take(Trial trial, Chooser? discrete)
    {
        var survey = new Survey(IsSure: false);
        try
        {
            using var work = Work.Begin(Limits.ProverWork);
            if (DomainMap.Of(trial, discrete) is not { } map)
                return survey;
            Extent extent = Extent.Of(map);
            if (extent is Extent.Sliver sliver)
            {
                string equations = DomainText.Equations(sliver.Regions, map.Coordinates);
                return new Survey(IsSure: true, $"The law is defined only where {equations}. {trial.Cause(sliver.Undefined)} {Remedy}");
            }

            survey = new Survey(IsSure: extent is Extent.Solid);
            survey = survey with { HasUndefined = map.Undefined.Any(region => HasPoint(map, region)) };
            return survey with { Conditions = DomainText.Conditions(map) };
        }
        catch (LimitExceededException)
        {
            return survey;
        }
    }

    private sealed record Survey(bool IsSure, string? Sliver = null, string? Conditions = null, bool HasUndefined = false);
}
