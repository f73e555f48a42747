using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Testing.Repairing;

/// <summary>A declared parameter. The sort is its class for a diagram, and only a diagram has an arity.</summary>
internal sealed record ParameterText(string Name, string? Sort, string? Arity)
{
    public override string ToString() => Sort is null && Arity is null ? Name : $"{Name} : {$"{Sort} {Arity}".Trim()}";
}

/// <summary>A rule in its author's words, in the parts that a mend may change.</summary>
internal sealed record RuleText(string Name, IReadOnlyList<ParameterText> Parameters, string Left, string Right, bool IsInequality)
{
    /// <summary>The lists of <c>where</c> that <c>or</c> joins.</summary>
    public IReadOnlyList<string> Alternatives { get; init; } = [];

    public ModelKinds? Models { get; init; }

    /// <summary>Null unless a <c>rule</c> statement defines it.</summary>
    public static RuleText? Of(RuleDefinition rule)
    {
        var skeleton = Skeleton.Of(rule.Origin.Source);
        if (skeleton.Defining(rule).Statement is not RuleStatement statement)
            return null;
        ParameterText[] parameters = [.. statement.Parameters.Select(Declared)];
        (string left, string right) = (Text(statement.Claim.Left.Range), Text(statement.Claim.Right.Range));
        return new RuleText(Text(statement.Name), parameters, left, right, rule.IsInequality)
        {
            Alternatives = [.. statement.Alternatives.Select(list => Text(list[0].Left.Range.Through(list[^1].Right.Range)))],
            Models = rule.NamedModels,
        };

        string Text(TextRange range) => skeleton.OnOneLine(range);

        ParameterText Declared(ParameterSyntax parameter)
        {
            string? sort = parameter.Sort is { } range ? Text(range) : null;
            string? arity = parameter is { Inputs: { } inputs, Outputs: { } outputs } ? Text(inputs.Range.Through(outputs.Range)) : null;
            return new ParameterText(Text(parameter.Name), sort, arity);
        }
    }

    public static string NamesOf(ModelKinds models) =>
        string.Join(", ", ModelInfo.All.Where(model => models.HasFlag(model.Kind)).Select(model => model.Name));

    public override string ToString()
    {
        string parameters = Parameters.Count == 0 ? "" : $"({string.Join(", ", Parameters)})";
        string sign = IsInequality ? "<=" : "=";
        string conditions = Alternatives.Count == 0 ? "" : $" where {string.Join(" or ", Alternatives)}";
        string scope = Models is { } models ? $" in {NamesOf(models)}" : "";
        return $"rule {Name}{parameters} : {Left} {sign} {Right}{conditions}{scope}";
    }
}
