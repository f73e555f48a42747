using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>
/// Proposes arguments for a rule that is cited without them. A wrong proposal costs only time, since each one is verified.
/// </summary>
internal static class ArgumentGuesser
{
    private const int MostShapes = 2_000;

    /// <inheritdoc cref="IHints.Arguments"/>
    public static IEnumerable<Value[]> Guess(RuleUse use, Reading reading, Net from, Net? to, Diagram[] terms) =>
        use.Arguments is { } given
            ? [given]
            : Shapes(use.Rule, terms, from).SelectMany(shape => ScalarSolver.Solve(use, reading, shape, from, to, Guesses.Small));

    /// <summary>
    /// Values for the widths and the diagram variables, which fix the shape of the rule. The other places are left empty.
    /// </summary>
    public static IEnumerable<Value[]> Shapes(RuleDefinition rule, Diagram[] terms, Net graph)
    {
        IEnumerable<Value[]> shapes = [new Value[rule.Parameters.Count]];
        int[] nats = [.. PlacesOf(Sort.Nat)], diagrams = [.. PlacesOf(Sort.Diagram)];
        if (nats.Length + diagrams.Length == 0)
            return shapes;

        Diagram[] subterms = [.. Subterms.Of(terms, graph)];
        Number[] counts = [.. Counts(subterms, graph)];
        foreach (int place in nats)
            shapes = from shape in shapes from count in counts select ScalarSolver.With(shape, place, count);
        foreach (int place in diagrams)
            shapes = shapes.SelectMany(shape => Fitting(rule, place, shape, subterms));
        return shapes.Take(MostShapes);

        IEnumerable<int> PlacesOf(Sort sort) =>
            rule.Parameters.Index().Where(each => each.Item.Sort == sort && !each.Item.IsImplicit).Select(each => each.Index);
    }

    /// <summary>
    /// The arguments with each term that may stand for one more diagram variable. It gives the widths that need no declaration.
    /// </summary>
    private static IEnumerable<Value[]> Fitting(RuleDefinition rule, int place, Value[] shape, Diagram[] subterms)
    {
        Work.Charge(subterms.Length);
        Parameter parameter = rule.Parameters[place];
        int? inputs = WidthIfSet(rule, parameter.Inputs, shape), outputs = WidthIfSet(rule, parameter.Outputs, shape);

        // A side such as transpose(a) cannot even be built outside the class of its variable.
        Syntax.Features barred = parameter.Class == DiagramClass.Any ? Syntax.Features.None : ~parameter.Features;
        return subterms
            .Where(term => term.Inputs == (inputs ?? term.Inputs) && term.Outputs == (outputs ?? term.Outputs))
            .Where(term => (term.Usage.Plain & barred) == 0)
            .Select(term => WithDiagram(rule, shape, place, term))
            .Where(arguments => WidthsFit(rule, arguments));
    }

    private static Value[] WithDiagram(RuleDefinition rule, Value[] shape, int place, Diagram term)
    {
        Value[] arguments = ScalarSolver.With(shape, place, term);
        foreach ((int other, Parameter width) in rule.Parameters.Index().Where(each => each.Item.IsImplicit && IsUnset(shape[each.Index])))
        {
            if (rule.Parameters[place].Inputs == Width.Unknown(width.Name))
                arguments[other] = (Number)term.Inputs;
            else if (rule.Parameters[place].Outputs == Width.Unknown(width.Name))
                arguments[other] = (Number)term.Outputs;
        }

        return arguments;
    }

    /// <summary>Whether each diagram so far has its widths, where those are known by now.</summary>
    private static bool WidthsFit(RuleDefinition rule, Value[] arguments) => rule.Parameters.Zip(arguments).All(pair =>
        pair.Second.AsDiagram is not { } term
        || ((WidthIfSet(rule, pair.First.Inputs, arguments) ?? term.Inputs) == term.Inputs
            && (WidthIfSet(rule, pair.First.Outputs, arguments) ?? term.Outputs) == term.Outputs));

    private static int? WidthIfSet(RuleDefinition rule, Width width, Value[] arguments)
    {
        IEnumerable<string> unset = rule.Parameters.Where((_, place) => IsUnset(arguments[place])).Select(parameter => parameter.Name);
        return width.Unknowns.Any(unknown => unset.Contains(unknown.Name)) ? null : rule.WidthAt(width, arguments);
    }

    private static bool IsUnset(Value argument) => argument.Equals(default);

    /// <summary>Likely values of a <c>nat</c>: small widths, the widths of the parts, and the whole numbers in the graph.</summary>
    private static IEnumerable<Number> Counts(Diagram[] subterms, Net graph)
    {
        int widest = subterms.Max(term => Math.Max(term.Inputs, term.Outputs));
        IEnumerable<int> small = Enumerable.Range(1, Math.Min(widest, 16)).Append(0);
        IEnumerable<int> widths = subterms.SelectMany(term => (int[])[term.Inputs, term.Outputs]);
        IEnumerable<Number> written = graph.Nodes.SelectMany(NodeLabel.Numbers).Where(n => n.IsInteger && n.Sign > 0 && n <= 1000);
        return small.Concat(widths).Select(count => (Number)count).Concat(written.Take(16)).Distinct();
    }
}
