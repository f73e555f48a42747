namespace Gqa.Testing.Claims;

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

internal sealed record Instance(IReadOnlyList<Binding> Bindings, Outcome Outcome, Claim? Claim = null, string? Remark = null)
{
    /// <summary>Why an expression has no value here, if one has none.</summary>
    public UndefinedCause? Cause { get; init; }

    public bool ClaimsNothing => Outcome is Outcome.Excluded or Outcome.Undefined;

    /// <summary>The values of its variables, apart from diagrams.</summary>
    public string NumbersText => string.Join(", ", Bindings.Where(binding => binding.Value is not Diagram).Select(binding => $"{binding.Variable.Name} = {binding.Value}"));
}

/// <summary>Gives the value of the variable that a law asks for, after this many others.</summary>
internal delegate object Chooser(Variable variable, int position);
