using static Gqa.Diagrams;

namespace Gqa.Syntax;

/// <summary>A node of the wiring graph: a diagram that is neither wires nor a composite.</summary>
internal abstract class Atom(long inputs, long outputs, long size, Usage usage) : Diagram(inputs, outputs, size, usage)
{
    /// <summary>The atom under a symmetry, as another atom and whether that one is to be read from right to left.</summary>
    public (Atom Atom, bool Mirrored) Turn(Orientation by)
    {
        (Atom atom, bool mirrored) = (by & Orientation.Dual) != 0 ? SwapColours() : (this, false);
        mirrored ^= (by & Orientation.Mirror) != 0;
        return mirrored && atom is Primitive primitive ? (Primitive.Of(primitive.Info.Mirror, primitive.Factor), false) : (atom, mirrored);
    }

    /// <summary><see cref="Diagram.Dual"/> has refused every diagram with an atom that lacks a dual.</summary>
    protected virtual (Atom Atom, bool Mirrored) SwapColours() => throw new InvalidOperationException("This atom has no dual.");
}

/// <summary>One generator; <see cref="Factor"/> is the k of <c>scalar(k)</c> and <c>coscalar(k)</c>.</summary>
internal sealed class Primitive : Atom
{
    private static readonly Primitive[] Shared = [.. GeneratorInfo.All.Select(info => new Primitive(info, default, info.Usage))];

    private Primitive(GeneratorInfo info, Number factor, Usage usage) : base(info.Inputs, info.Outputs, 1, usage)
    {
        Info = info;
        Factor = factor;
    }

    public GeneratorInfo Info { get; }

    public Generator Generator => Info.Generator;

    public Number Factor { get; }

    public static Primitive Of(Generator generator, Number factor = default)
    {
        Primitive shared = Shared[(int)generator];
        return shared.Info.TakesScalar ? new Primitive(shared.Info, factor, shared.Usage) : shared;
    }

    protected override (Atom Atom, bool Mirrored) SwapColours() => Info.Dual is { } dual ? (Of(dual, Factor), false) : base.SwapColours();
}

/// <summary>An atom that stands for a diagram of generators, kept whole because the built-in models read it directly.</summary>
internal abstract class DerivedAtom(long inputs, long outputs, long size, Usage usage) : Atom(inputs, outputs, size, usage)
{
    /// <summary>The same diagram in smaller atoms. This may take a square root.</summary>
    public abstract Diagram Expand();
}

/// <summary><c>matrix(…)</c>, with at least one row and one column.</summary>
internal sealed class MatrixAtom(ExactMatrix matrix)
    : DerivedAtom(matrix.Columns, matrix.Rows, (long)matrix.Rows * matrix.Columns, Usage.Matrix)
{
    public ExactMatrix Matrix { get; } = matrix;

    public override Diagram Expand() =>
        Layout.Repeat(Layout.Fan(Outputs), Inputs)
        >> Layout.Transposition(Inputs, Outputs)
        >> Layout.Stack(Matrix.Entries.Select(Scalar))
        >> Layout.Repeat(Layout.Sum(Inputs), Outputs);

    protected override (Atom Atom, bool Mirrored) SwapColours() => (new MatrixAtom(Matrix.Transpose()), true);
}

/// <summary><c>const(…)</c>, with at least one value.</summary>
internal sealed class ConstAtom(Number[] values) : DerivedAtom(0, values.Length, values.Length, Usage.Const)
{
    public IReadOnlyList<Number> Values { get; } = values;

    public override Diagram Expand() => Layout.Stack(Values.Select(value => One >> Scalar(value)));
}

/// <summary><c>gaussian(Mean, Variance)</c></summary>
internal sealed class GaussianAtom(Number mean, Number variance)
    : DerivedAtom(0, 1, 1, mean.IsPlainZero ? Usage.CentredGaussian : Usage.Gaussian)
{
    public Number Mean { get; } = mean;

    public Number Variance { get; } = variance;

    public override Diagram Expand()
    {
        Diagram noise = Normal >> Scalar(Number.Sqrt(Variance));
        return Mean.IsZero ? noise : (noise * Const(Mean)) >> Add;
    }

    // normal ; coscalar(√v) has variance 1/v, and leaves its output free when v = 0.
    protected override (Atom Atom, bool Mirrored) SwapColours() =>
        (Variance.IsZero ? Primitive.Of(Generator.Codiscard) : new GaussianAtom(0, 1 / Variance), false);
}

/// <summary><c>score(Cost)</c></summary>
internal sealed class ScoreAtom(Number cost) : DerivedAtom(0, 0, 1, Usage.Score)
{
    public Number Cost { get; } = cost;

    public override Diagram Expand() => Const(Number.Sqrt(2 * Cost)) >> Conormal;
}

/// <summary>A box from <c>gen</c>, or from <c>def</c> when it has a <see cref="Definition"/>. Each declaration is one instance.</summary>
internal sealed class Box(string name, int inputs, int outputs, Diagram? definition, IReadOnlyList<string> colours)
    : Atom(inputs, outputs, definition?.Size ?? 1, definition?.Usage ?? Usage.Box)
{
    public string Name { get; } = name;

    public Diagram? Definition { get; } = definition;

    /// <summary>None, the fill, or the fill and the text colour, each as six hexadecimal digits.</summary>
    public IReadOnlyList<string> Colours { get; } = colours;
}
