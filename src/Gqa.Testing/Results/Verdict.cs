namespace Gqa.Testing;

/// <summary>What the checker found. From <see cref="Proved"/> to <see cref="Refuted"/>, a later verdict is a worse one.</summary>
public enum Verdict
{
    /// <summary>The model does not interpret the law, or the law leaves the model out.</summary>
    Undefined,

    /// <summary>The law is about boxes without a meaning, so no model checks it.</summary>
    Assumed,

    /// <summary>The law holds for every value of its parameters. This is exact, and rests on no sample.</summary>
    Proved,

    /// <summary>No sampled case breaks the law, but there is no proof.</summary>
    Tested,

    /// <summary>A limit was reached, no instance meets the conditions, or the only bad values cannot be written down.</summary>
    Undecided,

    /// <summary>The law fails, at a counterexample that was evaluated a second time.</summary>
    Refuted,
}
