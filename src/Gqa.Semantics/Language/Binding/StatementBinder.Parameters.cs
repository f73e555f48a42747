using Gqa.Syntax;

namespace Gqa.Language;

// The parameters of 'let' and 'rule'.
internal sealed partial class StatementBinder
{
    /// <summary>A parameter with a mistake has <see cref="Sort.Error"/>.</summary>
    private List<Parameter> BindParameters(IReadOnlyList<ParameterSyntax> written)
    {
        if (written.Count == 0)
            return [];
        ParameterSyntax[] declarations = [.. written.Select(WithCovarianceAsClass)];

        // Widths may name a nat that is declared later, so the sorts come first.
        List<Parameter> parameters = [.. declarations.Select(declaration => new Parameter(source[declaration.Name], SortOf(declaration)))];
        parameters.AddRange(ImplicitWidths(declarations));
        var seen = new HashSet<string>();
        for (int i = 0; i < declarations.Length; i++)
        {
            if (!seen.Add(parameters[i].Name))
                Fail(declarations[i].Name, $"Parameter '{parameters[i].Name}' is declared twice. Rename one of them.");
            parameters[i] = WithArity(parameters[i], declarations[i], parameters);
        }

        return parameters;
    }

    /// <summary>The parser takes <c>covariance (n + 1)</c> for a call, which it is only where the file defines that name.</summary>
    private ParameterSyntax WithCovarianceAsClass(ParameterSyntax declaration)
    {
        if (declaration is not { Sort: null, Inputs: { } inputs } || Scope.Terms.ContainsKey(ClassNames.Covariance))
            return declaration;
        int at = inputs.Nodes.FindIndex(node => node is { Kind: NodeKind.Call, Count: 1 } && node.Range.Start == inputs.Range.Start);
        if (at < 0 || source[inputs.Nodes[at].Range] != ClassNames.Covariance)
            return declaration;
        List<Node> nodes = [.. inputs.Nodes];
        nodes[at] = nodes[at] with { Kind = NodeKind.Group };
        return declaration with { Sort = nodes[at].Range, Inputs = inputs with { Nodes = nodes } };
    }

    /// <summary>The names that stand alone as the inputs or outputs of a diagram parameter, and are not defined.</summary>
    private IEnumerable<Parameter> ImplicitWidths(ParameterSyntax[] declarations)
    {
        var taken = new HashSet<string>(declarations.Select(declaration => source[declaration.Name]));
        foreach (Expression? width in declarations.SelectMany(declaration => new[] { declaration.Inputs, declaration.Outputs }))
        {
            if (width?.Nodes is not [{ Kind: NodeKind.Name } alone])
                continue;
            string name = source[alone.Range];
            bool isDefined = Scope.Terms.ContainsKey(name) || Builtins.IsValue(name);
            if (!isDefined && taken.Add(name))
                yield return new Parameter(name, Sort.Nat) { IsImplicit = true };
        }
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
        if (!bound.Class.IsOfSquareMatrices() || m == n)
            return bound;
        string article = bound.Class == DiagramClass.Covariance ? "A" : "An";
        string problem = $"{article} {bound.ClassName} matrix is square, but this is {m} -> {n}. Give it equal widths.";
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
