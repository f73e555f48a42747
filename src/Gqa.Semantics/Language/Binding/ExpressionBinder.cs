using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Language;

/// <summary>
/// Resolves names, checks sorts and widths for all values of the parameters, and computes whatever is constant.
/// A subexpression with a mistake has <see cref="Sort.Error"/>, which silences everything built on it.
/// </summary>
internal sealed partial class ExpressionBinder(SourceFile source, Scope scope, IReadOnlyList<Parameter> parameters, ErrorList errors)
{
    private readonly List<Operand> stack = [];
    private readonly List<Instruction> code = [];

    /// <summary>The expression, or null when it has a mistake. With a required sort, any other is a mistake.</summary>
    public Template? Bind(Expression expression, Sort? required = null)
    {
        stack.Clear();
        code.Clear();
        foreach (Node node in expression.Nodes)
        {
            List<Operand> operands = stack.GetRange(stack.Count - node.Count, node.Count);
            stack.RemoveRange(stack.Count - node.Count, node.Count);
            TextRange range = new(node.Range.Start, node.End);
            if (operands.Count > 0)
                range = range.Through(operands[0].Range).Through(operands[operands.Count - 1].Range);
            stack.Add(BindGuarded(node, operands, range) with { Range = range });
            if (node.Kind != NodeKind.Group && code.Count > 0)
                code[code.Count - 1] = code[code.Count - 1] with { Syntax = node.Kind, Sort = stack[stack.Count - 1].Sort, Source = source, Range = range };
        }

        Operand result = stack[0];
        if (result.Sort == Sort.Error || (required is { } sort && !Require(result, sort, null)))
            return null;
        if (required == Sort.Angle)
            result = BindAsAngle(result);
        return new Template([.. code], result.Sort, result.Shape, result.AsWidth, result.Size, result.Range, result.Widest);
    }

    /// <summary>Checks the arguments of an abbreviation or a rule against its parameters.</summary>
    public bool CheckArguments(string name, TextRange call, IReadOnlyList<Parameter> expected, IReadOnlyList<Operand> arguments)
    {
        string example = expected.Count == 0 ? name : $"{name}({string.Join(", ", expected.Select(parameter => parameter.Name))})";
        if (!CheckSorts(example, call, [.. expected.Select(parameter => parameter.Sort)], arguments))
            return false;
        int before = errors.Count;
        for (int i = 0; i < expected.Count; i++)
        {
            if (expected[i].Sort != Sort.Diagram)
                continue;
            Shape wanted = Substitute(new Shape(expected[i].Inputs, expected[i].Outputs, default), expected, arguments), given = arguments[i].Shape;
            bool unrestricted = given.VariableUses.Any(use => parameters[use.Index].Class == DiagramClass.Any);
            if (wanted.Inputs != given.Inputs || wanted.Outputs != given.Outputs)
                Fail(arguments[i].Range, $"This diagram is {given}, but parameter '{expected[i].Name}' of '{name}' is {wanted}. Pass a diagram of that arity.", ErrorIds.ArityContradicted);
            else if (expected[i].Class != DiagramClass.Any && (unrestricted || (given.UsageWith(parameters).Plain & ~expected[i].Features) != 0))
                Fail(arguments[i].Range, $"Parameter '{expected[i].Name}' of '{name}' is {expected[i].ClassName}, and this diagram uses more than that class has. Pass one within the class.");
        }

        return errors.Count == before;
    }

    private static Width Substitute(Width width, IReadOnlyList<Parameter> formals, IReadOnlyList<Operand> arguments) =>
        width.Substitute(unknown => arguments[formals.TakeWhile(formal => formal.Name != unknown.Name).Count()].Width);

