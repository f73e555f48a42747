using Gqa.Language;
using Gqa.Testing.Generators;

namespace Gqa.Testing.Claims;

/// <summary>The <see cref="Instantiation"/> of a rule in a theory file.</summary>
internal static class RuleInstantiation
{
    public static Claim? Build(RuleDefinition rule, Func<Variable, object> valueOf)
    {
        // Diagrams come last: their widths depend on the nats, and no condition can mention them.
        Value[] arguments = new Value[rule.Parameters.Count];
        foreach ((int i, Parameter parameter) in rule.Parameters.Index().Where(entry => entry.Item.Sort != Sort.Diagram))
        {
            arguments[i] = ArgumentOf(valueOf(parameter.Sort switch
            {
                Sort.Nat => new Variable.Nat(parameter.Name, i),
                Sort.Angle => new Variable.Rotation(parameter.Name, i),
                _ => new Variable.Real(parameter.Name, i),
            }));
        }

        if (!Admits(rule, arguments))
            return null;
        foreach ((int i, Parameter parameter) in rule.Parameters.Index().Where(entry => entry.Item.Sort == Sort.Diagram))
            arguments[i] = (Diagram)valueOf(new Variable.Shaped(parameter.Name, DiagramDomain.Of(parameter, rule, arguments), Rank: i));
        return new Claim(rule.Left.Evaluate(arguments).Diagram, rule.Right.Evaluate(arguments).Diagram, rule.IsInequality);
    }

    /// <summary>
    /// The text of an expression in the rule's sides that is undefined at these values, if they are values for all its parameters.
    /// </summary>
    public static string? UndefinedPart(RuleDefinition rule, IReadOnlyList<Binding> bindings)
    {
        if (bindings.Count != rule.Parameters.Count)
            return null;
        Value[] arguments = [.. bindings.OrderBy(binding => binding.Variable.Rank).Select(binding => ArgumentOf(binding.Value))];
        return rule.Left.UndefinedPart(arguments) ?? rule.Right.UndefinedPart(arguments);
    }

    /// <summary>A variable of a C# law may have a value of any type, but that of a rule has one of these.</summary>
    private static Value ArgumentOf(object chosen) => chosen switch
    {
        Number number => number,
        Angle angle => angle,
        Diagram diagram => diagram,
        _ => throw new System.Diagnostics.UnreachableException("A rule's variable is a number, an angle or a diagram."),
    };

    private static bool Admits(RuleDefinition rule, Value[] arguments) =>
        rule.Alternatives.Any(alternative => alternative.Hypotheses.Count == 0 && alternative.ConditionsHold(arguments));
}
