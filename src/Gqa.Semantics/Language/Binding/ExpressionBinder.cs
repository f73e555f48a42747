using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Language;

/// <summary>
/// Resolves names, checks sorts and widths for all values of the parameters, and computes whatever is constant.
/// A subexpression with a mistake has <see cref="Sort.Error"/>, which silences everything built on it.
/// </summary>
internal sealed partial class ExpressionBinder(
    SourceFile source, Scope scope, IReadOnlyList<Parameter> parameters, ErrorList errors, ExpressionBinder.Scratch scratch)
{
    private readonly List<Operand> stack = scratch.Stack;
    private readonly List<Operand> popped = scratch.Popped;
    private readonly List<Instruction> code = scratch.Code;

    public IBindingListener? Listener { get; init; }

    /// <summary>The expression, or null when it has a mistake. With a required sort, any other is a mistake.</summary>
    public Template? Bind(Expression expression, Sort? required = null)
    {
        stack.Clear();
        code.Clear();
        foreach (Node node in expression.Nodes)
        {
            List<Operand> operands = Pop(node.Count);
            TextRange range = new(node.Range.Start, node.End);
            if (operands.Count > 0)
                range = range.Through(operands[0].Range).Through(operands[operands.Count - 1].Range);
            int codeStart = operands.Count > 0 ? operands[0].CodeStart : code.Count;
            bool bindsLoosely = node.Kind is NodeKind.Sequence or NodeKind.Add or NodeKind.Subtract;
            stack.Add(BindGuarded(node, operands, range) with { Range = range, CodeStart = codeStart, BindsLoosely = bindsLoosely });
            Listener?.SubtermBound(new Origin(source, node.Range), node.Kind, stack[stack.Count - 1], parameters, scope);
        }

        Operand result = stack[0];
        if (result.Sort == Sort.Error || (required is { } sort && !Require(result, sort, null)))
            return null;
        if (required == Sort.Angle)
            result = BindAsAngle(result);
        return new Template([.. code], result.Sort, result.Shape, result.AsWidth, result.Size, result.Range, result.Widest);
    }

    private static Width Substitute(Width width, IReadOnlyList<Parameter> formals, List<Operand> arguments) => width.IsConstant
        ? width
        : width.Substitute(unknown => arguments[formals.TakeWhile(formal => formal.Name != unknown.Name).Count()].Width);

    private static Shape Substitute(Shape shape, IReadOnlyList<Parameter> formals, List<Operand> arguments)
    {
        var own = new Shape(Substitute(shape.Inputs, formals, arguments), Substitute(shape.Outputs, formals, arguments), shape.Usage);
        return shape.VariableUses.Aggregate(own, (result, use) => result.Using(arguments[use.Index].Shape.Turned(use.By)));
    }

    /// <summary>The list serves again for the next node.</summary>
    private List<Operand> Pop(int count)
    {
        popped.Clear();
        for (int i = stack.Count - count; i < stack.Count; i++)
            popped.Add(stack[i]);
        stack.RemoveRange(stack.Count - count, count);
        return popped;
    }

    private Operand BindGuarded(Node node, List<Operand> operands, TextRange range)
    {
        try
        {
            Work.Charge(8);
            return node.Kind switch
            {
                NodeKind.Number => Constant(Sort.Number, Lexer.ValueOf(source, node.Range), range),
                NodeKind.Name => BindName(node.Range),
                NodeKind.Call => BindCall(node.Range, operands, range),
                _ when operands.Exists(operand => operand.Sort == Sort.Error) => default,
                NodeKind.Group => operands[0],
                NodeKind.Root => Apply(Builtins.Function(Operation.Sqrt), operands, range),
                NodeKind.Multiply when operands.Exists(operand => operand.Sort == Sort.Diagram) && Typography.IsDot(source[node.Range]) =>
                    Fail(node.Range, "A dot multiplies numbers. Compose diagrams with ';' in sequence, and with '*' side by side."),
                NodeKind.Row => Apply(Builtins.Row, operands, range),
                NodeKind.Index when source[node.Range] == "sw" => Apply(Builtins.Permutation, operands, range),
                NodeKind.Index => Fail(node.Range, "Only 'sw' takes square brackets. Pass arguments in parentheses, as in matrix([1, 2], [3, 4])."),
                _ => BindOperator(node, operands, range),
            };
        }
        catch (LimitExceededException limit) when (limit.Limit != Limits.EvaluationWork)
        {
            return Fail(operands.Count == 2 && node.Kind != NodeKind.Call ? node.Range : range, limit.Message);
        }
        catch (OverflowException)
        {
            return Fail(range, $"This passes {Limits.Width}.");
        }
        catch (UnrepresentableNumberException refusal)
        {
            return Fail(range, refusal.Message);
        }
        catch (DivideByZeroException)
        {
            return Fail(range, "Division by zero. Change the divisor.", ErrorIds.ImpossibleArgument);
        }
        catch (ArgumentException impossible)
        {
            return Fail(range, impossible.Message, ErrorIds.ImpossibleArgument);
        }
    }

    private int? IndexOfParameter(string name)
    {
        for (int i = 0; i < parameters.Count; i++)
        {
            if (parameters[i].Name == name)
                return i;
        }

        return null;
    }

    private Operand BindName(TextRange range)
    {
        string name = source[range];
        if (IndexOfParameter(name) is { } index)
            return Load(index, range);
        if (scope.FindTerm(name) is not null || (Builtins.Functions.ContainsKey(name) && name != "id"))
            return BindCall(range, [], range);
        if (Builtins.Diagrams.TryGetValue(name, out Diagram? diagram))
            return Constant(Sort.Diagram, diagram, range) with { Unbundled = range };
        return name is "pi" or "π" ? Constant(Sort.PiMultiple, (Number)1, range) : Unknown(range);
    }

    private Operand Load(int index, TextRange range)
    {
        Parameter parameter = parameters[index];
        Sort sort = parameter.Sort == Sort.Nat ? Sort.Number : parameter.Sort;
        code.Add(new Instruction.Load(index, sort, range) { Source = source });
        return new Operand(sort, range)
        {
            Shape = sort == Sort.Diagram ? new Shape(parameter.Inputs, parameter.Outputs, default, [(index, Orientation.Plain)]) : default,
            AsWidth = parameter.Sort == Sort.Nat ? Width.Unknown(parameter.Name) : (Width?)null,
            Size = 1,
            Widest = range,
        };
    }

    private Operand BindCall(TextRange nameRange, List<Operand> arguments, TextRange range)
    {
        string name = source[nameRange];
        bool broken = arguments.Exists(argument => argument.Sort == Sort.Error);
        if (IndexOfParameter(name) is not null)
            return Fail(nameRange, $"'{name}' is a parameter, and takes no arguments. To multiply, write '*'.");
        if (scope.FindTerm(name) is { } definition)
            return broken ? default : BindAbbreviation(name, definition, arguments, range);
        if (Builtins.Functions.TryGetValue(name, out Builtin? function))
        {
            if (range == nameRange)
                return FailWithoutArguments(function, range);
            return broken ? default : BindFunction(function, arguments, range);
        }

        if (Builtins.Diagrams.TryGetValue(name, out Diagram? diagram))
            return broken ? default : BindBundle(name, diagram, arguments, range);
        return Builtins.Names.Contains(name)
            ? Fail(nameRange, $"'{name}' takes no arguments. Remove the parentheses, or put an operator before them.")
            : Unknown(nameRange);
    }

    private Operand FailWithoutArguments(Builtin function, TextRange name)
    {
        if (function.Operation == Operation.Swap)
            errors.Add(source, name, ErrorIds.InvalidText, "swap(m, n) crosses two bundles, and sw two wires. Did you mean 'sw'?", "sw");
        else
            CheckSorts(function.Example, name, function.Parameters, []);
        return default;
    }

    private Operand Apply(Builtin function, List<Operand> arguments, TextRange range)
    {
        Sort[] sorts = function.Repeats ? [.. arguments.Select(_ => function.Parameters[0])] : function.Parameters;
        if (!CheckSorts(function.Example, range, sorts, arguments))
            return default;
        if (function == Builtins.Permutation && arguments.Exists(argument => argument.Constant is null))
            return Fail(range, "A permutation is a list of constants. For bundles of varying width, use swap(m, n).");
        if (!CheckClasses(function, arguments))
            return default;
        Shape shape = function.Shape?.Invoke(arguments) ?? default;
        return Compute(function.Operation, arguments, new Operand(function.Result, range) { Shape = shape });
    }

    private Operand Compute(Operation operation, List<Operand> operands, Operand result) =>
        Emit(new Instruction.Apply(operation, operands.Count, result.Sort, result.Range) { Source = source }, operands, result);

    /// <summary>Appends the instruction, or, when its operands are all constants, replaces their code with its value.</summary>
    private Operand Emit(Instruction instruction, List<Operand> operands, Operand result)
    {
        if (result.Shape.Usage.HasDualOfOne)
            return Fail(result.Range, Diagram.NoDualOfOne);
        Limits.Width.Check(Math.Max(result.Shape.Inputs.Constant, result.Shape.Outputs.Constant));
        TextRange widest = result.Widest == default ? result.Range : result.Widest;
        if (operands.TrueForAll(operand => operand.Constant is not null))
        {
            var values = new Value[operands.Count];
            for (int i = 0; i < values.Length; i++)
                values[i] = operands[i].Constant.GetValueOrDefault();
            Value value = Fold(instruction, values);
            code.RemoveRange(code.Count - operands.Count, operands.Count);
            return Constant(result.Sort, value, result.Range) with { Widest = widest };
        }

        long size = 1 + result.Size;
        foreach (Operand operand in operands)
            size += operand.Size;
        Limits.Generators.Check(size);
        code.Add(instruction);
        return result with { Size = size, Widest = widest };
    }

    private static Value Fold(Instruction instruction, Value[] operands) => instruction switch
    {
        Instruction.Call call => call.Callee.Evaluate(operands),
        Instruction.Apply step => ExactEvaluation.Of(step.Operation, operands),
        _ => throw new InvalidOperationException("Only a call or an operation has operands."),
    };

    private Operand Constant(Sort sort, Value value, TextRange range)
    {
        code.Add(new Instruction.Constant(value, sort, range) { Source = source });
        return new Operand(sort, range)
        {
            Constant = value,
            Shape = ShapeOf(value),
            AsWidth = sort == Sort.Number ? WidthArithmetic.Of(value.Number) : null,
            Size = 1,
            Widest = range,
        };
    }

    private static Shape ShapeOf(Value value) => value switch
    {
        { AsDiagram: { } diagram } => Shape.Of(diagram),
        { AsRow: { } row } => new Shape(row.Length, 1, default),
        _ => default,
    };

    private Operand BindAsAngle(Operand operand) => Compute(Operation.ToAngle, [operand], new Operand(Sort.Angle, operand.Range));

    private Operand Unknown(TextRange range)
    {
        if (scope.IsIncomplete)
            return default;
        IEnumerable<string> known = parameters.Select(parameter => parameter.Name).Concat(Builtins.Names).Concat(scope.TermNames);
        if (MatrixHabit(range) is { } habit)
            return Fail(range, $"Unknown name '{source.Quote(range)}'. {habit}");
        errors.AddUnknown(source, range, "name", known, "Define it above with 'let', or declare it as a parameter.");
        return default;
    }

    /// <summary>The remedy for a name that comes from the usual notation for matrices, or null.</summary>
    private string? MatrixHabit(TextRange name)
    {
        string text = source[name];
        bool isExponent = name.Start > 0 && source.Text[name.Start - 1] == '^';
        if (text[^1] == 'ᵀ' || (text == "T" && isExponent))
            return "The transpose of a is transpose(a).";
        return text is "inverse" or "inv" ? "The inverse of a is mirror(a), which is a relation if there is none, or else pinv(a)." : null;
    }

    private Operand Fail(TextRange range, string message, string id = ErrorIds.InvalidText)
    {
        errors.Add(source, range, id, message);
        return default;
    }

    /// <summary>The lists that one expression after another is bound in. Operands are large, and a file may have very many.</summary>
    internal sealed class Scratch
    {
        public List<Operand> Stack { get; } = [];

        public List<Operand> Popped { get; } = [];

        public List<Instruction> Code { get; } = [];
    }
}
