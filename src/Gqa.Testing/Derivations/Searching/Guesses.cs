namespace Gqa.Testing.Derivations;

/// <summary>Values to try for a parameter that a match does not determine, likeliest first.</summary>
/// <param name="Numbers">For a real parameter.</param>
/// <param name="Angles">For an angle of which the match shows nothing; null to try every multiple of π/12.</param>
internal sealed record Guesses(Number[] Numbers, Angle[]? Angles)
{
    private const int MostNumbers = 6;

    public static Guesses Small { get; } = new([1, 2, 0, -1, 3, -2], null);

    /// <summary>The scalars of a task, their reciprocals, and −1.</summary>
    public static Guesses From(IEnumerable<Number> scalars)
    {
        Number[] seen = [.. scalars.Where(scalar => !scalar.IsZero && scalar != 1).Distinct().Take(MostNumbers)];
        IEnumerable<Number> reciprocals = seen.Select(scalar => Inversion.OrDefault<Number?>(() => 1 / scalar)).OfType<Number>();
        Number[] numbers = [.. seen.Append(-1).Concat(reciprocals).Distinct().Take(MostNumbers), 1];
        return new Guesses(numbers, [Angle.Pi, Angle.PiTimes(1, 4)]);
    }
}
