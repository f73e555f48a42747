using CsCheck;
using Gqa.Resources;

namespace Gqa.Testing.Generators;

/// <summary>Draws from a CsCheck generator, which may give up, with no value, once its size passes <paramref name="largest"/>.</summary>
internal delegate object? Generate(PCG pcg, Size? largest, out Size size);

/// <summary>The user's own generator, as a model of one fragment draws from it.</summary>
internal sealed record UserGenerator(Generate Generate, Fragment Fragment = Fragment.Relational)
{
    // CsCheck's Where gives up after a hundred misses, which a filter that keeps one value in thirty meets all the time.
    private const int Retries = 1000;

    public static UserGenerator Of<T>(Gen<T> values) =>
        new((PCG pcg, Size? largest, out Size size) => values.Generate(pcg, largest, out size));

    /// <summary>The value that this randomness gives, the same each time.</summary>
    /// <exception cref="CsCheckException">A filter lets next to nothing through.</exception>
    public Draw At(uint stream, ulong seed)
    {
        var pcg = new PCG(stream, seed);
        for (int attempt = 0; ; attempt++)
        {
            try
            {
                // A filter may want only the diagrams that the model does not interpret.
                using var narrowing = DiagramGen.Narrow(attempt == 0 ? Fragment : Fragment.Relational);
                object? value = Generate(pcg, null, out Size size);
                return new Draw(value, stream, seed, size);
            }
            catch (CsCheckException) when (attempt < Retries)
            {
                Work.Charge(Check.WhereLimit);
            }
        }
    }

    /// <summary>The size of the next value, or null if that is larger than the bound, or the generator fails.</summary>
    public Size? NextSizeWithin(PCG pcg, Size largest)
    {
        try
        {
            using var narrowing = DiagramGen.Narrow(Fragment);
            Generate(pcg, largest, out Size size);
            return Size.IsLessThan(largest, size) ? null : size;
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            return null;
        }
    }
}
