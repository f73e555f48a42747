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
        int[] places = [.. PlacesOf(Sort.Nat), .. PlacesOf(Sort.Diagram)];
        IEnumerable<Value[]> shapes = [new Value[rule.Parameters.Count]];
        if (places.Length == 0)
            return shapes;

        Diagram[] subterms = [.. Subterms.Of(terms, graph)];
        Value[] counts = [.. Counts(subterms, graph).Select(count => (Value)count)];
        foreach (int place in places)
        {
            Parameter parameter = rule.Parameters[place];
            shapes =
                from shape in shapes
                from value in parameter.Sort == Sort.Nat ? counts : Fitting(parameter, shape)
                select ScalarSolver.With(shape, place, value);
        }

        return shapes.Take(MostShapes);

        IEnumerable<int> PlacesOf(Sort sort) => Enumerable.Range(0, rule.Parameters.Count).Where(i => rule.Parameters[i].Sort == sort);

        IEnumerable<Value> Fitting(Parameter parameter, Value[] shape)
        {
            Work.Charge(subterms.Length);
            int inputs = rule.WidthAt(parameter.Inputs, shape), outputs = rule.WidthAt(parameter.Outputs, shape);

            // A side such as transpose(a) cannot even be built outside the class of its variable.
            Syntax.Features barred = parameter.Class == DiagramClass.Any ? Syntax.Features.None : ~parameter.Features;
            return subterms
                .Where(term => term.Inputs == inputs && term.Outputs == outputs && (term.Usage.Plain & barred) == 0)
                .Select(term => (Value)term);
        }
    }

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
