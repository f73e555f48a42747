using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>
/// A Gaussian with the mean 0 expands without its constant, so it lacks the wiring that a <see cref="Schema"/> looks for.
/// Rules about Gaussians are therefore also taken at the numbers of each such atom in a goal.
/// </summary>
internal static class CentredInstances
{
    private const int MostParameters = 3;
    private const int MostVariances = 3;

    public static IEnumerable<Equation> Of(IEnumerable<GivenRule> givens, Goal goal, Unfolder unfolder)
    {
        IEnumerable<GaussianAtom> atoms = Wiring.Of(goal.Left * goal.Right).Nodes.Select(node => node.Atom).OfType<GaussianAtom>();
        Number[] variances = [.. atoms.Where(atom => atom.Mean.IsZero).Select(atom => atom.Variance).Distinct().Take(MostVariances)];
        if (variances.Length == 0)
            return [];
        return
            from given in givens
            where IsAboutGaussians(given.Rule)
            from arguments in Tuples([0, .. variances], given.Rule.Parameters.Count)
            let equation = given.At(arguments, unfolder)
            where equation is not null
            select equation;
    }

    private static bool IsAboutGaussians(RuleDefinition rule) =>
        rule.Parameters.Count is > 0 and <= MostParameters
        && rule.Parameters.All(parameter => parameter.Sort == Sort.Number)
        && rule.Left.Code.Concat(rule.Right.Code).Any(step => step is Instruction.Apply { Operation: Operation.Gaussian });

    private static IEnumerable<Value[]> Tuples(Number[] numbers, int length) =>
        length == 0 ? [[]] : Tuples(numbers, length - 1).SelectMany(_ => numbers, (start, last) => (Value[])[.. start, last]);
}
