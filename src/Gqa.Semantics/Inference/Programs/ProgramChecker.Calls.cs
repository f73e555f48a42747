using System.Diagnostics;
using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Inference.Programs;

internal sealed partial class ProgramChecker
{
    private static readonly Function[] Functions =
    [
        new("normal", 0, "normal()", (checker, _) => checker.Normal(), " For another mean or variance, use gaussian(mean, variance)."),
        new("uniform", 0, "uniform()", (checker, _) => new RandomValue(checker.Circuit.Uniform()), " It is flat on the whole line."),
        new("gaussian", 2, "gaussian(mean, variance)", (checker, arguments) => checker.Gaussian(arguments[0], arguments[1])),
        new("sqrt", 1, "sqrt(constant)", (checker, arguments) => checker.Root(arguments[0])),
    ];

    private static Function? FunctionNamed(string name) => Array.Find(Functions, function => function.Name == name);

    private TermValue Call(TextRange name, CheckedTerm[] arguments, TextRange range)
    {
        if (FunctionNamed(source[name]) is not { } function)
            return NoFunction(name);
        if (arguments.Length != function.Arity)
        {
            string count = function.Arity == 0 ? "no arguments" : Plural.Count(function.Arity, "argument");
            return Fail(range, $"'{function.Name}' takes {count}. Write {function.Usage}.{function.ArityHint}");
        }

        return AreReal(name, arguments) ? function.Apply(this, arguments) : Broken;
    }

    private TermValue NoFunction(TextRange name)
    {
        const string NotCallable = "is a variable, and takes no arguments. Put an operator, ';' or 'in' before the '('.";
        const string Known = "The functions are normal, uniform, gaussian, sqrt, cos and sin.";
        if (scope.ContainsKey(source[name]))
            return Fail(name, $"'{source.Quote(name)}' {NotCallable}");
        errors.AddUnknown(source, name, "function", Functions.Select(function => function.Name), Known);
        return Broken;
    }

    private RandomValue Normal() => new(Circuit.Noisy(Circuit.Constant(0), 1));

    private TermValue Gaussian(CheckedTerm mean, CheckedTerm variance) => variance.Value is ConstantValue constant
        ? new RandomValue(Circuit.Noisy(GateOf(mean.Value), constant.Number))
        : NotConstant(variance, "A variance");

    /// <summary>The reader of theories knows angles; its mistakes are moved to their place in the program.</summary>
    private TermValue Trigonometry(TextRange range)
    {
        var mistakes = new ErrorList();
        Number? value = TheoryReader.ReadValue(new SourceFile(source.Path, source[range]), Sort.Number, mistakes)?.Number;
        foreach (TextError mistake in mistakes.Sorted())
            Fail(new TextRange(range.Start + mistake.Range.Start, range.Start + mistake.Range.End), mistake.Message, mistake.Id);
        if (mistakes.Count > 0)
            return Broken;
        return value is Number number ? new ConstantValue(number) : throw new UnreachableException("A sound number has a value.");
    }

    /// <summary>A built-in function of reals. Its hint follows the message for a wrong number of arguments.</summary>
    private sealed record Function(
        string Name, int Arity, string Usage, Func<ProgramChecker, CheckedTerm[], TermValue> Apply, string ArityHint = "");
}
