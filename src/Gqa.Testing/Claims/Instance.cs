namespace Gqa.Testing.Claims;

/// <summary>A law at some values of its variables.</summary>
internal sealed record Instance(IReadOnlyList<Binding> Bindings, Outcome Outcome, Claim? Claim = null, string? Remark = null)
{
    /// <summary>Why an expression has no value here, if one has none.</summary>
    public UndefinedCause? Cause { get; init; }

    public bool ClaimsNothing => Outcome is Outcome.Excluded or Outcome.Undefined;

    /// <summary>The values of all its variables.</summary>
    public string ValuesText => string.Join(", ", Bindings);

    /// <summary>The values of its variables, apart from diagrams.</summary>
    public string NumbersText => string.Join(", ", Bindings.Where(binding => binding.Value is not Diagram));
}
