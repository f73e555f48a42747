using Gqa.Language;
using Gqa.Testing.Generators;

namespace Gqa.Testing.Claims;

/// <summary>The <see cref="Instantiation"/> of a rule in a theory file.</summary>
internal static class RuleInstantiation
{
    public static Claim? Build(RuleDefinition rule, Func<Variable, object> valueOf)
    {
        Value[] arguments = new Value[rule.Parameters.Count];
        if (Suppose(rule, valueOf, arguments) is not { } given)
            return null;
        (Diagram left, Diagram right) = rule.SidesAt(arguments);
        return new Claim(left, right, rule.IsInequality) { Given = given };
    }

    public static IReadOnlyList<IReadOnlyList<Claim>>? Suppose(RuleDefinition rule, Func<Variable, object> valueOf) =>
        Suppose(rule, valueOf, new Value[rule.Parameters.Count]);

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

    private static IReadOnlyList<IReadOnlyList<Claim>>? Suppose(RuleDefinition rule, Func<Variable, object> valueOf, Value[] arguments)
    {
        // Diagrams come last: their widths depend on the nats, and no condition on numbers can mention them.
        foreach ((int i, Parameter parameter) in rule.Parameters.Index().Where(entry => entry.Item.Sort != Sort.Diagram))
        {
            arguments[i] = ArgumentOf(valueOf(parameter.Sort switch
            {
                Sort.Nat => new Variable.Nat(parameter.Name, i),
                Sort.Angle => new Variable.Rotation(parameter.Name, i),
                _ => new Variable.Real(parameter.Name, i),
            }));
        }

        if (OpenAlternatives(rule, arguments) is not { } open)
            return null;
        foreach ((int i, Parameter parameter) in rule.Parameters.Index().Where(entry => entry.Item.Sort == Sort.Diagram))
            arguments[i] = (Diagram)valueOf(new Variable.Shaped(parameter.Name, DiagramDomain.Of(parameter, rule, arguments), Rank: i));
        if (open.Count == 0)
            return Claim.Unconditional;
        return [.. open.Select(alternative => HypothesesOf(alternative, arguments)).OfType<Claim[]>()];
    }

    /// <summary>The alternatives that are left to their hypotheses. Empty if one holds without any, and null if all fail.</summary>
    private static List<Alternative>? OpenAlternatives(RuleDefinition rule, Value[] arguments)
    {
        var open = new List<Alternative>();
        foreach (Alternative alternative in rule.Alternatives.Where(alternative => alternative.ConditionsHold(arguments)))
        {
            if (alternative.Hypotheses.Count == 0)
                return [];
            open.Add(alternative);
        }

        return open.Count > 0 ? open : null;
    }

    /// <summary>Null where a hypothesis is undefined, for then it admits nothing.</summary>
    private static Claim[]? HypothesesOf(Alternative alternative, Value[] arguments)
    {
        try
        {
            return [.. alternative.Hypotheses.Select(each => new Claim(Side(each.Left), Side(each.Right), each.IsInequality))];
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException)
        {
            return null;
        }

        Diagram Side(Template side) => side.Evaluate(arguments).Diagram;
    }

    /// <summary>A variable of a C# law may have a value of any type, but that of a rule has one of these.</summary>
    private static Value ArgumentOf(object chosen) => chosen switch
    {
        Number number => number,
        Angle angle => angle,
        Diagram diagram => diagram,
        _ => throw new System.Diagnostics.UnreachableException("A rule's variable is a number, an angle or a diagram."),
    };
}
