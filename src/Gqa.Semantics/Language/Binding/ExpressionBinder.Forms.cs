using Gqa.Syntax;

namespace Gqa.Language;

// Bundles such as copy(n), and the operations on diagrams that ask something of their operands.
internal sealed partial class ExpressionBinder
{
    /// <summary>A call of a built-in function. The number and sorts of the arguments tell those of one name apart.</summary>
    private Operand BindFunction(Builtin function, List<Operand> arguments, TextRange range) => function.Operation switch
    {
        Operation.Scalar or Operation.Coscalar when arguments.Count == 2 =>
            Bundle($"{function.Name}(k, n)", arguments[1], range, () => Apply(function, [arguments[0]], range)),
        Operation.Scalar or Operation.Coscalar => Apply(function, arguments, range) with { Unbundled = range },
        Operation.Gaussian when arguments.Exists(argument => argument.Sort == Sort.Diagram) =>
            Apply(Builtins.MultivariateGaussian, arguments, range),
        _ => Apply(function, arguments, range),
    };

    private Operand BindBundle(string name, Diagram body, List<Operand> arguments, TextRange range)
    {
        if (arguments.Count == 1)
            return Bundle($"{name}(n)", arguments[0], range, () => Constant(Sort.Diagram, body, range));
        return Fail(range, $"'{name}' takes one width, or none. Write it as {name}, or as {name}(n) for bundles of n wires.");
    }

    /// <summary>Compiles <c>thick(body, width)</c>. The code of the width is there already, and that of the body goes before it.</summary>
    private Operand Bundle(string example, Operand width, TextRange range, Func<Operand> bindBody)
    {
        if (!Require(width, Sort.Nat, example))
            return default;
        List<Instruction> widthCode = code.GetRange(width.CodeStart, code.Count - width.CodeStart);
        code.RemoveRange(width.CodeStart, widthCode.Count);
        Operand body = bindBody();
        code.AddRange(widthCode);
        return body.Sort == Sort.Error ? default : Apply(Builtins.Function(Operation.Thick), [body, width], range);
    }

    /// <summary><c>a + b</c>, <c>a - b</c> or <c>-a</c>.</summary>
    private Operand BindSum(Node node, List<Operand> operands, TextRange range)
    {
        if (!operands.TrueForAll(operand => Require(operand, Sort.Diagram, null)))
            return default;
        Shape first = operands[0].Shape, last = operands[operands.Count - 1].Shape;
        if (!first.HasArityOf(last))
            return Fail(node.Range, Forms.UnequalSummands(first.ToString(), last.ToString()), ErrorIds.WidthMismatch);
        (Operation operation, FormKind kind) = node.Kind switch
        {
            NodeKind.Add => (Operation.AddDiagrams, FormKind.Add),
            NodeKind.Subtract => (Operation.SubtractDiagrams, FormKind.Subtract),
            _ => (Operation.NegateDiagram, FormKind.Negate),
        };
        var sum = new Operand(Sort.Diagram, range) { Shape = first.Using(last).Under(kind), Widest = WidestOf(operands) };
        return Compute(operation, operands, sum);
    }

    /// <summary>Whether the operands are of the classes that the operation asks for, at all values of the parameters.</summary>
    private bool CheckClasses(Builtin function, List<Operand> operands) => function.Operation switch
    {
        Operation.Transpose or Operation.PseudoInverse => RequireClass(operands[0], DiagramClass.Linear, $"The operand of {function.Name}"),
        Operation.MultivariateGaussian =>
            RequireClass(operands[0], DiagramClass.Affine, "The mean of gaussian")
            & RequireClass(operands[1], DiagramClass.Linear, "The covariance of gaussian"),
        _ => true,
    };

    private bool RequireClass(Operand operand, DiagramClass wanted, string role)
    {
        Features allowed = Parameter.FeaturesOf(wanted);
        string className = ClassNames.Of(wanted), demand = $"{role} must be {className}";
        Parameter? tooWide = operand.Shape.VariableUses
            .Select(use => parameters[use.Index])
            .FirstOrDefault(variable => variable.Class == DiagramClass.Any || (variable.Features & ~allowed) != 0);
        if (tooWide is not null)
        {
            string declaration = $"{tooWide.Name} : {className} {tooWide.Inputs} -> {tooWide.Outputs}";
            Fail(operand.Range, $"{demand}, but '{tooWide.Name}' need not be. Declare it as '{declaration}'.", ErrorIds.ImpossibleArgument);
            return false;
        }

        Features excess = operand.Shape.UsageWith(parameters).Plain & ~allowed;
        if (excess == Features.None)
            return true;
        string remedy = wanted == DiagramClass.Linear ? "matrices, copy, add and the like" : "constants and matrices";
        string problem = $"{demand}, but '{source.Quote(operand.Range)}' {Forms.Describe(excess)}.";
        Fail(operand.Range, $"{problem} Build it from {remedy}.", ErrorIds.ImpossibleArgument);
        return false;
    }
}
