namespace Gqa.Inference;

/// <summary>
/// A real random variable of a <see cref="GaussianModel"/>. Variables add and subtract, and are multiplied and divided by numbers;
/// a product of two is not Gaussian, and does not compile. Two are equal when they are the same object of the model,
/// not when they have the same value: for that, use <see cref="GaussianModel.Condition(RandomVariable, RandomVariable)"/>.
/// </summary>
public readonly record struct RandomVariable
{
    private readonly GaussianModel? model;

    internal RandomVariable(GaussianModel model, int gate)
    {
        this.model = model;
        Gate = gate;
    }

    internal GaussianModel Model => model ?? throw new InvalidOperationException("This RandomVariable was never assigned. Get one from a GaussianModel.");

    internal int Gate { get; }

    /// <summary>The sum.</summary>
    public static RandomVariable operator +(RandomVariable left, RandomVariable right) => left.With(left.Model.Circuit.Add(left.Gate, left.Model.GateOf(right)));

    /// <summary>The sum.</summary>
    public static RandomVariable operator +(RandomVariable left, Number right) => left + left.Model.Constant(right);

    /// <summary>The sum.</summary>
    public static RandomVariable operator +(Number left, RandomVariable right) => right + left;

    /// <summary>The difference.</summary>
    public static RandomVariable operator -(RandomVariable left, RandomVariable right) => left.With(left.Model.Circuit.Subtract(left.Gate, left.Model.GateOf(right)));

    /// <summary>The difference.</summary>
    public static RandomVariable operator -(RandomVariable left, Number right) => left + -right;

    /// <summary>The difference.</summary>
    public static RandomVariable operator -(Number left, RandomVariable right) => right.Model.Constant(left) - right;

    /// <summary>The negation.</summary>
    public static RandomVariable operator -(RandomVariable value) => value * -1;

    /// <summary>A multiple.</summary>
    public static RandomVariable operator *(RandomVariable value, Number factor) => value.With(value.Model.Circuit.Scale(value.Gate, factor));

    /// <summary>A multiple.</summary>
    public static RandomVariable operator *(Number factor, RandomVariable value) => value * factor;

    /// <summary>A fraction.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static RandomVariable operator /(RandomVariable value, Number divisor) => value * (1 / divisor);

    /// <summary>A name for debugging. The variable has no value until it is inferred.</summary>
    public override string ToString() => $"random variable {(Number)Gate}";

    private RandomVariable With(int gate) => new(Model, gate);
}
