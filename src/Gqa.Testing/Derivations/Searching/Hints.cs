using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>The searches of this folder, as the checker asks for them.</summary>
internal sealed class Hints : IHints
{
    public static Hints Searched { get; } = new();

    public IEnumerable<Value[]> Arguments(RuleUse use, Reading reading, Net from, Net? to, Diagram[] terms) =>
        ArgumentGuesser.Guess(use, reading, from, to, terms);

    public int[]? Pairing(NoiseCut left, NoiseCut right) => NormalPairing.Find(left, right);

    public string ExplainMismatch(Step step, CancellationToken cancellation) => StepAdvice.ExplainMismatch(step, this, cancellation);
}
