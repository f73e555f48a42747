namespace Gqa.Testing.Claims;

/// <summary>What became of an instance.</summary>
internal enum Outcome
{
    Holds,
    Fails,

    /// <summary>The claim is built, and not yet put to the model.</summary>
    Untried,

    /// <summary>The law claims nothing here, because a condition is false.</summary>
    Excluded,

    /// <summary>The conditions admit these values, but the law claims nothing here, because an expression is undefined.</summary>
    Undefined,

    /// <summary>The instance exists, but needs a number that cannot be written, such as a nested root.</summary>
    Unrepresentable,

    /// <summary>The model does not interpret the instance.</summary>
    Outside,
}
