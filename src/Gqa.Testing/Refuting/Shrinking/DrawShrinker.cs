using CsCheck;
using Gqa.Resources;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;

namespace Gqa.Testing.Refuting;

/// <summary>Shrinks a value of the user's generator by drawing again and again, and trying what is smaller by CsCheck's size.</summary>
internal static class DrawShrinker
{
    // Enough draws of one random word to meet a given value among a million, all but once in 20,000 times.
    private const long Budget = 10_000_000;

    // This many values in a row of the size that it has, or smaller and no counterexample, show that little is left to find.
    private const int MostTies = 100;
    private const int MostMisses = 1000;

    /// <summary>Ever smaller failing instances.</summary>
    /// <param name="failing">Where to start.</param>
    /// <param name="position">The place of the drawn variable among its bindings.</param>
    /// <param name="failure">The instance for some values, if it fails.</param>
    public static IEnumerable<Instance> Shrink(Instance failing, int position, Func<Chooser, Instance?> failure)
    {
        UserGenerator generator = ((Variable.Drawn)failing.Bindings[position].Variable).Generator;
        var best = (Draw)failing.Bindings[position].Value;
        PCG pcg = new(best.Stream, best.Seed), follower = new(best.Stream, best.Seed);
        int ties = 0, misses = 0;
        for (long spent = 0; spent < Budget && ties < MostTies && misses < MostMisses; spent += Cost(follower, pcg))
        {
            ulong seed = pcg.Seed;
            if (generator.NextSizeWithin(pcg, best.Size) is not { } size)
                continue;
            bool isTie = !Size.IsLessThan(size, best.Size);
            if (isTie)
                ties++;
            else
                misses++;
            Draw draw = generator.At(best.Stream, seed);
            bool isSimpler = Size.IsLessThan(draw.Size, best.Size) || (isTie && draw.ToString().Length < best.ToString().Length);
            if (isSimpler && failure(Replay.With(failing.Bindings, position, draw)) is { } smaller)
            {
                failing = smaller;
                best = draw;
                ties = misses = 0;
                yield return smaller;
            }
        }
    }

    /// <summary>
    /// The cube of the random words that the last draw took, which the follower counts by catching up. A value of many words is slow
    /// to build, and comes from a space that no budget covers. Time would not give the same counterexample on every machine.
    /// </summary>
    private static long Cost(PCG follower, PCG pcg)
    {
        // Charging nothing still heeds a cancellation.
        Work.Charge(0);
        long words = 0;
        for (; follower.State != pcg.State && words * words * words < Budget; words++)
            follower.Next();
        return Math.Max(1, words * words * words);
    }
}
