namespace Gqa.Testing.Claims;

/// <summary>
/// Builds an instance, asking for each variable in turn; a later variable may depend on earlier values. Null when a condition excludes
/// them.
/// </summary>
internal delegate Claim? Instantiation(Func<Variable, object> valueOf);
