using Gqa.Language;

namespace Gqa.Testing.Guarding;

/// <summary>
/// Finds the variables that a rule hands to <c>gaussian</c> as they are. That says which values are meant, as <c>gaussian(0, v)</c>
/// does of a number, and leaves no room for a wrong sign or a forgotten transpose.
/// </summary>
internal sealed class BareCovariances : IInterpretation<string?>
{
    private readonly HashSet<string> found = [];

    public static IReadOnlySet<string> In(RuleDefinition? rule)
    {
        var search = new BareCovariances();
        string?[] names = [.. rule?.Parameters.Select(parameter => parameter.Name) ?? []];
        rule?.Left.Interpret(names, search);
        rule?.Right.Interpret(names, search);
        return search.found;
    }

    public string? Constant(Instruction.Constant constant) => null;

    public string? Apply(Instruction.Apply step, string?[] operands)
    {
        if (step.Operation == Operation.MultivariateGaussian && operands is [_, { } covariance])
            found.Add(covariance);
        return null;
    }
}
