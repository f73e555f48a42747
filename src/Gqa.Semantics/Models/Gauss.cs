using Gqa.Models;
using Gqa.Syntax;

namespace Gqa;

/// <summary>A Gaussian map x ↦ Ax + N(mean, covariance). Immutable; equal when the maps are equal.</summary>
public sealed class Gauss : IEquatable<Gauss>
{
    internal Gauss(ExactMatrix matrix, ExactMatrix mean, ExactMatrix covariance)
    {
        Matrix = matrix;
        MeanColumn = mean;
        Covariance = covariance;
    }

    /// <summary>Gauss as a model, which interprets causal diagrams.</summary>
    public static IModel<Gauss> Model { get; } = new GaussModel();

    /// <summary>The number of inputs.</summary>
    public int Inputs => Matrix.Columns;

    /// <summary>The number of outputs.</summary>
    public int Outputs => Matrix.Rows;

    /// <summary>A, with a row for each output and a column for each input.</summary>
    public ExactMatrix Matrix { get; }

    /// <summary>The mean of the noise.</summary>
    public IReadOnlyList<Number> Mean => MeanColumn.Entries;

    /// <summary>The covariance of the noise, which may be singular.</summary>
    public ExactMatrix Covariance { get; }

    internal ExactMatrix MeanColumn { get; }

    /// <summary>Sequential composition; see <see cref="Then"/>.</summary>
    public static Gauss operator >>(Gauss left, Gauss right) => left.Then(right);

    /// <summary>Parallel composition; see <see cref="Tensor"/>.</summary>
    public static Gauss operator *(Gauss top, Gauss bottom) => top.Tensor(bottom);

    /// <summary>The meaning of a causal diagram.</summary>
    /// <exception cref="OutsideModelException">The diagram is not causal.</exception>
    public static Gauss Of([WithinFragment(Fragment.Causal)] Diagram diagram, CancellationToken cancellation = default) =>
        Model.Interpret(diagram, cancellation);

    /// <summary>The map x ↦ matrix·x + N(mean, covariance).</summary>
    /// <exception cref="ArgumentException">The sizes do not fit, or the covariance is not symmetric and positive semidefinite.</exception>
    public static Gauss Create(ExactMatrix matrix, IReadOnlyList<Number> mean, ExactMatrix covariance) =>
        new(matrix, Validation.Noisy(matrix, mean, covariance).Mean, covariance);

    /// <summary>This map, then the next, with independent noise.</summary>
    /// <exception cref="WidthMismatchException">The widths differ.</exception>
    public Gauss Then(Gauss next)
    {
        WidthMismatchException.ThrowIfDifferent(Outputs, next.Inputs);
        ExactMatrix matrix = next.Matrix * Matrix;
        ExactMatrix mean = (next.Matrix * MeanColumn) + next.MeanColumn;
        return new Gauss(matrix, mean, next.Matrix.PushForward(Covariance) + next.Covariance);
    }

    /// <summary>This map beside the other, with independent noise.</summary>
    public Gauss Tensor(Gauss below) =>
        new(Matrix.DirectSum(below.Matrix), MeanColumn.Above(below.MeanColumn), Covariance.DirectSum(below.Covariance));

    /// <summary>The diagram in normal form that means this map.</summary>
    public Diagram ToDiagram() => NormalForm.Of(Matrix, MeanColumn, Covariance, ExactMatrix.Zero(0, Outputs));

    /// <inheritdoc/>
    public bool Equals(Gauss? other) =>
        other is not null && Matrix.Equals(other.Matrix) && MeanColumn.Equals(other.MeanColumn) && Covariance.Equals(other.Covariance);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Gauss);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Matrix, MeanColumn, Covariance);

    /// <summary>The map as a mathematician writes it, such as <c>x ↦ 2x + N(0, 1)</c>.</summary>
    public override string ToString() => MeaningText.Map(Matrix, MeanColumn, Covariance, ExactMatrix.Zero(0, Outputs));

    private sealed class GaussModel() : BuiltInModel<Gauss>(ModelKinds.Gauss)
    {
        public override Gauss Meaning(AtomMap atom) => new(atom.Matrix, atom.Offset, atom.Covariance);

        public override Gauss Compose(Gauss first, Gauss second) => first.Then(second);

        public override Gauss Tensor(Gauss top, Gauss bottom) => top.Tensor(bottom);

        public override Gauss Sweep(Diagram diagram)
        {
            // A causal diagram leaves no output free, so its cospan's right leg is the identity.
            GaussEx map = GaussEx.Swept(diagram);
            return new Gauss(map.LeftLeg, map.Equations.Mean, map.Equations.Covariance);
        }
    }
}
