using Gqa.Testing.Claims;

namespace Gqa.Testing.Trials;

/// <summary>The hypotheses of a law at some values that meet its conditions on numbers.</summary>
internal sealed record Premises(IReadOnlyList<Binding> Bindings, IReadOnlyList<IReadOnlyList<Claim>> Given);
