using System.Diagnostics;
using Gqa.Algebra;
using Gqa.Models;
using Gqa.Syntax;

namespace Gqa;

/// <summary>
/// An extended Gaussian map x ↦ Ax + N(mean, covariance) + span(fibre), which says nothing along its fibre.
/// Immutable; equal when the maps are equal.
/// </summary>
public sealed class GaussEx : IEquatable<GaussEx>
{
    private ExtendedGaussian? solved;

    // The cospan Py = Ax + w, with P in reduced row echelon form.
    private GaussEx(ExactMatrix leftLeg, NoisyEquations equations)
    {
        LeftLeg = leftLeg;
        Equations = equations;
    }

    /// <summary>GaussEx as a model, which interprets causal and extended diagrams.</summary>
    public static IModel<GaussEx> Model { get; } = new GaussExModel();

    /// <summary>The number of inputs.</summary>
    public int Inputs => LeftLeg.Columns;

    /// <summary>The number of outputs.</summary>
    public int Outputs => Equations.Coefficients.Columns;

    /// <summary>A, whose columns are orthogonal to the fibre.</summary>
    public ExactMatrix Matrix => Solved.Section * LeftLeg;

    /// <summary>The mean of the noise, orthogonal to the fibre.</summary>
    public IReadOnlyList<Number> Mean => Solved.Mean.Entries;

    /// <summary>The covariance of the noise, whose image is orthogonal to the fibre.</summary>
    public ExactMatrix Covariance => Solved.Covariance;

    /// <summary>The directions left open, as rows in reduced row echelon form.</summary>
    public ExactMatrix Fibre => Solved.Fibre;

    internal ExactMatrix LeftLeg { get; }

    /// <summary>The right leg with the noise.</summary>
    internal NoisyEquations Equations { get; }

    private ExtendedGaussian Solved => solved ??= new ExtendedGaussian(Equations);

    /// <summary>Sequential composition; see <see cref="Then"/>.</summary>
    public static GaussEx operator >>(GaussEx left, GaussEx right) => left.Then(right);

    /// <summary>Parallel composition; see <see cref="Tensor"/>.</summary>
    public static GaussEx operator *(GaussEx top, GaussEx bottom) => top.Tensor(bottom);

    /// <summary>The meaning of a causal or extended diagram.</summary>
    /// <exception cref="OutsideModelException">The diagram is relational.</exception>
    public static GaussEx Of([WithinFragment(Fragment.Extended)] Diagram diagram, CancellationToken cancellation = default) =>
        Model.Interpret(diagram, cancellation);

    /// <summary>The map that the cospan right·y = left·x + N(mean, covariance) describes.</summary>
    /// <exception cref="ArgumentException">The sizes do not fit, the right leg is not surjective, or the covariance is not one.</exception>
    public static GaussEx FromCospan(ExactMatrix left, ExactMatrix right, IReadOnlyList<Number> mean, ExactMatrix covariance)
    {
        Validation.Size(left.Rows, right.Rows, "number of rows of the left leg");
        return From(Cospan.Canonical(left, Validation.Noisy(right, mean, covariance)))
            ?? throw new ArgumentException("The right leg of the cospan must be surjective, but its rows are dependent.");
    }

    /// <summary>The map x ↦ matrix·x + N(mean, covariance) + the span of the fibre's rows.</summary>
    /// <exception cref="ArgumentException">The sizes do not fit, or the covariance is not one.</exception>
    public static GaussEx Create(ExactMatrix matrix, IReadOnlyList<Number> mean, ExactMatrix covariance, ExactMatrix fibre)
    {
        Validation.Size(fibre.Rows == 0 ? matrix.Rows : fibre.Columns, matrix.Rows, "length of the fibre's rows");
        ExactMatrix quotient = fibre.Rows == 0 ? ExactMatrix.Identity(matrix.Rows) : Subspaces.Complement(fibre);
        return new GaussEx(quotient * matrix, Validation.Noisy(ExactMatrix.Identity(matrix.Rows), mean, covariance).Combine(quotient));
    }

