using Gqa.Algebra;
using Gqa.Syntax;

namespace Gqa.Models;

/// <summary>Evaluates a diagram by a <see cref="CutSweep"/> of its wiring graph.</summary>
internal sealed partial class SparseEvaluator
{
    private readonly CutSweep sweep;
    private readonly bool noiseIsChoice;

    private SparseEvaluator(bool noiseIsChoice)
    {
        this.noiseIsChoice = noiseIsChoice;
        sweep = new CutSweep(noiseIsChoice);
    }

    public bool MetNoise => sweep.MetNoise;

    public bool MetParameter => sweep.MetParameter;

    /// <summary>The meaning as equations on the inputs and outputs, or null when it is infeasible.</summary>
    /// <param name="diagram">It has no uninterpreted box.</param>
    /// <param name="noiseIsChoice">Whether to read <c>normal</c> as <c>codiscard</c>.</param>
    public static NoisyEquations? Evaluate(Diagram diagram, bool noiseIsChoice = false) =>
        SharedSweeps.Answer(new SweepQuestion(diagram, noiseIsChoice), new SparseEvaluator(noiseIsChoice), diagram);

    /// <summary>The cost at a point, or null where it is infinite, by a sweep of the diagram with the point plugged in.</summary>
    public static Number? CostAt(Diagram diagram, Number[] input, Number[] output, bool noiseIsChoice)
    {
        Diagram closed = Diagrams.Const(input) >> diagram >> Diagrams.Const(output).Mirror();
        var question = new SweepQuestion(diagram, noiseIsChoice, [.. input, .. output]);
        return SharedSweeps.Answer(question, new SparseEvaluator(noiseIsChoice), closed)?.Score;
    }

    /// <summary>The sweep itself, which an evaluator makes once.</summary>
    public NoisyEquations? Run(Diagram diagram)
    {
        Limits.MatrixEntries.Check((long)diagram.Inputs * diagram.Outputs);
        List<LiveValue> inputs = sweep.Open(Enumerable.Range(0, diagram.Inputs));
        int[] outputs = Wiring.Trace(diagram, unfoldBoxes: true, Meet);
        VisitStretch();
        return sweep.Close(inputs, outputs);
    }
}