    private static Shape Substitute(Shape shape, IReadOnlyList<Parameter> formals, IReadOnlyList<Operand> arguments) => shape.VariableUses.Aggregate(
        new Shape(Substitute(shape.Inputs, formals, arguments), Substitute(shape.Outputs, formals, arguments), shape.Usage),
        (result, use) => result.Using(arguments[use.Index].Shape.Turned(use.By)));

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
                NodeKind.Root => Apply(Builtins.Functions["sqrt"], operands, range),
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
        catch (Exception impossible) when (impossible is ArgumentException or DivideByZeroException)
        {
            return Fail(range, impossible is DivideByZeroException ? "Division by zero. Change the divisor." : impossible.Message, ErrorIds.ImpossibleArgument);
        }
    }

    private Operand BindName(TextRange range)
    {
        string name = source[range];
        for (int i = 0; i < parameters.Count; i++)
        {
            if (parameters[i].Name == name)
                return Load(i, range);
        }

        if (scope.FindTerm(name) is not null || (Builtins.Functions.ContainsKey(name) && name != "id"))
            return BindCall(range, [], range);
        if (Builtins.Diagrams.TryGetValue(name, out Diagram? diagram))
            return Constant(Sort.Diagram, diagram, range);
        return name is "pi" or "π" ? Constant(Sort.PiMultiple, (Number)1, range) : Unknown(range);
    }

    private Operand Load(int index, TextRange range)
    {
        Parameter parameter = parameters[index];
        code.Add(new Instruction(index, 0));
        return new Operand(parameter.Sort == Sort.Nat ? Sort.Number : parameter.Sort, range)
        {
            Shape = parameter.Sort == Sort.Diagram ? new Shape(parameter.Inputs, parameter.Outputs, default, [(index, Orientation.Plain)]) : default,
            AsWidth = parameter.Sort == Sort.Nat ? Width.Unknown(parameter.Name) : (Width?)null,
            Size = 1,
            Widest = range,
        };
    }

    private Operand BindCall(TextRange nameRange, List<Operand> arguments, TextRange range)
    {
        string name = source[nameRange];
        bool broken = arguments.Exists(argument => argument.Sort == Sort.Error);
        if (parameters.Any(parameter => parameter.Name == name))
            return Fail(nameRange, $"'{name}' is a parameter, and takes no arguments. To multiply, write '*'.");
        if (scope.FindTerm(name) is { } definition)
            return broken || definition.Body is not { } body || !CheckArguments(name, range, definition.Parameters, arguments) ? default : Call(definition.Parameters, body, arguments, range);
        if (Builtins.Functions.TryGetValue(name, out Builtin? function))
            return broken || (range == nameRange && !CheckSorts(function.Example, range, function.Parameters, [])) ? default : Apply(function, arguments, range);
        return Builtins.Names.Contains(name) ? Fail(nameRange, $"'{name}' takes no arguments. Remove the parentheses, or put an operator before them.") : Unknown(nameRange);
    }

    private Operand Call(IReadOnlyList<Parameter> formals, Template body, List<Operand> arguments, TextRange range)
    {
        if (arguments.Count == 0 && body.Constant is { } value)
            return Constant(body.Sort, value, range);
        Shape shape = Substitute(body.Shape, formals, arguments);
        Width? width = body.AsWidth is { } polynomial ? Substitute(polynomial, formals, arguments) : (Width?)null;
        return Emit(body, arguments, new Operand(body.Sort, range) { Shape = shape, AsWidth = width, Size = body.Size });
    }

    private Operand Apply(Builtin function, List<Operand> arguments, TextRange range)
    {
        Sort[] sorts = function.Repeats ? [.. arguments.Select(_ => function.Parameters[0])] : function.Parameters;
        if (!CheckSorts(function.Example, range, sorts, arguments))
            return default;
        if (function == Builtins.Permutation && arguments.Exists(argument => argument.Constant is null))
            return Fail(range, "A permutation is a list of constants. For bundles of varying width, use swap(m, n).");
        return Emit(function.Apply, arguments, new Operand(function.Result, range) { Shape = function.Shape?.Invoke(arguments) ?? default });
    }

    /// <summary>Appends the action, or, when its operands are all constants, replaces their code with its value.</summary>
    private Operand Emit(object action, List<Operand> operands, Operand result)
    {
        if (result.Shape.Usage.HasDualOfOne)
            return Fail(result.Range, Diagram.NoDualOfOne);
        Limits.Width.Check(Math.Max(result.Shape.Inputs.Constant, result.Shape.Outputs.Constant));
        TextRange widest = result.Widest == default ? result.Range : result.Widest;
        if (operands.TrueForAll(operand => operand.Constant is not null))
        {
            object[] values = [.. operands.Select(operand => operand.Constant!)];
            object value = action is Template callee ? callee.Evaluate(values) : ((Func<object[], object>)action)(values);
            code.RemoveRange(code.Count - operands.Count, operands.Count);
            return Constant(result.Sort, value, widest);
        }

        long size = 1 + result.Size + operands.Sum(operand => operand.Size);
        Limits.Generators.Check(size);
        code.Add(new Instruction(action, operands.Count));
        return result with { Size = size, Widest = widest };
    }

    private Operand Constant(Sort sort, object value, TextRange widest)
    {
        code.Add(new Instruction(value, 0));
        return new Operand(sort, widest)
        {
            Constant = value,
            Shape = value is Diagram diagram ? Shape.Of(diagram) : value is Number[] row ? new Shape(row.Length, 1, default) : default,
            AsWidth = sort == Sort.Number && value is Number { IsInteger: true } whole && Numbers.Integers.BitLength(whole.Numerator) < 62 ? (Width)(long)whole.Numerator : (Width?)null,
            Size = 1,
            Widest = widest,
        };
    }

    private Operand BindAsAngle(Operand operand) => Emit(new Func<object[], object>(a => Builtins.AsAngle(a[0])), [operand], new Operand(Sort.Angle, operand.Range));

    private bool CheckSorts(string example, TextRange call, Sort[] sorts, IReadOnlyList<Operand> arguments)
    {
        if (sorts.Length != arguments.Count)
        {
            Fail(call, $"This takes {((Width)sorts.Length).Count("argument")}, but has {arguments.Count}. Write it as {example}.");
            return false;
        }

        bool fits = true;
        for (int i = 0; i < sorts.Length; i++)
            fits &= Require(arguments[i], sorts[i], example);
        return fits;
    }

    private bool Require(Operand operand, Sort sort, string? example)
    {
        (string? problem, string id) = (sort, operand.Sort) switch
        {
            (Sort.Angle, Sort.PiMultiple) when operand.Constant is Number multiple && !(multiple * 12).IsInteger =>
                ($"{Quoted()} is no multiple of pi/12. Use such a multiple, or atan2(y, x).", ErrorIds.InvalidText),
            (Sort.Angle, _) when operand.IsAngle => (null, ""),
            (Sort.Angle, Sort.Number) => ($"{Quoted()} is a number, not an angle. Use a multiple of pi/12, atan2(y, x) or a parameter declared ': angle'.", ErrorIds.InvalidText),
            (Sort.Nat, Sort.Number) when operand.Constant is Number constant && (!constant.IsInteger || constant.Sign < 0) =>
                ($"{Quoted()} is {(constant.IsInteger ? "negative" : "not whole")}. A width or a position is a whole number of at least 0.", ErrorIds.ImpossibleArgument),
            (Sort.Nat, Sort.Number) when operand.Constant is Number large && large > Limits.Width.Maximum => ($"This passes {Limits.Width}.", ErrorIds.InvalidText),
            (Sort.Nat, Sort.Number) when operand.AsWidth is null =>
                ($"{Quoted()} may not be whole. Build a width from whole numbers and parameters declared ': nat', with +, - and *.", ErrorIds.InvalidText),
            (Sort.Nat, Sort.Number) => (null, ""),
            _ when sort == operand.Sort => (null, ""),
            _ => ($"{Quoted()} is {Operand.Describe(operand.Sort)}, but {Operand.Describe(sort)} belongs here.{Remedy()}", ErrorIds.InvalidText),
        };
        if (problem is not null)
            Fail(operand.Range, problem, id);
        return problem is null;

        string Quoted() => $"'{source.Quote(operand.Range)}'";

        string Remedy() => (sort, operand.Sort) switch
        {
            (Sort.Diagram, Sort.Number) => " Use scalar(k) to multiply by a number, or const(c) for its value.",
            (Sort.Number, Sort.Angle or Sort.PiMultiple) => " cos and sin turn an angle into a number.",
            _ => example is null ? "" : $" Write it as {example}.",
        };
    }

    private Operand Unknown(TextRange range)
    {
        if (!scope.IsIncomplete)
            errors.AddUnknown(source, range, "name", parameters.Select(parameter => parameter.Name).Concat(Builtins.Names).Concat(scope.TermNames), "Define it above with 'let', or declare it as a parameter.");
        return default;
    }

    private Operand Fail(TextRange range, string message, string id = ErrorIds.InvalidText)
    {
        errors.Add(source, range, id, message);
        return default;
    }
}
