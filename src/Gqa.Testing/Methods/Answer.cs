using Gqa.Testing.Claims;
using Gqa.Testing.Results;

namespace Gqa.Testing.Methods;

/// <summary>What one method makes of a law in one model.</summary>
internal abstract record Answer
{
    public const string NoInstance = "No instance meets the conditions and has every expression defined.";

    /// <summary>The answer of a method that has nothing to say.</summary>
    public static Answer None { get; } = new Open(Doubt.None, "");

    /// <summary>The answer that one instance settles.</summary>
    public static Answer From(Instance instance) => instance.Outcome switch
    {
        Outcome.Holds => new Proved(),
        Outcome.Fails => new Refuted(instance),
        Outcome.Outside => new Uninterpreted(instance.Remark),
        _ => new Vacuous(instance.Remark ?? NoInstance),
    };

    /// <summary>The law holds wherever it claims anything, and it does claim something.</summary>
    public sealed record Proved(Reasoning? Reasoning = null) : Answer;

    /// <summary>This instance fails. It is evaluated again before it is reported.</summary>
    public sealed record Refuted(Instance Instance) : Answer;

    /// <summary>The model does not interpret the law.</summary>
    public sealed record Uninterpreted(string? Reason) : Answer;

    /// <summary>There is no instance to evaluate, so no other method need try.</summary>
    public sealed record Vacuous(string Reason) : Answer;

    /// <summary>No answer, and why. The next method takes over.</summary>
    public sealed record Open(Doubt Doubt, string Reason) : Answer;
}
