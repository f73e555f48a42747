using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>Proposes arguments for a rule that is cited without them. A wrong proposal costs only time, since each one is verified.</summary>
internal static class ArgumentGuesser
{
    private const int MostShapes = 2_000;

    /// <summary>The arguments given, or else guesses that fit the graph before the step and, if known, the one after it.</summary>
    /// <param name="use">The rule as cited.</param>
    /// <param name="reading">How the graphs were read.</param>
    /// <param name="from">The graph before the step.</param>
    /// <param name="to">The graph after it.</param>
    /// <param name="terms">Where to look for the values of diagram variables and widths.</param>
    public static IEnumerable<Value[]> Guess(RuleUse use, Reading reading, Net from, Net? to, Diagram[] terms) =>
        use.Arguments is { } given ? [given] : Shapes(use.Rule, terms, from).SelectMany(shape => ScalarSolver.Solve(use, reading, shape, from, to));

    /// <summary>Values for the widths and the diagram variables, which fix the shape of the rule. The other places are left empty.</summary>
    private static IEnumerable<Value[]> Shapes(RuleDefinition rule, Diagram[] terms, Net from)
    {
        int[] places = [.. Enumerable.Range(0, rule.Parameters.Count).Where(i => rule.Parameters[i].Sort is Sort.Nat or Sort.Diagram).OrderBy(i => rule.Parameters[i].Sort)];
        IEnumerable<Value[]> shapes = [new Value[rule.Parameters.Count]];
        if (places.Length == 0)
            return shapes;

        Diagram[] subterms = [.. Subterms.Of(terms, from)];
        int widest = subterms.Max(term => Math.Max(term.Inputs, term.Outputs));
        Number[] counts =
        [
            .. Enumerable.Range(1, Math.Min(widest, 16)).Append(0).Concat(subterms.SelectMany(term => (int[])[term.Inputs, term.Outputs])).Select(count => (Number)count)
                .Concat(from.Nodes.SelectMany(NodeLabel.Numbers).Where(number => number.IsInteger && number.Sign > 0 && number <= 1000).Take(16)).Distinct(),
        ];
        foreach (int place in places)
        {
            Parameter parameter = rule.Parameters[place];
            shapes = shapes.SelectMany(shape => (parameter.Sort == Sort.Nat ? counts.Select(each => (Value)each) : Fitting(parameter, shape)).Select(value => ScalarSolver.With(shape, place, value)));
        }

        return shapes.Take(MostShapes);

        IEnumerable<Value> Fitting(Parameter parameter, Value[] shape)
        {
            Work.Charge(subterms.Length);
            int inputs = rule.WidthAt(parameter.Inputs, shape), outputs = rule.WidthAt(parameter.Outputs, shape);
            return subterms.Where(term => term.Inputs == inputs && term.Outputs == outputs).Select(term => (Value)term);
        }
    }
}
