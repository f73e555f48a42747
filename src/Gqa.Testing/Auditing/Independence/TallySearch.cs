using Gqa.Syntax;

namespace Gqa.Testing.Auditing;

/// <summary>
/// Looks for weights under which the sides of each rule count the same, and those of the target do not. That is linear algebra.
/// </summary>
internal static class TallySearch
{
    // Working modulo a large prime finds whole weights, provided that they are small.
    private const int LargePrime = 1_000_003;

    public static IEnumerable<Tally> Proposals(IReadOnlyList<Specimens> rules, Specimens target)
    {
        string[] kinds = [.. rules.Append(target).SelectMany(each => each.Kinds).Distinct()];
        bool hasBoxes = rules.Append(target).SelectMany(each => each.Nodes).Any(node => node.Atom is not Primitive);
        foreach (bool countsFreedoms in hasBoxes ? [false] : (bool[])[false, true])
        {
            long[][] kept = [.. rules.SelectMany(rule => Differences(rule, kinds, countsFreedoms))];
            long[][] broken = [.. Differences(target, kinds, countsFreedoms)];
            foreach (int prime in (int[])[LargePrime, 2, 3])
            {
                IEnumerable<long[]> separating = Kernel(kept, kinds.Length + 1, prime)
                    .Where(weights => broken.Any(row => row.Zip(weights, (a, b) => a * b).Sum() % prime != 0));
                long[]? sparsest = separating.MinBy(weights => weights.Count(weight => weight != 0));
                int modulus = prime == LargePrime ? 0 : prime;
                if (sparsest is not null && Small(sparsest, prime) is { } found)
                    yield return new Tally([.. kinds.Zip(found).Where(term => term.Second != 0)], found[^1], modulus);
            }
        }
    }

    /// <summary>For each instance, the count of each kind on the left less that on the right, and then the same of the freedoms.</summary>
    private static IEnumerable<long[]> Differences(Specimens rule, string[] kinds, bool countsFreedoms)
    {
        foreach ((Wiring left, Wiring right) in rule.Sides.Where(sides => !countsFreedoms || IsFeasible(sides.Left)))
        {
            long freedoms = countsFreedoms ? Tally.Freedoms(left) - Tally.Freedoms(right) : 0;
            yield return [.. kinds.Select(kind => Count(left, kind) - Count(right, kind)), freedoms];
        }

        static bool IsFeasible(Wiring side) => AffRel.Of(Tally.Relation(side)).IsFeasible;

        static long Count(Wiring side, string kind) => side.Nodes.Count(node => Countermodel.KindOf(node) == kind);
    }

    /// <summary>A basis of the weights that every row annuls, modulo a prime: each row in turn removes one vector from it.</summary>
    private static List<long[]> Kernel(long[][] rows, int columns, int prime)
    {
        List<long[]> basis = [.. Enumerable.Range(0, columns).Select(Unit)];
        foreach (long[] row in rows)
        {
            if (basis.Find(vector => Dot(vector) != 0) is not { } pivot)
                continue;
            basis.Remove(pivot);
            basis = basis.ConvertAll(vector => Eliminate(vector, Dot(vector), pivot, Dot(pivot)));

            long Dot(long[] vector) => row.Zip(vector, (a, b) => a * b).Sum() % prime;
        }

        return basis;

        long[] Unit(int one) => [.. Enumerable.Range(0, columns).Select(column => column == one ? 1L : 0)];

        long[] Eliminate(long[] vector, long value, long[] pivot, long pivotValue) =>
            value == 0 ? vector : [.. vector.Zip(pivot, (a, b) => ((a * pivotValue) - (b * value)) % prime)];
    }

    /// <summary>A multiple of the weights that is small and starts with a positive one, or null.</summary>
    private static long[]? Small(long[] weights, int prime)
    {
        const int Largest = 12;
        long first = weights.First(weight => weight != 0);
        long inverse = (long)System.Numerics.BigInteger.ModPow(((first % prime) + prime) % prime, prime - 2, prime);
        return Enumerable.Range(1, Largest)
            .Select(factor => Array.ConvertAll(weights, weight => Centred(weight * inverse % prime * factor)))
            .FirstOrDefault(scaled => scaled.All(weight => Math.Abs(weight) <= Largest));

        long Centred(long value)
        {
            long remainder = ((value % prime) + prime) % prime;
            return remainder > prime / 2 ? remainder - prime : remainder;
        }
    }
}
