namespace Gqa.Testing.Claims;

/// <summary>One instance of a law. <paramref name="Models"/> is null unless the law names its models.</summary>
internal sealed record Claim(Diagram Left, Diagram Right, bool IsInequality, ModelKinds? Models = null);
