namespace Gqa.Language;

// The parameters of 'let' and 'rule'.
internal sealed partial class StatementBinder
{
    /// <summary>A parameter with a mistake has <see cref="Sort.Error"/>.</summary>
    private List<Parameter> BindParameters(IReadOnlyList<ParameterSyntax> declarations)
    {
        // Widths may name a nat that is declared later, so the sorts come first.
        List<Parameter> parameters = [.. declarations.Select(declaration => new Parameter(source[declaration.Name], SortOf(declaration)))];
        var seen = new HashSet<string>();
        for (int i = 0; i < declarations.Count; i++)
        {
            if (!seen.Add(parameters[i].Name))
                Fail(declarations[i].Name, $"Parameter '{parameters[i].Name}' is declared twice. Rename one of them.");
            parameters[i] = WithArity(parameters[i], declarations[i], parameters);
        }

        return parameters;
    }

    /// <summary>A diagram parameter with its class and widths; any other as it is.</summary>
    private Parameter WithArity(Parameter parameter, ParameterSyntax declaration, List<Parameter> all)
    {
        if (declaration is not { Inputs: { } inputs, Outputs: { } outputs })
            return parameter;
        DiagramClass? diagramClass = BindClass(declaration.Sort);
        Width? m = Binder(all).Bind(inputs, Sort.Nat)?.AsWidth;
        Width? n = Binder(all).Bind(outputs, Sort.Nat)?.AsWidth;
        if (diagramClass is null || m is null || n is null)
            return parameter with { Sort = Sort.Error };

        Parameter bound = parameter with { Class = diagramClass.Value, Inputs = m.Value, Outputs = n.Value };
        bool mustBeSquare = diagramClass is DiagramClass.Orthogonal or DiagramClass.Invertible;
        if (!mustBeSquare || m == n)
            return bound;
        string problem = $"An {bound.ClassName} matrix is square, but this is {m} -> {n}. Give it equal widths.";
        Fail(inputs.Range.Through(outputs.Range), problem, ErrorIds.ImpossibleArgument);
        return parameter with { Sort = Sort.Error };
    }

    private Sort SortOf(ParameterSyntax declaration)
    {
        if (declaration.Inputs is not null)
            return Sort.Diagram;
        if (declaration.Sort is not { } word)
            return Sort.Number;
        return source[word] switch
        {
            "real" => Sort.Number,
            "angle" => Sort.Angle,
            "nat" => Sort.Nat,
            _ => UnknownSort(word),
        };
    }

    private Sort UnknownSort(TextRange word)
    {
        const string Remedy = "Use real, angle, nat, or an arity such as 'linear 1 -> 2'.";
        errors.AddUnknown(source, word, "kind of parameter", ["real", "angle", "nat"], Remedy);
        return Sort.Error;
    }

    private DiagramClass? BindClass(TextRange? range)
    {
        if (range is not { } word)
            return DiagramClass.Any;
        if (ClassNames.All.TryGetValue(source[word], out DiagramClass found))
            return found;
        errors.AddUnknown(source, word, "class of diagrams", ClassNames.All.Keys, $"Use one of {string.Join(", ", ClassNames.All.Keys)}.");
        return null;
    }
}
