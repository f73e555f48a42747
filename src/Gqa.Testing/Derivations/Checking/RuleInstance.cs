using Gqa.Language;
using Gqa.Testing.Generators;

namespace Gqa.Testing.Derivations;

/// <summary>A rule at values of its parameters that it claims something for, in the direction in which it is used.</summary>
internal sealed class RuleInstance
{
    private RuleInstance(RuleDefinition rule, Value[] arguments, string name, Diagram left, Diagram right)
    {
        Rule = rule;
        Arguments = [.. arguments];
        Name = name;
        (Left, Right) = (left, right);
    }

    public RuleDefinition Rule { get; }

    public IReadOnlyList<Value> Arguments { get; }

    /// <summary>Those that the instance rests on. Each has been seen to hold.</summary>
    public IReadOnlyList<Hypothesis> Hypotheses { get; private init; } = [];

    public bool HasBoxInArguments => Arguments.Any(argument => argument.AsDiagram is { Usage.HasBox: true });

    /// <summary>As a step would cite it, such as <c>-times(2, 3)</c>.</summary>
    public string Name { get; }

    public Diagram Left { get; }

    public Diagram Right { get; }

    /// <summary>
    /// The instance, or why the rule has none here. The arguments may be guesses, so only their sorts are taken on trust.
    /// </summary>
    public static (RuleInstance? Instance, string? Problem) Create(RuleUse use, Value[] arguments)
    {
        RuleDefinition rule = use.Rule;
        string name = Cite(use with { Arguments = arguments });
        try
        {
            if (rule.Parameters.Where((parameter, i) => !Admits(parameter, arguments[i], rule, arguments)).FirstOrDefault() is { } misfit)
                return (null, $"{name} is no instance of the rule: {misfit.Name} must be {Demand(misfit)}.");
            if (WhereClause.Admitting(rule, arguments) is not { } admitting)
                return (null, $"{name} {WhereClause.Unmet(rule, arguments)}.");
            Diagram left = rule.Left.Evaluate(arguments).Diagram, right = rule.Right.Evaluate(arguments).Diagram;
            (left, right) = use.Reversed ? (right, left) : (left, right);
            return (new RuleInstance(rule, arguments, name, left, right) { Hypotheses = admitting.Hypotheses }, null);
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException)
        {
            return (null, $"{name} is undefined. {undefined.Message}");
        }
        catch (UnrepresentableNumberException) when (use.Arguments is null)
        {
            // One unlucky guess must not end the search.
            return (null, null);
        }
    }

    public static string Cite(RuleUse use)
    {
        string name = use.Reversed ? $"-{use.Rule.Name}" : use.Rule.Name;
        return use.Arguments is null or [] ? name : $"{name}({string.Join(", ", Written(use).Select(Excerpt))})";
    }

    /// <summary>The arguments that a citation writes: all but the widths that need no declaration.</summary>
    public static IEnumerable<Value> Written(RuleUse use) => (use.Arguments ?? []).Where((_, i) => !use.Rule.Parameters[i].IsImplicit);

    /// <summary>This instance and, for a definition, what it says of the mirror image and the dual of its box.</summary>
    public IEnumerable<(Diagram Left, Diagram Right)> Orientations()
    {
        yield return (Left, Right);
        if (Rule.Kind != RuleKind.Definition)
            yield break;
        yield return (Left.Mirror(), Right.Mirror());
        if (Left.Usage.Turned(Syntax.Orientation.Dual).HasDualOfOne)
            yield break;
        yield return (Left.Dual(), Right.Dual());
        yield return (Left.Dual().Mirror(), Right.Dual().Mirror());
    }

    private static string Demand(Parameter parameter) =>
        parameter.Sort == Sort.Nat ? "a whole number" : $"{parameter.ClassName} and {parameter.Inputs} -> {parameter.Outputs}";

    private static string Excerpt(Value argument) =>
        argument.AsDiagram is { } diagram ? Syntax.DiagramPrinter.Start(diagram) : Numbers.NumberText.Shorten(argument.ToString());

    private static bool Admits(Parameter parameter, Value argument, RuleDefinition rule, Value[] arguments) => argument switch
    {
        { AsNumber: { } number } => parameter.Sort != Sort.Nat || (number.IsInteger && number.Sign >= 0),
        { AsDiagram: { } diagram } => DiagramDomain.Of(parameter, rule, arguments).Contains(diagram),
        _ => true,
    };
}
