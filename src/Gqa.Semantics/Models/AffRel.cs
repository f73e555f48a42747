using Gqa.Algebra;
using Gqa.Models;
using Gqa.Syntax;

namespace Gqa;

/// <summary>
/// An affine relation: the solutions of linear equations on the joint vector, inputs first. Immutable; equal when the sets are equal.
/// </summary>
public sealed class AffRel : IEquatable<AffRel>
{
    private AffRel(int inputs, int outputs, ExactMatrix? equations)
    {
        Inputs = inputs;
        Outputs = outputs;
        Equations = equations;
    }

    /// <summary>AffRel as a model, which interprets every diagram and reads <c>normal</c> as <c>codiscard</c>.</summary>
    public static IModel<AffRel> Model { get; } = new AffRelModel();

    /// <summary>The number of inputs.</summary>
    public int Inputs { get; }

    /// <summary>The number of outputs.</summary>
    public int Outputs { get; }

    /// <summary>Whether the relation has a point. If it has none, the parts below throw <see cref="InvalidOperationException"/>.</summary>
    public bool IsFeasible => Equations is not null;

    /// <summary>The point nearest the origin.</summary>
    public IReadOnlyList<Number> Point => (Subspaces.RightInverse(Coefficients) * Constants).Entries;

    /// <summary>The directions of the relation, as rows in reduced row echelon form.</summary>
    public ExactMatrix Directions => Subspaces.Complement(Coefficients);

    /// <summary>[C | d] for Cz = d, in reduced row echelon form.</summary>
    internal ExactMatrix? Equations { get; }

    internal ExactMatrix Coefficients => (Equations ?? throw Validation.Infeasible()).ColumnRange(0, Inputs + Outputs);

    internal ExactMatrix Constants => (Equations ?? throw Validation.Infeasible()).ColumnRange(Inputs + Outputs, 1);

    /// <summary>Sequential composition; see <see cref="Then"/>.</summary>
    public static AffRel operator >>(AffRel left, AffRel right) => left.Then(right);

    /// <summary>Parallel composition; see <see cref="Tensor"/>.</summary>
    public static AffRel operator *(AffRel top, AffRel bottom) => top.Tensor(bottom);

    /// <summary>The meaning of a diagram.</summary>
    public static AffRel Of(Diagram diagram, CancellationToken cancellation = default) => Model.Interpret(diagram, cancellation);

    /// <summary>The empty relation.</summary>
    public static AffRel Infeasible(int inputs, int outputs) => new(Diagrams.CheckWidth(inputs), Diagrams.CheckWidth(outputs), null);

    /// <summary>The solutions of coefficients·z = constants on the joint vector z.</summary>
    /// <exception cref="ArgumentException">The sizes do not fit.</exception>
    public static AffRel FromEquations(int inputs, int outputs, ExactMatrix coefficients, IReadOnlyList<Number> constants)
    {
        Validation.Joint(coefficients, inputs, outputs);
        Validation.Size(constants.Count, coefficients.Rows, "number of constants");
        return Project(inputs, outputs, coefficients.Beside(ExactMatrix.Column(constants)));
    }

    /// <summary>This relation, then the next: the pairs that some value between them joins.</summary>
    /// <exception cref="WidthMismatchException">The widths differ.</exception>
    public AffRel Then(AffRel next)
    {
        WidthMismatchException.ThrowIfDifferent(Outputs, next.Inputs);
        if (!IsFeasible || !next.IsFeasible)
            return Infeasible(Inputs, next.Outputs);
        ExactMatrix coefficients = JointVector.InSequence(Coefficients, next.Coefficients, Outputs);
        return Project(Inputs, next.Outputs, coefficients.Beside(Constants.Above(next.Constants)));
    }

    /// <summary>This relation beside the other: their product.</summary>
    public AffRel Tensor(AffRel below)
    {
        int inputs = Inputs + below.Inputs, outputs = Outputs + below.Outputs;
        if (!IsFeasible || !below.IsFeasible)
            return Infeasible(inputs, outputs);
        ExactMatrix coefficients = JointVector.InParallel(Coefficients, Inputs, below.Coefficients, below.Inputs);
        return Project(inputs, outputs, coefficients.Beside(Constants.Above(below.Constants)));
    }

    /// <summary>Whether the input is related to the output.</summary>
    /// <exception cref="ArgumentException">The lengths do not fit.</exception>
    public bool Contains(IReadOnlyList<Number> input, IReadOnlyList<Number> output)
    {
        Number[] point = Validation.Point(input, Inputs, output, Outputs);
        return IsFeasible && (Coefficients * ExactMatrix.Column(point)).Equals(Constants);
    }

    /// <summary>Whether this relation is a subset of the other, which is what <c>&lt;=</c> says.</summary>
    /// <exception cref="ArgumentException">The arities differ.</exception>
    public bool IsBelow(AffRel other) => this.ToQuadRel().IsBelow(other.ToQuadRel());

    /// <summary>The diagram in normal form that means this relation.</summary>
    public Diagram ToDiagram() => this.ToQuadRel().ToDiagram();

    /// <inheritdoc/>
    public bool Equals(AffRel? other) =>
        other is not null && Inputs == other.Inputs && Outputs == other.Outputs && Equals(Equations, other.Equations);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as AffRel);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Inputs, Outputs, Equations);

    /// <summary>The relation as a set, such as <c>{(x, y) : y = 2x}</c>.</summary>
    public override string ToString() => RelationText.Of(this);

    /// <summary>The relation that equations [C | d] leave on their last variables, when any before those are quantified away.</summary>
    internal static AffRel Project(int inputs, int outputs, ExactMatrix equations)
    {
        int variables = equations.Columns - 1, hidden = variables - inputs - outputs;
        Echelon echelon = Echelon.Of(equations);
        bool saysZeroIsOne = echelon.Pivots.Contains(variables);
        if (saysZeroIsOne)
            return new AffRel(inputs, outputs, null);
        int dropped = echelon.Pivots.Count(pivot => pivot < hidden);
        return new AffRel(inputs, outputs, echelon.Matrix.Block(dropped, echelon.Rank - dropped, hidden, inputs + outputs + 1));
    }

    private sealed class AffRelModel() : BuiltInModel<AffRel>(ModelKinds.AffRel)
    {
        public override AffRel Meaning(AtomMap atom) =>
            Project(atom.Inputs, atom.Outputs, atom.Equations.Beside(atom.Offset).RowRange(0, atom.Variance.IsZero ? atom.Matrix.Rows : 0));

        public override AffRel Compose(AffRel first, AffRel second) => first.Then(second);

        public override AffRel Tensor(AffRel top, AffRel bottom) => top.Tensor(bottom);

        public override AffRel Sweep(Diagram diagram) => SparseEvaluator.Evaluate(diagram, noiseIsChoice: true) is { } equations
            ? Project(diagram.Inputs, diagram.Outputs, equations.Coefficients.Beside(equations.Mean))
            : Infeasible(diagram.Inputs, diagram.Outputs);
    }
}
