using Gqa.Inference.Engine;

namespace Gqa.Inference;

/// <summary>
/// The language of <c>.gpl</c> programs embedded in C#: make variables, combine them, state conditions, and infer.
/// A model grows as it is used, so it is for one thread at a time; what is inferred from it is immutable.
/// A <see cref="double"/> stands for its shortest decimal in both engines, so <c>0.1</c> is one tenth.
/// </summary>
public sealed partial class GaussianModel
{
    internal Circuit Circuit { get; } = new();

    /// <summary>A fresh N(0, 1).</summary>
    public RandomVariable Normal() => Gaussian(0, 1);

    /// <summary>A fresh variable with a flat prior: any value, at no cost.</summary>
    public RandomVariable Uniform() => new(Circuit, Circuit.Uniform());

    /// <summary>
    /// The next input of an open model. It has a flat prior, and comes before the outputs among a posterior's components.
    /// </summary>
    public RandomVariable Input() => new(Circuit, Circuit.Input());

    /// <summary>A variable with one value.</summary>
    public RandomVariable Constant(Number value) => new(Circuit, Circuit.Constant(value));

    /// <summary>A fresh N(mean, variance).</summary>
    /// <exception cref="UndefinedValueException">The variance is negative.</exception>
    public RandomVariable Gaussian(Number mean, Number variance) => Gaussian(Constant(mean), variance);

    /// <summary>The mean plus fresh noise of this variance.</summary>
    /// <exception cref="UndefinedValueException">The variance is negative.</exception>
    public RandomVariable Gaussian(RandomVariable mean, Number variance) => new(Circuit, Circuit.Noisy(GateOf(mean), variance));

    /// <summary>Requires two variables to be exactly equal, as <c>=:=</c> does.</summary>
    /// <returns>The number that <see cref="Posterior{T}.FailedCondition"/> has for this condition.</returns>
    public int Condition(RandomVariable left, RandomVariable right) => Circuit.Condition(GateOf(left), GateOf(right));

    /// <summary>Requires a variable to have exactly this value.</summary>
    /// <inheritdoc cref="Condition(RandomVariable, RandomVariable)" path="/returns"/>
    public int Condition(RandomVariable variable, Number value) => Condition(variable, Constant(value));

    /// <summary>The exact posterior of some variables, given the conditions so far.</summary>
    /// <exception cref="LimitExceededException">
    /// Exact arithmetic passed a limit; use <see cref="InferFloat(IEnumerable{RandomVariable})"/>.
    /// </exception>
    public Posterior<Number> Infer(params IEnumerable<RandomVariable> outputs) => Infer(outputs, CancellationToken.None);

    /// <inheritdoc cref="Infer(IEnumerable{RandomVariable})"/>
    public Posterior<Number> Infer(IEnumerable<RandomVariable> outputs, CancellationToken cancellation) =>
        Infer(Engines.Exact, outputs, cancellation);

    /// <summary>The posterior of some variables in floating point, for large models. See <see cref="Posterior{T}.Warnings"/>.</summary>
    /// <exception cref="OverflowException">A number left the range of floating point.</exception>
    public Posterior<double> InferFloat(params IEnumerable<RandomVariable> outputs) => InferFloat(outputs, CancellationToken.None);

    /// <inheritdoc cref="InferFloat(IEnumerable{RandomVariable})"/>
    public Posterior<double> InferFloat(IEnumerable<RandomVariable> outputs, CancellationToken cancellation) =>
        Infer(Engines.Float, outputs, cancellation);

    /// <summary>The model as a diagram from its inputs to some variables.</summary>
    public Diagram ToDiagram(params IEnumerable<RandomVariable> outputs) => ToDiagram(outputs, CancellationToken.None);

    /// <inheritdoc cref="ToDiagram(IEnumerable{RandomVariable})"/>
    public Diagram ToDiagram(IEnumerable<RandomVariable> outputs, CancellationToken cancellation) =>
        DiagramWriter.Write(Circuit, [.. outputs.Select(GateOf)], cancellation);

    internal int GateOf(RandomVariable variable) => variable.GateIn(Circuit);

    private Posterior<TResult> Infer<T, TResult>(
        Solver<T, TResult> solver, IEnumerable<RandomVariable> outputs, CancellationToken cancellation)
        where T : struct, IScalar<T>
        where TResult : struct
    {
        int[] gates = [.. outputs.Select(GateOf)], inputs = [.. Circuit.Inputs];
        var components = new Lazy<Dictionary<int, int>>(() => FirstPositions(inputs.Concat(gates)));
        return solver.Infer(Circuit, gates, variable => components.Value.GetValueOrDefault(GateOf(variable), -1), cancellation);
    }

    private static Dictionary<int, int> FirstPositions(IEnumerable<int> gates) =>
        gates.Index().DistinctBy(each => each.Item).ToDictionary(each => each.Item, each => each.Index);
}
