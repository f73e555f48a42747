using Gqa.Inference.Engine;
using Gqa.Resources;

namespace Gqa.Inference;

/// <summary>Sparse inference on the wiring of a diagram. The components are its inputs and then its outputs.</summary>
public static class DiagramInference
{
    /// <summary>The exact meaning, as in <see cref="QuadRel.Of"/>, but with the marginals found without a dense matrix.</summary>
    /// <exception cref="OutsideModelException">The diagram has an uninterpreted box.</exception>
    /// <exception cref="LimitExceededException">Exact arithmetic passed a limit.</exception>
    public static Posterior<Number> Infer(this Diagram diagram, CancellationToken cancellation = default) =>
        Infer(Engines.Exact, diagram, cancellation);

    /// <summary>The meaning in floating point. No verdict on a law rests on this.</summary>
    /// <exception cref="OutsideModelException">The diagram has an uninterpreted box.</exception>
    /// <exception cref="OverflowException">A number left the range of floating point.</exception>
    public static Posterior<double> InferFloat(this Diagram diagram, CancellationToken cancellation = default) =>
        Infer(Engines.Float, diagram, cancellation);

    private static Posterior<TResult> Infer<T, TResult>(Solver<T, TResult> solver, Diagram diagram, CancellationToken cancellation)
        where T : struct, IScalar<T>
        where TResult : struct
    {
        using Work? work = Work.Ensure(cancellation);
        OutsideModelException.ThrowIfOutside(QuadRel.Model.Name, Fragment.Relational, diagram);
        (Circuit circuit, int[] outputs) = DiagramReader.Read(diagram);
        return solver.Infer(circuit, outputs, null, cancellation);
    }
}
