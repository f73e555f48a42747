using Gqa.Numbers;
using Gqa.Resources;
using static Gqa.Diagrams;

namespace Gqa.Syntax;

/// <summary>Builds each <see cref="DerivedForm"/>, once its operands have the arities and classes that it asks for.</summary>
internal static class Forms
{
    public static Diagram AddOrSubtract(FormKind kind, Diagram left, Diagram right)
    {
        if (left.Inputs != right.Inputs || left.Outputs != right.Outputs)
            throw new ArgumentException(UnequalSummands(ArityOf(left), ArityOf(right)));
        return new DerivedForm(kind, [left, right], 0, left.Inputs, left.Outputs, left.Inputs + (2L * left.Outputs));
    }

    public static Diagram Negate(Diagram operand) =>
        new DerivedForm(FormKind.Negate, [operand], 0, operand.Inputs, operand.Outputs, operand.Outputs);

    public static Diagram Transpose(Diagram linear)
    {
        RequireLinear(linear, "The operand of transpose");
        return new DerivedForm(FormKind.Transpose, [linear], 0, linear.Outputs, linear.Inputs, 1);
    }

    public static Diagram PseudoInverse(Diagram linear)
    {
        RequireLinear(linear, "The operand of pinv");
        long entries = (long)linear.Inputs * linear.Outputs;
        return new DerivedForm(FormKind.PseudoInverse, [linear], 0, linear.Outputs, linear.Inputs, entries + 1);
    }

    /// <summary>This alone evaluates an operand, since it must know at once whether it is defined.</summary>
    public static Diagram Gaussian(Diagram mean, Diagram covariance)
    {
        int width = mean.Outputs;
        if (mean.Inputs != 0 || covariance.Inputs != width || covariance.Outputs != width)
            throw new ArgumentException(MisshapenGaussian(ArityOf(mean), ArityOf(covariance)));
        Require(mean, Features.Offset, "The mean of gaussian must be affine");
        RequireLinear(covariance, "The covariance of gaussian");

        using var work = Work.Ensure();
        ExactMatrix matrix = CutSweep.MatrixOf(covariance);
        if (MatrixClasses.Lack(DiagramClass.Covariance, matrix) is { } lack)
        {
            string problem = $"A covariance must be symmetric and positive semidefinite, but this is not {lack}.";
            matrix = Leniency.StandIn(ExactMatrix.Identity(width), new UndefinedValueException(UndefinedCause.NotACovariance, problem));
        }

        return new DerivedForm(FormKind.Gaussian, [mean, covariance], 0, 0, width, (long)width * (width + 2))
        {
            Expansion = Expansions.Plus(mean, Expansions.Noise(matrix)),
        };
    }

    public static Diagram Sum(int count) => new DerivedForm(FormKind.Sum, [], count, count, 1, (2L * count) + 1);

    public static Diagram Copies(int count) => new DerivedForm(FormKind.Copies, [], count, 1, count, (2L * count) + 1);

    public static Diagram Repeat(Diagram step, int count)
    {
        if (step.Inputs != step.Outputs)
            throw new ArgumentException(UnrepeatableStep(ArityOf(step)));
        long furtherSteps = Math.Max(0L, count - 1L);
        Limits.Generators.Check(step.Size * (furtherSteps + 1));
        return new DerivedForm(FormKind.Repeat, [step], CheckWidth(count), step.Inputs, step.Outputs, step.Size * furtherSteps);
    }

    public static Diagram Unscored(Diagram operand) => new DerivedForm(FormKind.Unscored, [operand], 0, operand.Inputs, operand.Outputs, 1);

    /// <summary>The same form around other operands.</summary>
    public static Diagram WithOperands(DerivedForm form, IReadOnlyList<Diagram> operands) => form.Kind switch
    {
        FormKind.Add or FormKind.Subtract => AddOrSubtract(form.Kind, operands[0], operands[1]),
        FormKind.Negate => Negate(operands[0]),
        FormKind.Transpose => Transpose(operands[0]),
        FormKind.PseudoInverse => PseudoInverse(operands[0]),
        FormKind.Gaussian => Gaussian(operands[0], operands[1]),
        FormKind.Repeat => Repeat(operands[0], form.Count),
        FormKind.Unscored => Unscored(operands[0]),
        _ => form,
    };

    public static string UnequalSummands(string left, string right) =>
        $"Only diagrams of one arity are added or subtracted, but these are {left} and {right}. Give both the same inputs and outputs.";

    public static string MisshapenGaussian(string mean, string covariance) =>
        $"The mean of gaussian is {mean} and its covariance is {covariance}. Give a mean 0 -> n and a covariance n -> n.";

    public static string UnrepeatableStep(string step) =>
        $"Only a diagram with as many outputs as inputs can be repeated, but this is {step}. Give it equal widths.";

    /// <summary>What puts a diagram with these features outside a class, to follow its name in a sentence.</summary>
    public static string Describe(Features excess) => excess switch
    {
        _ when (excess & Features.Box) != 0 => "has a box without a meaning",
        _ when (excess & Features.Relation) != 0 => "is relational",
        _ when (excess & Features.Choice) != 0 => "has a free choice",
        _ when (excess & Features.Noise) != 0 => "has noise",
        _ => "has a constant term",
    };

    private static string ArityOf(Diagram diagram) => $"{diagram.Inputs} -> {diagram.Outputs}";

    private static void RequireLinear(Diagram operand, string role) => Require(operand, Features.None, $"{role} must be linear");

    private static void Require(Diagram operand, Features allowed, string demand)
    {
        Features excess = operand.Usage.Plain & ~allowed;
        if (excess != Features.None)
            throw new ArgumentException($"{demand}, but '{DiagramPrinter.Start(operand)}' {Describe(excess)}.");
    }
}
