namespace Gqa.Testing.Refuting;

internal static class Bisection
{
    /// <summary>A value that passes while the one before it does not, given that the low end does not and the high end does.</summary>
    public static int First(int low, int high, Func<int, bool> passes)
    {
        while (high - low > 1)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = passes(middle) ? (low, middle) : (middle, high);
        }

        return high;
    }
}