    /// <summary>This map, then the next: the pushout of the cospans, with the noises added.</summary>
    /// <exception cref="WidthMismatchException">The widths differ.</exception>
    public GaussEx Then(GaussEx next)
    {
        WidthMismatchException.ThrowIfDifferent(Outputs, next.Inputs);

        // The pushout's legs [L R] are all rows with L·P₁ = R·A₂. Then R·P₂·z = L·A₁·x + L·w₁ + R·w₂.
        ExactMatrix span = Equations.Coefficients.Above(-next.LeftLeg).Transpose();
        ExactMatrix legs = Echelon.Of(span).Kernel(span.Columns);
        ExactMatrix rightLeg = ExactMatrix.Zero(Equations.Count, next.Outputs).Above(next.Equations.Coefficients);
        NoisyEquations both = Equations.Join(next.Equations, rightLeg);
        return From(Cospan.Canonical(legs.ColumnRange(0, Equations.Count) * LeftLeg, both.Combine(legs)))
            ?? throw new UnreachableException("A pushout keeps the right leg surjective.");
    }

    /// <summary>This map beside the other, with independent noise.</summary>
    public GaussEx Tensor(GaussEx below)
    {
        ExactMatrix leftLeg = LeftLeg.DirectSum(below.LeftLeg);
        ExactMatrix rightLeg = Equations.Coefficients.DirectSum(below.Equations.Coefficients);
        return new GaussEx(leftLeg, Equations.Join(below.Equations, rightLeg));
    }

    /// <summary>The diagram in normal form that means this map.</summary>
    public Diagram ToDiagram() => NormalForm.Of(Matrix, Solved.Mean, Covariance, Fibre);

    /// <inheritdoc/>
    public bool Equals(GaussEx? other) => other is not null && LeftLeg.Equals(other.LeftLeg) && Equations.Equals(other.Equations);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as GaussEx);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(LeftLeg, Equations);

    /// <summary>The map as a mathematician writes it, such as <c>N((0, 0), [[1, 0], [0, 0]]) + span{(0, 1)}</c>.</summary>
    public override string ToString() => MeaningText.Map(Matrix, Solved.Mean, Covariance, Fibre);

    internal static GaussEx Embed(Gauss map) =>
        new(map.Matrix, new NoisyEquations(ExactMatrix.Identity(map.Outputs), map.MeanColumn, map.Covariance));

    /// <summary>The map that equations on inputs and outputs describe, or null when they constrain the inputs.</summary>
    internal static GaussEx? FromJoint(NoisyEquations joint, int inputs) => From(Cospan.FromJoint(joint, inputs));

    internal static GaussEx Swept(Diagram diagram) =>
        SparseEvaluator.Evaluate(diagram) is { } joint && FromJoint(joint, diagram.Inputs) is { } map
            ? map
            : throw new UnreachableException("An extended diagram constrains no input.");

    private static GaussEx? From(Cospan? cospan) => cospan is var (leftLeg, equations) ? new GaussEx(leftLeg, equations) : null;

    private sealed class GaussExModel() : BuiltInModel<GaussEx>(ModelKinds.GaussEx)
    {
        // The one mirrored atom of the fragment is codiscard, whose cospan has an empty apex.
        public override GaussEx Meaning(AtomMap atom) => atom.Mirrored
            ? new GaussEx(ExactMatrix.Zero(0, 0), new NoisyEquations(atom.Matrix, atom.Offset, atom.Covariance))
            : Embed(new Gauss(atom.Matrix, atom.Offset, atom.Covariance));

        public override GaussEx Compose(GaussEx first, GaussEx second) => first.Then(second);

        public override GaussEx Tensor(GaussEx top, GaussEx bottom) => top.Tensor(bottom);

        public override GaussEx Sweep(Diagram diagram) => Swept(diagram);
    }
}
