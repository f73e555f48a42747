using Gqa.Testing.Claims;
using Gqa.Testing.Methods;

namespace Gqa.Testing.Refuting;

/// <summary>What refutes a law in one model often refutes it in the next, and has been shrunk already.</summary>
internal sealed class EarlierCounterexamples
{
    private const long Steps = 3_000_000;

    private readonly List<Instance> shrunk = [];
    private Instance? recalled;

    /// <summary>Instances that meet hypotheses are dear to find and to shrink, so there the earlier ones come before any sample.</summary>
    public static Answer UnderHypotheses(Inquiry inquiry) => Retry(inquiry, earlier => earlier.Claim is { HasHypotheses: true });

    public static Answer Retry(Inquiry inquiry) => Retry(inquiry, _ => true);

    /// <summary>The instance made small, and kept for the later models.</summary>
    public static Instance Shrink(Inquiry inquiry, Instance failing)
    {
        var earlier = inquiry.Shared.Of<EarlierCounterexamples>();
        if (ReferenceEquals(failing, earlier.recalled))
            return failing;
        earlier.shrunk.Add(Shrinker.Shrink(inquiry.Trial, failing));
        return earlier.shrunk[^1];
    }

    private static Answer Retry(Inquiry inquiry, Func<Instance, bool> isWanted)
    {
        var earlier = inquiry.Shared.Of<EarlierCounterexamples>();
        var allowance = new Allowance(Steps);
        earlier.recalled = earlier.shrunk
            .Where(isWanted)
            .Select(instance => allowance.Spend(() => inquiry.Trial.Run(Replay.Of(instance.Bindings))))
            .FirstOrDefault(instance => instance?.Outcome == Outcome.Fails);
        return earlier.recalled is { } failing ? new Answer.Refuted(failing) : Answer.None;
    }
}
