namespace Gqa.Testing.Claims;

/// <summary>
/// Builds only the <see cref="Claim.Given"/> of an instance, and so works where the sides are undefined. It asks for the variables as
/// the law's <see cref="Instantiation"/> does. Null when a condition on numbers excludes them.
/// </summary>
internal delegate IReadOnlyList<IReadOnlyList<Claim>>? Supposition(Func<Variable, object> valueOf);
