namespace Gqa.Language;

// Whether operands have the sorts, arities and classes that their places ask for.
internal sealed partial class ExpressionBinder
{
    /// <summary>
    /// Checks the arguments of an abbreviation or a rule against its parameters.
    /// It returns them with the implicit widths added, or null after a mistake.
    /// </summary>
    public List<Operand>? CheckArguments(string name, TextRange call, IReadOnlyList<Parameter> expected, IReadOnlyList<Operand> written)
    {
        if (ArePlainNumbers(expected, written))
            return [.. written];
        Parameter[] declared = [.. expected.Where(parameter => !parameter.IsImplicit)];
        string example = declared.Length == 0 ? name : $"{name}({string.Join(", ", declared.Select(parameter => parameter.Name))})";
        if (!CheckSorts(example, call, [.. declared.Select(parameter => parameter.Sort)], written))
            return null;
        List<Operand> arguments = WithImplicitWidths(expected, written, call);
        int before = errors.Count;
        for (int i = 0; i < expected.Count; i++)
        {
            if (expected[i].Sort != Sort.Diagram)
                continue;
            Shape wanted = Substitute(new Shape(expected[i].Inputs, expected[i].Outputs, default), expected, arguments);
            CheckDiagramArgument(name, expected[i], wanted, arguments[i]);
        }

        return errors.Count == before ? arguments : null;
    }

    /// <summary>Most calls give numbers for numbers, and leave nothing to check.</summary>
    private static bool ArePlainNumbers(IReadOnlyList<Parameter> expected, IReadOnlyList<Operand> written)
    {
        bool areNumbers = expected.Count == written.Count;
        for (int i = 0; areNumbers && i < expected.Count; i++)
            areNumbers = expected[i].Sort == Sort.Number && written[i].Sort == Sort.Number;
        return areNumbers;
    }

    private void CheckDiagramArgument(string callee, Parameter formal, Shape wanted, Operand argument)
    {
        Shape given = argument.Shape;
        if (!wanted.HasArityOf(given))
        {
            string conflict = $"This diagram is {given}, but parameter '{formal.Name}' of '{callee}' is {wanted}.";
            Fail(argument.Range, $"{conflict} Pass a diagram of that arity.", ErrorIds.ArityContradicted);
        }
        else if (formal.Class != DiagramClass.Any && ExceedsClass(given, formal))
        {
            string demand = $"Parameter '{formal.Name}' of '{callee}' is {formal.ClassName}";
            Fail(argument.Range, $"{demand}, and this diagram uses more than that class has. Pass one within the class.");
        }
    }

    private bool ExceedsClass(Shape given, Parameter formal)
    {
        bool isUnrestricted = given.VariableUses.Any(use => parameters[use.Index].Class == DiagramClass.Any);
        return isUnrestricted || (given.UsageWith(parameters).Plain & ~formal.Features) != 0;
    }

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
        return (sort, operand.Sort) switch
        {
            (Sort.Angle, Sort.PiMultiple) when operand.ConstantNumber is { } multiple && !(multiple * 12).IsInteger =>
                Refuse($"{Quoted()} is no multiple of pi/12. Use such a multiple, or atan2(y, x)."),
            (Sort.Angle, _) when operand.IsAngle => true,
            (Sort.Angle, Sort.Number) =>
                Refuse($"{Quoted()} is a number, not an angle. Use a multiple of pi/12, atan2(y, x) or a parameter declared ': angle'."),
            (Sort.Nat, Sort.Number) when operand.ConstantNumber is { IsInteger: false } => RefuseCount("not whole"),
            (Sort.Nat, Sort.Number) when operand.ConstantNumber is { Sign: < 0 } => RefuseCount("negative"),
            (Sort.Nat, Sort.Number) when operand.ConstantNumber > Limits.Width.Maximum => Refuse($"This passes {Limits.Width}."),
            (Sort.Nat, Sort.Number) when operand.AsWidth is null =>
                Refuse($"{Quoted()} may not be whole. Build a width from whole numbers and parameters declared ': nat', with +, - and *."),
            (Sort.Nat, Sort.Number) => true,
            _ when sort == operand.Sort => true,
            _ => Refuse($"{Quoted()} is {Operand.Describe(operand.Sort)}, but {Operand.Describe(sort)} belongs here.{Remedy()}"),
        };

        bool Refuse(string problem, string id = ErrorIds.InvalidText)
        {
            Fail(operand.Range, problem, id);
            return false;
        }

        bool RefuseCount(string fault) =>
            Refuse($"{Quoted()} is {fault}. A width or a position is a whole number of at least 0.", ErrorIds.ImpossibleArgument);

        string Quoted() => $"'{source.Quote(operand.Range)}'";

        string Remedy() => (sort, operand.Sort) switch
        {
            (Sort.Diagram, Sort.Number) when source[operand.Range] == "0" =>
                " Use zero(n) for a vector, const(c) for one value, or scalar(0, n) for a matrix.",
            (Sort.Diagram, Sort.Number) when IndexOfParameter(source[operand.Range]) is not null =>
                " Use scalar(k) to multiply by it, or const(c) for its value. A diagram needs a type of its own, as in 'a : m -> n'.",
            (Sort.Diagram, Sort.Number) => " Use scalar(k) to multiply by a number, or const(c) for its value.",
            (Sort.Number, Sort.Angle or Sort.PiMultiple) => " cos and sin turn an angle into a number.",
            _ => example is null ? "" : $" Write it as {example}.",
        };
    }
}
