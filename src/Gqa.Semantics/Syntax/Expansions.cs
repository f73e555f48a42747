using Gqa.Algebra;
using static Gqa.Diagrams;

namespace Gqa.Syntax;

/// <summary>What each <see cref="DerivedForm"/> stands for.</summary>
internal static class Expansions
{
    public static Diagram Of(DerivedForm form) => form.Kind switch
    {
        FormKind.Add => Plus(form.Operands[0], form.Operands[1]),
        FormKind.Subtract => Plus(form.Operands[0], Negated(form.Operands[1])),
        FormKind.Negate => Negated(form.Operands[0]),

        // The colour swap of a matrix is the mirror image of its transpose.
        FormKind.Transpose => form.Operands[0].Dual().Mirror(),
        FormKind.PseudoInverse => Matrix(Subspaces.PseudoInverse(CutSweep.MatrixOf(form.Operands[0]))),
        FormKind.Sum => Layout.Sum(form.Count),
        FormKind.Copies => Layout.Fan(form.Count),
        FormKind.Repeat => Power(form.Operands[0], form.Count),
        FormKind.Unscored => Unscored(form),
        _ => throw new InvalidOperationException("A gaussian is expanded when it is built."),
    };

    public static Diagram Plus(Diagram left, Diagram right) =>
        Layout.Chain(Bundled(Copy, left.Inputs), left * right, Bundled(Add, left.Outputs));

    /// <summary>N(0, LDLᵀ) is L applied to independent noises of the variances D, which takes no root.</summary>
    public static Diagram Noise(ExactMatrix covariance)
    {
        Ldl factors = Ldl.Of(covariance);
        return Layout.Chain(Layout.Stack(factors.Diagonal.Select(variance => new GaussianAtom(0, variance))), Matrix(factors.Lower));
    }

    /// <summary>Without a constant the origin costs nothing, and without noise no feasible point does.</summary>
    public static bool MayHaveScore(Diagram diagram)
    {
        const Features Both = Features.Offset | Features.Noise;
        return !diagram.Usage.HasBox && (diagram.Usage.Plain & Both) == Both;
    }

    private static Diagram Negated(Diagram operand) => Layout.Chain(operand, Bundled(Scalar(-1), operand.Outputs));

    private static Diagram Bundled(Diagram diagram, int width) => width switch
    {
        0 => Empty,
        1 => diagram,
        _ => diagram.Thick(width),
    };

    /// <summary>The halves are shared, so this takes logarithmic time.</summary>
    private static Diagram Power(Diagram step, int count)
    {
        if (count <= 1)
            return count == 1 ? step : Wires(step.Inputs);
        Diagram half = Power(step, count / 2);
        return count % 2 == 0 ? half >> half : half >> half >> step;
    }

    private static Diagram Unscored(DerivedForm form)
    {
        Diagram operand = form.Operands[0];

        // A box may hide any score, so the whole is as opaque as the box.
        if (operand.Usage.HasBox)
            return new Box(form.ToString(), form.Inputs, form.Outputs, null, []);
        if (!MayHaveScore(operand) || CutSweep.EquationsOf(operand) is not { Score.IsPlainZero: false } equations)
            return operand;

        // The equations Cz = N(mean, covariance) are independent, so they can all be met at no cost.
        Diagram noise = Plus(Const([.. equations.Mean.Entries]), Noise(equations.Covariance));
        Diagram cost = Layout.Chain(Matrix(equations.Coefficients), noise.Mirror());
        Diagram withOutputs = Layout.Stack(Wires(form.Inputs), Bundled(Cup, form.Outputs));
        return Layout.Chain(withOutputs, Layout.Stack(cost, Wires(form.Outputs)));
    }
}
