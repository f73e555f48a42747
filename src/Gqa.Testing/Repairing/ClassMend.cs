using Gqa.Language;

namespace Gqa.Testing.Repairing;

/// <summary>Narrows all diagram variables together until the rule is proved, and then widens each again as far as it will go.</summary>
internal static class ClassMend
{
    private static readonly DiagramClass[] WidestFirst =
    [
        DiagramClass.Any, DiagramClass.Extended, DiagramClass.Causal, DiagramClass.Affine, DiagramClass.Linear,
        DiagramClass.Invertible, DiagramClass.Covariance, DiagramClass.Orthogonal,
    ];

    public static Mend? Find(Workshop shop)
    {
        Parameter[] variables = [.. shop.Rule.Parameters.Where(parameter => parameter.Sort == Sort.Diagram)];
        Dictionary<string, Mend?> tried = new() { [shop.Text.ToString()] = null };
        DiagramClass[]? classes = WidestFirst.Select(bound => Array.ConvertAll(variables, variable => Narrowed(variable, bound)))
            .FirstOrDefault(each => Try(each) is not null);
        if (classes is null)
            return null;
        foreach ((int i, Parameter variable) in variables.Index())
        {
            DiagramClass[] current = classes;
            classes = WidestFirst.Select(bound => (DiagramClass[])[.. current[..i], Narrowed(variable, bound), .. current[(i + 1)..]])
                .First(each => Try(each) is not null);
        }

        return Try(classes);

        Mend? Try(DiagramClass[] chosen)
        {
            Dictionary<string, string> changed = variables.Zip(chosen).Where(pair => pair.First.Class != pair.Second)
                .ToDictionary(pair => pair.First.Name, pair => ClassNames.Of(pair.Second));
            RuleText text = shop.Text with { Parameters = [.. shop.Text.Parameters.Select(each => Classed(each, changed))] };
            string change = $"It holds where {string.Join(" and ", changed.Select(each => $"{each.Key} is {InWords(each.Value)}"))}.";
            if (!tried.TryGetValue(text.ToString(), out Mend? mend))
                tried[text.ToString()] = mend = shop.Try(MendKind.Class, change, text);
            return mend;
        }
    }

    private static ParameterText Classed(ParameterText parameter, Dictionary<string, string> classes) =>
        classes.TryGetValue(ComposedForm.Of(parameter.Name), out string? name) ? parameter with { Sort = name } : parameter;

    private static string InWords(string className) => className == ClassNames.Covariance ? $"a {className}" : className;

    private static bool IsSquareClass(DiagramClass each) => Rank(each) > Rank(DiagramClass.Linear);

    private static int Rank(DiagramClass each) => Array.IndexOf(WidestFirst, each);

    /// <summary>The bound if it lies within the variable's class and suits its arity, and otherwise the nearest class that does.</summary>
    private static DiagramClass Narrowed(Parameter variable, DiagramClass bound)
    {
        if (IsSquareClass(bound) && !variable.Inputs.Equals(variable.Outputs))
            bound = DiagramClass.Linear;
        bool isWithin = IsSquareClass(variable.Class)
            ? (variable.Class, bound) is (DiagramClass.Invertible, DiagramClass.Orthogonal)
            : Rank(bound) > Rank(variable.Class);
        return isWithin ? bound : variable.Class;
    }
}
