using System.Diagnostics;
using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Drawing;

/// <summary>The outlines of nodes, each described as it faces right.</summary>
internal enum Outline
{
    BlackDot,
    WhiteDot,

    /// <summary><c>one</c>.</summary>
    Bar,

    /// <summary><c>normal</c>.</summary>
    Triangle,

    /// <summary>A scalar: a box that is round on the side of its result.</summary>
    Scalar,

    /// <summary>A matrix, in the same box.</summary>
    Matrix,

    /// <summary>A rotation, in the same box.</summary>
    Rotation,

    /// <summary>A constant or a score.</summary>
    Rectangle,

    /// <summary><c>gaussian</c>: the triangle, drawn out to hold a label.</summary>
    Pointed,

    /// <summary>A named box. One corner is cut, so that its mirror image differs from it.</summary>
    Box,

    /// <summary>A bar at which the same wires are bundled in another way.</summary>
    Regrouping,
}

/// <summary>A node as it is drawn, with the width of the wire at each port.</summary>
internal sealed record Glyph(Outline Outline, Width[] Inputs, Width[] Outputs, Table? Label = null)
{
    public bool FacesLeft { get; init; }

    /// <summary>As <see cref="Box.Colours"/>.</summary>
    public IReadOnlyList<string> Colours { get; init; } = [];

    /// <summary>The label of a glyph whose outline is there to hold one.</summary>
    public Table RequiredLabel => Label ?? throw new UnreachableException($"A {Outline} has a label.");

    /// <summary>The label as it is drawn. A cut corner is easy to miss, so the mirror image of a box is marked "op".</summary>
    public Table ShownLabel =>
        Outline == Outline.Box && FacesLeft ? RequiredLabel.Select(label => label.Raised(Formula.Function("op"))) : RequiredLabel;

    public bool IsDot => Outline is Outline.BlackDot or Outline.WhiteDot;

    /// <summary>A dot with two arms.</summary>
    public bool IsFork => IsDot && Inputs.Length + Outputs.Length == 3;

    /// <summary>The ports for a number of wires: each by itself, or one bundle if their number depends on parameters.</summary>
    public static Width[] Ports(Width count)
    {
        if (!count.IsConstant)
            return [count];
        Limits.DrawingSize.Check(count.Constant);
        return [.. Enumerable.Repeat((Width)1, (int)Math.Max(0, count.Constant))];
    }

    public static Glyph Of(Generator generator, Formula? factor = null)
    {
        GeneratorInfo info = GeneratorInfo.Of(generator);
        Outline? outline = generator switch
        {
            Generator.Copy or Generator.Discard => Outline.BlackDot,
            Generator.Add or Generator.Zero => Outline.WhiteDot,
            Generator.One => Outline.Bar,
            Generator.Normal => Outline.Triangle,
            Generator.Scalar => Outline.Scalar,
            _ => null,
        };
        return outline is null ? Of(info.Mirror, factor).Mirror() : Labelled(outline.Value, info.Inputs, info.Outputs, factor);
    }

    public static Glyph Named(Formula name, Width inputs, Width outputs) => Labelled(Outline.Box, inputs, outputs, name);

    public static Glyph Matrix(Table entries, int columns, int rows) => new(Outline.Matrix, Ports(columns), Ports(rows), entries);

    public static Glyph Rotation(Formula angle) => Labelled(Outline.Rotation, 2, 2, Formula.Name("R").Indexed(angle));

    public static Glyph Constant(Formula value) => Labelled(Outline.Rectangle, 0, 1, value);

    public static Glyph Gaussian(Formula mean, Formula variance) => Gaussian(mean, variance, 1);

    public static Glyph Gaussian(Formula mean, Formula covariance, Width outputs) =>
        Labelled(Outline.Pointed, 0, outputs, Formula.Call(Formula.Symbol("N", @"\mathcal{N}"), mean, covariance));

    /// <summary>A white dot that adds up the wires of a bundle.</summary>
    public static Glyph Sum(Width bundle) => new(Outline.WhiteDot, [bundle], [1]);

    /// <summary>A black dot that copies one wire to all of a bundle.</summary>
    public static Glyph Copies(Width bundle) => new(Outline.BlackDot, [1], [bundle]);

    public static Glyph Score(Formula cost) => Labelled(Outline.Rectangle, 0, 0, Formula.Call(Formula.Function("score"), cost));

    public Glyph Mirror() => this with { Inputs = Outputs, Outputs = Inputs, FacesLeft = !FacesLeft };

    /// <summary>
    /// The colour swap. It fixes a rotation, whose transpose is its converse. Where it has no shape of its own, the label gets a star.
    /// </summary>
    public Glyph Dual() => Outline switch
    {
        Outline.BlackDot => this with { Outline = Outline.WhiteDot },
        Outline.WhiteDot => this with { Outline = Outline.BlackDot },
        Outline.Scalar or Outline.Matrix => this with { FacesLeft = !FacesLeft, Label = RequiredLabel.Transposed() },
        Outline.Box or Outline.Pointed => this with { Label = RequiredLabel.Select(label => label.Raised(Formula.Symbol("∗", "*"))) },
        _ => this,
    };

    /// <summary>So many copies side by side. Where the wires alone would not show that, the label does.</summary>
    public Glyph Times(Width count) => this with
    {
        Inputs = [.. Inputs.Select(width => width * count)],
        Outputs = [.. Outputs.Select(width => width * count)],
        Label = Outline == Outline.Box || Inputs.Length + Outputs.Length == 0 ? Label?.Select(label => Times(label, count)) : Label,
    };

    // Copies on bundles interleave their wires, so they are no tensor power.
    private Formula Times(Formula label, Width count) => Inputs.Concat(Outputs).All(width => width == 1)
        ? label.Raised(Formula.Join(Formula.Symbol("⊗", @"\otimes "), Formulas.Of(count).Within(Tightness.Product)))
        : Formula.Call(Formula.Function("thick"), label, Formulas.Of(count));

    private static Glyph Labelled(Outline outline, Width inputs, Width outputs, Formula? label) =>
        new(outline, Ports(inputs), Ports(outputs), label is null ? null : new Table([label]));
}
