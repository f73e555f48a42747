using Gqa.Testing.Deciding;
using Gqa.Testing.Guarding;
using Gqa.Testing.Methods;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Proving.Entries;
using Gqa.Testing.Proving.Letters;
using Gqa.Testing.Refuting;

namespace Gqa.Testing.Strategy;

/// <summary>The methods, in the order in which they take up a law. The first that has an answer ends the inquiry.</summary>
internal static class MethodOrder
{
    public static IReadOnlyList<Method> All { get; } =
    [
        ClosedLaws.Decide,
        ProofByCases.Attempt,
        GenericInstance.Guard(ProofByLetters.Glance),
        EarlierCounterexamples.UnderHypotheses,
        RandomCases.Glance,
        EarlierCounterexamples.Retry,
        GenericInstance.Guard(ProofByLetters.Attempt),
        RandomCases.Try,
        GenericInstance.Guard(ProofByLetters.Attempt), // Sampling may have found the instance that a certificate was waiting for.
        AlongSamples.Hunt,
        CarriedSearch.Once(StructuredMatrices.Try),
        CarriedSearch.Once(LargeNats.Try),
        GenericInstance.Guard(ProofByEntries.Attempt),
    ];
}
