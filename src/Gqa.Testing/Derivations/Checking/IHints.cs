using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>
/// What the checker is handed where a step leaves something unsaid. It verifies each hint, so a wrong one costs only time.
/// </summary>
internal interface IHints
{
    /// <summary>The arguments given, or else guesses that fit the graph before the step and, if known, the one after it.</summary>
    /// <param name="use">The rule as cited.</param>
    /// <param name="reading">How the graphs were read.</param>
    /// <param name="from">The graph before the step.</param>
    /// <param name="to">The graph after it.</param>
    /// <param name="terms">Where to look for the values of diagram variables and widths.</param>
    IEnumerable<Value[]> Arguments(RuleUse use, Reading reading, Net from, Net? to, Diagram[] terms);

    /// <summary>For each normal on the left, its partner on the right; or null when no pairing can work.</summary>
    int[]? Pairing(NoiseCut left, NoiseCut right);

    /// <summary>Words for a step that its rule does not justify.</summary>
    string ExplainMismatch(Step step, CancellationToken cancellation);
}
