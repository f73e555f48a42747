using Gqa.Testing.Proving.Cases;

namespace Gqa.Testing.Repairing;

/// <summary>Finds equations such as <c>c = a + b</c> among angles, by asking which small sums of them are constant on an area.</summary>
internal static class AngleSums
{
    private const int MostAngles = 4;

    public static IEnumerable<Quantity> ConstantOn(Area area, Coordinates coordinates)
    {
        int[][] tied = [.. area.Region.AllFacts.Where(fact => fact.IsEquation)
            .Select(fact => fact.Polynomial.Variables.Where(coordinates.IsOfAngle).ToArray()).Where(tangents => tangents.Length > 1)];
        return
            from tangents in area.Point is null ? [] : tied.Where(tangents => tangents.Length <= MostAngles)
            let angles = coordinates.Angles.Where(angle => tangents.Contains(angle.First + 1)).ToArray()
            from terms in Sums(angles, largest: angles.Length == 2 ? 4 : 2)
            where terms is [{ Times: > 0 }, _, ..]
            let equation = Equation(terms, ValueOf(terms, area.Point!))
            where area.Implies(new Literal(equation, Signs.Zero))
            select equation;
    }

    private static IEnumerable<Term[]> Sums((int First, string Name)[] angles, int largest)
    {
        if (angles is not [var (first, name), .. var others])
            return [[]];
        return
            from size in Enumerable.Range(1, largest)
            from times in new[] { size, -size }
            from rest in Sums(others, largest)
            select (Term[])[new Term(times, first, name), .. rest];
    }

    private static Angle ValueOf(Term[] terms, Func<int, Number> valueOf) =>
        terms.Aggregate(default(Angle), (sum, term) => sum + (term.Times * Coordinates.AngleAt(term.First, valueOf)));

    private static Quantity Equation(Term[] terms, Angle value)
    {
        string[] added = [.. terms.Where(term => term.Times > 0).Select(term => term.Size)];
        string[] taken = [.. terms.Where(term => term.Times < 0).Select(term => term.Size)];
        string[] constant = value == default && taken.Length > 0 ? [] : [value.ToString()];
        string right = string.Join(" + ", taken.Concat(constant)).Replace("+ -", "- ", StringComparison.Ordinal);
        return Quantity.Equation(string.Join(" + ", added), right, terms[0].First, valueOf => ValueOf(terms, valueOf) == value);
    }

    private readonly record struct Term(int Times, int First, string Name)
    {
        public string Size => Math.Abs(Times) == 1 ? Name : $"{Math.Abs(Times)}*{Name}";
    }
}
