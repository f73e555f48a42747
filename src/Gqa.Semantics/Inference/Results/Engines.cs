namespace Gqa.Inference.Engine;

/// <summary>The two engines. They differ in their numbers and their budgets alone.</summary>
internal static class Engines
{
    public static Solver<Exact, Number> Exact { get; } = new(
        value => value.Value,
        Limits.EvaluationWork,
        "Exact arithmetic cannot hold this model. Use floating point: --float, or InferFloat in C#.");

    public static Solver<Rounded, double> Float { get; } = new(
        value => value.ToDouble(),
        Limits.FloatWork,
        "The model is too large or too densely connected. Split it, or infer fewer variables.");
}
