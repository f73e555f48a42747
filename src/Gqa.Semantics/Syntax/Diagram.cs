using Gqa.Syntax;

namespace Gqa;

/// <summary>
/// An immutable string diagram. Build one from <see cref="Diagrams"/> with <c>&gt;&gt;</c> and <c>*</c>, or parse it.
/// Two diagrams are equal when they print alike; to compare what they mean, interpret them in a model.
/// </summary>
public abstract partial class Diagram : IEquatable<Diagram>
{
    internal const string NoDualOfOne = "The colour swap, dual, is defined only on diagrams without one. Remove each one, coone, const, score and non-zero mean from it.";

    private protected Diagram(long inputs, long outputs, long size, Usage usage)
    {
        Limits.Width.Check(Math.Max(inputs, outputs));
        Limits.Generators.Check(size);
        Inputs = (int)inputs;
        Outputs = (int)outputs;
        Size = (int)size;
        Usage = usage;
    }

    /// <summary>The number of wires on the left.</summary>
    public int Inputs { get; }

    /// <summary>The number of wires on the right.</summary>
    public int Outputs { get; }

    /// <summary>The smallest fragment that has all its generators, once mirror images and duals are pushed down to them.</summary>
    public Fragment Fragment
    {
        get
        {
            Placeholder.Watch.Note();
            return Usage.Fragment;
        }
    }

    /// <summary>The leaves of the expanded term, identities included; at least 1.</summary>
    internal int Size { get; }

    internal Usage Usage { get; }

    /// <summary>Sequential composition; see <see cref="Then"/>.</summary>
    public static Diagram operator >>(Diagram left, Diagram right) => left.Then(right);

    /// <summary>Parallel composition; see <see cref="Tensor"/>.</summary>
    public static Diagram operator *(Diagram top, Diagram bottom) => top.Tensor(bottom);

    /// <summary>The sum of diagrams of one arity: each gets a copy of the inputs, and their outputs are added.</summary>
    /// <exception cref="ArgumentException">The arities differ.</exception>
    public static Diagram operator +(Diagram left, Diagram right) => Forms.AddOrSubtract(FormKind.Add, left, right);

    /// <summary>The sum of the left diagram and the negation of the right one.</summary>
    /// <exception cref="ArgumentException">The arities differ.</exception>
    public static Diagram operator -(Diagram left, Diagram right) => Forms.AddOrSubtract(FormKind.Subtract, left, right);

    /// <summary>The diagram with each output negated.</summary>
    public static Diagram operator -(Diagram operand) => Forms.Negate(operand);

    /// <summary>This diagram, then the next.</summary>
    /// <exception cref="WidthMismatchException">The outputs of this one are not as many as the inputs of the next.</exception>
    public Diagram Then(Diagram next) =>
        Outputs == next.Inputs ? new Sequence(this, next) : throw WidthMismatchException.Between(this, next);

    /// <summary>This diagram above the other.</summary>
    public Diagram Tensor(Diagram below) => new Stacked(this, below);

    /// <summary>Each wire becomes a bundle: <c>Add.Thick(2)</c> adds two 2-vectors.</summary>
    /// <exception cref="UndefinedValueException">The count is negative.</exception>
    public Diagram Thick(int count) => new Thickened(this, Diagrams.CheckWidth(count));

    /// <summary>The converse, in which inputs and outputs trade places.</summary>
    public Diagram Mirror() => new Turned(this, Orientation.Mirror);

    /// <summary>The colour swap, which means the convex conjugate.</summary>
    /// <exception cref="UndefinedValueException">The diagram holds <c>one</c>, alone or in a constant, a mean or a score.</exception>
    public Diagram Dual() => Usage.Turned(Orientation.Dual).HasDualOfOne
        ? throw new UndefinedValueException(UndefinedCause.DualOfOne, NoDualOfOne)
        : new Turned(this, Orientation.Dual);

    /// <summary>The transpose of a linear diagram, which is linear again.</summary>
    /// <exception cref="ArgumentException">The diagram is not linear.</exception>
    public Diagram Transpose() => Forms.Transpose(this);

    /// <summary>The Moore–Penrose inverse of a linear diagram, which is linear again.</summary>
    /// <exception cref="ArgumentException">The diagram is not linear.</exception>
    public Diagram PseudoInverse() => Forms.PseudoInverse(this);

    /// <summary>This diagram in sequence, so many times. No times is plain wires.</summary>
    /// <exception cref="ArgumentException">Its inputs are not as many as its outputs.</exception>
    /// <exception cref="UndefinedValueException">The count is negative.</exception>
    public Diagram Repeat(int count) => Forms.Repeat(this, count);

    /// <summary>This diagram with its least cost taken off. It is relational, and an infeasible diagram stays infeasible.</summary>
    public Diagram Unscored() => Forms.Unscored(this);

    /// <inheritdoc/>
    public bool Equals(Diagram? other) =>
        ReferenceEquals(this, other) || (other is not null && DiagramPrinter.Pieces(this).SequenceEqual(DiagramPrinter.Pieces(other)));

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Diagram);

    /// <inheritdoc/>
    public sealed override int GetHashCode()
    {
        int hash = 0;
        foreach (string piece in DiagramPrinter.Pieces(this))
            hash = unchecked((hash * 31) + StringComparer.Ordinal.GetHashCode(piece));
        return hash;
    }

    /// <summary>Text that parses back to this diagram.</summary>
    public sealed override string ToString() => string.Concat(DiagramPrinter.Pieces(this));
}
