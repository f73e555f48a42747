namespace Gqa.Testing.Derivations;

/// <summary>Why a step is not accepted; a sentence a line.</summary>
internal sealed record Objection(string Text, bool IsUndecided = false);
