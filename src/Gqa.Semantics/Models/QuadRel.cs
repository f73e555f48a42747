using Gqa.Algebra;
using Gqa.Models;
using Gqa.Syntax;

namespace Gqa;

/// <summary>
/// A quadratic relation: a cost in [0, ∞] for each input and output, quadratic on an affine subspace and infinite off it.
/// It is described on the joint vector, inputs first. Immutable; equal when the costs agree everywhere.
/// </summary>
public sealed class QuadRel : IEquatable<QuadRel>
{
    private ExtendedGaussian? solved;
    private List<Residual>? residuals;

    private QuadRel(int inputs, int outputs, NoisyEquations? canonical)
    {
        Inputs = inputs;
        Outputs = outputs;
        Equations = canonical;
    }

    /// <summary>QuadRel as a model, which interprets every diagram.</summary>
    public static IModel<QuadRel> Model { get; } = new QuadRelModel();

    /// <summary>The number of inputs.</summary>
    public int Inputs { get; }

    /// <summary>The number of outputs.</summary>
    public int Outputs { get; }

    /// <summary>Whether some point has a finite cost. If none has, the parts below throw <see cref="InvalidOperationException"/>.</summary>
    public bool IsFeasible => Equations is not null;

    /// <summary>The point of least cost that is nearest the origin.</summary>
    public IReadOnlyList<Number> Mean => Solved.Mean.Entries;

    /// <summary>Σ in the cost ½(z − mean)ᵀΣ⁺(z − mean); its image is orthogonal to the fibre.</summary>
    public ExactMatrix Covariance => Solved.Covariance;

    /// <summary>The directions along which the cost is constant, as rows in reduced row echelon form.</summary>
    public ExactMatrix Fibre => Solved.Fibre;

    /// <summary>The least cost. It has no log-determinant, so it is not the log evidence.</summary>
    public Number Score => Feasible.Score;

    internal NoisyEquations? Equations { get; }

    /// <summary>The cost as a sum of independent squares and constraints.</summary>
    internal IReadOnlyList<Residual> Residuals => residuals ??= Feasible.Residuals();

    private NoisyEquations Feasible => Equations ?? throw Validation.Infeasible();

    private ExtendedGaussian Solved => solved ??= new ExtendedGaussian(Feasible);

    /// <summary>Sequential composition; see <see cref="Then"/>.</summary>
    public static QuadRel operator >>(QuadRel left, QuadRel right) => left.Then(right);

    /// <summary>Parallel composition; see <see cref="Tensor"/>.</summary>
    public static QuadRel operator *(QuadRel top, QuadRel bottom) => top.Tensor(bottom);

    /// <summary>The meaning of a diagram.</summary>
    public static QuadRel Of(Diagram diagram, CancellationToken cancellation = default) => Model.Interpret(diagram, cancellation);

    /// <summary>The relation that costs infinity everywhere.</summary>
    public static QuadRel Infeasible(int inputs, int outputs) => new(Diagrams.CheckWidth(inputs), Diagrams.CheckWidth(outputs), null);

    /// <summary>The cost ½‖Az − b‖² on the joint vector z, and infinity outside the constraints if any are given.</summary>
    /// <exception cref="ArgumentException">The sizes do not fit.</exception>
    public static QuadRel LeastSquares(int inputs, int outputs, ExactMatrix a, IReadOnlyList<Number> b, AffRel? constraints = null)
    {
        Validation.Joint(a, inputs, outputs);
        Validation.Size(b.Count, a.Rows, "length of b");
        var squares = new NoisyEquations(a, ExactMatrix.Column(b), ExactMatrix.Identity(a.Rows));
        if (constraints is null)
            return From(inputs, outputs, squares);
        Validation.Size(constraints.Inputs, inputs, "number of inputs of the constraints");
        Validation.Size(constraints.Outputs, outputs, "number of outputs of the constraints");
        return From(inputs, outputs, constraints.ToQuadRel().Equations is { } hard ? squares.Join(hard, a.Above(hard.Coefficients)) : null);
    }

    /// <summary>This relation, then the next: the sum of the costs, minimised over the wires between them.</summary>
    /// <exception cref="WidthMismatchException">The widths differ.</exception>
    public QuadRel Then(QuadRel next)
    {
        WidthMismatchException.ThrowIfDifferent(Outputs, next.Inputs);
        return new QuadRel(Inputs, next.Outputs, Equations is { } first && next.Equations is { } second
            ? first.Join(second, JointVector.InSequence(first.Coefficients, second.Coefficients, Outputs)).Minimise(Outputs)
            : null);
    }

    /// <summary>This relation beside the other: the sum of the costs.</summary>
    public QuadRel Tensor(QuadRel below)
    {
        NoisyEquations? both = Equations is { } top && below.Equations is { } bottom
            ? top.Join(bottom, JointVector.InParallel(top.Coefficients, Inputs, bottom.Coefficients, below.Inputs))
            : null;
        return From(Inputs + below.Inputs, Outputs + below.Outputs, both);
    }

    /// <summary>The cost at a point, or null where it is infinite.</summary>
    /// <exception cref="ArgumentException">The lengths do not fit.</exception>
    public Number? CostAt(IReadOnlyList<Number> input, IReadOnlyList<Number> output) =>
        CostAt(Validation.Point(input, Inputs, output, Outputs));

    /// <summary>Whether this relation costs at least as much as the other at every point, which is what <c>&lt;=</c> says.</summary>
    /// <exception cref="ArgumentException">The arities differ.</exception>
    public bool IsBelow(QuadRel other) => CostComparison.Compare(this, other) is null;

    /// <summary>The diagram in normal form that means this relation.</summary>
    public Diagram ToDiagram() => NormalForm.OfRelation(Inputs, Outputs, Equations, _ => Solved);

    /// <inheritdoc/>
    public bool Equals(QuadRel? other) =>
        other is not null && Inputs == other.Inputs && Outputs == other.Outputs && Equals(Equations, other.Equations);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as QuadRel);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Inputs, Outputs, Equations);

    /// <summary>
    /// The relation as a distribution with a score where it is one, such as <c>N(32, 20), score 32/5</c>, and otherwise as its cost.
    /// </summary>
    public override string ToString() => RelationText.Of(this);

    internal static QuadRel From(int inputs, int outputs, NoisyEquations? equations) => new(inputs, outputs, equations?.Minimise(0));

    /// <summary>The extended Gaussian map that this is, apart from its score, or null when it weighs or constrains its inputs.</summary>
    internal GaussEx? AsMap() => Equations is null ? null : GaussEx.FromJoint(Equations, Inputs);

    internal Number? CostAt(Number[] point)
    {
        if (!IsFeasible)
            return null;
        Number cost = Score;
        foreach (Residual residual in Residuals)
        {
            Number error = residual.At(point);
            if (!residual.Variance.IsZero)
                cost += error * error / (2 * residual.Variance);
            else if (!error.IsZero)
                return null;
        }

        return cost;
    }

    private sealed class QuadRelModel() : BuiltInModel<QuadRel>(ModelKinds.QuadRel)
    {
        public override QuadRel Meaning(AtomMap atom) =>
            From(atom.Inputs, atom.Outputs, new NoisyEquations(atom.Equations, atom.Offset, atom.Covariance, atom.Score));

        public override QuadRel Compose(QuadRel first, QuadRel second) => first.Then(second);

        public override QuadRel Tensor(QuadRel top, QuadRel bottom) => top.Tensor(bottom);

        public override QuadRel Sweep(Diagram diagram) => From(diagram.Inputs, diagram.Outputs, SparseEvaluator.Evaluate(diagram));
    }
}
