using Gqa.Language;
using Gqa.Syntax;
using Gqa.Testing.Derivations;

namespace Gqa.Testing.Auditing;

/// <summary>A few instances of a rule, on which the search for a countermodel tries its guesses.</summary>
internal sealed class Specimens
{
    public Specimens(IEnumerable<(Mesh Left, Mesh Right)> sides, bool isInequality)
    {
        Sides = [.. sides.Select(pair => (pair.Left.ToWiring(), pair.Right.ToWiring()))];
        IsInequality = isInequality;
        Nodes = [.. Sides.SelectMany(pair => pair.Left.Nodes.Concat(pair.Right.Nodes)).DistinctBy(Countermodel.KindOf)];
        Kinds = [.. Nodes.Select(Countermodel.KindOf)];
    }

    public IReadOnlyList<(Wiring Left, Wiring Right)> Sides { get; }

    public bool IsInequality { get; }

    /// <summary>One node of each kind.</summary>
    public IReadOnlyList<WiringNode> Nodes { get; }

    public IReadOnlyList<string> Kinds { get; }

    public static Specimens Of(GivenRule given, Unfolder unfolder)
    {
        IEnumerable<Equation> equations = ArgumentsFor(given.Rule).Select(arguments => given.At(arguments, unfolder)).OfType<Equation>();
        return new Specimens(equations.Select(each => (each.Forward.From.Mesh, each.Forward.To.Mesh)), given.Rule.IsInequality);
    }

    /// <summary>Values in general position, then small ones. There are none for a width or a diagram variable.</summary>
    public static IEnumerable<Value[]> ArgumentsFor(RuleDefinition rule)
    {
        if (rule.Parameters.Count == 0)
            return [[]];
        if (rule.Parameters.Any(parameter => parameter.Sort is Sort.Diagram or Sort.Nat))
            return [];
        int[] firsts = [3, -1, 0];
        return firsts.Select(first => rule.Parameters.Select((parameter, place) => ValueOf(parameter, first + (2 * place))).ToArray());

        static Value ValueOf(Parameter parameter, int seed) => parameter.Sort == Sort.Angle ? Angle.Atan2(seed, 4) : (Value)(Number)seed;
    }

    public bool HoldUnder(Countermodel model) => Sides.All(pair =>
    {
        QuadRel left = QuadRel.Of(model.Read(pair.Left)), right = QuadRel.Of(model.Read(pair.Right));
        return IsInequality ? left.IsBelow(right) : left.Equals(right);
    });
}
