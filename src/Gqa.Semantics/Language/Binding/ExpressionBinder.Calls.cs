using Gqa.Syntax;

namespace Gqa.Language;

// Calls of abbreviations, and the widths that they take from their arguments.
internal sealed partial class ExpressionBinder
{
    /// <summary>The arguments that are written, and then the value of each implicit width.</summary>
    private static List<Operand> WithImplicitWidths(IReadOnlyList<Parameter> formals, IReadOnlyList<Operand> written, TextRange call)
    {
        return [.. written, .. formals.Where(formal => formal.IsImplicit).Select(formal => OperandOf(Find(Width.Unknown(formal.Name))))];

        Width Find(Width unknown)
        {
            int place = formals.TakeWhile(formal => formal.Inputs != unknown && formal.Outputs != unknown).Count();
            return formals[place].Inputs == unknown ? written[place].Shape.Inputs : written[place].Shape.Outputs;
        }

        Operand OperandOf(Width width) => new(Sort.Number, call)
        {
            AsWidth = width,
            Constant = width.IsConstant ? (Value)(Number)width.Constant : default(Value?),
            Size = 1 + (4 * width.Unknowns.Count()),
        };
    }

    private Operand BindAbbreviation(string name, TermDefinition definition, List<Operand> written, TextRange range)
    {
        IReadOnlyList<Parameter> formals = definition.Parameters;
        if (definition.Body is not { } body || CheckArguments(name, range, formals, written) is not { } arguments)
            return default;
        for (int i = 0; i < written.Count; i++)
        {
            if (!MayBeOfMatrixClass(name, formals[i], written[i]))
                return default;
        }

        if (arguments.Count == 0 && body.Constant is { } value)
            return Constant(body.Sort, value, range);

        for (int i = written.Count; i < arguments.Count; i++)
            EmitWidth(arguments[i].Width, range);
        Shape shape = Substitute(body.Shape, formals, arguments);
        Width? width = body.AsWidth is { } polynomial ? Substitute(polynomial, formals, arguments) : (Width?)null;
        var call = new Instruction.Call(body, arguments.Count, body.Sort, range) { Source = source };
        return Emit(call, arguments, new Operand(body.Sort, range) { Shape = shape, AsWidth = width, Size = body.Size });
    }

    /// <summary>
    /// Refuses what is plainly no covariance. Any other matrix may pass for a square class, as stored files expect:
    /// a call means its body at the arguments, so nothing ever relies on the class of an abbreviation's parameter.
    /// </summary>
    private bool MayBeOfMatrixClass(string callee, Parameter formal, Operand argument)
    {
        if (formal.Class != DiagramClass.Covariance)
            return true;
        string demand = $"Parameter '{formal.Name}' of '{callee}' is of the class {formal.ClassName}";
        if (argument.Constant?.AsDiagram is { } constant && MatrixClasses.Lack(formal.Class, CutSweep.MatrixOf(constant)) is { } lack)
        {
            Fail(argument.Range, $"{demand}, but this matrix is not {lack}. Pass one within the class, or declare the parameter linear.");
            return false;
        }

        Parameter? variable = IndexOfParameter(source[argument.Range]) is { } index ? parameters[index] : null;
        if (variable is null or { Class: DiagramClass.Covariance })
            return true;
        Fail(argument.Range, $"{demand}, but '{variable.Name}' is only {variable.ClassName}. Give both the same class.");
        return false;
    }

    /// <summary>Appends the code that computes a polynomial in the <c>nat</c> parameters.</summary>
    private void EmitWidth(Width width, TextRange range)
    {
        bool hasConstant = width.IsConstant || width.Constant != 0;
        if (hasConstant)
            Constant(Sort.Number, (Number)width.Constant, range);
        for (int i = 0; i < width.Terms.Length; i++)
        {
            EmitTerm(width.Terms[i], range);
            if (hasConstant || i > 0)
                EmitArithmetic(Operation.Add, range);
        }
    }

    private void EmitTerm(WidthTerm term, TextRange range)
    {
        bool hasCoefficient = term.Coefficient != 1;
        if (hasCoefficient)
            Constant(Sort.Number, (Number)term.Coefficient, range);
        for (int i = 0; i < term.Unknowns.Length; i++)
        {
            Load(IndexOfParameter(term.Unknowns[i].Name)!.Value, range);
            if (hasCoefficient || i > 0)
                EmitArithmetic(Operation.Multiply, range);
        }
    }

    private void EmitArithmetic(Operation operation, TextRange range) =>
        code.Add(new Instruction.Apply(operation, 2, Sort.Number, range) { Source = source });
}
