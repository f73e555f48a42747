using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using static Gqa.Diagrams;

namespace Gqa.Testing.Refuting;

/// <summary>The pattern of the diagram variable at a position, or null for plain wires.</summary>
internal delegate Pattern? Cast(int position);

/// <summary>Turns patterns into members of each variable's class.</summary>
internal static class Casting
{
    /// <summary>Chooses the diagrams, and leaves all else to another chooser.</summary>
    public static Chooser Over(this Cast cast, Chooser others) => (variable, position) =>
        variable is Variable.Shaped { Domain: var domain } ? Member(cast(position), domain) : others(variable, position);

    private static Diagram Member(Pattern? pattern, DiagramDomain domain)
    {
        int size = Math.Max(domain.Inputs, domain.Outputs);
        Diagram wires = DiagramDomain.Fit(domain.Inputs, domain.Outputs);
        if (size is 0 or > StructuredMatrices.WidestVariable || pattern?.Invoke(size) is not { } square)
            return wires;
        return Readings(square, domain).FirstOrDefault(domain.Contains, wires);
    }

    /// <summary>A state takes the pattern as its noise or its value, and a square class may need it mended.</summary>
    private static IEnumerable<Diagram> Readings(ExactMatrix square, DiagramDomain domain)
    {
        if (domain.Inputs == 0)
        {
            yield return Normal.Thick(square.Columns) >> Matrix(square);
            yield return Const([.. square.ColumnRange(0, 1).Entries]);
        }

        yield return Matrix(square.Block(0, domain.Outputs, 0, domain.Inputs));
        if (domain.Class == DiagramClass.Covariance)
            yield return Matrix(square * square.Transpose());
        if (domain.Class == DiagramClass.Invertible)
            yield return Matrix(ExactMatrix.Identity(square.Rows) + square);
    }
}
