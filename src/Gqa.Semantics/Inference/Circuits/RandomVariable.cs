using Gqa.Inference.Engine;

namespace Gqa.Inference;

/// <summary>
/// A real random variable of a <see cref="GaussianModel"/>. Variables add and subtract, and are multiplied and divided by numbers;
/// a product of two is not Gaussian, and does not compile. Two are equal when they are the same object of the model,
/// not when they have the same value: for that, use <see cref="GaussianModel.Condition(RandomVariable, RandomVariable)"/>.
/// </summary>
public readonly record struct RandomVariable
{
    private readonly Circuit? circuit;

    internal RandomVariable(Circuit circuit, int gate)
    {
        this.circuit = circuit;
        Gate = gate;
    }

    internal int Gate { get; }

    /// <summary>That of its model.</summary>
    private Circuit Circuit =>
        circuit ?? throw new InvalidOperationException("This RandomVariable was never assigned. Get one from a GaussianModel.");

    /// <summary>The sum.</summary>
    public static RandomVariable operator +(RandomVariable left, RandomVariable right) =>
        left.With(left.Circuit.Add(left.Gate, right.GateIn(left.Circuit)));

    /// <summary>The sum.</summary>
    public static RandomVariable operator +(RandomVariable left, Number right) => left + left.Constant(right);

    /// <summary>The sum.</summary>
    public static RandomVariable operator +(Number left, RandomVariable right) => right + left;

    /// <summary>The difference.</summary>
    public static RandomVariable operator -(RandomVariable left, RandomVariable right) =>
        left.With(left.Circuit.Subtract(left.Gate, right.GateIn(left.Circuit)));

    /// <summary>The difference.</summary>
    public static RandomVariable operator -(RandomVariable left, Number right) => left + -right;

    /// <summary>The difference.</summary>
    public static RandomVariable operator -(Number left, RandomVariable right) => right.Constant(left) - right;

    /// <summary>The negation.</summary>
    public static RandomVariable operator -(RandomVariable value) => value * -1;

    /// <summary>A multiple.</summary>
    public static RandomVariable operator *(RandomVariable value, Number factor) =>
        value.With(value.Circuit.Scale(value.Gate, factor));

    /// <summary>A multiple.</summary>
    public static RandomVariable operator *(Number factor, RandomVariable value) => value * factor;

    /// <summary>A fraction.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static RandomVariable operator /(RandomVariable value, Number divisor) => value * (1 / divisor);

    /// <summary>A name for debugging. The variable has no value until it is inferred.</summary>
    public override string ToString() => $"random variable {(Number)Gate}";

    internal int GateIn(Circuit owner) => Circuit == owner
        ? Gate
        : throw new ArgumentException("This variable belongs to another GaussianModel. Build all variables from one model.");

    private RandomVariable Constant(Number value) => With(Circuit.Constant(value));

    private RandomVariable With(int gate) => new(Circuit, gate);
}
