namespace Gqa.Inference.Programs;

// What an editor asks between two steps.
internal sealed partial class ProgramChecker
{
    /// <summary>How a call of each built-in function is written, by its name.</summary>
    public static IEnumerable<(string Name, string Usage)> Usages =>
        [.. Functions.Select(function => (function.Name, function.Usage)), ("cos", "cos(angle)"), ("sin", "sin(angle)")];

    /// <summary>The term that the last step completed.</summary>
    public CheckedTerm Latest => stack.Peek();

    /// <summary>The value of a variable that is in scope.</summary>
    public TermValue ValueOf(string name) => scope[name];
}
