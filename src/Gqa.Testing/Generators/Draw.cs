using System.Collections;
using System.Globalization;
using CsCheck;

namespace Gqa.Testing.Generators;

/// <summary>A value with the randomness that gave it. Only drawing again keeps a replay among the generator's values.</summary>
internal sealed record Draw(object? Value, uint Stream, ulong Seed, Size Size)
{
    // The lambda may change the value, so its text is taken first. Printing would use up an iterator.
    private readonly string? asDrawn = IsImmutable(Value) || Value is IEnumerator ? null : Print(Value);

    public override string ToString() => asDrawn ?? Print(Value);

    private static bool IsImmutable(object? value) => value is Diagram or Number or Angle or (ValueType and IFormattable);

    private static string Print(object? value)
    {
        try
        {
            return value is IFormattable formattable ? formattable.ToString(null, CultureInfo.InvariantCulture) : Check.Print(value);
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            return $"(a {value!.GetType().Name} that cannot be printed)";
        }
    }
}
